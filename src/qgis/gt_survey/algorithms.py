"""The Processing algorithms. Each parameter becomes a flag of the tool."""

from pathlib import Path
from typing import Optional

from qgis.core import (
    QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback,
    QgsProcessingParameterBoolean, QgsProcessingParameterCrs, QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination, QgsProcessingParameterMultipleLayers, QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination, QgsProcessingParameterRasterLayer, QgsProcessingParameterString,
    QgsProcessingProvider,
)

from . import layers, sources, tool

Values = dict[str, object]
TEXT_FLAGS = {"WHERE": "--where=", "ANCHOR": "--option=anchor=", "MODELS": "--option=models=", "TIN": "--option=tin=",
              "CHARSET": "--write-option=charset=", "HEIGHT_UNIT": "--option=heightUnit="}
NUMBER_FLAGS = {"FILL_Z": "--fill-z", "CELL_SIZE": "--cell-size"}
SWITCHES = {"FLAT": "--2d", "LOCAL": "--write-option=local=true"}
CRS_FLAGS = {"CRS": "--crs", "TO_CRS": "--to-crs"}


def _number(key: str, title: str) -> QgsProcessingParameterNumber:
    return QgsProcessingParameterNumber(key, title, QgsProcessingParameterNumber.Type.Double, optional=True)


def _text(key: str, title: str) -> QgsProcessingParameterString:
    return QgsProcessingParameterString(key, title, optional=True)


def _crs(key: str, title: str) -> QgsProcessingParameterCrs:
    return QgsProcessingParameterCrs(key, title, optional=True)


class Conversion(QgsProcessingAlgorithm):
    key = ""
    title = ""

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return self.title

    def shortHelpString(self) -> str:
        return self.__doc__ or ""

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
            elif key == "SURFACE" and self.parameterAsFile(values, key, context):
                flags += ["--surface", tool.file_argument(self.parameterAsFile(values, key, context))]
        return flags

    def output(self, values: Values, context: QgsProcessingContext) -> str:
        return str(self.parameterAsFileOutput(values, "OUTPUT", context))

    def processAlgorithm(self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Values:
        self.written = self.output(values, context)
        try:
            outcome = tool.run(["convert", *self.arguments, tool.file_argument(self.written), "--overwrite"], feedback)
        except tool.ToolError as error:
            raise QgsProcessingException(str(error)) from error
        if outcome is None:
            self.written = ""
            return {}
        for warning in outcome.warnings:
            feedback.pushWarning(warning)
        feedback.pushInfo(outcome.printed.strip())
        return {"OUTPUT": self.written}


class ImportSurvey(Conversion):
    """Converts a cave survey or a 12d archive to a GeoPackage of styled layers."""

    key = "import"
    title = "Import Survex or 12d"

    def parameters(self) -> list[object]:
        return [
            QgsProcessingParameterFile("INPUT", "File", fileFilter="Surveys (*.3d *.12da *.12daz *.4da)"),
            _crs("CRS", "CRS of the file (replaces any that it states)"),
            _crs("TO_CRS", "Reproject to"),
            _text("ANCHOR", "Survex: where one station lies, as STATION,X,Y,Z"),
            _text("MODELS", "12d: models to read, such as KERB*,DRAIN"),
            _text("WHERE", "Filter, such as splay = false"),
            QgsProcessingParameterFile("SURFACE", "DEM or tin, to add the depth below it as cover", optional=True),
            _number("FILL_Z", "Height to write where it is unknown"),
            QgsProcessingParameterBoolean("FLAT", "Leave heights out", False),
            QgsProcessingParameterBoolean("LOAD", "Add the layers to the project", True),
            QgsProcessingParameterFileDestination("OUTPUT", "GeoPackage", "GeoPackage (*.gpkg)"),
        ]

    def inputs(self, values: Values, context: QgsProcessingContext) -> list[str]:
        self.load = self.parameterAsBoolean(values, "LOAD", context)
        self.group_name = Path(self.parameterAsFile(values, "INPUT", context)).stem
        return super().inputs(values, context)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Values:
        if self.load and self.written and context.project() is not None:
            layers.add_group(context.project(), self.group_name, layers.vector_layers(self.written))
        return {}


class ImportHeights(Conversion):
    """Converts a Leveller heightfield, or a tin of a 12d archive, to a GeoTIFF."""

    key = "importheights"
    title = "Import Leveller or a 12d tin"

    def parameters(self) -> list[object]:
        return [
            QgsProcessingParameterFile("INPUT", "File", fileFilter="Heights (*.ter *.hf *.12da *.12daz *.4da)"),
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


class SurveyProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "gtsurvey"

    def name(self) -> str:
        return "gt-survey"

    def loadAlgorithms(self) -> None:
        for algorithm in (ImportSurvey, ImportHeights, ExportArchive, ExportCave, ExportTerrain):
            self.addAlgorithm(algorithm())
