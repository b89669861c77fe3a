"""Run inside QGIS with --code: uses the plugin as a person would, and writes what it saw to seen.json in $WORK."""

import json
import os
import shutil
import subprocess
import time
import traceback
from pathlib import Path
from typing import Callable
from unittest import mock

from osgeo import gdal
from qgis import processing, utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer, QgsRasterRange, QgsVectorLayer
from qgis.gui import QgsProjectionSelectionDialog
from qgis.PyQt.QtCore import QMimeData, QPoint, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtWidgets import QApplication, QMessageBox, QPushButton

WORK, DATA = os.environ["WORK"], os.environ["DATA"]
JAVA = os.environ["JAVA_HOME"] + "/bin/java"
# QGIS leaves its statistics beside a raster, so it gets a copy.
MOOR = shutil.copy(f"{DATA}/survex/moor.asc", f"{WORK}/ground.asc")
shutil.copy(f"{DATA}/survex/moor.prj", f"{WORK}/ground.prj")
window, project = utils.iface.mainWindow(), QgsProject.instance()
seen: dict[str, object] = {"asked": [], "questions": []}
replies: list[QMessageBox.StandardButton] = []


def wait(done: Callable[[], object], seconds: float = 60) -> None:
    end = time.time() + seconds
    while not done() and time.time() < end:
        QApplication.processEvents()
        time.sleep(0.02)


def messages() -> list[str]:
    return [item.text() for item in utils.iface.messageBar().items()]


def drop(*paths: str) -> None:
    utils.iface.messageBar().clearWidgets()
    mime = QMimeData()
    mime.setUrls([QUrl.fromLocalFile(path) for path in paths])
    for event in (QDragEnterEvent, QDropEvent):
        QApplication.sendEvent(window, event(QPoint(600, 400), Qt.CopyAction, mime, Qt.LeftButton, Qt.NoModifier))


def dropped(*paths: str) -> list[str]:
    root = project.layerTreeRoot()
    before = len(root.children())
    drop(*paths)
    wait(lambda: len(root.children()) > before)
    return [f"{node.name()} {node.layer().crs().authid()}" for node in root.children()[0].children()]


def answer() -> None:
    dialog = QApplication.activeModalWidget()
    if isinstance(dialog, QgsProjectionSelectionDialog):
        seen["asked"].append(dialog.windowTitle())
        dialog.setCrs(QgsCoordinateReferenceSystem("EPSG:28356"))
        wait(lambda: dialog.crs().isValid(), 5)
        dialog.accept()
    elif isinstance(dialog, QMessageBox):
        seen["questions"].append(dialog.text())
        dialog.button(replies.pop(0)).click()


def use_drops() -> None:
    seen["cave"] = dropped(shutil.copy(f"{DATA}/survex/demo.3d", f"{WORK}/Curlew P\u00f6t; $x.3d"))
    project.layerTreeRoot().children()[0].setName("Curlew Pot")
    wait(lambda: False, 1.5)
    utils.iface.messageBar().clearWidgets()
    wait(lambda: False, 1.5)
    window.grab().save(f"{WORK}/window.png")
    seen["job"] = dropped(f"{DATA}/cases/12d/nan_z.12da")
    seen["warnings"] = messages()
    seen["hill"] = dropped(f"{DATA}/leveller/hill.hf")

    drop(f"{DATA}/survex/demo.3d")
    wait(QgsApplication.taskManager().countActiveTasks)
    QgsApplication.taskManager().cancelAll()
    wait(lambda: not utils.plugins["gt_survey"].drops.tasks)
    seen["groups"] = len(project.layerTreeRoot().children())


def imported(algorithm: str, file: str, **values: object) -> dict[str, QgsVectorLayer]:
    processing.run(f"gtsurvey:{algorithm}", {"INPUT": f"{DATA}/{file}", "OUTPUT": f"{WORK}/{os.path.basename(file)}.gpkg", **values})
    return {node.name(): node.layer() for node in project.layerTreeRoot().children()[0].children()}


def use_menu_and_imports() -> None:
    project.clear()
    utils.iface.messageBar().clearWidgets()
    logged = seen["log"] = []
    QgsApplication.messageLog().messageReceived.connect(lambda text, tag, level: tag == "gt-survey" and logged.append(text))
    with mock.patch("gt_survey.menu.QFileDialog") as chooser:
        chooser.getOpenFileNames.return_value = [f"{DATA}/cases/survex/extended.3d"], ""
        utils.iface.pluginToolBar().actions()[-1].trigger()
    wait(project.mapLayers)
    seen["profile_bar"] = messages()
    seen["profiles"] = [legs.extent().toString(2) for legs in
                        (project.mapLayersByName("legs")[0], imported("import", "cases/survex/extended.3d")["legs"])]

    cave = imported("import3d", "cases/survex/colons.3d")
    seen["local_crs"] = [layer.crs().toWkt() for layer in cave.values()]
    cave["legs"].setSubsetString("bearing < 45")
    processing.run("gtsurvey:export3d", {"LAYERS": list(cave.values()), "OUTPUT": f"{WORK}/filtered.3d"})

    gdal.Translate(f"{WORK}/moor.img", MOOR)
    wait(lambda: project.crs().isValid(), 5)
    placed = imported("import3d", "survex/demo.3d", SPLAYS=False, SURFACE=f"{WORK}/moor.img")
    seen["in_view"] = str(utils.iface.mapCanvas().extent().contains(placed["legs"].extent()))
    seen["project_crs"] = project.crs().authid()
    imported("import12d", "12d/road.12da", CURVES=True, MEASURES=True)


def use_algorithms() -> None:
    cave = [node.layer() for node in project.layerTreeRoot().children()[-1].children()]
    processing.run("gtsurvey:export3d", {"LAYERS": cave, "OUTPUT": f"{WORK}/cave.3d"})
    fences = QgsVectorLayer(f"{DATA}/cases/12d/parcel_with_hole.geojson", "fences")
    processing.run("gtsurvey:export12d", {"LAYERS": [fences], "FILL_Z": 0, "CHARSET": "UTF-8", "OUTPUT": f"{WORK}/job.12da"})
    processing.run("gtsurvey:exportter", {"INPUT": QgsRasterLayer(MOOR), "OUTPUT": f"{WORK}/moor.ter"})
    masked = QgsRasterLayer(MOOR)
    masked.dataProvider().setUserNoDataValue(1, [QgsRasterRange(390, 1000)])
    processing.run("gtsurvey:exportter", {"INPUT": masked, "FILL_Z": 0, "HEIGHT_UNIT": "m", "OUTPUT": f"{WORK}/masked.ter"})
    processing.run("gtsurvey:import", {"INPUT": f"{DATA}/survex/snipe.3d", "CRS": "EPSG:27700", "ANCHOR": "snipe.1,374260,473620,394",
                                       "LOAD": False, "OUTPUT": f"{WORK}/snipe.gpkg"})


def choose_java(program: str) -> None:
    page = utils.plugins["gt_survey"].options.createWidget(window)
    page.program.setFilePath(program)
    page.apply()


def compile_cave(name: str, east: int, legs: str) -> str:
    Path(WORK, f"{name}.svx").write_text(f"*cs EPSG:27700\n*cs out EPSG:27700\n*begin {name}\n*fix 1 {east} 473000 300\n{legs}\n*end\n")
    subprocess.run(["cavern", "-q", f"{name}.svx"], cwd=WORK, check=True, capture_output=True)
    return f"{WORK}/{name}.3d"


def reload() -> None:
    def offers() -> list[QPushButton]:
        buttons = [button for item in utils.iface.messageBar().items() for button in item.findChildren(QPushButton)]
        return [button for button in buttons if button.text() == "Reload"]

    wait(offers)
    offers()[0].click()
    wait(lambda: not utils.plugins["gt_survey"].drops.tasks)


def use_reloading() -> None:
    def legs() -> QgsVectorLayer:
        return project.mapLayersByName("mine")[0]

    def copy() -> Path:
        return Path(legs().source().split("|")[0])

    def lengths() -> list[float]:
        return sorted(round(leg["length"]) for leg in legs().getFeatures())

    project.clear()
    replies.extend([QMessageBox.Yes, QMessageBox.No, QMessageBox.Yes])
    dropped(compile_cave("pot", 374000, "1 2 30 - down\n2 3 2 90 0"), compile_cave("sink", 375000, "1 2 40 0 0"))
    seen["figures"] = messages()
    project.mapLayersByName("legs")[0].setName("mine")
    legs().setSubsetString("length > 5")
    legs().setOpacity(0.5)
    first = copy()
    first.with_name("notes.txt").touch()

    compile_cave("pot", 374000, "1 2 30 - down\n2 3 10 90 0\n3 4 10 0 0\n4 2 14.2 225 0")
    reload()
    seen["reloaded"] = f"{lengths()} {legs().opacity()} {os.listdir(first.parent)}"
    seen["gained"] = [node.name() for node in project.layerTreeRoot().children()[0].children()]

    project.write(f"{WORK}/evening.qgz")
    project.read(f"{WORK}/evening.qgz")
    saved = copy()
    legs().startEditing()
    legs().deleteFeature(next(legs().getFeatures()).id())
    legs().commitChanges(False)
    legs().deleteFeature(next(legs().getFeatures()).id())
    compile_cave("pot", 374000, "1 2 35 - down")
    reload()
    seen["declined"] = f"{len(lengths())} {legs().isModified()}"
    reload()
    seen["accepted"] = f"{lengths()} {saved.exists()} {project.mapLayersByName('traverses')[0].featureCount()}"


def main() -> None:
    try:
        window.resize(1280, 760)
        for name in ("processing", "gt_survey"):
            utils.loadPlugin(name)
            utils.startPlugin(name)
        use_drops()
        use_algorithms()
        use_menu_and_imports()
        use_reloading()
        os.environ.update(PATH="", JAVA_HOME="")
        drop(f"{DATA}/survex/demo.3d")
        wait(messages)
        seen["without_java"] = messages()
        choose_java(JAVA)
        seen["with_chosen_java"] = dropped(f"{DATA}/leveller/hill.hf")
    except Exception:
        seen["failure"] = traceback.format_exc()
    with open(f"{WORK}/seen.json", "w") as out:
        json.dump(seen, out)
    os._exit(0)


answering = QTimer(timeout=answer)
answering.start(200)
QTimer.singleShot(0, main)
