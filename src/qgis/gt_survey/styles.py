"""Offers the second styles that a GeoPackage carries, and gives the caves of a project one scale of heights."""

from typing import Optional

from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem, QgsExpressionContextUtils, QgsFeatureRequest, QgsMapLayer, QgsMapLayerStyle, QgsProject,
    QgsRectangle, QgsRuleBasedRenderer, QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer

# A CRS in metres for a project of local coordinates. A plane that is not on the earth would make QGIS show errors.
STAND_IN = "EPSG:4087"
HEIGHTS = "gt_survey_heights"


def leave_stand_in(project: QgsProject, added: list[QgsMapLayer]) -> None:
    """The first layers that have a CRS give it to a project of local coordinates, whose old view means nothing there."""
    placed = [layer for layer in project.mapLayers().values() if layer.crs().isValid()]
    if placed and project.crs().authid() == STAND_IN and all(layer in added for layer in placed):
        project.setCrs(placed[0].crs())
        if utils.iface is not None:
            extent = QgsRectangle(placed[0].extent())
            for layer in placed[1:]:
                extent.combineExtentWith(layer.extent())
            utils.iface.mapCanvas().zoomToFeatureExtent(extent)


def finish_styles(project: QgsProject, added: list[QgsMapLayer]) -> None:
    """Call this once the layers are in the project."""
    leave_stand_in(project, added)
    # QGIS sets the CRS of a new project only after this returns.
    QTimer.singleShot(0, lambda: _measure_in_metres(project))
    for layer in added:
        if isinstance(layer, QgsVectorLayer):
            _offer_second_styles(layer)
    for layer in filter(_height_rule, added):
        node = project.layerTreeRoot().findLayer(layer)
        node.setExpanded(True)
        node.setCustomProperty("expandedLegendNodes", [HEIGHTS])
    if any(map(_height_rule, added)):
        # QGIS can change only the style that is in use, so a cave that shows a second style leaves it for a moment.
        aside = [
            (styles, styles.currentStyle(), name)
            for styles in (layer.styleManager() for layer in project.mapLayers().values() if not _height_rule(layer))
            for name in styles.styles() if HEIGHTS in styles.style(name).xmlData()
        ]
        for styles, _, by_height in aside:
            styles.setCurrentStyle(by_height)
        _share_heights(project)
        for styles, shown, _ in aside:
            styles.setCurrentStyle(shown)


def _measure_in_metres(project: QgsProject) -> None:
    """QGIS works out the scale of a map with no CRS as if it were in degrees, and then no detail would ever show."""
    if project.mapLayers() and not any(each.crs().isValid() for each in (project, *project.mapLayers().values())):
        project.setCrs(QgsCoordinateReferenceSystem(STAND_IN))
        project.setEllipsoid("NONE")


def _offer_second_styles(layer: QgsVectorLayer) -> None:
    """QGIS lists them under Styles in the layer's menu."""
    own, ids, names, descriptions, _ = layer.listStylesInDatabase()
    for key, name, description in list(zip(ids, names, descriptions))[:own]:
        if description == "gt-survey second style":
            layer.styleManager().addStyle(name, QgsMapLayerStyle(layer.getStyleFromDatabase(key)[0]))


def _height_rule(layer: QgsMapLayer) -> Optional[QgsRuleBasedRenderer.Rule]:
    renderer = layer.renderer() if isinstance(layer, QgsVectorLayer) else None
    return renderer.rootRule().findRuleByKey(HEIGHTS) if isinstance(renderer, QgsRuleBasedRenderer) else None


def _share_heights(project: QgsProject) -> None:
    """Each key's rows run from the highest to the lowest, and its colours follow two variables of the layer."""
    keys = [(layer, rule) for layer in project.mapLayers().values() if (rule := _height_rule(layer))]
    heights = []
    for layer, rule in keys if len(keys) > 1 else []:
        request = QgsFeatureRequest().setFilterExpression(f"({rule.filterExpression()}) AND elevation IS NOT NULL")
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes(["elevation"], layer.fields())
        heights += [leg["elevation"] for leg in layer.getFeatures(request)]
    if not heights:
        return
    low = min(heights)
    span = max(max(heights) - low, 0.01)
    for layer, rule in keys:
        QgsExpressionContextUtils.setLayerVariable(layer, "gt_survey_low", low)
        QgsExpressionContextUtils.setLayerVariable(layer, "gt_survey_high", low + span)
        rows = rule.children()
        # A key whose rows the user has changed keeps its words.
        for i, row in enumerate(reversed(rows) if len(rows) == 5 else []):
            row.setLabel(f"{low + span * i / 4:.{2 if span < 20 else 0}f} m")
        layer.setRenderer(layer.renderer().clone())
        layer.triggerRepaint()
