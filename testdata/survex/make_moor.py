#!/usr/bin/env python3
"""Writes moor.asc and moor.prj: an invented hillside over the demo cave, in 5 m cells of the British National Grid.

It falls gently to the south-east, and has a shakehole over the streamway.
"""
import math
import pathlib

WEST, SOUTH, CELL, COLUMNS, ROWS = 374150, 473450, 5, 60, 42


def height(east: float, north: float) -> float:
    x, y = east - 374210, north - 473580
    shakehole = 17 * math.exp(-((x - 95) / 22) ** 2 - ((y + 25) / 20) ** 2)
    return 393.5 - 0.035 * x + 0.07 * y + 1.2 * math.sin(x / 31) * math.cos(y / 23) - shakehole


rows = [" ".join(f"{height(WEST + (c + 0.5) * CELL, SOUTH + (ROWS - r - 0.5) * CELL):.1f}" for c in range(COLUMNS))
        for r in range(ROWS)]
here = pathlib.Path(__file__).parent
header = f"ncols {COLUMNS}\nnrows {ROWS}\nxllcorner {WEST}\nyllcorner {SOUTH}\ncellsize {CELL}\n"
(here / "moor.asc").write_text(header + "\n".join(rows) + "\n")
(here / "moor.prj").write_text(
    'PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",'
    'SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],'
    'PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],'
    'PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49.0],'
    'UNIT["Meter",1.0]]\n')
