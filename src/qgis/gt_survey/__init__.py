"""The QGIS plugin. It knows no format: every file goes through the command-line tool that it carries."""

from qgis.gui import QgisInterface

from .plugin import SurveyPlugin


def classFactory(iface: QgisInterface) -> SurveyPlugin:
    return SurveyPlugin(iface)
