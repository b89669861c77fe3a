package org.gtsurvey.leveller;

import java.io.IOException;
import org.geotools.util.factory.Hints;
import org.gtsurvey.grid.coverage.GridSourceReader;
import org.gtsurvey.leveller.clipboard.SystemClipboard;
import org.gtsurvey.leveller.terrain.TerrainSource;
import org.gtsurvey.support.files.FileLocations;
import org.jspecify.annotations.Nullable;

/** Reads a Leveller heightfield as one band of real heights, north up. {@link LevellerFormat} lists the sources. */
public final class LevellerReader extends GridSourceReader {

    public LevellerReader(Object source) throws IOException {
        this(source, null);
    }

    /** The hint {@code DEFAULT_COORDINATE_REFERENCE_SYSTEM} overrides a {@code .prj} and the file's own CRS. */
    public LevellerReader(Object source, @Nullable Hints hints) throws IOException {
        super(
                new LevellerFormat(),
                source,
                hints,
                SystemClipboard.isNamedBy(source) ? null : FileLocations.toPath(source),
                (crs, warnings) -> new TerrainSource(source, crs, warnings));
    }
}
