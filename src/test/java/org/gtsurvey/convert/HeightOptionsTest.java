package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** --2d, --fill-z, --surface and the mesh. */
@Tag("crs")
class HeightOptionsTest {
    private static final Path HALF_KNOWN = Testdata.sample("12d/nan_z.12da");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"out.gpkg", "out.shp"})
    void gdalCanReprojectWhatEitherFlagWrites(String name) {
        Path out = folder.resolve(name);
        assertThat(Cli.run("convert", HALF_KNOWN, out, "--crs", "EPSG:28356").err())
                .containsOnlyOnce("--2d")
                .contains("--fill-z");
        for (String flag : List.of("--2d", "--fill-z=-2.5")) {
            assertThat(Cli.run("convert", HALF_KNOWN, out, "--crs", "EPSG:28356", flag, "--overwrite")
                            .err())
                    .doesNotContain("NaN");
            List<String> rows = Outside.run(
                            "ogr2ogr",
                            "-f",
                            "CSV",
                            "/vsistdout/",
                            out,
                            "-t_srs",
                            "EPSG:4283",
                            "-lco",
                            "GEOMETRY=AS_WKT")
                    .lines()
                    .toList();
            assertThat(rows.get(1))
                    .matches(flag.equals("--2d") ? "\"LINESTRING \\(153.*" : "\"LINESTRING Z \\(153\\S+ \\S+ -2.5,.*");
            assertThat(rows.get(2).contains(" 19,")).isEqualTo(!flag.equals("--2d"));
        }
    }

    @Test
    void flagsThatContradictEachOtherAreRefused() {
        Path out = folder.resolve("out.gpkg");
        assertThat(Cli.failure(2, "convert", HALF_KNOWN, out, "--2d", "--fill-z", "0"))
                .contains("cannot go with");
        assertThat(Cli.failure(2, "convert", HALF_KNOWN, out, "--fill-z", "surface"))
                .contains("--surface");
        assertThat(Cli.failure(1, "convert", Testdata.UNPLACED_CAVE, out, "--surface", Testdata.MOOR))
                .contains("has no CRS");
    }

    @Test
    void voidsOfAGridAreFilled() throws IOException {
        Conversion.from(Testdata.HILL_BLOCK).fillZ(7).to(folder.resolve("full.tif"));
        assertThat(Outside.run("gdalinfo", "-stats", folder.resolve("full.tif")))
                .contains("STATISTICS_MINIMUM=7", "VALID_PERCENT=100");
    }

    /** Bilinear interpolation is exact on this saddle. */
    private static double saddle(double x, double y) {
        return 1300 + 0.2 * x - 0.1 * y + 0.001 * x * y;
    }

    @Test
    void coverIsTheLeastDepthBelowADemInAnotherSystemAndUnit() throws IOException {
        StringBuilder grid =
                new StringBuilder("ncols 60\nnrows 60\nxllcorner 539400\nyllcorner 6001000\ncellsize 10\n");
        IntStream.range(0, 3600)
                .forEach(cell -> grid.append(saddle(cell % 60 * 10 + 5, 595 - cell / 60 * 10))
                        .append(' '));
        Path dem = Files.writeString(folder.resolve("dem.asc"), grid);
        Converted result = Converted.of(Conversion.from(Testdata.CAVE)
                .layers("legs")
                .surface(dem)
                .option("surface.crs", "EPSG:32630")
                .option("surface.heightUnit", "ft"));
        double[] moved = Outside.gdaltransform(
                "EPSG:27700",
                "EPSG:32630",
                result.features().stream()
                        .flatMap(leg -> Stream.of(Stores.geometry(leg).getCoordinates()))
                        .flatMapToDouble(end -> DoubleStream.of(end.getX(), end.getY()))
                        .toArray());
        for (int i = 0; i < result.features().size(); i++) {
            double[] xyz = Stores.xyz(result.features().get(i));
            double least = Math.min(
                    0.3048 * saddle(moved[4 * i] - 539400, moved[4 * i + 1] - 6001000) - xyz[2],
                    0.3048 * saddle(moved[4 * i + 2] - 539400, moved[4 * i + 3] - 6001000) - xyz[5]);
            assertThat((Double) result.column("cover").get(i)).isCloseTo(least, within(0.005));
        }
    }

    @Test
    void aFilterCanAskForCover() throws IOException {
        List<Object> all = Converted.of(
                        Conversion.from(Testdata.CAVE).layers("legs").surface(Testdata.MOOR))
                .column("cover");
        assertThat(Converted.of(Conversion.from(Testdata.CAVE)
                                .layers("legs")
                                .surface(Testdata.MOOR)
                                .where("cover < 10"))
                        .column("cover"))
                .isNotEmpty()
                .hasSizeLessThan(all.size())
                .containsExactlyInAnyOrderElementsOf(
                        all.stream().filter(cover -> (Double) cover < 10).toList());
        Converted elsewhere =
                Converted.of(Conversion.from(Testdata.CAVE).layers("legs").surface(Testdata.HILL));
        assertThat(elsewhere.column("cover")).containsOnlyNulls();
        assertThat(elsewhere.warnings()).contains("nothing overlaps");
    }

    @Test
    void linesAreDrapedExactlyOnATin() throws IOException {
        Path ridge = Files.writeString(
                folder.resolve("ridge.12da"),
                "tin { name ridge points { 0 0 0 0 10 7 10 10 0 10 0 7 } triangles { 1 2 4 2 3 4 } }");
        Path out = folder.resolve("out.12da");
        Conversion.from(Stores.archive("string super { data_3d { 1 2 null 4.3 5.7 null 9 8 1 20 20 null } }"))
                .surface(ridge)
                .fillZFromSurface()
                .to(out);
        SimpleFeature line = Stores.features(Stores.open(out), "lines").get(0);
        Stores.assertClose(Stores.xyz(line), 1e-12, 1, 2, 2.1, 4.3, 5.7, 7, 9, 8, 1, 20, 20, Double.NaN);
        assertThat((Double) line.getAttribute("cover")).isCloseTo(1.1, within(1e-12));
    }

    @Test
    void qgisOpensTheMesh() throws IOException {
        Outside.sweepSeed();
        Outside.requireModule("qgis.core");
        Path mesh = folder.resolve("ridge.2dm");
        Conversion.from(
                        Stores.archive(
                                "string 3d { data { 0 0 0 } } tin { name a points { 0 0 0 0 10 7 10 10 0 10 0 7 } triangles { 1 2 4 2 3 4 } } super_tin { name b tins { a } }"))
                .to(mesh);
        assertThat(Outside.run(Outside.PYTHON, "src/test/resources/qgis_mesh.py", mesh, 1, 2)
                        .strip())
                .isEqualTo("4 nodes, 2 faces, height 2.100");
    }
}
