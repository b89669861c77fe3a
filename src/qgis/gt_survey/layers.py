"""Puts what the tool has written on the map."""

from qgis.core import (
    QgsColorRampShader, QgsCoordinateReferenceSystem, QgsGradientColorRamp, QgsHillshadeRenderer, QgsMapLayer,
    QgsProject, QgsProviderRegistry, QgsRasterLayer, QgsRasterShader, QgsSingleBandPseudoColorRenderer, QgsStyle,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QPainter

from .styles import finish_styles


def crs_argument(crs: QgsCoordinateReferenceSystem) -> str:
    code: str = crs.authid()
    return code if code.startswith("EPSG:") else str(crs.toWkt())


def on_earth(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """A file with no CRS names a local plane. QGIS would look for a transform from that and fail, so it is given no CRS instead."""
    return QgsCoordinateReferenceSystem() if crs.toWkt().startswith(("LOCAL_CS", "ENGCRS")) else crs


def unasked(options: object) -> object:
    """The user has been asked for a CRS already, if one was missing."""
    setattr(options, "skipCrsValidation", True)
    return options


def vector_layers(path: str) -> list[QgsVectorLayer]:
    """From the top down: points, lines, areas. Each brings its own style."""
    found = QgsProviderRegistry.instance().querySublayers(path)
    layers = [
        QgsVectorLayer(each.uri(), each.name(), "ogr", unasked(QgsVectorLayer.LayerOptions()))
        for each in found if each.name() != "layer_styles"
    ]
    for layer in layers:
        layer.setCrs(on_earth(layer.crs()))
    return sorted(layers, key=lambda layer: int(getattr(layer.geometryType(), "value", layer.geometryType())))


def raster_layers(path: str) -> list[QgsRasterLayer]:
    """Shading, over colours by height."""
    shading, heights = (
        QgsRasterLayer(path, name, "gdal", unasked(QgsRasterLayer.LayerOptions())) for name in ("shading", "heights")
    )
    for layer in (shading, heights):
        layer.setCrs(on_earth(layer.crs()))
    shading.setRenderer(QgsHillshadeRenderer(shading.dataProvider(), 1, 315, 45))
    shading.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
    shading.setOpacity(0.6)
    if shading.crs().isGeographic():
        shading.renderer().setZFactor(1 / 111_320)

    statistics = heights.dataProvider().bandStatistics(1)
    ramp = QgsStyle.defaultStyle().colorRamp("Viridis") or QgsGradientColorRamp()
    colours = QgsColorRampShader(statistics.minimumValue, statistics.maximumValue, ramp)
    colours.classifyColorRamp()
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(colours)
    renderer = QgsSingleBandPseudoColorRenderer(heights.dataProvider(), 1, shader)
    renderer.setClassificationMin(statistics.minimumValue)
    renderer.setClassificationMax(statistics.maximumValue)
    heights.setRenderer(renderer)
    return [shading, heights]


def add_group(project: QgsProject, name: str, layers: list[QgsMapLayer]) -> None:
    if layers and not project.crs().isValid():
        # A project that began with a file in local coordinates has no CRS, and would reproject nothing.
        project.setCrs(layers[0].crs())
    group = project.layerTreeRoot().insertGroup(0, name)
    for layer in layers:
        project.addMapLayer(layer, False)
        group.addLayer(layer).setExpanded(False)
    finish_styles(project, layers)
