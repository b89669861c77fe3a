"""The Processing algorithms. Each parameter becomes a flag of the tool."""

import json
from pathlib import Path
from typing import Optional

from qgis.core import (
    QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback,
    QgsProcessingParameterBoolean, QgsProcessingParameterCrs, QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination, QgsProcessingParameterMultipleLayers, QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination, QgsProcessingParameterRasterLayer, QgsProcessingParameterString,
    QgsProcessingProvider, QgsRasterLayer,
)
from qgis.PyQt.QtGui import QIcon

from . import layers, sources, tool

Values = dict[str, object]
ICON = str(Path(__file__).with_name("icon.svg"))
CAVES, ARCHIVES, TERRAINS = (".3d",), (".12da", ".12daz", ".4da"), (".ter", ".hf")
TEXT_FLAGS = {"WHERE": "--where=", "ANCHOR": "--option=anchor=", "MODELS": "--option=models=", "TIN": "--option=tin=",
              "CHARSET": "--write-option=charset=", "HEIGHT_UNIT": "--option=heightUnit=", "SURVEY": "--option=survey="}
NUMBER_FLAGS = {"FILL_Z": "--fill-z", "CELL_SIZE": "--cell-size"}
SWITCHES = {"FLAT": "--2d", "LOCAL": "--write-option=local=true", "CURVES": "--write-option=curves=true",
            "MEASURES": "--write-option=measures=true"}
LEG_KINDS = {"SPLAYS": "splay", "DUPLICATES": "duplicate", "SURFACE_LEGS": "surface"}
CRS_FLAGS = {"CRS": "--crs", "TO_CRS": "--to-crs"}


def _number(key: str, title: str) -> QgsProcessingParameterNumber:
    return QgsProcessingParameterNumber(key, title, QgsProcessingParameterNumber.Type.Double, optional=True)


def _text(key: str, title: str) -> QgsProcessingParameterString:
    return QgsProcessingParameterString(key, title, optional=True)


def _crs(key: str, title: str) -> QgsProcessingParameterCrs:
    return QgsProcessingParameterCrs(key, title, optional=True)


def file_filter(extensions: tuple[str, ...]) -> str:
    return f"Surveys ({' '.join(f'*{each} *{each.upper()}' for each in extensions)})"


def _file(key: str, title: str, extensions: tuple[str, ...], optional: bool = False) -> QgsProcessingParameterFile:
    return QgsProcessingParameterFile(key, title, optional=optional, fileFilter=file_filter(extensions))


def _run(arguments: list[str], feedback: QgsProcessingFeedback) -> Optional[tool.Outcome]:
    try:
        return tool.run(arguments, feedback)
    except tool.ToolError as error:
        raise QgsProcessingException(str(error)) from error


class Conversion(QgsProcessingAlgorithm):
    """The docstring of each algorithm is the help in its dialog."""

    key = ""
    title = ""

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return self.title

    def shortHelpString(self) -> str:
        """QGIS makes a paragraph of each line."""
        return "\n".join(" ".join(paragraph.split()) for paragraph in (self.__doc__ or "").split("\n\n"))

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def createInstance(self) -> "Conversion":
        return type(self)()

    def parameters(self) -> list[object]:
        raise NotImplementedError

    def inputs(self, values: Values, context: QgsProcessingContext) -> list[str]:
        return [tool.file_argument(self.parameterAsFile(values, "INPUT", context))]

    def initAlgorithm(self, config: Optional[Values] = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)

    def prepareAlgorithm(self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> bool:
        """A project's layers may be touched only here, on the main thread."""
        self.arguments = self.inputs(values, context) + self._flags(values, context)
        return True

    def _flags(self, values: Values, context: QgsProcessingContext) -> list[str]:
        flags = []
        for key in (key for key in values if self.parameterDefinition(key) is not None):
            if key in TEXT_FLAGS and self.parameterAsString(values, key, context):
                flags.append(TEXT_FLAGS[key] + self.parameterAsString(values, key, context))
            elif key in NUMBER_FLAGS and self.parameterAsString(values, key, context):
                flags.append(f"{NUMBER_FLAGS[key]}={self.parameterAsDouble(values, key, context)}")
            elif key in SWITCHES and self.parameterAsBoolean(values, key, context):
                flags.append(SWITCHES[key])
            elif key in CRS_FLAGS and self.parameterAsCrs(values, key, context).isValid():
                flags += [CRS_FLAGS[key], layers.crs_argument(self.parameterAsCrs(values, key, context))]
        return flags

    def output(self, values: Values, context: QgsProcessingContext) -> str:
        return str(self.parameterAsFileOutput(values, "OUTPUT", context))

    def processAlgorithm(self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Values:
        self.written = self.output(values, context)
        outcome = _run(["convert", *self.arguments, tool.file_argument(self.written), "--overwrite"], feedback)
        if outcome is None:
            self.written = ""
            return {}
        for warning in outcome.warnings:
            feedback.pushWarning(warning)
        for line in [*outcome.minor, outcome.printed.strip()]:
            feedback.pushInfo(line)
        return {"OUTPUT": self.written}


class ImportLayers(Conversion):
    extensions: tuple[str, ...] = ()

    def choices(self) -> list[object]:
        raise NotImplementedError

    def parameters(self) -> list[object]:
        return [
            _file("INPUT", "File", self.extensions),
            _crs("CRS", "CRS of the file (replaces any that it states)"),
            _crs("TO_CRS", "Reproject to"),
            *self.choices(),
            QgsProcessingParameterBoolean("FLAT", "Leave heights out", False),
            QgsProcessingParameterBoolean("LOAD", "Add the layers to the project", True),
            QgsProcessingParameterFileDestination("OUTPUT", "GeoPackage", "GeoPackage (*.gpkg)"),
        ]

    def surface(self, values: Values, context: QgsProcessingContext) -> list[str]:
        layer = self.parameterAsRasterLayer(values, "SURFACE", context)
        return [] if layer is None else sources.surface_arguments(layer, context)

    def inputs(self, values: Values, context: QgsProcessingContext) -> list[str]:
        self.load = self.parameterAsBoolean(values, "LOAD", context)
        self.file = Path(self.parameterAsFile(values, "INPUT", context))
        return super().inputs(values, context) + self.surface(values, context)

    def processAlgorithm(self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Values:
        described = _run(["info", self.arguments[0], "--json"], feedback) if self.file.suffix.lower() in CAVES else None
        if described is not None and json.loads(described.printed).get("extended_elevation"):
            # Without heights it is drawn as a profile, which has none to fill.
            self.arguments = [each for each in self.arguments if not each.startswith(("--2d", "--fill-z="))] + ["--2d"]
        return super().processAlgorithm(values, context, feedback)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Values:
        if self.load and self.written and context.project() is not None:
            layers.add_group(context.project(), self.file.stem, layers.vector_layers(self.written))
        return {}


class ImportCave(ImportLayers):
    """Converts a .3d file from Survex or Therion to a GeoPackage of styled layers: legs, stations, loops, cross-sections, walls and
    passages. An extended elevation is drawn as a profile.

    <b>CRS.</b> Leave it empty if the survey has *cs. It says what the coordinates mean, and does not move them as reprojecting does.

    <b>Where one station lies.</b> This puts a cave with local coordinates on the map. Choose a CRS, and give the station's full name,
    easting, northing and height, such as <i>cave.1,374260,473620,394</i>.

    <b>Splays, duplicates and surface legs.</b> Untick a kind to leave out its legs, and the stations that only they reach.

    <b>Surface.</b> Each layer gets the column <i>cover</i>, which is the least depth below this raster.

    <b>Filter.</b> This is ECQL, and not a QGIS expression. A layer that lacks a column which the filter names is left out.
    """

    key = "import3d"
    title = "Import a Survex cave"
    extensions = CAVES

    def choices(self) -> list[object]:
        return [
            QgsProcessingParameterBoolean("SPLAYS", "Splays", True),
            QgsProcessingParameterBoolean("DUPLICATES", "Duplicate legs", True),
            QgsProcessingParameterBoolean("SURFACE_LEGS", "Surface legs", True),
            _text("SURVEY", "Only this survey, such as cave.north"),
            _text("ANCHOR", "Where one station lies, as STATION,X,Y,Z"),
            QgsProcessingParameterRasterLayer("SURFACE", "Surface, to add the depth below it as cover", optional=True),
            _text("WHERE", "Filter, such as cover < 20 with a surface"),
        ]

    def inputs(self, values: Values, context: QgsProcessingContext) -> list[str]:
        omitted = ",".join(kind for key, kind in LEG_KINDS.items() if not self.parameterAsBoolean(values, key, context))
        return super().inputs(values, context) + ([f"--option=omit={omitted}"] if omitted else [])


class ImportArchive(ImportLayers):
    """Converts a 12d Model archive to a GeoPackage of styled layers: strings, text, alignments, pits, pipes and the triangles of tins.

    <b>CRS.</b> An archive does not say where it is, so choose its CRS unless a .prj lies beside it.

    <b>True arcs.</b> Arcs are written as curves, and not as short chords. Transitions stay chords.

    <b>Chainages.</b> Each vertex of a line or an alignment has its chainage as its M value.

    <b>Surface.</b> Choose a raster, or an archive that holds a tin. Each layer gets the column <i>cover</i>, which is the least depth of a
    feature's top below the surface.

    <b>Filter.</b> This is ECQL, and not a QGIS expression. A layer that lacks a column which the filter names is left out.

    <b>Heights.</b> QGIS cannot reproject a vertex whose height is unknown. Give a height to write there, or leave heights out.
    """

    key = "import12d"
    title = "Import a 12d archive"
    extensions = ARCHIVES

    def choices(self) -> list[object]:
        return [
            _text("MODELS", "Models to read, such as KERB*,DRAIN"),
            QgsProcessingParameterBoolean("CURVES", "True arcs", False),
            QgsProcessingParameterBoolean("MEASURES", "Chainages as M values", False),
            QgsProcessingParameterRasterLayer("SURFACE", "Surface, to add the depth below it as cover", optional=True),
            _file("SURFACE_TIN", "Or an archive whose tin is the surface", ARCHIVES, optional=True),
            _text("WHERE", "Filter, such as colour = 'red'"),
            _number("FILL_Z", "Height to write where it is unknown"),
        ]

    def surface(self, values: Values, context: QgsProcessingContext) -> list[str]:
        tin, raster = self.parameterAsFile(values, "SURFACE_TIN", context), super().surface(values, context)
        if tin and raster:
            raise QgsProcessingException("Choose a raster or a tin as the surface, and not both")
        return ["--surface", tool.file_argument(tin)] if tin else raster


class ImportSurvey(ImportLayers):
    """Converts a cave survey or a 12d archive to a GeoPackage of styled layers. Each has an import of its own with more choices."""

    key = "import"
    title = "Import Survex or 12d"
    extensions = CAVES + ARCHIVES

    def flags(self) -> object:
        """It is there for scripts and saved models."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagHideFromToolbox

    def choices(self) -> list[object]:
        return [
            _text("ANCHOR", "Survex: where one station lies, as STATION,X,Y,Z"),
            _text("MODELS", "12d: models to read, such as KERB*,DRAIN"),
            _text("WHERE", "Filter, such as cover < 20 with a surface"),
            QgsProcessingParameterFile("SURFACE", "DEM or tin, to add the depth below it as cover", optional=True),
            _number("FILL_Z", "Height to write where it is unknown"),
        ]

    def surface(self, values: Values, context: QgsProcessingContext) -> list[str]:
        """Here the surface is a path, which may also be a tin or a folder of tiles."""
        path = self.parameterAsFile(values, "SURFACE", context)
        if not path:
            return []
        if not path.lower().endswith(ARCHIVES + TERRAINS):
            layer = QgsRasterLayer(path, Path(path).name, "gdal", layers.unasked(QgsRasterLayer.LayerOptions()))
            if layer.isValid():
                return sources.surface_arguments(layer, context)
        return ["--surface", tool.file_argument(path)]


class ImportHeights(Conversion):
    """Converts a Leveller heightfield, or a tin of a 12d archive, to a GeoTIFF.

    A 12d archive does not say where it is, so give its CRS. If it holds several tins, name the one that you want.

    The cell size is in the units of the output's CRS. Leave it empty to keep a heightfield's cells, or to have a size chosen for a tin.
    """

    key = "importheights"
    title = "Import Leveller or a 12d tin"

    def parameters(self) -> list[object]:
        return [
            _file("INPUT", "File", TERRAINS + ARCHIVES),
            _crs("CRS", "CRS of the file (replaces any that it states)"),
            _crs("TO_CRS", "Reproject to"),
            _text("TIN", "12d: name of the tin"),
            _number("CELL_SIZE", "Cell size"),
            QgsProcessingParameterRasterDestination("OUTPUT", "Heights"),
        ]

    def output(self, values: Values, context: QgsProcessingContext) -> str:
        return str(self.parameterAsOutputLayer(values, "OUTPUT", context))


class ExportLayers(Conversion):
    formats = ""

    def parameters(self) -> list[object]:
        return [
            QgsProcessingParameterMultipleLayers("LAYERS", "Layers"),
            _crs("TO_CRS", "Reproject to"),
            _number("FILL_Z", "Height to write where it is unknown"),
            QgsProcessingParameterFileDestination("OUTPUT", "File", self.formats),
        ]

    def inputs(self, values: Values, context: QgsProcessingContext) -> list[str]:
        return sources.vector_arguments(self.parameterAsLayerList(values, "LAYERS", context), context)


class ExportArchive(ExportLayers):
    """Writes layers as 12d strings. Choose all the layers that came from an archive, to keep its arcs and alignments."""

    key = "export12d"
    title = "Export to 12d"
    formats = "12d archive (*.12da);;Zipped 12d archive (*.12daz)"

    def parameters(self) -> list[object]:
        return [*super().parameters(), _text("CHARSET", "Encoding, such as windows-1252 for TUFLOW")]


class ExportCave(ExportLayers):
    """Writes lines as legs and points as stations. The CRS must be in metres."""

    key = "export3d"
    title = "Export to Survex"
    formats = "Survex (*.3d)"


class ExportTerrain(Conversion):
    """Writes the first band of a raster for Leveller."""

    key = "exportter"
    title = "Export to Leveller"

    def parameters(self) -> list[object]:
        return [
            QgsProcessingParameterRasterLayer("INPUT", "Raster"),
            _crs("TO_CRS", "Reproject to"),
            _number("CELL_SIZE", "Cell size"),
            _number("FILL_Z", "Height for voids"),
            _text("HEIGHT_UNIT", "Unit of the heights, if the raster states none: m, ft or us-ft"),
            QgsProcessingParameterBoolean("LOCAL", "Leave the CRS out, as for Unreal", False),
            QgsProcessingParameterFileDestination("OUTPUT", "File", "Leveller (*.ter);;Clipboard block (*.hf)"),
        ]

    def inputs(self, values: Values, context: QgsProcessingContext) -> list[str]:
        return sources.raster_arguments(self.parameterAsRasterLayer(values, "INPUT", context), context)


IMPORTS = (ImportCave, ImportArchive, ImportHeights)
EXPORTS = (ExportCave, ExportArchive, ExportTerrain)


class SurveyProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "gtsurvey"

    def name(self) -> str:
        return "gt-survey"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def loadAlgorithms(self) -> None:
        for algorithm in (*IMPORTS, *EXPORTS, ImportSurvey):
            self.addAlgorithm(algorithm())
