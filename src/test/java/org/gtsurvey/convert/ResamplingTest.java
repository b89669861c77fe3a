package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtsurvey.testing.Stores.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.NewCells;
import org.gtsurvey.grid.WarpedField;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Sloping;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

/** Coarser cells, of one grid and of tiles. The ground is rough, so a wrong footprint gives a wrong height. */
class ResamplingTest {
    private static final int SIDE = 120;

    @TempDir
    Path folder;

    /** Noise of up to 10, with single voids and one large one. */
    private static double rough(int column, int row) {
        Random random = new Random(new SplittableRandom(column * 1000L + row).nextLong());
        boolean isVoid = random.nextInt(9) == 0 || (column / 30 == 1 && row / 30 == 2);
        return isVoid ? -9999 : 100 + random.nextInt(1000) / 100.0;
    }

    /** Writes a window of the rough ground, whose cells as a whole are those of a lattice. */
    private Path tile(String name, Lattice whole, CellWindow part) throws IOException {
        Lattice cells = whole.of(part);
        StringBuilder text =
                new StringBuilder("ncols %d nrows %d xllcorner %s yllcorner %s dx %s dy %s nodata_value -9999\n"
                        .formatted(
                                part.width(),
                                part.height(),
                                cells.west(),
                                cells.envelope().getMinY(),
                                cells.cellWidth(),
                                cells.cellHeight()));
        for (int i = 0; i < part.size(); i++) {
            text.append(rough(part.column() + i % part.width(), part.row() + i / part.width()))
                    .append(' ');
        }
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private double[] heights(Conversion conversion) throws IOException {
        conversion.overwrite(true).to(folder.resolve("out.hf"));
        return Grids.heights(Grids.read(Grids.open(folder.resolve("out.hf"))));
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:32633, 400000, 5100000, 1, 1, EPSG:32633, 7.3, average",
        "EPSG:32633, 300000, 5100000, 1, 1, EPSG:32632, 5, average"
    })
    void cellsAreThoseOfGdalwarp(ArgumentsAccessor row) throws IOException {
        compareWithGdalwarp(row);
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:32633, 400000, 5100000, 1, 1, EPSG:32633, 3, average",
        "EPSG:32633, 400000, 5100000, 1, 1, EPSG:32633, 10, average",
        "EPSG:32633, 400000, 5100000, 1, 1, EPSG:32633, 2.01, average",
        "EPSG:32633, 400000, 5100000, 1, 1, EPSG:32633, 0.7, average",
        "EPSG:32633, 400000, 5100000, 1, 1, EPSG:32633, 47, average",
        "EPSG:32633, 400000.3, 5100000.7, 0.1, 0.1, EPSG:32633, 0.37, average",
        "EPSG:32633, 400000, 5100000, 1, 5, EPSG:32633, 4, average",
        "EPSG:32633, 400000, 5100000, 5, 1, EPSG:32633, 4, average",
        "EPSG:32633, 400000, 5100000, 1, 1, EPSG:4326, 0.0001, average",
        "EPSG:32633, 400000, 5100000, 30, 30, EPSG:3857, 200, average",
        "EPSG:4326, 10, 60, 0.001, 0.001, EPSG:4326, 0.0045, average",
        "EPSG:4326, 10, 60, 0.001, 0.001, EPSG:32633, 400, average",
        "EPSG:4326, 237, 38, 0.002, 0.001, EPSG:32610, 700, average",
        "EPSG:2227, 6000000, 2100000, 3, 3, EPSG:26910, 6, average",
        "EPSG:32633, 400000, 5100000, 1, 1, EPSG:32633, 10, nearest",
        "EPSG:32633, 400000, 5100000, 1, 1, EPSG:32633, 0.7, nearest",
        "EPSG:4326, 10, 60, 0.001, 0.001, EPSG:32633, 400, nearest"
    })
    void sweep(ArgumentsAccessor row) throws IOException {
        Outside.sweepSeed();
        compareWithGdalwarp(row);
    }

    private void compareWithGdalwarp(ArgumentsAccessor row) throws IOException {
        Lattice cells = new Lattice(SIDE, SIDE, row.getDouble(1), row.getDouble(2), row.getDouble(3), row.getDouble(4));
        Path input = tile("in.asc", cells, cells.all());
        double size = row.getDouble(6);
        double[] ours = heights(Conversion.from(input)
                .crs(row.getString(0))
                .toCrs(row.getString(5))
                .cellSize(size)
                .resample(row.getString(7)));
        double[] edges = Grids.edges(Grids.read(Grids.open(folder.resolve("out.hf"))));

        // A margin of voids keeps GDAL from giving the weight of an overhang to the outermost cells.
        Path padded = folder.resolve("padded.tif");
        Outside.run(
                "gdal_translate", "-a_srs", row.getString(0), "-srcwin", -60, -60, 2 * SIDE, 2 * SIDE, input, padded);
        Path theirs = folder.resolve("gdal.tif");
        Outside.run(
                "gdalwarp",
                "-et",
                0,
                "-r",
                row.getString(7),
                "-t_srs",
                row.getString(5),
                "-tr",
                size,
                size,
                "-te",
                edges[0],
                edges[1],
                edges[2],
                edges[3],
                padded,
                theirs);
        assertClose(ours, 1e-3, Outside.gdal(theirs).at("heights").numbers());
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 2, bilinear", "1, 1, 2.1, average", "5, 1, 4, average", "1, 5, 4, average"})
    void theDefaultAveragesCellsOverTwiceAsLarge(double across, double down, double size, String method)
            throws IOException {
        Lattice cells = new Lattice(30, 30, 0, 0, across, down);
        Path input = tile("in.asc", cells, cells.all());

        double[] usual = heights(Conversion.from(input).cellSize(size));
        for (String other : List.of("average", "bilinear", "nearest")) {
            assertThat(Arrays.equals(
                            usual, heights(Conversion.from(input).cellSize(size).resample(other))))
                    .as(other)
                    .isEqualTo(other.equals(method));
        }
    }

    @ParameterizedTest
    @CsvSource({"EPSG:32633, 8", "EPSG:32633, 0.75", "EPSG:32632, 8", "EPSG:32632, 1.5"})
    void tilesGiveWhatTheWholeGridGives(String to, double size) throws IOException {
        Lattice cells = new Lattice(48, 48, 300_000, 5_100_000, 1, 1);
        tile("tiles/a.asc", cells, new CellWindow(0, 0, 21, 48));
        tile("tiles/b.asc", cells, new CellWindow(21, 0, 27, 13));
        tile("tiles/c.asc", cells, new CellWindow(21, 13, 27, 35));
        Path whole = tile("whole.asc", cells, cells.all());

        assertClose(
                heights(Conversion.from(folder.resolve("tiles"))
                        .crs("EPSG:32633")
                        .toCrs(to)
                        .cellSize(size)),
                1e-3,
                heights(Conversion.from(whole).crs("EPSG:32633").toCrs(to).cellSize(size)));
    }

    @Test
    void tilesOfUnlikeCellsShareACellByArea() throws IOException {
        Path fine = Files.writeString(
                folder.resolve("a.asc"), "ncols 2 nrows 8 xllcorner 0 yllcorner 0 cellsize 1\n" + "100 ".repeat(16));
        Path coarse = Files.writeString(
                folder.resolve("b.asc"), "ncols 3 nrows 4 xllcorner 2 yllcorner 0 cellsize 2\n" + "200 ".repeat(12));

        assertClose(heights(Conversion.from(fine).and(coarse).cellSize(8)), 1e-6, (2 * 100 + 6 * 200) / 8.0);
    }

    /** The stripes are two cells apart, so a true average is near 0.5, and a single cell is 0 or 1. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, 44, -70, 0.03, 0.01, EPSG:3031, 12000",
        "EPSG:4326, -180, -75, 1.8, 0.02, EPSG:3031, 150000",
        "EPSG:3031, 1000000, 1200000, 1000, 1000, EPSG:3976, 30000"
    })
    void cellsThatAreTurnedOrCrossTheAntimeridianAreStillAverages(ArgumentsAccessor row) throws Exception {
        Lattice cells = new Lattice(200, 200, row.getDouble(1), row.getDouble(2), row.getDouble(3), row.getDouble(4));
        CoordinateReferenceSystem from = CrsText.parse(row.getString(0), new Warnings());
        CoordinateReferenceSystem to = CrsText.parse(row.getString(5), new Warnings());
        MathTransform forward = Reprojection.between(from, to, new Warnings());
        Heightfield warped = WarpedField.of(
                new WarpedField.Input(new Sloping(cells, (x, y) -> (int) cells.row(y) % 2), from, forward),
                to,
                new NewCells(OptionalDouble.of(row.getDouble(6)), Optional.empty()));

        Lattice out = warped.lattice();
        double[] heights = new double[out.all().size()];
        warped.read(out.all(), heights);
        Envelope inner = cells.envelope();
        inner.expandBy(0, -30 * cells.cellHeight());
        int inside = 0;
        for (int i = 0; i < heights.length; i++) {
            double[] centre = {out.x(i % out.width()), out.y(i / out.width())};
            if (Reprojection.tryMove(forward.inverse(), centre) && inner.contains(centre[0], centre[1])) {
                assertThat(heights[i]).isCloseTo(0.5, within(0.1));
                inside++;
            }
        }
        assertThat(inside).isGreaterThan(10);
    }

    @Test
    void aCellOfMillionsIsReadOnceAndInSmallPieces() throws IOException {
        Sloping ground = new Sloping(new Lattice(3000, 1500, 0, 0, 1, 1), (x, y) -> x - y);
        Heightfield watched = new DerivedField(ground, ground.lattice()) {
            @Override
            public void read(CellWindow window, double[] heights) throws IOException {
                assertThat(heights.length).isLessThan(200_000);
                source.read(window, heights);
            }
        };
        Heightfield coarse = WarpedField.of(
                new WarpedField.Input(watched, CrsProperties.NONE, IdentityTransform.create(2)),
                CrsProperties.NONE,
                new NewCells(OptionalDouble.of(1500), Optional.empty()));

        double[] heights = new double[2];
        coarse.read(coarse.lattice().all(), heights);
        assertClose(heights, 1e-6, 750 + 750, 2250 + 750);
        assertThat(ground.cellsRead()).hasValue(3000 * 1500);
        coarse.read(new CellWindow(1, 0, 1, 1, 3, 3), heights);
        assertThat(heights[0]).isCloseTo(3000, within(1e-6));
    }

    @Test
    void aWrongMethodOrOneForFeaturesIsAnArgumentError() {
        assertThat(Cli.failure(2, "convert", Testdata.HILL, folder.resolve("out.tif"), "--resample", "cubic"))
                .contains("resample", "average, bilinear, nearest");
        assertThat(Cli.failure(
                        2, "convert", Testdata.ALL_TYPES, folder.resolve("out.geojson"), "--resample", "average"))
                .contains("resample: only a grid");
    }
}
