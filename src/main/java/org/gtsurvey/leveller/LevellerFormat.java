package org.gtsurvey.leveller;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.coverage.grid.GridCoverageWriter;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.geotools.util.factory.Hints;
import org.gtsurvey.Internal;
import org.gtsurvey.grid.coverage.HeightFormat;
import org.gtsurvey.leveller.clipboard.SystemClipboard;
import org.gtsurvey.leveller.format.Terrain;
import org.gtsurvey.leveller.terrain.TerrainSource;
import org.gtsurvey.support.files.FileBytes;
import org.gtsurvey.support.files.FileLocations;
import org.jspecify.annotations.Nullable;

/**
 * Leveller clipboard blocks and {@code .ter} documents, recognised by their content.
 *
 * <p>A source is a file (as a File, Path, URL or text), a byte array, an InputStream, or the text {@code clipboard:}.
 * A stream is {@linkplain #accepts accepted} only if it supports marks, but any can be read.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know Javadoc's tag for hiding a member.
public final class LevellerFormat extends HeightFormat {

    /** {@code alpha}: which cells of an alpha channel are void. One of {@code auto}, {@code maxIsVoid}, {@code zeroIsVoid} and {@code ignore}. */
    public static final ParameterDescriptor<String> ALPHA = TerrainSource.ALPHA;

    /** {@code signMagnitude}: true reads a block's signed integers as sign and magnitude, not as two's complement. */
    public static final ParameterDescriptor<Boolean> SIGN_MAGNITUDE = TerrainSource.SIGN_MAGNITUDE;

    /** {@code nodata}: a stored value that marks voids, or {@code none}. This overrides the value in a block or an {@code .aux.xml}. */
    public static final ParameterDescriptor<String> NO_DATA = TerrainSource.NO_DATA;

    /** {@code local}, for writing: true leaves out the CRS, and gives the cells their true size on the ground. */
    public static final ParameterDescriptor<Boolean> LOCAL =
            new DefaultParameterDescriptor<>("local", Boolean.class, null, false);

    /** Makes the format, which GeoTools knows as {@code Leveller}. */
    public LevellerFormat() {
        super(
                "Leveller",
                "Leveller heightfield (*.ter, or a clipboard block)",
                List.of(ALPHA, SIGN_MAGNITUDE, NO_DATA),
                List.of(LOCAL));
    }

    /**
     * Tests whether a source starts as a Leveller block or document does. The clipboard is accepted unread.
     *
     * @param source a file, a byte array, an InputStream that supports marks, or the text {@code clipboard:}
     * @param hints ignored, and may be null
     * @return false for any other source, and for one that cannot be read
     */
    @Override
    public boolean accepts(@Nullable Object source, @Nullable Hints hints) {
        try {
            Terrain.Kind kind = SystemClipboard.isNamedBy(source) ? Terrain.Kind.BLOCK : Terrain.Kind.of(start(source));
            return kind == Terrain.Kind.BLOCK || kind == Terrain.Kind.DOCUMENT;
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static byte[] start(@Nullable Object source) throws IOException {
        if (source instanceof byte[] bytes) {
            return bytes;
        }
        if (source instanceof InputStream in && in.markSupported()) {
            in.mark(Terrain.Kind.SIGNATURE_BYTES);
            byte[] start = in.readNBytes(Terrain.Kind.SIGNATURE_BYTES);
            in.reset();
            return start;
        }
        Path file = FileLocations.toPath(source);
        return file == null ? new byte[0] : FileBytes.start(file, Terrain.Kind.SIGNATURE_BYTES);
    }

    /**
     * Opens a reader of any source that {@link LevellerReader} takes.
     *
     * @hidden
     */
    @Internal
    @Override
    public LevellerReader open(Object source, @Nullable Hints hints) throws IOException {
        return new LevellerReader(source, hints);
    }

    /**
     * Makes a writer of Leveller heightfields.
     *
     * @param destination a file, an OutputStream, or the text {@code clipboard:}
     * @param hints ignored, and may be null
     * @return a {@link LevellerWriter}, which has not yet touched the destination
     */
    @Override
    public GridCoverageWriter getWriter(Object destination, @Nullable Hints hints) {
        return new LevellerWriter(destination);
    }
}
