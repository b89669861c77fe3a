"""Opens every layer of a GeoPackage in QGIS, without a screen, and draws the map in the styles that it carries."""
import os
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"
from qgis.core import QgsApplication, QgsMapRendererSequentialJob, QgsMapSettings, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QSize

source, picture = sys.argv[1:]
app = QgsApplication([], False)
app.initQgis()
found = QgsProviderRegistry.instance().querySublayers(source)
layers = [QgsVectorLayer(each.uri(), each.name()) for each in found if each.name() != "layer_styles"]
for layer in layers:
    assert layer.isValid() and layer.renderer().type() == "RuleRenderer", layer.name()

# Points over lines over areas, as QGIS stacks the layers of a dropped file.
settings = QgsMapSettings()
settings.setLayers(sorted(layers, key=lambda layer: layer.geometryType()))
settings.setDestinationCrs(layers[0].crs())
settings.setOutputSize(QSize(1400, 1000))
settings.setOutputDpi(130)
settings.setExtent(settings.fullExtent().buffered(10))
job = QgsMapRendererSequentialJob(settings)
job.start()
job.waitForFinished()
assert job.renderedImage().save(picture)
os._exit(0)
