package org.gtsurvey.gis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gtsurvey.grid.SampleMeaning;
import org.gtsurvey.report.Warnings;

/** A GIS raster format that we read ourselves. GeoTools' readers misplace some files, and miss most ways to mark voids. */
public interface GridFileFormat {
    String name();

    /** By the file's first bytes or by its name, so that a damaged one is told of by its own format. */
    boolean recognises(Path file) throws IOException;

    /** The keys that {@code --option} takes for it. */
    default List<String> options() {
        return List.of(SampleMeaning.NO_DATA.getName().getCode());
    }

    StoredGrid open(Path file, Map<String, String> options, Warnings warnings) throws IOException;
}
