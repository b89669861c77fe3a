"""Opens a GeoPackage's lines in QGIS, without a screen; draws and measures the first, and moves its last vertex to 10, 20."""

import os
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"
from qgis.core import QgsApplication, QgsMapRendererSequentialJob, QgsMapSettings, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QSize

app = QgsApplication([], False)
app.initQgis()
layer = QgsVectorLayer(sys.argv[1] + "|layername=lines")

# The window holds only the middle of the arc, which is far from its chord.
feature = next(layer.getFeatures())
shape = feature.geometry()
middle = shape.vertexAt(2)
settings = QgsMapSettings()
settings.setLayers([layer])
settings.setOutputSize(QSize(21, 21))
settings.setExtent(middle.boundingBox().buffered(0.5))
job = QgsMapRendererSequentialJob(settings)
job.start()
job.waitForFinished()
drawn = job.renderedImage().pixel(10, 10) != job.renderedImage().pixel(0, 0)

kind = QgsWkbTypes.displayString(layer.wkbType())
end = shape.vertexAt(3).m()
print(f"{kind}, {'drawn' if drawn else 'blank'}, {shape.length():.3f} long, ends at {end:.3f}", flush=True)
assert layer.startEditing() and layer.moveVertex(10, 20, feature.id(), 3) and layer.commitChanges()
del job, settings, layer
os._exit(0)
