"""Writes a random surface and random lines, each with its cover as found by sampling it every millimetre.

Usage: dense_cover.py FOLDER SEED COUNT tin|grid|tiles EPSG_OF_LINES
The surface is in EPSG:28356, in FOLDER/surface. The lines are FOLDER/lines.gpkg, with the columns `dense` and `whole`.
"""

import os
import sys

import numpy as np
from osgeo import gdal, ogr, osr

gdal.UseExceptions()
folder, seed, count, kind, epsg = sys.argv[1:]
random = np.random.default_rng(list(seed.encode()))
WEST, SOUTH, SIDE, CELL = 500000, 6950000, 10, 4.0
os.mkdir(folder + "/surface")


def system(code):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(int(code))
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def tin():
    """A rough tin with holes, under a smaller one that overlaps it in a super tin."""
    text, triangles = "", []
    for name, side, origin in ("under", SIDE, 0), ("over", 3, 13):
        plan = np.array([(x, y) for y in range(side + 1) for x in range(side + 1)]) * CELL + origin
        points = np.c_[plan + random.uniform(-0.9, 0.9, plan.shape), random.uniform(10, 14, len(plan))].round(3)
        faces = []
        for a in (y * (side + 1) + x for y in range(side) for x in range(side)):
            b, c, d = a + 1, a + side + 2, a + side + 1
            pair = [(a, c, b), (a, d, c)] if random.random() < 0.5 else [(a, d, b), (b, d, c)]
            faces += [face for face in pair if random.random() > 0.04]
        text += "tin { name %s points { %s } triangles { %s } }\n" % (
            name,
            " ".join("%.3f" % value for value in (points + (WEST, SOUTH, 0)).flat),
            " ".join(str(corner + 1) for face in faces for corner in face),
        )
        triangles += [points[list(face)] for face in faces]
    with open(folder + "/surface/tin.12da", "w") as file:
        file.write(text + "super_tin { name both tins { under over } }\n")

    def heights(x, y):
        found = np.full(len(x), np.nan)
        for corners in triangles:
            low, high = corners.min(0), corners.max(0)
            near = np.flatnonzero((x >= low[0]) & (x <= high[0]) & (y >= low[1]) & (y <= high[1]))
            weights = np.linalg.inv([corners[:, 0], corners[:, 1], [1, 1, 1]]) @ [x[near], y[near], np.ones(len(near))]
            inside = (weights >= -1e-12).all(0)
            found[near[inside]] = (corners[:, 2] @ weights)[inside]
        return found

    return heights


def grid(tiles):
    """A rough grid with voids. A point is void where its cell is, and other voids are left out of its bilinear mean."""
    cells = random.uniform(10, 14, (SIDE, SIDE))
    cells[random.random(cells.shape) < 0.05] = np.nan
    side = SIDE // tiles
    for row in range(0, SIDE, side):
        for column in range(0, SIDE, side):
            path = "%s/surface/%d_%d.tif" % (folder, row, column)
            tile = gdal.GetDriverByName("GTiff").Create(path, side, side, 1, gdal.GDT_Float64)
            tile.SetGeoTransform((WEST + column * CELL, CELL, 0, SOUTH + (SIDE - row) * CELL, 0, -CELL))
            tile.SetSpatialRef(system(28356))
            tile.GetRasterBand(1).WriteRaster(0, 0, side, side, cells[row:row + side, column:column + side].tobytes())
            tile = None

    def heights(x, y):
        across, down = np.clip(x / CELL - 0.5, 0, SIDE - 1), np.clip(SIDE - y / CELL - 0.5, 0, SIDE - 1)
        total, weight = np.zeros(len(x)), np.zeros(len(x))
        for row in (np.minimum(down.astype(int), SIDE - 2) + step for step in (0, 1)):
            for column in (np.minimum(across.astype(int), SIDE - 2) + step for step in (0, 1)):
                share = (1 - abs(down - row)) * (1 - abs(across - column)) * np.isfinite(cells[row, column])
                total += share * np.nan_to_num(cells[row, column])
                weight += share
        known = np.isfinite(cells[down.round().astype(int), across.round().astype(int)])
        known &= (np.minimum(x, y) >= 0) & (np.maximum(x, y) <= SIDE * CELL)
        return np.where(known, total / np.maximum(weight, 1e-9), np.nan)

    return heights


ground = tin() if kind == "tin" else grid(2 if kind == "tiles" else 1)
forward = osr.CoordinateTransformation(system(28356), system(epsg))
backward = osr.CoordinateTransformation(system(epsg), system(28356))
store = ogr.GetDriverByName("GPKG").CreateDataSource(folder + "/lines.gpkg")
layer = store.CreateLayer("lines", system(epsg), ogr.wkbLineString25D)
layer.CreateField(ogr.FieldDefn("dense", ogr.OFTReal))
layer.CreateField(ogr.FieldDefn("whole", ogr.OFTInteger))
layer.StartTransaction()
for _ in range(int(count)):
    size = random.integers(2, 5)
    plan = random.uniform(0, SIDE * CELL, 2) + np.cumsum(random.uniform(-8, 8, (size, 2)), 0)
    vertices = np.c_[np.array(forward.TransformPoints(plan + (WEST, SOUTH)))[:, :2], random.uniform(8, 12, size)]
    depths = []
    for i in range(size - 1):
        # PROJ moves a point every few decimetres, and the samples lie between those.
        knots = np.linspace(vertices[i], vertices[i + 1], 33)
        knots[:, :2] = np.array(backward.TransformPoints(knots[:, :2]))[:, :2] - (WEST, SOUTH)
        places = np.linspace(0, 32, 2 + int(1000 * np.hypot(*(plan[i + 1] - plan[i]))))
        x, y, z = (np.interp(places, range(33), axis) for axis in knots.T)
        depths.append(ground(x, y) - z)
    depths = np.concatenate(depths)
    feature = ogr.Feature(layer.GetLayerDefn())
    line = ogr.Geometry(ogr.wkbLineString25D)
    for vertex in vertices:
        line.AddPoint(*vertex)
    feature.SetGeometry(line)
    feature["whole"] = int(np.isfinite(depths).all())
    if np.isfinite(depths).any():
        feature["dense"] = float(np.nanmin(depths))
    layer.CreateFeature(feature)
layer.CommitTransaction()
store = None
