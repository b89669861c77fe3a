"""The plugin's page in the Options of QGIS, where the user can choose Java."""

from qgis.core import QgsApplication, QgsSettings
from qgis.gui import QgsFileWidget, QgsOptionsPageWidget, QgsOptionsWidgetFactory
from qgis.PyQt.QtWidgets import QFormLayout, QLabel, QWidget

from . import java


class OptionsPage(QgsOptionsPageWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.program = QgsFileWidget()
        self.program.setDialogTitle("Choose Java")
        self.program.setFilePath(java.chosen())
        hint = QLabel("Leave this empty to have Java found for you. Otherwise choose java or java.exe, "
                      "in the bin folder of Java 17 or later.")
        hint.setWordWrap(True)
        form = QFormLayout(self)
        form.addRow("Java program", self.program)
        form.addRow(hint)

    def apply(self) -> None:
        # Windows puts quotes around a path that is copied from Explorer.
        QgsSettings().setValue(java.SETTING, self.program.filePath().strip(' "'))


class OptionsFactory(QgsOptionsWidgetFactory):
    def __init__(self) -> None:
        super().__init__("gt-survey", QgsApplication.getThemeIcon("/propertyicons/plugin.svg"))

    def createWidget(self, parent: QWidget) -> OptionsPage:
        return OptionsPage(parent)
