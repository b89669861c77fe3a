package org.gtsurvey.grid.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.util.factory.Hints;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.leveller.Block;
import org.gtsurvey.leveller.LevellerFormat;
import org.gtsurvey.leveller.LevellerReader;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Sloping;
import org.gtsurvey.twelved.TinFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SharedTilesTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    private record Source(Heightfield heights, CoordinateReferenceSystem crs, Map<String, Object> facts)
            implements GridSource {
        @Override
        public Heightfield field(GridParameters parameters) {
            return heights;
        }
    }

    private final Sloping field = new Sloping(new Lattice(10, 10, 0, 0, 1, 1), (x, y) -> x);

    @TempDir
    Path folder;

    private Path write(String name, byte[] bytes) throws IOException {
        return Files.setLastModifiedTime(Files.write(folder.resolve(name), bytes), LONG_AGO);
    }

    private GridSourceReader counted(Path file) throws IOException {
        return new GridSourceReader(
                new LevellerFormat(),
                file,
                null,
                file,
                (crs, warnings) -> new Source(field, DefaultEngineeringCRS.GENERIC_2D, Map.of()));
    }

    /** How many cells a read had to fetch from outside the cache. */
    private long fetchedBy(GridSourceReader reader) throws IOException {
        long before = field.cellsRead().get();
        reader.read();
        return field.cellsRead().get() - before;
    }

    private static double[] heights(GridCoverage2DReader reader, Object... parameters) throws IOException {
        return Grids.heights(Grids.read(reader, parameters));
    }

    @Test
    void readersShareTilesUntilTheLastIsDisposedOf() throws IOException {
        Path file = write("a.hf", new byte[1]);
        GridSourceReader first = counted(file);
        GridSourceReader second = counted(file);
        first.read();
        first.dispose();
        first.dispose();
        assertThat(fetchedBy(second)).isZero();
        second.dispose();
        assertThat(fetchedBy(second)).isEqualTo(100);
        assertThat(fetchedBy(second)).as("a read after disposal leaves nothing").isEqualTo(100);
    }

    @Test
    void aFileThatMayYetChangeUnseenIsNotShared() throws IOException {
        Path file = Files.setLastModifiedTime(
                write("a.hf", new byte[1]), FileTime.from(Instant.now().plusSeconds(60)));
        GridSourceReader first = counted(file);
        first.read();
        assertThat(fetchedBy(counted(file))).isPositive();
        first.dispose();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aChangeThatKeepsSizeAndDateReachesANewReader() throws Exception {
        Path file = write("a.hf", Block.of(2, 1, 2, 3, 4).bytes());
        LevellerReader old = new LevellerReader(file);
        assertThat(heights(old)).containsOnly(1, 2, 3, 4);
        for (Object changed = Files.getAttribute(file, "unix:ctime");
                changed.equals(Files.getAttribute(file, "unix:ctime")); ) {
            write("a.hf", Block.of(2, 5, 6, 7, 8).bytes());
        }
        assertThat(heights(new LevellerReader(file))).containsOnly(5, 6, 7, 8);
        old.dispose();
    }

    @Test
    void everyReaderFollowsAChangedFileAndKeepsItsOwnCrs() throws IOException {
        Path file = write("a.hf", Block.of(2, 1, 2, 3, 4).bytes());
        LevellerReader plain = new LevellerReader(file);
        LevellerReader hinted = new LevellerReader(
                file, new Hints(Hints.DEFAULT_COORDINATE_REFERENCE_SYSTEM, DefaultGeographicCRS.WGS84));
        assertThat(hinted.getCoordinateReferenceSystem()).isNotEqualTo(plain.getCoordinateReferenceSystem());
        assertThat(heights(plain)).containsOnly(1, 2, 3, 4);
        assertThat(heights(new LevellerReader(file), "nodata", "4")).doesNotContain(4);
        write("a.hf", Block.of(2, 5, 6, 7, 8, 9, 10).bytes());
        assertThat(heights(new LevellerReader(file))).containsOnly(5, 6, 7, 8, 9, 10);
        assertThat(heights(plain)).containsOnly(5, 6, 7, 8, 9, 10);
    }

    @Test
    void eachTinAndCellSizeHasItsOwnTilesAndALazyCoverageOutlivesItsReader() throws IOException {
        String tin = "tin { name %s points { 0 0 %2$d 0 4 %2$d 4 4 %2$d 4 0 %2$d } triangles { 1 2 3 1 3 4 } }\n";
        Path file = Files.setLastModifiedTime(
                Files.writeString(folder.resolve("a.12da"), tin.formatted("low", 1) + tin.formatted("high", 9)),
                LONG_AGO);
        GridSourceReader first = new TinFormat().open(file, null);
        GridSourceReader second = new TinFormat().open(file, null);
        assertThat(heights(first, "tin", "low", "cellSize", 1.0)).hasSize(16).containsOnly(1);
        assertThat(heights(second, "tin", "high", "cellSize", 1.0)).hasSize(16).containsOnly(9);
        assertThat(heights(second, "tin", "low", "cellSize", 0.5)).hasSize(64).containsOnly(1);
        GridCoverage2D cached = Grids.read(first, "tin", "low", "cellSize", 1.0);
        GridCoverage2D lazy = Grids.read(first, "tin", "high", "cellSize", 0.001);
        first.dispose();
        second.dispose();
        assertThat(Grids.heights(cached)).hasSize(16).containsOnly(1);
        assertThat(lazy.getRenderedImage().getTile(1, 1).getSampleDouble(300, 300, 0))
                .isEqualTo(9);
    }
}
