"""Joins the plugin to QGIS, and parts them again."""

from typing import Optional

from qgis.core import QgsApplication
from qgis.gui import QgisInterface

from .algorithms import SurveyProvider
from .dropping import DropHandler
from .menu import SurveyMenu
from .options import OptionsFactory


class SurveyPlugin:
    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self.provider: Optional[SurveyProvider] = None
        self.drops: Optional[DropHandler] = None
        self.options: Optional[OptionsFactory] = None
        self.menu: Optional[SurveyMenu] = None

    def initProcessing(self) -> None:
        """qgis_process calls this alone, with no window."""
        if self.provider is None:
            self.provider = SurveyProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        self.drops = DropHandler(self.iface)
        self.iface.registerCustomDropHandler(self.drops)
        self.options = OptionsFactory()
        self.iface.registerOptionsWidgetFactory(self.options)
        self.menu = SurveyMenu(self.iface, self.drops.handleFileDrop)

    def unload(self) -> None:
        if self.drops is not None:
            self.drops.cancel_all()
            self.iface.unregisterCustomDropHandler(self.drops)
            self.drops = None
        if self.options is not None:
            self.iface.unregisterOptionsWidgetFactory(self.options)
            self.options = None
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
