package org.gtsurvey.gis.asciigrid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.files.TextFiles;
import org.gtsurvey.gis.GridFileFormat;
import org.gtsurvey.gis.StoredGrid;
import org.gtsurvey.lazy.BackgroundWork;
import org.gtsurvey.report.Warnings;

/** Reads Esri and GRASS text grids as GDAL does. */
public final class AsciiGridInput implements GridFileFormat {
    @Override
    public String name() {
        return "ArcGrid";
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        return FileLocations.extension(file).equals(".asc")
                || TextFiles.start(file, 64).matches("(?is)\\s*(ncols\\s|nrows\\s|north:).*");
    }

    @Override
    public StoredGrid open(Path file, Map<String, String> options, Warnings warnings) throws IOException {
        BackgroundWork<StoredGrid> scan = new BackgroundWork<>(
                task -> new Thread(task, "gt-survey text grid").start(), () -> new AsciiGrid(file, warnings));
        FileCrs.prepare(file);
        return scan.await();
    }
}
