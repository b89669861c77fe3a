"""Opens the files that are dropped on QGIS: first asks the tool what they hold, then converts them."""

import html
import json
import os
import tempfile
from pathlib import Path
from typing import Callable, Optional

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProject, QgsTask
from qgis.gui import QgisInterface, QgsCustomDropHandler, QgsProjectionSelectionDialog

from . import layers, tool

EXTENSIONS = (".3d", ".12da", ".12daz", ".4da", ".hf")


class ToolTask(QgsTask):
    """One run of the tool in the background. It ends on the main thread."""

    def __init__(self, title: str, arguments: list[str], done: Callable[["ToolTask"], None]) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel)
        self.arguments = arguments
        self.done = done
        self.outcome: Optional[tool.Outcome] = None
        self.failure = ""

    def run(self) -> bool:
        try:
            self.outcome = tool.run(self.arguments, self)
        except (tool.ToolError, OSError) as error:
            self.failure = str(error)
        # The message bar tells of a failure, so QGIS need not as well.
        return not self.isCanceled()

    def finished(self, result: bool) -> None:
        for warning in self.outcome.minor if self.outcome else []:
            QgsMessageLog.logMessage(f"{self.description()}: {warning}", "gt-survey", Qgis.MessageLevel.Info, False)
        self.done(self)


class DropHandler(QgsCustomDropHandler):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self.iface = iface
        # Python would collect a task that only QGIS holds.
        self.tasks: list[ToolTask] = []

    def handleFileDrop(self, file: str) -> bool:
        if not file.lower().endswith(EXTENSIONS) or not os.path.isfile(file):
            return False
        self._start(file, ["info", tool.file_argument(file), "--json"], lambda outcome: self._convert(file, outcome))
        return True

    def cancel_all(self) -> None:
        for task in list(self.tasks):
            task.cancel()

    def _start(self, file: str, arguments: list[str], then: Callable[[tool.Outcome], None]) -> None:
        def done(task: ToolTask) -> None:
            self.tasks.remove(task)
            if task.failure:
                self._tell(file, task.failure, Qgis.MessageLevel.Critical)
            elif task.outcome is not None:
                then(task.outcome)

        self.tasks.append(ToolTask(f"Opening {Path(file).name}", arguments, done))
        QgsApplication.taskManager().addTask(self.tasks[-1])

    def _convert(self, file: str, described: tool.Outcome) -> None:
        info = json.loads(described.printed)
        flags = ["--2d"] if info.get("extended_elevation") else []
        if info["crs_name"] == "none" and not flags:
            flags = self._ask_for_crs(file)
        # A saved project needs its layers again, so they go in the profile and not among temporary files.
        kept = Path(QgsApplication.qgisSettingsDirPath(), "gt-survey")
        kept.mkdir(parents=True, exist_ok=True)
        output = os.path.join(tempfile.mkdtemp(dir=kept), Path(file).stem + (".gpkg" if "layers" in info else ".tif"))
        self._start(
            file, ["convert", tool.file_argument(file), tool.file_argument(output), *flags],
            lambda outcome: self._show(file, output, outcome),
        )

    def _ask_for_crs(self, file: str) -> list[str]:
        dialog = QgsProjectionSelectionDialog(self.iface.mainWindow())
        dialog.setWindowTitle(f"Where is {Path(file).name}?")
        dialog.setMessage("This file does not say which coordinate system it is in. Choose one, or cancel for none.")
        return ["--crs", layers.crs_argument(dialog.crs())] if dialog.exec() and dialog.crs().isValid() else []

    def _show(self, file: str, output: str, outcome: tool.Outcome) -> None:
        project = QgsProject.instance()
        first = not project.mapLayers()
        added = layers.vector_layers(output) if output.endswith(".gpkg") else layers.raster_layers(output)
        layers.add_group(project, Path(file).stem, added)
        if first and added:
            project.setCrs(added[0].crs())
            self.iface.mapCanvas().zoomToFullExtent()
        for warning in outcome.warnings:
            self._tell(file, warning, Qgis.MessageLevel.Warning)

    def _tell(self, file: str, message: str, level: Qgis.MessageLevel) -> None:
        """The bar takes HTML, and a message may quote a file. It stays until it is closed."""
        self.iface.messageBar().pushMessage(Path(file).name, f"<span>{html.escape(message)}</span>", level, 0)
