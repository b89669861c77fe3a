"""The parts of the benchmark that live in Python. The two GDAL tasks print their warm time in milliseconds."""
import os
import random
import resource
import sys
import time


def mean_ms(task):
    for _ in range(2):
        start = time.perf_counter()
        for _ in range(3000):
            task()
    print((time.perf_counter() - start) / 3)


def box(path, boxes):
    """Every leg in a 200 m box, with the corners that Parts.box uses."""
    from osgeo import ogr
    data = ogr.Open(path)
    legs = data.GetLayer("legs")
    with open(boxes) as lines:
        corners = [tuple(map(float, line.split())) for line in lines]

    def query():
        x, y = random.choice(corners)
        legs.SetSpatialFilterRect(x, y, x + 200, y + 200)
        return sum(1 for _ in legs)
    mean_ms(query)


def window(path):
    """Random windows with a small block cache, and with one that holds the whole grid."""
    from osgeo import gdal
    data = gdal.Open(path)
    band = data.GetRasterBand(1)
    for cache_bytes in 16 << 20, 1 << 30:
        gdal.SetCacheMax(cache_bytes)
        mean_ms(lambda: band.ReadRaster(random.randrange(8192 - 256), random.randrange(8192 - 256), 256, 256))


def importer(source, target):
    """The QGIS Survex importer with all its layers, its dialog answered in advance."""
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    from unittest.mock import MagicMock
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QSettings
    from qgis.PyQt.QtWidgets import QCheckBox
    qgis = QgsApplication([], True)
    qgis.initQgis()
    QSettings().setValue("locale/userLocale", "en")
    sys.path.append(qgis.pkgDataPath() + "/python/plugins")
    from survex_import.survex_import import SurvexImport, SurvexImportDialog

    def answer(dialog):
        for tick in dialog.findChildren(QCheckBox):
            tick.setChecked(tick.objectName() not in ("CRSFromProject", "KeepFeatures", "UseClinoWeights", "IncludeUpDown", "ImportAll"))
        dialog.selectedFile.setText(source)
        dialog.selectedGPKG.setText(target)
        return True
    SurvexImportDialog.exec_ = answer
    plugin = SurvexImport(MagicMock())
    plugin.first_start = True
    plugin.run()
    os._exit(0 if os.path.exists(target) else 1)


def plugin(folder, calls, source, target):
    """Our plugin's own calls of the tool. Prints their seconds, and Java's peak megabytes."""
    from unittest.mock import Mock
    sys.path.insert(0, os.path.dirname(folder))
    from gt_survey import tool
    arguments = {"info": ["info", source, "--json"], "convert": ["convert", source, target]}
    start = time.perf_counter()
    for call in calls.split(","):
        tool.run(arguments[call], Mock(isCanceled=lambda: False))
    print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024 / 1e6)


random.seed(1)
globals()[sys.argv[1]](*sys.argv[2:])
