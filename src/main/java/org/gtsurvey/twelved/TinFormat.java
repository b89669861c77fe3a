package org.gtsurvey.twelved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.util.factory.Hints;
import org.gtsurvey.Internal;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.grid.coverage.GridSourceReader;
import org.gtsurvey.grid.coverage.HeightFormat;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.twelved.format.ArchiveReader;
import org.gtsurvey.twelved.tin.TinGrids;
import org.jspecify.annotations.Nullable;

/** A tin or super tin of a 12d archive as a coverage: linear within its triangles, and no-data outside them. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know Javadoc's tag for hiding a member.
public final class TinFormat extends HeightFormat {

    /** {@code tin}: the name of the tin to read. The default is the file's first super tin, else the tin with the most triangles. */
    public static final ParameterDescriptor<String> TIN = TinGrids.TIN;

    /** {@code cellSize}: the width of a cell. The default is a round number near half the spacing of the tin's points. */
    public static final ParameterDescriptor<Double> CELL_SIZE = TinGrids.CELL_SIZE;

    /** Makes the format, which GeoTools knows as {@code 12dTin}. */
    public TinFormat() {
        super("12dTin", "12d Model tin as a height grid (*.12da, *.12daz, *.4da)", List.of(TIN, CELL_SIZE), List.of());
    }

    /**
     * Tests whether a source is a 12d archive that holds a tin. The file is read as far as the first tin.
     *
     * @param source a local file, as a File, Path, URL or text
     * @param hints ignored, and may be null
     * @return false for any other source, and for a file that cannot be read
     */
    @Override
    public boolean accepts(@Nullable Object source, @Nullable Hints hints) {
        Path file = archive(source);
        try {
            return file != null && ArchiveReader.hasTin(file);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static @Nullable Path archive(@Nullable Object source) {
        Path file = FileLocations.toPath(source);
        return file != null
                        && TwelveDDataStoreFactory.EXTENSIONS.contains(FileLocations.extension(file))
                        && Files.isRegularFile(file)
                ? file
                : null;
    }

    /**
     * Opens a reader of the tins in a local file.
     *
     * @hidden
     */
    @Internal
    @Override
    public GridSourceReader open(Object source, @Nullable Hints hints) throws IOException {
        Path file = FileLocations.toPath(source);
        if (file == null) {
            throw new IOException(source + " is not a local file");
        }
        return new GridSourceReader(
                this,
                source,
                hints,
                file,
                (crs, warnings) -> new TinGrids(file, crs.choose(StatedCrs.NOTHING), warnings));
    }
}
