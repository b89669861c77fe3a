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

    /**
     * Opens a heightfield, whose CRS comes from a {@code .prj} or from the file itself.
     *
     * @param source a file (as a File, Path, URL or text), a byte array, an InputStream, or the text {@code clipboard:}
     * @throws IOException if the source cannot be read, is damaged, or is no Leveller heightfield
     */
    public LevellerReader(Object source) throws IOException {
        this(source, null);
    }

    /**
     * Opens a heightfield, with hints that may say where it lies.
     *
     * @param source a file (as a File, Path, URL or text), a byte array, an InputStream, or the text {@code clipboard:}
     * @param hints may be null. {@code DEFAULT_COORDINATE_REFERENCE_SYSTEM} overrides a {@code .prj} and the file's own
     *     CRS
     * @throws IOException if the source cannot be read, is damaged, or is no Leveller heightfield
     */
    public LevellerReader(Object source, @Nullable Hints hints) throws IOException {
        super(
                new LevellerFormat(),
                source,
                hints,
                SystemClipboard.isNamedBy(source) ? null : FileLocations.toPath(source),
                (crs, warnings) -> new TerrainSource(source, crs, warnings));
    }
}
