"""Offers to reload layers whose files have changed, and moves those layers to a new copy."""

import html
from pathlib import Path
from typing import Callable

from qgis.core import (
    Qgis, QgsDataProvider, QgsExpression, QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorFileWriter, QgsVectorLayer,
)
from qgis.gui import QgisInterface, QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton

from . import layers
from .copies import Copy, stamp
from .styles import finish_styles, leave_stand_in

LOOK_EVERY_MS = 1000


def _source(layer: QgsMapLayer) -> tuple[Path, str]:
    """The file that a layer shows, and its table if it has one."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Path(parts.get("path") or ""), parts.get("layerName") or ""


def _shown() -> list[tuple[Copy, list[QgsMapLayer]]]:
    """Each copy in the project, with the layers that a reload would move."""
    by_file: dict[Path, list[QgsMapLayer]] = {}
    for layer in QgsProject.instance().mapLayers().values():
        by_file.setdefault(_source(layer)[0], []).append(layer)
    found = [
        (copy, [layer for layer in by_file[path] if copy.is_raster or _source(layer)[1] in copy.tables])
        for path in by_file if (copy := Copy.find(path)) is not None
    ]
    return [(copy, moved) for copy, moved in found if moved]


def _layers_of(copy: Copy) -> list[QgsMapLayer]:
    return [layer for each, moved in _shown() if each.path == copy.path for layer in moved]


def _is_in_project(copy: Path) -> bool:
    """The folder's name is looked for, because a virtual layer has the path somewhere inside its source."""
    return any(copy.parent.name in layer.source() for layer in QgsProject.instance().mapLayers().values())


def _add_empty_table(copy: Copy, table: str, like: QgsVectorLayer) -> None:
    """A layer with nothing left to show, such as loops in a cave that now has none, waits empty for the next reload."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.layerName = table
    options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    provider = like.dataProvider()
    QgsVectorFileWriter.create(
        str(copy.path), provider.fields(), provider.wkbType(), provider.crs(), QgsProject.instance().transformContext(), options,
    )
    copy.tables.append(table)


def _move(layer: QgsMapLayer, copy: Copy) -> None:
    """The layer itself stays, and with it its style, joins and place."""
    assigned = layer.crs() if layer.isValid() and layer.crs() != layers.on_earth(layer.dataProvider().crs()) else None
    source = str(copy.path) if copy.is_raster else f"{copy.path}|layername={_source(layer)[1]}"
    if not copy.is_raster:
        layer.rollBack()
        # The new copy numbers its features afresh.
        layer.removeSelection()
    layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
    layer.setCrs(layers.on_earth(layer.crs()) if assigned is None else assigned)
    if not copy.is_raster:
        layer.updateExtents(True)
    layer.triggerRepaint()


def _filter_again(layer: QgsVectorLayer, subset: str, old_columns: list[str]) -> bool:
    """False if the filter no longer fits. QGIS would accept one that names a lost column, and show nothing."""
    lost = {name.lower() for name in old_columns if layer.fields().lookupField(name) < 0}
    named = {name.lower() for name in QgsExpression(subset).referencedColumns()}
    return not lost & named and bool(layer.setSubsetString(subset))


class Reloader:
    """Looks at the files by the clock, since a file watcher loses a file that is replaced, and fails on network drives."""

    def __init__(self, iface: QgisInterface, convert: Callable[[Copy], None]) -> None:
        self.iface = iface
        self.convert = convert
        self.last_seen: dict[Path, str] = {}
        self.offered: dict[Path, str] = {}
        self.offers: dict[Path, QgsMessageBarItem] = {}
        # Only these may be deleted. A project that was ever saved with a copy may since have been copied anywhere.
        self.never_saved: set[Path] = set()
        QgsProject.instance().writeProject.connect(self._note_saved)
        QgsProject.instance().cleared.connect(self._withdraw_all)
        self.timer = QTimer()
        self.timer.timeout.connect(self._look)
        self.timer.start(LOOK_EVERY_MS)

    def stop(self) -> None:
        self.timer.stop()
        QgsProject.instance().writeProject.disconnect(self._note_saved)
        QgsProject.instance().cleared.disconnect(self._withdraw_all)
        self._withdraw_all()

    def adopt(self, copy: Copy) -> None:
        """Starts to watch the origin of a copy that has just been made."""
        copy.record()
        self.never_saved.add(copy.path)

    def _note_saved(self) -> None:
        self.never_saved = {path for path in self.never_saved if not _is_in_project(path)}

    def _look(self) -> None:
        shown = [copy for copy, _ in _shown()]
        seen = {copy.path: stamp(copy.origin.files) for copy in shown}
        for path in self.offers.keys() - seen.keys():
            self._withdraw(path)
        for copy in shown:
            now = seen[copy.path]
            # A file that has changed since the last look may still be being written.
            if now == self.last_seen.get(copy.path) and now not in ("", copy.origin.stamp, self.offered.get(copy.path)):
                self._withdraw(copy.path)
                self.offered[copy.path] = now
                self._offer(copy)
        self.last_seen = seen

    def _offer(self, copy: Copy) -> None:
        button = QPushButton("Reload")
        button.clicked.connect(lambda: self.convert(copy))
        text = "One of the files has changed." if copy.origin.files[1:] else "The file has changed."
        offer = self.offers[copy.path] = self.iface.messageBar().createMessage(copy.origin.title, text)
        offer.layout().addWidget(button)
        self.iface.messageBar().pushWidget(offer, Qgis.MessageLevel.Info, 0)

    def _withdraw(self, path: Path) -> None:
        self.offered.pop(path, None)
        offer = self.offers.pop(path, None)
        if offer is not None and not sip.isdeleted(offer):
            self.iface.messageBar().popWidget(offer)

    def _withdraw_all(self) -> None:
        for path in list(self.offers):
            self._withdraw(path)

    def _may_leave_edits(self, old: Copy, edited: bool) -> bool:
        unsaved = [layer.name() for layer in _layers_of(old) if not old.is_raster and layer.isModified()]
        losses = [f"Your unsaved edits to {', '.join(unsaved)} will be discarded."] if unsaved else []
        if edited:
            losses.append(f"The edits that you saved will leave the map. They will stay in {old.path}.")
        buttons = QMessageBox.StandardButton
        return not losses or bool(buttons.Yes == QMessageBox.question(
            self.iface.mainWindow(), f"Reload {old.origin.name}?", "\n\n".join([*losses, "Reload anyway?"]),
            buttons.Yes | buttons.No, buttons.No,
        ))

    def replace(self, old: Copy, new: Copy) -> bool:
        """False if nothing was reloaded. Edits are looked for only now, since the user may edit while the tool runs."""
        edited = old.is_edited()
        if not _layers_of(old) or not self._may_leave_edits(old, edited) or not (moved := _layers_of(old)):
            return False
        for layer in moved:
            if not new.is_raster and layer.isValid() and _source(layer)[1] not in new.tables:
                _add_empty_table(new, _source(layer)[1], layer)
        self.adopt(new)
        for layer in moved:
            subset, columns = ("", []) if new.is_raster else (layer.subsetString(), layer.fields().names())
            _move(layer, new)
            if subset and not _filter_again(layer, subset, columns):
                text = f"Its filter no longer fits, and was removed: {html.escape(subset)}"
                self.iface.messageBar().pushMessage(layer.name(), f"<span>{text}</span>", Qgis.MessageLevel.Warning, 0)
        leave_stand_in(QgsProject.instance(), moved)
        if set(new.tables) - set(old.tables):
            self._add_new_tables(old, new, moved)
        self._withdraw(old.path)
        if old.path in self.never_saved and not edited and not _is_in_project(old.path):
            old.delete()
        return True

    def _add_new_tables(self, old: Copy, new: Copy, moved: list[QgsMapLayer]) -> None:
        """Each goes below the layer that it would follow in a new group. A layer that the user removed stays away."""
        project = QgsProject.instance()
        root = project.layerTreeRoot()
        nodes = {_source(layer)[1]: node for layer in moved if (node := root.findLayer(layer)) is not None}
        fresh = layers.vector_layers(str(new.path))
        first = next((nodes[layer.name()] for layer in fresh if layer.name() in nodes), None)
        group, index = (root, 0) if first is None else (first.parent(), first.parent().children().index(first))
        for layer in fresh:
            if layer.name() in nodes:
                group = nodes[layer.name()].parent()
                index = group.children().index(nodes[layer.name()]) + 1
            elif layer.name() not in old.tables:
                project.addMapLayer(layer, False)
                group.insertLayer(index, layer).setExpanded(False)
                finish_styles(project, [layer])
                index += 1
