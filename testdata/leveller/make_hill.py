#!/usr/bin/env python3
"""Writes hill.ter and hill.hf: an invented hill of 160 x 120 samples, 10 m apart, in WGS 84 / UTM zone 30N.

The north-west sample is at 540000, 6005000. hill.hf holds every fourth sample, with a void for a tarn.
"""
import math
import pathlib
import struct

WKT = (b'PROJCS["WGS 84 / UTM zone 30N",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],'
       b'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],'
       b'PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",-3],PARAMETER["scale_factor",0.9996],'
       b'PARAMETER["false_easting",500000],PARAMETER["false_northing",0],UNIT["metre",1]]')
METRE = 0x6D000000


def height(column, row):
    x, y = (column - 70) / 38, (row - 55) / 30
    summit = 260 * math.exp(-x * x - y * y) + 110 * math.exp(-((column - 125) / 22) ** 2 - ((row - 85) / 18) ** 2)
    reach = math.hypot(x, y)
    gills = abs(math.sin(4.5 * math.atan2(y, x) + 1.6 * math.sin(2.3 * reach))) * reach ** 2 * math.exp(-reach ** 2)
    return round(240 + summit + 60 * gills + 3 * math.sin(column / 5 + math.cos(row / 7)) * math.cos(row / 6), 2)


def packed(value):
    return value if isinstance(value, bytes) else struct.pack("<I" if isinstance(value, int) else "<d", value)


def document():
    tags = {"hf_type": 1, "hf_w": 160, "hf_b": 120, "csclass": 2, "coordsys_wktl": len(WKT), "coordsys_wktd": WKT,
            "coordsys_haselevm": 1, "coordsys_em_scale": 1.0, "coordsys_em_base": 0.0, "coordsys_em_units": METRE}
    for axis, first, step in (0, 6005000.0, -10.0), (1, 540000.0, 10.0):
        tags |= {f"coordsys_da{axis}_{key}": value for key, value in dict(style=2, fixedend=0, v0=first, v1=step).items()}
    tags["hf_data"] = b"".join(struct.pack("<f", height(c, r)) for r in range(120) for c in range(160))
    return b"trrn\7" + b"".join(
        bytes([len(name)]) + name.encode() + packed(len(packed(value))) + packed(value) for name, value in tags.items())


def tree(tags):
    out = b""
    for index, (name, value) in enumerate(tags.items()):
        parent = isinstance(value, dict)
        data = b"" if parent else packed(value)
        kind = {dict: 0, bytes: 1, int: 7, float: 9}[type(value)]
        flags = (parent and bool(value)) + 2 * (index + 1 < len(tags))
        out += struct.pack("<16s4I2h", name.encode(), len(data), 0, 0, 0, flags, kind) + (tree(value) if parent else data)
    return out


def block():
    data = b"".join(struct.pack("<f", -32768 if (c, r) == (20, 20) else height(c, r))
                    for r in range(0, 120, 4) for c in range(0, 160, 4))
    return tree({"hf10": {}, "header": {"version": 0}, "body": {
        "heixels": {"extents": {"width": 40, "breadth": 30}, "format": {"depth": 32, "fp": 1},
                    "specialelevs": {"void": struct.pack("<f", -32768)}, "data": data},
        "coordsys": {"geometry": 1, "projection": {"format": 0, "data": WKT},
                     "pixelmapping": {"units": METRE, "transform": {"origin": {"x": 540000.0, "z": 6005000.0},
                                                                    "scale": {"x": 40.0, "z": -40.0}}},
                     "altitude": {"units": METRE}}}})


here = pathlib.Path(__file__).parent
(here / "hill.ter").write_bytes(document())
(here / "hill.hf").write_bytes(block())
