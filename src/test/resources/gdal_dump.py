"""Prints what GDAL reads from a vector or raster file, as JSON. Coordinates are exact, with NaN as text."""
import json
import math
import struct
import sys

from osgeo import gdal, ogr

gdal.UseExceptions()


def plain(number):
    return number if math.isfinite(number) else str(number)


def points(geometry):
    own = [[plain(v) for v in geometry.GetPoint(i)] for i in range(geometry.GetPointCount())]
    return own + [p for i in range(geometry.GetGeometryCount()) for p in points(geometry.GetGeometryRef(i))]


def crs(reference):
    if reference is None or reference.IsLocal():
        return {"epsg": None}
    if reference.GetAuthorityCode(None) is None:
        matches = [m for m, confidence in reference.FindMatches() if confidence >= 90]
        reference = matches[0] if matches else reference
    return {"epsg": reference.GetAuthorityCode(None), "wkt": reference.ExportToWkt()}


def layer(source):
    features = [{"values": {key: f.GetField(key) for key in f.keys()},
                 "points": points(f.GetGeometryRef()) if f.GetGeometryRef() else []} for f in source]
    shapes = [f.GetGeometryRef().Clone() for f in source if f.GetGeometryRef()]
    return {"type": ogr.GeometryTypeToName(source.GetGeomType()), "features": features, "extent": source.GetExtent(),
            "length": sum(s.Length() for s in shapes if s.GetDimension() == 1),
            "area": sum(s.GetArea() for s in shapes if s.GetDimension() == 2),
            "fields": {field.name: field.GetTypeName() for field in source.schema}, **crs(source.GetSpatialRef())}


def grid(data):
    band = data.GetRasterBand(1)
    raw = struct.unpack("%dd" % (band.XSize * band.YSize), band.ReadRaster(buf_type=gdal.GDT_Float64))
    heights = ["nan" if v == band.GetNoDataValue() else plain(v * (band.GetScale() or 1) + (band.GetOffset() or 0)) for v in raw]
    return {"width": band.XSize, "height": band.YSize, "transform": data.GetGeoTransform(), "unit": band.GetUnitType(),
            "heights": heights, **crs(data.GetSpatialRef())}


dataset = gdal.OpenEx(sys.argv[1])
layers = [dataset.GetLayer(i) for i in range(dataset.GetLayerCount())]
print(json.dumps(grid(dataset) if dataset.RasterCount else {
    each.GetName(): layer(each) for each in layers if each.GetName() != "layer_styles"}))
