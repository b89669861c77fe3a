"""Hands layers to the tool, as files that it can read."""

import json
import os
from typing import Optional

from osgeo import gdal
from qgis.core import (
    QgsProcessingContext, QgsProcessingException, QgsProcessingUtils, QgsProviderRegistry, QgsRasterFileWriter,
    QgsRasterLayer, QgsRasterNuller, QgsRasterPipe, QgsVectorFileWriter, QgsVectorLayer,
)

from . import tool
from .layers import crs_argument, on_earth


def _saved(layer: QgsVectorLayer) -> Optional[tuple[str, str]]:
    """The GeoPackage and table that a layer comes from."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return (parts["path"], parts["layerName"]) if str(parts.get("path", "")).lower().endswith(".gpkg") and parts.get("layerName") else None


def _table(layer: QgsVectorLayer) -> Optional[tuple[str, str]]:
    """The GeoPackage and table of a layer that shows just what is saved there."""
    plain = not layer.subsetString() and not layer.isModified() and layer.fields() == layer.dataProvider().fields()
    return _saved(layer) if plain and on_earth(layer.crs()) == on_earth(layer.dataProvider().crs()) else None


def _copy_notes(layer: QgsVectorLayer, copy: str, table: str) -> None:
    """QGIS copies a table without what the tool noted beside it, such as a cave's title."""
    saved = _saved(layer)
    if saved is None:
        return
    source, target = gdal.OpenEx(saved[0], gdal.OF_VECTOR), gdal.OpenEx(copy, gdal.OF_VECTOR | gdal.OF_UPDATE)
    for text in source.GetLayerByName(saved[1]).GetMetadata().values():
        if text.startswith(('{"gtsurvey.', '{"12d.')):
            # A row that a filter hides was not deleted.
            notes = json.loads(text) | ({"gtsurvey.narrowed": True} if layer.subsetString() else {})
            target.GetLayerByName(table).SetMetadataItem("GPKG_METADATA_ITEM_1", json.dumps(notes))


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
        _copy_notes(layer, copy, options.layerName)
    return [tool.file_argument(copy)]


def _is_plain(raster: gdal.Dataset) -> bool:
    """Whether the tool reads a raster where it is."""
    path = raster.GetDescription()
    packing = raster.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE")
    return path.lower().endswith((".tif", ".tiff", ".asc")) and os.path.isfile(path) and packing in (None, "LZW", "DEFLATE", "ZSTD")


def _raster_file(layer: QgsRasterLayer, context: QgsProcessingContext) -> str:
    provider = layer.dataProvider()
    hidden = provider.userNoDataValues(1)
    original = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    if original is not None and _is_plain(original) and not hidden:
        return tool.file_argument(layer.source())
    if not layer.width():
        raise QgsProcessingException(f"{layer.name()} has no cells of its own; export the part that you need as a GeoTIFF first")
    copy = QgsProcessingUtils.generateTempFilename("heights.tif")
    pipe = QgsRasterPipe()
    pipe.set(provider.clone())
    if hidden:
        nuller = QgsRasterNuller()
        nuller.setNoData(1, hidden)
        pipe.insert(1, nuller)
    if QgsRasterFileWriter(copy).writeRaster(pipe, layer.width(), layer.height(), layer.extent(), layer.crs(), context.transformContext()):
        raise QgsProcessingException(f"{layer.name()} could not be copied to {copy}")
    if original is not None:
        # QGIS leaves out the unit of the heights.
        written = gdal.Open(copy, gdal.GA_Update)
        written.GetRasterBand(1).SetUnitType(original.GetRasterBand(1).GetUnitType())
    return tool.file_argument(copy)


def _assigned_crs(layer: QgsRasterLayer, flag: str) -> list[str]:
    return [flag + crs_argument(layer.crs())] if layer.crs().isValid() and layer.crs() != layer.dataProvider().crs() else []


def raster_arguments(layer: QgsRasterLayer, context: QgsProcessingContext) -> list[str]:
    return [_raster_file(layer, context), *_assigned_crs(layer, "--crs=")]


def surface_arguments(layer: QgsRasterLayer, context: QgsProcessingContext) -> list[str]:
    return ["--surface", _raster_file(layer, context), *_assigned_crs(layer, "--option=surface.crs=")]
