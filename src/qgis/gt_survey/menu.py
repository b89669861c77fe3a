"""The plugin's entries in the Plugins menu, and its button on the toolbar."""

from pathlib import Path
from typing import Callable

from qgis import processing
from qgis.core import QgsSettings
from qgis.gui import QgisInterface
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QFileDialog, QMenu

from .algorithms import EXPORTS, ICON, IMPORTS, file_filter
from .dropping import EXTENSIONS

LAST_FOLDER = "gt-survey/lastFolder"


class SurveyMenu:
    def __init__(self, iface: QgisInterface, open_file: Callable[[str], object]) -> None:
        self.iface = iface
        self.open_file = open_file
        self.menu = QMenu("gt-survey", iface.mainWindow())
        self.menu.setIcon(QIcon(ICON))
        self.opening = self.menu.addAction(QIcon(ICON), "Open Survey Files\u2026")
        self.opening.setToolTip("Open Survex, 12d or Leveller files")
        self.opening.triggered.connect(lambda: self._choose_files())
        for algorithms in (IMPORTS, EXPORTS):
            self.menu.addSeparator()
            for algorithm in algorithms:
                action = self.menu.addAction(f"{algorithm.title}\u2026")
                action.triggered.connect(lambda _, key=algorithm.key: processing.execAlgorithmDialog(f"gtsurvey:{key}"))
        iface.pluginMenu().addMenu(self.menu)
        iface.addToolBarIcon(self.opening)

    def remove(self) -> None:
        self.iface.removeToolBarIcon(self.opening)
        self.iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def _choose_files(self) -> None:
        folder = QgsSettings().value(LAST_FOLDER, "")
        files, _ = QFileDialog.getOpenFileNames(self.iface.mainWindow(), "Open Survey Files", folder, file_filter(EXTENSIONS))
        for file in files:
            QgsSettings().setValue(LAST_FOLDER, str(Path(file).parent))
            if not self.open_file(file):
                self.iface.messageBar().pushWarning("gt-survey", f"Only these files open here: {' '.join(EXTENSIONS)}")
