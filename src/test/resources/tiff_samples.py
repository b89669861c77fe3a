"""Has GDAL write random samples in every compression, predictor, sample type and byte order.

Usage: tiff_samples.py FOLDER SEED. Beside each NAME.tif, NAME.raw holds its samples as big-endian doubles, band after band.
"""

import itertools
import random
import sys

import numpy
from osgeo import gdal, gdal_array

gdal.UseExceptions()
folder, seed = sys.argv[1:]
choose = random.Random(seed)
noise = numpy.random.default_rng(choose.getrandbits(64))


def samples(kind, bits, shape):
    """Noise over the type's whole range, and runs of one value, which the compressions store in other ways."""
    if kind.startswith("float"):
        values = (noise.normal(size=shape) * 10.0 ** noise.integers(-7, 4, shape)).astype(kind)
    else:
        lowest = 0 if kind.startswith("u") else -(2 ** (bits - 1))
        values = noise.integers(lowest, lowest + 2**bits - 1, shape, dtype=kind, endpoint=True)
    top = choose.randrange(shape[1])
    values[:, top:top + 4] = values[0, 0, 0]
    return values


def write(kind, bits, options):
    lossy = options["COMPRESS"] == "JPEG"
    bands, height, width = 1 if lossy else choose.randint(1, 3), choose.randint(1, 50), choose.randint(1, 70)
    values = samples(kind, bits, (bands, height, width))
    options.update(INTERLEAVE=choose.choice(["PIXEL", "BAND"]), BIGTIFF=choose.choice(["YES", "NO"]))
    options.update(choose.choice([{"TILED": "YES", "BLOCKXSIZE": 32, "BLOCKYSIZE": 16}, {"BLOCKYSIZE": 16}, {"BLOCKYSIZE": 64}]))
    stored = values
    if kind == "int8":
        stored, options["PIXELTYPE"] = values.view("uint8"), "SIGNEDBYTE"
    if kind == "float16":
        stored = values.astype("float32")
    if bits != 8 * stored.itemsize:
        options["NBITS"] = bits
    flags = [f"{key}={value}" for key, value in options.items()]
    name = f"{folder}/{kind} {' '.join(flags)}"
    code = gdal_array.NumericTypeCodeToGDALTypeCode(stored.dtype)
    image = gdal.GetDriverByName("GTiff").Create(name + ".tif", width, height, bands, code, flags)
    image.WriteRaster(0, 0, width, height, stored.tobytes())
    del image
    # GDAL 3.6 reads back other values than it wrote with predictor 3 in big-endian order. There, as for JPEG, its reading is the answer.
    if lossy or (options.get("PREDICTOR") == 3 and options["ENDIANNESS"] == "BIG"):
        values = gdal.Open(name + ".tif").ReadAsArray()
        if kind == "float16":
            values[numpy.isinf(values)] = numpy.nan
    values.astype(">f8").tofile(name + ".raw")


for order in ["LITTLE", "BIG"]:
    for family, bits in itertools.product(["uint", "int", "float"], [8, 16, 32, 64]):
        if (family, bits) != ("float", 8):
            predictors = [1, 2, 3] if family == "float" else [1, 2]
            for method, predictor in [("NONE", 1), ("PACKBITS", 1), *itertools.product(["LZW", "DEFLATE", "ZSTD"], predictors)]:
                write(f"{family}{bits}", bits, {"COMPRESS": method, "PREDICTOR": predictor, "ENDIANNESS": order})
    for bits in range(1, 32):
        if bits % 8:
            method = choose.choice(["NONE", "PACKBITS", "LZW", "DEFLATE", "ZSTD"])
            write("uint8" if bits < 8 else "uint16" if bits < 16 else "uint32", bits, {"COMPRESS": method, "ENDIANNESS": order})
    for tables in range(4):
        write("uint8", 8, {"COMPRESS": "JPEG", "JPEGTABLESMODE": tables, "ENDIANNESS": order})
