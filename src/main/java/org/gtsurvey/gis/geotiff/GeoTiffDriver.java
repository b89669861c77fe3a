package org.gtsurvey.gis.geotiff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.GridDriver;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.gis.raster.RasterSource;
import org.gtsurvey.gis.raster.StoredGrid;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.SampleMeaning;
import org.gtsurvey.support.files.FileBytes;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.parameters.ParameterValues;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** GeoTIFF elevation grids, read as GDAL does. GeoTools' reader misplaces some files, and misses most ways to mark voids. */
public final class GeoTiffDriver implements GridDriver {
    private static final String RESCALE = "RescalePixels";

    @Override
    public FileFormat format() {
        return FileFormat.named("GeoTIFF", FileFormat.PrjUse.OVERRIDES)
                .reading(".tif", ".tiff")
                .writing(".tif", ".tiff");
    }

    @Override
    public boolean recognises(Endpoint input) throws IOException {
        return GridDriver.super.recognises(input)
                || (input instanceof Endpoint.LocalFile file
                        && TiffDirectory.isSignature(FileBytes.start(file.path(), 4)));
    }

    /** The options of GeoTools' own reader are accepted too, though the size of its tiles means nothing here. */
    @Override
    public List<String> readOptions() {
        return List.of(SampleMeaning.NO_DATA, RESCALE, "SUGGESTED_TILE_SIZE");
    }

    @Override
    public Opened open(ReadRequest request) throws IOException {
        boolean rescale = ParameterValues.choose(
                RESCALE, request.options().values().getOrDefault(RESCALE, "true"), List.of(true, false));
        return RasterSource.open(
                request, new GeoTiffGrid(request.file(), rescale, request.warnings()), maskOf(request.file()));
    }

    /** GDAL would apply an old mask, and other programs an old world file. */
    @Override
    public List<String> companions(Path file) {
        return Stream.concat(
                        GridDriver.super.companions(file).stream(),
                        Stream.of(FileLocations.name(file) + ".msk", FileLocations.stem(file) + ".tfw"))
                .toList();
    }

    /** The mask that GDAL keeps beside a grid of any format, as a TIFF; null if there is none. */
    public static @Nullable StoredGrid maskOf(Path grid) throws IOException {
        Path file = FileLocations.suffixed(grid, ".msk");
        try {
            return Files.isRegularFile(file) ? new GeoTiffGrid(file, true, new Warnings()) : null;
        } catch (IOException e) {
            throw Messages.about(file, e);
        }
    }

    @Override
    public void write(Heightfield field, CoordinateReferenceSystem crs, WriteRequest request) throws IOException {
        GeoTiffOutput.write(field, crs, request.file());
    }
}
