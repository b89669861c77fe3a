"""Prints, as JSON, GeoTIFFs of user-defined systems whose projection keys are dropped, swapped, doubled or added.

Each comes with a point and GDAL's WGS 84 position for it, in the form that crs_sweep.py prints.
Usage: geotiff_key_sweep.py FOLDER_FOR_GEOTIFFS
"""

import json
import math
import os
import struct
import sys
from typing import Iterator, Optional

from osgeo import gdal, osr

Keys = dict[int, float]

# Each group holds the keys that writers use for one parameter: longitude, latitude, easting, northing and scale.
ALIKE = [(3080, 3084, 3088, 3095), (3081, 3085, 3089), (3082, 3086, 3090), (3083, 3087, 3091), (3092, 3093)]
OFFSET = {3082: 400000, 3083: 300000}
NATURAL = {3080: 15, 3081: 46, **OFFSET}
CENTRE = {3088: 15, 3089: 46, **OFFSET}
PARALLELS = {3078: 43, 3079: 50}
OBLIQUE = {**CENTRE, 3093: 0.9995, 3094: 40, 3096: 35}
SCALED = {**NATURAL, 3092: 0.9995}
METHODS: list[tuple[int, Keys]] = [
    (1, SCALED), (3, OBLIQUE), (4, {**CENTRE, 3093: 0.9995, 3094: 19}), (7, {**SCALED, 3081: 0}),
    (7, {**NATURAL, 3081: 0, 3078: 41}), (7, {**SCALED, 3092: 1}),
    (8, {3084: 15, 3085: 46, 3086: 400000, 3087: 300000, **PARALLELS}), (9, SCALED), (10, CENTRE),
    (11, {**NATURAL, **PARALLELS}), (12, CENTRE), (13, {**NATURAL, **PARALLELS}), (14, {**CENTRE, 3092: 0.9995}),
    (15, {3095: 15, 3081: 90, 3092: 0.994, **OFFSET}), (15, {3095: 15, 3081: -71, 3092: 1, **OFFSET}),
    (16, SCALED), (17, {**CENTRE, 3089: 0, 3078: 41}), (18, NATURAL), (19, CENTRE), (20, CENTRE), (21, CENTRE),
    (22, {**NATURAL, 3092: 1}), (23, {3088: 15, **OFFSET}), (24, {3088: 15, **OFFSET}), (25, {3088: 15, **OFFSET}),
    (26, {3080: 173, 3081: -41, 3082: 2510000, 3083: 6023150}), (27, {**SCALED, 3081: -22, 3082: 0, 3083: 0}),
    (28, {3080: 15, 3078: 30, **OFFSET}), (9815, OBLIQUE),
]


def variants(keys: Keys) -> Iterator[tuple[str, Keys]]:
    yield "whole", keys
    for stray, value in {3078: 20, 3079: 60, 3081: 10, 3092: 0.99, 3094: 25}.items():
        if stray not in keys:
            yield f"with{stray}", {**keys, stray: value}
    for key, value in keys.items():
        rest = {other: keys[other] for other in keys if other != key}
        yield f"no{key}", rest
        for twin in (twin for group in ALIKE if key in group for twin in group if twin != key):
            yield f"{key}as{twin}", {**rest, twin: value}
            yield f"{key}and{twin}", {**keys, twin: value * 0.9}


def write(path: str, method: int, keys: Keys) -> None:
    """A TIFF of one cell. GDAL cannot write it, as it always writes the keys in full."""
    entries = [(1024, 0, 1, 1), (2048, 0, 1, 4326), (3072, 0, 1, 32767), (3074, 0, 1, 32767), (3075, 0, 1, method)]
    entries += [(3076, 0, 1, 9001)] + [(key, 34736, 1, at) for at, key in enumerate(sorted(keys))]
    directory = [1, 1, 0, len(entries)] + [number for entry in entries for number in entry]
    arrays = [(33550, "d", [1, 1, 0]), (33922, "d", [0] * 6), (34735, "H", directory)]
    arrays.append((34736, "d", [keys[key] for key in sorted(keys)]))
    tags = [(tag, 3, 1, value) for tag, value in [(256, 1), (257, 1), (258, 8), (262, 1), (273, 8), (279, 1)]]
    data = bytes(2)
    for tag, kind, values in arrays:
        tags.append((tag, 12 if kind == "d" else 3, len(values), 8 + len(data)))
        data += struct.pack(f"<{len(values)}{kind}", *values)
    with open(path, "wb") as file:
        file.write(b"II*\0" + struct.pack("<I", 8 + len(data)) + data + struct.pack("<H", len(tags)))
        file.write(b"".join(struct.pack("<HHII", *tag) for tag in tags) + bytes(4))


def position(path: str, point: list[float]) -> Optional[list[float]]:
    try:
        moved = osr.CoordinateTransformation(gdal.Open(path).GetSpatialRef(), WGS84).TransformPoint(*point)[:2]
    except (RuntimeError, TypeError):
        return None
    return list(moved) if math.isfinite(sum(moved)) else None


def cases(folder: str) -> Iterator[dict[str, object]]:
    for number, (method, whole) in enumerate(METHODS):
        point = [whole.get(3082, 400000) + 50000, whole.get(3083, 300000) + 70000]
        for name, keys in variants(whole):
            path = os.path.join(folder, f"{number}_{name}.tif")
            write(path, method, keys)
            place = position(path, point)
            if place:
                yield {"code": method, "form": "geotiff", "text": path, "point": point, "wgs84": place, "by_code": place}


os.environ["PROJ_NETWORK"] = "OFF"
gdal.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
WGS84 = osr.SpatialReference()
WGS84.ImportFromEPSG(4326)
WGS84.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
json.dump(list(cases(sys.argv[1])), sys.stdout)
