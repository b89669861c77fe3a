"""Hands layers to the tool, as files that it can read."""

import os
from typing import Optional

from qgis.core import (
    QgsProcessingContext, QgsProcessingException, QgsProcessingUtils, QgsProviderRegistry, QgsRasterFileWriter,
    QgsRasterLayer, QgsRasterNuller, QgsRasterPipe, QgsVectorFileWriter, QgsVectorLayer,
)

from . import tool
from .layers import crs_argument


def _table(layer: QgsVectorLayer) -> Optional[tuple[str, str]]:
    """The GeoPackage and table of a layer that shows just what is saved there."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    plain = not layer.subsetString() and not layer.isModified() and layer.fields() == layer.dataProvider().fields()
    saved = str(parts.get("path", "")).lower().endswith(".gpkg") and parts.get("layerName")
    return (parts["path"], parts["layerName"]) if plain and saved and layer.crs() == layer.dataProvider().crs() else None


def vector_arguments(chosen: list[QgsVectorLayer], context: QgsProcessingContext) -> list[str]:
    """Layers of one GeoPackage are read where they are, which keeps what the tool noted there."""
    tables = [table for table in map(_table, chosen) if table is not None]
    if len(tables) == len(chosen) and len({path for path, _ in tables}) == 1:
        return [tool.file_argument(tables[0][0]), *(f"--layer={name}" for _, name in tables)]
    copy = QgsProcessingUtils.generateTempFilename("layers.gpkg")
    names: list[str] = []
    for layer in chosen:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = "GPKG"
        options.layerName = layer.name() if layer.name().lower() not in names else f"{len(names)}_{layer.name()}"
        if names:
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        names.append(options.layerName.lower())
        code, message = QgsVectorFileWriter.writeAsVectorFormatV3(layer, copy, context.transformContext(), options)[:2]
        if code != QgsVectorFileWriter.WriterError.NoError:
            raise QgsProcessingException(f"{layer.name()}: {message}")
    return [tool.file_argument(copy)]


def raster_arguments(layer: QgsRasterLayer, context: QgsProcessingContext) -> list[str]:
    source = layer.source()
    provider = layer.dataProvider()
    hidden = provider.userNoDataValues(1)
    if hidden or not (source.lower().endswith((".tif", ".tiff", ".asc")) and os.path.isfile(source)):
        source = QgsProcessingUtils.generateTempFilename("heights.tif")
        pipe = QgsRasterPipe()
        pipe.set(provider.clone())
        if hidden:
            nuller = QgsRasterNuller()
            nuller.setNoData(1, hidden)
            pipe.insert(1, nuller)
        size = layer.width(), layer.height()
        QgsRasterFileWriter(source).writeRaster(pipe, *size, layer.extent(), layer.crs(), context.transformContext())
    assigned = layer.crs().isValid() and layer.crs() != provider.crs()
    return [tool.file_argument(source), *(["--crs", crs_argument(layer.crs())] if assigned else [])]
