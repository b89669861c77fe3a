"""Opens the files that are dropped on QGIS: first asks the tool what they hold, then converts them."""

import html
import json
import os
from dataclasses import replace
from typing import Callable, Optional

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProject, QgsTask
from qgis.gui import QgisInterface, QgsCustomDropHandler, QgsProjectionSelectionDialog
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QMessageBox

from . import layers, tool
from .copies import Copy, Origin, stamp
from .reloading import Reloader

# Files of one kind can open as one.
KINDS = ((".3d",), (".12da", ".12daz", ".4da"), (".hf",))
EXTENSIONS = tuple(extension for kind in KINDS for extension in kind)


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
        self.dropped: list[str] = []
        self.reloader = Reloader(iface, lambda old: self._open(replace(old.origin, stamp=stamp(old.origin.files)), old))

    def handleFileDrop(self, file: str) -> bool:
        if not file.lower().endswith(EXTENSIONS) or not os.path.isfile(file):
            return False
        # QGIS hands over the files of a drop one by one, before it runs any timer.
        self.dropped.append(os.path.abspath(file))
        QTimer.singleShot(0, self._open_dropped)
        return True

    def cancel_all(self) -> None:
        self.reloader.stop()
        for task in list(self.tasks):
            task.cancel()

    def _open_dropped(self) -> None:
        dropped, self.dropped = self.dropped, []
        for kind in KINDS:
            files = [file for file in dropped if file.lower().endswith(kind)]
            for together in self._ask_for_groups(files) if files[1:] else [[file] for file in files]:
                self._open(Origin(together, stamp(together)))

    def _ask_for_groups(self, files: list[str]) -> list[list[str]]:
        buttons = QMessageBox.StandardButton
        answer = QMessageBox.question(
            self.iface.mainWindow(), f"Open {len(files)} files as one?",
            "Open these files as one, in shared layers? Choose No to give each file layers of its own.",
            buttons.Yes | buttons.No | buttons.Cancel, buttons.Yes,
        )
        return {buttons.Yes: [files], buttons.No: [[file] for file in files]}.get(answer, [])

    def _start(self, origin: Origin, arguments: list[str], done: Callable[[ToolTask], None]) -> None:
        def ended(task: ToolTask) -> None:
            self.tasks.remove(task)
            if task.failure:
                self._tell(origin, task.failure, Qgis.MessageLevel.Critical)
            done(task)

        self.tasks.append(ToolTask(f"Opening {origin.name}", arguments, ended))
        QgsApplication.taskManager().addTask(self.tasks[-1])

    def _open(self, origin: Origin, old: Optional[Copy] = None) -> None:
        """Opens the files as a new group, or in place of an old copy of them."""
        def described(task: ToolTask) -> None:
            if task.outcome is not None:
                self._convert(origin, old, task.outcome)

        self._start(origin, ["info", *map(tool.file_argument, origin.files), "--json"], described)

    def _convert(self, origin: Origin, old: Optional[Copy], described: tool.Outcome) -> None:
        info = json.loads(described.printed)
        flags = ["--2d"] if info.get("extended_elevation") else []
        if info["crs_name"] == "none" and not flags:
            flags = origin.placing = self._ask_for_crs(origin) if origin.placing is None else origin.placing
        copy = Copy.create(origin, ".gpkg" if "layers" in info else ".tif")

        def converted(task: ToolTask) -> None:
            if task.outcome is None or not self._show(copy, old):
                copy.delete()
                if task.failure and old is None and origin.files[1:]:
                    self._tell(origin, "The files cannot open as one, so each opens by itself.", Qgis.MessageLevel.Warning)
                    for file in origin.files:
                        self._open(Origin([file], stamp([file]), origin.placing))
                return
            if "surveyed_length" in info:
                depth = f", depth {info['depth_range']:,.1f} m" if "depth_range" in info else ""
                self._tell(origin, f"Length {info['surveyed_length']:,.1f} m{depth}", Qgis.MessageLevel.Info)
            for warning in task.outcome.warnings:
                self._tell(origin, warning, Qgis.MessageLevel.Warning)

        self._start(origin, ["convert", *map(tool.file_argument, [*origin.files, str(copy.path)]), *flags], converted)

    def _ask_for_crs(self, origin: Origin) -> list[str]:
        dialog = QgsProjectionSelectionDialog(self.iface.mainWindow())
        dialog.setWindowTitle(f"Where is {origin.title}?")
        dialog.setMessage("This file does not say which coordinate system it is in. Choose one, or cancel for none.")
        return ["--crs", layers.crs_argument(dialog.crs())] if dialog.exec() and dialog.crs().isValid() else []

    def _show(self, copy: Copy, old: Optional[Copy]) -> bool:
        """False if the user keeps the old copy."""
        if not copy.is_raster:
            copy.tables = [layer.name() for layer in layers.vector_layers(str(copy.path))]
        if old is not None:
            return self.reloader.replace(old, copy)
        self.reloader.adopt(copy)
        project = QgsProject.instance()
        first = not project.mapLayers()
        added = layers.raster_layers(str(copy.path)) if copy.is_raster else layers.vector_layers(str(copy.path))
        layers.add_group(project, copy.origin.name, added)
        if first and added:
            project.setCrs(added[0].crs())
            self.iface.mapCanvas().zoomToFullExtent()
        return True

    def _tell(self, origin: Origin, message: str, level: Qgis.MessageLevel) -> None:
        """The bar takes HTML, and a message may quote a file. Only news of a fault stays until it is closed."""
        seconds = 20 if level == Qgis.MessageLevel.Info else 0
        self.iface.messageBar().pushMessage(origin.title, f"<span>{html.escape(message)}</span>", level, seconds)
