package org.gtsurvey.gis.geotiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gtsurvey.files.FileBytes;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.gis.GridFileFormat;
import org.gtsurvey.gis.StoredGrid;
import org.gtsurvey.grid.SampleMeaning;
import org.gtsurvey.parameters.ParameterValues;
import org.gtsurvey.report.Warnings;

/** Reads GeoTIFF elevation grids as GDAL does. */
public final class GeoTiffInput implements GridFileFormat {
    private static final String RESCALE = "RescalePixels";

    @Override
    public String name() {
        return "GeoTIFF";
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        return FileLocations.extension(file).matches("\\.tiff?") || TiffDirectory.isSignature(FileBytes.start(file, 4));
    }

    /** The last two are those of GeoTools' own reader. The size of its tiles means nothing here. */
    @Override
    public List<String> options() {
        return List.of(SampleMeaning.NO_DATA.getName().getCode(), RESCALE, "SUGGESTED_TILE_SIZE");
    }

    @Override
    public StoredGrid open(Path file, Map<String, String> options, Warnings warnings) throws IOException {
        return new GeoTiffGrid(
                file,
                ParameterValues.choose(RESCALE, options.getOrDefault(RESCALE, "true"), List.of(true, false)),
                warnings);
    }
}
