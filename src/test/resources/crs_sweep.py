"""Prints, as JSON, one EPSG system for each pair of datum and projection method in PROJ's database.

Each is stated in six forms, with a point in its area and PROJ's WGS 84 position for that form.
The code and the PROJ string also come with PROJ's way back from that position.
Usage: crs_sweep.py FOLDER_FOR_GEOTIFFS [SEED]. A seed picks other systems and other points.
"""

import json
import math
import os
import random
import re
import sqlite3
import sys
from typing import Optional

from osgeo import gdal, osr

SYSTEMS = """
    SELECT g.datum_code, c.method_code, p.code FROM projected_crs p
    JOIN geodetic_crs g ON g.auth_name = p.geodetic_crs_auth_name AND g.code = p.geodetic_crs_code
    JOIN conversion c ON c.auth_name = p.conversion_auth_name AND c.code = p.conversion_code
    WHERE p.auth_name = 'EPSG' AND NOT p.deprecated ORDER BY p.code"""


def system(text: str) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def move(source: osr.SpatialReference, target: osr.SpatialReference, point: list[float]) -> Optional[list[float]]:
    try:
        moved = list(osr.CoordinateTransformation(source, target).TransformPoint(*point)[:2])
    except (RuntimeError, TypeError):
        return None
    return moved if math.isfinite(sum(moved)) else None


def point_in(crs: osr.SpatialReference, east: float, north: float) -> Optional[list[float]]:
    area = crs.GetAreaOfUse()
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    longitude = (area.west_lon_degree + east * width + 180) % 360 - 180
    latitude = area.south_lat_degree + north * (area.north_lat_degree - area.south_lat_degree)
    return move(WGS84, crs, [longitude, latitude])


def without_code(wkt: str) -> str:
    return re.sub(r',(AUTHORITY|ID)\[[^]]*]]$', ']', wkt)


def geotiff(crs: osr.SpatialReference, path: str) -> str:
    """Without its code and name, so that GDAL spells the system out in keys."""
    unnamed = re.sub(r'^PROJCS\["[^"]*"', 'PROJCS["site"', without_code(crs.ExportToWkt()))
    image = gdal.GetDriverByName("GTiff").Create(path, 1, 1)
    image.SetSpatialRef(system(unnamed))
    image.SetGeoTransform([0, 1, 0, 1, 0, -1])
    del image
    return path


def forms(code: int, crs: osr.SpatialReference, folder: str) -> dict[str, str]:
    """The codes are taken out of the WKT, or each would only test the first form again."""
    makers = {
        "code": lambda: f"EPSG:{code}",
        "ogc": lambda: without_code(crs.ExportToWkt(["FORMAT=WKT1"])),
        "esri": lambda: crs.ExportToWkt(["FORMAT=WKT1_ESRI"]),
        "wkt2": lambda: without_code(crs.ExportToWkt(["FORMAT=WKT2_2019"])),
        "proj": crs.ExportToProj4,
        "geotiff": lambda: geotiff(crs, os.path.join(folder, f"{code}.tif")),
    }
    texts = {}
    for form, make in makers.items():
        try:
            texts[form] = make()
        except RuntimeError:
            continue
    return texts


def cases(code: int, folder: str, east: float, north: float) -> list[dict[str, object]]:
    crs = system(f"EPSG:{code}")
    point = point_in(crs, east, north)
    found: list[dict[str, object]] = []
    for form, text in forms(code, crs, folder).items() if point else []:
        stated = gdal.Open(text).GetSpatialRef() if form == "geotiff" else system(text)
        position = move(stated, WGS84, point) if stated and point else None
        if position:
            by_code = found[0]["wgs84"] if found else position
            found.append({"code": code, "form": form, "text": text, "point": point, "wgs84": position, "by_code": by_code})
            back = move(WGS84, stated, position) if form in ("code", "proj") else None
            if back:
                found.append({**found[-1], "form": form + "_back", "point": position, "grid": back})
    return found


def main(folder: str, seed: int) -> None:
    database = next(path for path in osr.GetPROJSearchPaths() if os.path.exists(os.path.join(path, "proj.db")))
    pairs: dict[tuple[int, int], list[int]] = {}
    for datum, method, code in sqlite3.connect(os.path.join(database, "proj.db")).execute(SYSTEMS):
        pairs.setdefault((datum, method), []).append(code)
    chance = random.Random(seed)
    picks = [(chance.choice(codes), chance.uniform(0.1, 0.9), chance.uniform(0.1, 0.9)) for codes in pairs.values()]
    json.dump([case for code, east, north in picks for case in cases(code, folder, east, north)], sys.stdout)


os.environ["PROJ_NETWORK"] = "OFF"
gdal.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
gdal.SetConfigOption("GDAL_PAM_ENABLED", "NO")
WGS84 = system("EPSG:4326")
main(sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else 0)
