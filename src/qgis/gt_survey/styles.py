"""Offers the second styles that a GeoPackage carries, and gives the caves of a project one scale of heights."""

from typing import Optional

from qgis.core import (
    QgsExpressionContextUtils, QgsFeatureRequest, QgsMapLayer, QgsMapLayerStyle, QgsProject, QgsRuleBasedRenderer,
    QgsVectorLayer,
)

HEIGHTS = "gt_survey_heights"


def finish_styles(project: QgsProject, added: list[QgsMapLayer]) -> None:
    """Call this once the layers are in the project."""
    for layer in added:
        if isinstance(layer, QgsVectorLayer):
            _offer_second_styles(layer)
    for layer in filter(_height_rule, added):
        project.layerTreeRoot().findLayer(layer).setExpanded(True)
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
