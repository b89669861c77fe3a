package org.gtsurvey.gis.asciigrid;

import java.io.IOException;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.GridDriver;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.driver.ReadSettings;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.gis.geotiff.GeoTiffDriver;
import org.gtsurvey.gis.raster.RasterSource;
import org.gtsurvey.gis.raster.StoredGrid;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.SampleMeaning;
import org.gtsurvey.support.files.TextFiles;
import org.gtsurvey.support.lazy.BackgroundWork;

/** Esri and GRASS text grids, read as GDAL does. */
public final class AsciiGridDriver implements GridDriver {
    @Override
    public FileFormat format() {
        return FileFormat.named("ArcGrid", FileFormat.PrjUse.OWNED)
                .reading(".asc")
                .writing(".asc");
    }

    @Override
    public List<String> readOptions() {
        return List.of(SampleMeaning.NO_DATA);
    }

    @Override
    public boolean recognises(Endpoint input) throws IOException {
        return GridDriver.super.recognises(input)
                || (input instanceof Endpoint.LocalFile file
                        && TextFiles.start(file.path(), 64).matches("(?is)\\s*(ncols\\s|nrows\\s|north:).*"));
    }

    @Override
    public Opened open(ReadRequest request) throws IOException {
        AsciiGrid grid = new AsciiGrid(request.file(), request.warnings());
        if (request.settings().hints().contains(ReadSettings.Hint.MAY_GO_UNREAD)) {
            return RasterSource.open(request, grid, GeoTiffDriver.maskOf(request.file()));
        }
        try (BackgroundWork<StoredGrid> scan = new BackgroundWork<>("text grid", 1)) {
            scan.start(grid::scanned);
            FileCrs.prepare(request.file());
            return RasterSource.open(request, scan.takeNext(), GeoTiffDriver.maskOf(request.file()));
        }
    }

    @Override
    public void write(Heightfield field, CoordinateReferenceSystem crs, WriteRequest request) throws IOException {
        AsciiGridOutput.write(field, crs, request.file(), request.warnings());
    }
}
