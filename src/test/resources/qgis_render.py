"""Opens every layer of a GeoPackage in QGIS, without a screen, and draws the map in the styles that it carries."""
import os
import sqlite3
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"
sys.dont_write_bytecode = True
sys.path.append("src/qgis")
from gt_survey.layers import add_group
from qgis.core import (
    QgsApplication, QgsCoordinateReferenceSystem, QgsMapRendererSequentialJob, QgsMapSettings, QgsProject, QgsProviderRegistry,
    QgsVectorLayer,
)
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


def labels(scale: int) -> set[str]:
    """The labels on a sheet that is large enough to hold the whole map at a scale."""
    box = settings.fullExtent().buffered(scale / 20)
    settings.setOutputDpi(25.4)
    settings.setOutputSize(QSize(round(box.width() * 1000 / scale), round(box.height() * 1000 / scale)))
    settings.setExtent(box)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    return {label.labelText.strip() for label in results.labelsWithinRect(box)}


def check_shared_heights() -> None:
    """Two parts of the cave stand for two caves, and the first shows a second style while the other is opened."""
    parts = [QgsVectorLayer(f"{source}|layername=legs|subset={rows}") for rows in ("elevation < 360", "elevation BETWEEN 370 AND 375")]
    add_group(QgsProject.instance(), "lower", parts[:1])
    styles = parts[0].styleManager()
    assert styles.styles() == ["default", "legs by date", "legs by loop error"], styles.styles()
    styles.setCurrentStyle("legs by date")
    add_group(QgsProject.instance(), "upper", parts[1:])
    key = [row.label() for row in parts[0].renderer().legendSymbolItems()]
    assert (key[-1], key[-5]) == ("2019-05", "2022-09"), key
    styles.setCurrentStyle("default")
    low, high = sqlite3.connect(source).execute(
        "SELECT min(elevation), max(elevation) FROM legs WHERE NOT splay AND NOT surface AND elevation <= 375").fetchone()
    for part in parts:
        key = [row.label() for row in part.renderer().legendSymbolItems()]
        assert (key[-1], key[-5]) == (f"{low:.0f} m", f"{high:.0f} m"), key
    settings.setLayers(parts[1:])
    settings.setOutputSize(QSize(300, 200))
    settings.setOutputDpi(200)
    settings.setExtent(parts[1].extent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    assert 0xffc9372c in {image.pixel(x, y) for x in range(image.width()) for y in range(image.height())}, "the top is red"


if any(layer.name() == "legs" for layer in layers):
    assert labels(20_000) <= {"entrance", "inlet"} == labels(1000)
    assert {"entrance", "2", "5"} <= labels(250)
    check_shared_heights()
else:
    assert "200" in labels(4000) and not {"A2", "110"} & labels(4000)
    assert {"A2", "110", "\u00d80.375"} <= labels(500)
    for layer in layers:
        layer.setCrs(QgsCoordinateReferenceSystem())
    add_group(QgsProject.instance(), "local", layers)
    app.processEvents()
    settings.setDestinationCrs(QgsProject.instance().crs())
    assert "A2" in labels(500), "a file with no CRS has a scale too"
os._exit(0)
