"""Writes DEMs with GDAL that hold every pair of traits, and prints, as JSON, what GDAL reads from each.

Usage: dem_sweep.py FOLDER
"""

import itertools
import json
import math
import os
import random
import struct
import sys
from typing import Optional

from osgeo import gdal, osr

WIDTH, HEIGHT = 37, 35
Case = dict[str, str]

TRAITS = {
    "type": ["Byte", "Int8", "UInt16", "Int16", "UInt32", "Int32", "Int64", "UInt64", "Float32", "Float64", "Half", "Bits12"],
    "voids": ["none", "nodata", "extreme", "nan", "alpha", "mask", "mask file", "sparse"],
    "scale": ["none", "scaled", "vertical"],
    "container": ["GeoTIFF", "BigTIFF", "big-endian", "aux.xml", "world file", "asc", "asc centres"],
    "packing": ["NONE", "LZW", "DEFLATE", "PACKBITS", "ZSTD", "LZW 2", "DEFLATE 3"],
    "layout": ["strips", "one strip", "tiles", "planes", "two bands", "overviews", "white"],
    "place": ["area", "point", "south up", "oblong", "nowhere"],
    "crs": [
        "EPSG:32633", "EPSG:2227", "EPSG:4326", "EPSG:27572", 'LOCAL_CS["site",UNIT["metre",1]]',
        "+proj=lcc +lat_0=36 +lon_0=-85.75 +lat_1=37 +lat_2=38.6 +x_0=1500000 +y_0=1000000 +ellps=GRS80 +units=us-ft",
        "+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45 +datum=WGS84",
        "+proj=omerc +lat_0=47 +lonc=8 +alpha=30 +gamma=20 +x_0=1000 +datum=WGS84",
        "+proj=krovak +x_0=900000 +y_0=1300000 +ellps=bessel +towgs84=589,76,480",
    ],
}
EXTREMES = {"Byte": 255, "Int8": 127, "UInt16": 65535, "Int16": -32768, "UInt32": 2**32 - 1, "Int32": -(2**31),
            "Int64": -(2**53), "UInt64": 2**53, "Float32": -3.4028234663852886e38, "Float64": -1.7976931348623157e308,
            "Half": -65504, "Bits12": 4095}


def possible(case: Case) -> bool:
    real = case["type"] in ("Float32", "Float64", "Half")
    text = case["container"].startswith("asc")
    return not (
        (case["voids"] == "nan" and not real)
        or (case["packing"] == "DEFLATE 3" and not real)
        or (case["packing"] == "LZW 2" and case["type"] == "Bits12")
        or (case["voids"] == "alpha" and (case["type"] not in ("Byte", "UInt16") or case["layout"] == "two bands"))
        or (case["scale"] == "vertical" and case["crs"] != "EPSG:32633")
        or (text and (case["voids"] in ("alpha", "mask", "mask file") or case["place"] in ("south up", "nowhere")))
        or (text and case["type"] in ("Int8", "UInt32", "Int64", "UInt64"))
    )


def pairwise() -> list[Case]:
    """Random cases, of which the one with the most new pairs is kept, until none has any."""
    chance = random.Random(1)
    seen: set[tuple[tuple[str, str], tuple[str, str]]] = set()
    pool = [{name: chance.choice(values) for name, values in TRAITS.items()} for _ in range(12000)]
    pairs = [(case, set(itertools.combinations(case.items(), 2))) for case in pool if possible(case)]
    cases = []
    while True:
        case, own = max(pairs, key=lambda each: len(each[1] - seen))
        if own <= seen:
            return cases
        seen |= own
        cases.append(case)


def options(case: Case) -> list[str]:
    method, _, predictor = case["packing"].partition(" ")
    chosen = {
        "Int8": ["PIXELTYPE=SIGNEDBYTE"], "Half": ["NBITS=16"], "Bits12": ["NBITS=12"], "alpha": ["ALPHA=YES"],
        "sparse": ["SPARSE_OK=YES"], "BigTIFF": ["BIGTIFF=YES"], "big-endian": ["ENDIANNESS=BIG"],
        "aux.xml": ["PROFILE=BASELINE"], "world file": ["PROFILE=BASELINE", "TFW=YES"], "strips": ["BLOCKYSIZE=4"],
        "tiles": ["TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16"], "planes": ["INTERLEAVE=BAND", "BLOCKYSIZE=8"],
        "white": ["PHOTOMETRIC=MINISWHITE"],
    }
    return [f"COMPRESS={method}", f"PREDICTOR={predictor or 1}"] + [o for v in case.values() for o in chosen.get(v, [])]


def pack(values: list[float]) -> bytes:
    return struct.pack(f"{len(values)}d", *values)


def build(case: Case) -> gdal.Dataset:
    kind = {"Int8": "Byte", "Half": "Float32", "Bits12": "UInt16"}.get(case["type"], case["type"])
    bands = 2 if case["voids"] == "alpha" or case["layout"] in ("two bands", "planes") else 1
    data = gdal.GetDriverByName("MEM").Create("", WIDTH, HEIGHT, bands, gdal.GetDataTypeByName(kind))
    hidden = [i < 16 * WIDTH or i % 11 == 0 for i in range(WIDTH * HEIGHT)]
    base = {"Int16": -50, "Int32": -20_000_001, "UInt32": 3_000_000_001, "Int8": 130, "Float64": -0.123456789012, "Float32": -3.3}
    heights = [base.get(case["type"], 2) + i * 7 % 101 for i in range(WIDTH * HEIGHT)]
    void = {"nodata": 1, "sparse": 1, "extreme": EXTREMES[case["type"]], "nan": math.nan}.get(case["voids"])
    band = data.GetRasterBand(1)
    if void is not None:
        band.SetNoDataValue(void)
        heights = [void if gone else height for gone, height in zip(hidden, heights)]
    band.WriteRaster(0, 0, WIDTH, HEIGHT, pack(heights), buf_type=gdal.GDT_Float64)
    if case["voids"] in ("alpha", "mask", "mask file"):
        if case["voids"] != "alpha":
            data.CreateMaskBand(gdal.GMF_PER_DATASET)
        shown = data.GetRasterBand(2) if case["voids"] == "alpha" else band.GetMaskBand()
        shown.WriteRaster(0, 0, WIDTH, HEIGHT, pack([0 if gone else 65535 for gone in hidden]), buf_type=gdal.GDT_Float64)
    if case["scale"] != "none":
        band.SetScale(0.25)
        band.SetOffset(-10)
    if case["place"] != "nowhere":
        size, x, y = (0.001, 10, 50) if case["crs"] == "EPSG:4326" else (5, 600_000, 200_000)
        data.SetGeoTransform([x, size, 0, y, 0, size * {"south up": 1, "oblong": -2}.get(case["place"], -1)])
        data.SetSpatialRef(system(case["crs"] + ("+5773" if case["scale"] == "vertical" else "")))
        data.SetMetadataItem("AREA_OR_POINT", "Point" if case["place"] == "point" else "Area")
    return data


def write(case: Case, stem: str) -> str:
    if case["container"].startswith("asc"):
        gdal.Translate(stem + ".asc", build(case), format="AAIGrid", bandList=[1])
        if case["container"] == "asc centres":
            with open(stem + ".asc", "r+") as text:
                centred = text.read().replace("llcorner", "llcenter")
                text.seek(0)
                text.write(centred)
        return stem + ".asc"
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES" if case["voids"] == "mask" else "NO")
    data = gdal.GetDriverByName("GTiff").CreateCopy(stem + ".tif", build(case), options=options(case))
    if case["layout"] == "overviews":
        data.BuildOverviews("NEAREST", [2])
    return stem + ".tif"


def system(text: str) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def read(path: str) -> dict[str, object]:
    """North up, with NaN for voids, and with the WGS 84 position of the north-west corner."""
    gdal.SetConfigOption("AAIGRID_DATATYPE", "Float64")
    data = gdal.Open(path)
    band = data.GetRasterBand(1)
    raw = struct.unpack(f"{WIDTH * HEIGHT}d", band.ReadRaster(buf_type=gdal.GDT_Float64))
    if band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE":
        raw = tuple(value - 256 if value > 127 else value for value in raw)
    heights = [value * (band.GetScale() or 1) + (band.GetOffset() or 0) if shown else math.nan
               for value, shown in zip(raw, band.GetMaskBand().ReadRaster())]
    west, across, _, north, _, down = data.GetGeoTransform(can_return_null=True) or (0, 1, 0, HEIGHT, 0, -1)
    if down > 0:
        north, down = north + HEIGHT * down, -down
        heights = [h for row in reversed(range(HEIGHT)) for h in heights[row * WIDTH:(row + 1) * WIDTH]]
    crs = data.GetSpatialRef()
    corner: Optional[list[float]] = None
    if crs and not crs.IsLocal():
        corner = osr.CoordinateTransformation(crs, system("EPSG:4326")).TransformPoint(west, north)[:2]
    return {"path": path, "heights": heights, "edges": [west, north + HEIGHT * down, west + WIDTH * across, north], "corner": corner}


gdal.PushErrorHandler("CPLQuietErrorHandler")
json.dump([{"traits": " / ".join(case.values()), **read(write(case, os.path.join(sys.argv[1], f"dem{i}")))}
           for i, case in enumerate(pairwise())], sys.stdout)
