"""Writes the cross product of formats, shapes and dimensions with OGR, and prints, as JSON, what OGR reads from each.

Usage: vector_sweep.py FOLDER
"""

import itertools
import json
import os
import sys
from typing import Optional

from osgeo import gdal, ogr, osr

SQUARE = "(0 0 1 7,0 9 2 7,9 9 3 7,9 0 4 7,0 0 1 7)"
HOLE = "(2 2 5 7,6 2 5 7,6 6 5 7,2 6 5 7,2 2 5 7)"
ISLAND = "(3 3 6 7,3 4 6 7,4 4 6 7,3 3 6 7)"
SHAPES = {
    "POINT": "(1.5 2.25 3 7)",
    "MULTIPOINT": "((1 2 3 7),(4 5 -6 7))",
    "LINESTRING": "(0 0 1 7,3 4 2 7,3.000000001 9 0 7)",
    "MULTILINESTRING": "((0 0 1 7,1 1 2 7),(5 5 3 7,6 7 4 7))",
    "POLYGON": f"({SQUARE},{HOLE})",
    "MULTIPOLYGON": f"(({ISLAND}),({SQUARE},{HOLE}))",
}
FORMATS = {"shp": "ESRI Shapefile", "gpkg": "GPKG", "geojson": "GeoJSON"}
ENCODINGS = ["UTF-8", "CP1252", "LDID/200", "CP932"]
TEXTS = {"UTF-8": "Zo\u00eb \u6d1e", "CP1252": "Zo\u00eb \u20ac", "LDID/200": "\u0141\u00f3d\u017a", "CP932": "\u6d1e\u7a9f"}
FIELDS = [
    ("text", ogr.OFTString, None), ("small", ogr.OFTInteger, -123456789), ("large", ogr.OFTInteger64, 2**53 + 1),
    ("real", ogr.OFTReal, -1234.0625), ("day", ogr.OFTDate, "2024/02/29"), ("flag", ogr.OFTInteger, 1),
    ("moment", ogr.OFTDateTime, "2024/02/29 13:14:15+00"), ("lot no", ogr.OFTString, 'a"b'),
]


def write(path: str, driver: str, kind: str, dimensions: str, encoding: str) -> None:
    shape = ogr.CreateGeometryFromWkt(f"{kind} ZM {SHAPES[kind]}")
    shape.Set3D("Z" in dimensions)
    shape.SetMeasured("M" in dimensions)
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(28356)
    data = ogr.GetDriverByName(driver).CreateDataSource(path)
    options = [f"ENCODING={encoding}"] if driver == "ESRI Shapefile" else []
    layer = data.CreateLayer("layer", crs, shape.GetGeometryType(), options)
    for name, field_type, _ in FIELDS:
        field = ogr.FieldDefn(name, field_type)
        field.SetSubType(ogr.OFSTBoolean if name == "flag" else ogr.OFSTNone)
        layer.CreateField(field)
    for has_shape, has_values in [(True, True), (False, True), (True, False)]:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(shape if has_shape else None)
        for name, _, value in FIELDS if has_values else []:
            feature.SetField(name, TEXTS[encoding] if value is None else value)
        layer.CreateFeature(feature)


def plain(shape: Optional[ogr.Geometry]) -> Optional[str]:
    if shape is None:
        return None
    shape.SetMeasured(False)
    return str(shape.ExportToWkt())


def read(path: str) -> list[dict[str, object]]:
    data = ogr.Open(path)
    return [{"wkt": plain(each.GetGeometryRef()), "values": each.items()} for each in data.GetLayer(0)]


gdal.PushErrorHandler("CPLQuietErrorHandler")
gdal.SetConfigOption("OGR_SQLITE_SYNCHRONOUS", "OFF")
cases = []
for i, (extension, kind, dimensions) in enumerate(itertools.product(FORMATS, SHAPES, ["", "Z", "M", "ZM"])):
    name = os.path.join(sys.argv[1], f"{kind}_{dimensions}.{extension}")
    write(name, FORMATS[extension], kind, dimensions, ENCODINGS[(i + i // 4) % 4])
    cases.append({"path": name, "measured": "M" in dimensions and extension != "geojson", "features": read(name)})
json.dump(cases, sys.stdout)
