"""Moves points as gdaltransform does, without starting GDAL anew for each request.

A request is one line: the source system, the target system and the coordinates, with tabs between.
Its answer is one line: the moved coordinates, or "error" and the cause.
"""
import sys

from osgeo import gdal

gdal.UseExceptions()


def moved(source, target, numbers):
    transformer = gdal.Transformer(None, None, ["SRC_SRS=" + source, "DST_SRS=" + target])
    xy = [float(number) for number in numbers.split()]
    for x, y in zip(xy[::2], xy[1::2]):
        succeeded, point = transformer.TransformPoint(False, x, y)
        if not succeeded:
            raise RuntimeError(f"{x} {y} cannot be moved")
        yield f"{point[0]!r} {point[1]!r}"


for request in sys.stdin:
    try:
        answer = " ".join(moved(*request.split("\t")))
    except RuntimeError as error:
        answer = f"error {error!r}"
    print(answer, flush=True)
