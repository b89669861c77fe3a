package org.gtsurvey.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtsurvey.testing.Stores.assertClose;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.memory.MemoryDataStore;
import org.geotools.geometry.jts.CurvedGeometryFactory;
import org.geotools.geometry.jts.WKTReader2;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Arcs and measures on their way through a conversion. GDAL writes the GeoPackages that go in, and reads those that come out. */
class TrueArcsTest {
    private static final String KERB =
            "COMPOUNDCURVE Z ((500000 7000000 1,500020 7000000 1),CIRCULARSTRING Z (500020 7000000 1,500026 7000002 1,500030 7000010 1))";

    /** A gap of 5, then a straight of 10, a left turn through a quarter of a circle of radius 10, a gap of 30 and a straight of 8. */
    private static final String BROKEN = """
            string super { chainage 100 data_3d { -5 0 1  0 0 1  10 0 2  20 10 4  20 40 4  20 48 4 }
              radius_data { 0 0 -10 0 0 } major_data { 0 0 0 0 0 } segment_visible_data { 0 1 1 0 1 } }
            """;

    @TempDir
    Path folder;

    private Path byGdal(String name, String... shapes) throws IOException {
        Path csv = Files.writeString(
                folder.resolve("kerbs.csv"),
                Stream.of(shapes)
                        .map(shape -> "7,\"" + shape + "\"\n")
                        .collect(Collectors.joining("", "level,WKT\n", "")));
        Outside.run("ogr2ogr", "-a_srs", "EPSG:28356", "-select", "level", folder.resolve(name), csv);
        return folder.resolve(name);
    }

    private static List<String> shapes(Path file, String layer) {
        return Outside.run("ogrinfo", "-q", "-fields=NO", file, layer)
                .lines()
                .filter(line -> line.matches("  [A-Z]+ .*"))
                .map(String::strip)
                .toList();
    }

    private static double[] numbers(String text) {
        return Pattern.compile("-?\\d[\\d.]*(e-?\\d+)?")
                .matcher(text)
                .results()
                .mapToDouble(each -> Double.parseDouble(each.group()))
                .toArray();
    }

    private Path out() {
        return folder.resolve("out.gpkg");
    }

    /** Converts with {@code curves=true}, and gives the warnings. */
    private String curved(Path input, String flags) {
        return Cli.run(Stream.concat(
                                Stream.of("convert", input, out(), "--overwrite", "--write-option", "curves=true"),
                                Stream.of(flags.split(" ")).filter(flag -> !flag.isEmpty()))
                        .toArray())
                .err();
    }

    private Path archive(String text) throws IOException {
        return Files.writeString(folder.resolve("in.12da"), text);
    }

    /** The text of the archive that a conversion writes, which must give no warning about curves. */
    private String asArchive(Conversion conversion) throws IOException {
        Path file = folder.resolve("out.12da");
        assertThat(conversion.overwrite(true).to(file).warnings().toString()).doesNotContain("chords", "measures");
        return Files.readString(file, StandardCharsets.UTF_16).replaceAll("\\s+", " ");
    }

    @Test
    void aGeoPackagesArcsBecomeArcsOfAnArchive() throws IOException {
        String text = asArchive(Conversion.from(byGdal(
                "in.gpkg",
                KERB,
                "CIRCULARSTRING Z (0 5 1,5 0 3,-5 0 7)",
                "CIRCULARSTRING Z (0 5 1,3 4 9,5 0 1)",
                "MULTISURFACE Z (CURVEPOLYGON Z (CIRCULARSTRING Z (0 0 2,14 0 2,0 0 2)))",
                "MULTICURVE Z (CIRCULARSTRING Z (0 0 0,1 1 0,2 2 0))")));

        assertThat(text)
                .contains("{ 500000 7000000 1 500020 7000000 1 500030 7000010 1 } radius_data { 0 -10 0 }")
                .as("three quarters of a circle, on an even grade")
                .contains("{ 0 5 1 -5 0 7 } radius_data { 5 0 } major_data { 1 0 }")
                .as("a hump keeps its top")
                .contains("{ 0 5 1 3 4 9 5 0 1 } radius_data { 5 5 0 } major_data { 0 0 0 }")
                .as("a whole circle")
                .contains("closed 1 data_3d { 0 0 2 14 0 2 } radius_data { -7 -7 }")
                .as("three points in a row")
                .contains("{ 0 0 0 1 1 0 2 2 0 } }");
    }

    @Test
    void geoToolsCurvesBecomeArcsOfAnArchive() throws Exception {
        SimpleFeatureType type = DataUtilities.createType("kerbs", "geom:Geometry");
        List<Object[]> rows = List.<Object[]>of(new Object[] {
            new WKTReader2(new CurvedGeometryFactory(0.5))
                    .read("CURVEPOLYGON(COMPOUNDCURVE((0 0,20 0),CIRCULARSTRING(20 0,26 2,30 10),(30 10,0 0)))")
        });
        DataStore memory = new MemoryDataStore();
        Stores.write(memory, type, rows);
        Stores.write(Stores.create(folder.resolve("direct.12da")), type, rows);

        for (Conversion conversion : List.of(Conversion.from(memory), Conversion.from(folder.resolve("direct.12da")))) {
            assertThat(asArchive(conversion))
                    .contains("closed 1 data_3d { 0 0 null 20 0 null 30 10 null } radius_data { 0 -10 0 }");
        }
    }

    @Test
    void arcsStayAsTheyWereInAGeoPackageThroughEachStep() throws IOException {
        String flat = KERB.replace(" Z", "").replaceAll(" 1([,)])", "$1");
        String hump = "COMPOUNDCURVE Z (CIRCULARSTRING Z (500000 7000005 1,500003 7000004 9,500005 7000000 1))";
        Path input = byGdal("in.gpkg", KERB, hump);

        assertThat(curved(input, "--select level")).doesNotContain("warning");
        assertThat(shapes(out(), "kerbs")).containsExactly(KERB, hump);
        curved(input, "--z-from level");
        assertThat(shapes(out(), "kerbs")).first().isEqualTo(KERB.replaceAll(" 1([,)])", " 7$1"));
        curved(input, "--2d");
        assertThat(shapes(out(), "kerbs")).first().isEqualTo(flat);

        Path both = Files.createDirectory(folder.resolve("both"));
        Files.move(out(), both.resolve("a.gpkg"));
        Files.move(input, both.resolve("b.gpkg"));
        curved(both, "--fill-z 1");
        assertThat(shapes(out(), "kerbs")).hasSize(4).containsSubsequence(KERB, KERB, hump);
    }

    @Test
    void anArcThatIsLaidOnTheGroundKeepsTheHeightOfEachVertex() throws IOException {
        Path roof = Files.writeString(
                folder.resolve("roof.asc"),
                "ncols 3\nnrows 2\nxllcorner -30\nyllcorner -15\ncellsize 20\n0 20 0\n0 20 0\n");
        Path input = byGdal("in.gpkg", "CIRCULARSTRING(-10 0,-6 8,10 0)");

        curved(input, "--surface " + roof + " --option surface.crs=EPSG:28356 --fill-z surface");

        assertThat(shapes(out(), "kerbs").get(0)).contains("CIRCULARSTRING Z");
        Coordinate[] drawn =
                Stores.geometry(Converted.of(out()).features().get(0)).getCoordinates();
        assertThat(drawn).allSatisfy(point -> {
            assertThat(Math.hypot(point.getX(), point.getY())).isCloseTo(10, within(1e-6));
            assertThat(point.getZ()).isCloseTo(20 - Math.abs(point.getX()), within(0.002));
        });
    }

    @Test
    void onlyAProjectionThatIsNotConformalGivesChords() throws IOException {
        Path input = byGdal("in.gpkg", KERB);

        assertThat(curved(input, "--2d --to-crs EPSG:28355")).doesNotContain("chords");
        assertClose(
                numbers(shapes(out(), "kerbs").get(0)),
                1e-6,
                Outside.gdaltransform(
                        "EPSG:28356",
                        "EPSG:28355",
                        500000,
                        7000000,
                        500020,
                        7000000,
                        500020,
                        7000000,
                        500026,
                        7000002,
                        500030,
                        7000010));
        for (String system : List.of("EPSG:4283", "EPSG:3577")) {
            assertThat(curved(input, "--to-crs " + system))
                    .contains("arcs were written as chords")
                    .doesNotContain("times");
            assertThat(shapes(out(), "kerbs").get(0)).startsWith("LINESTRING Z");
        }
    }

    @Test
    void measuresAreChainagesAlongArcsAndAcrossGaps() throws IOException {
        double turn = 5 * Math.PI;
        double half = Math.sqrt(50);

        curved(archive(BROKEN), "--write-option measures=true");

        List<String> lines = shapes(out(), "lines");
        assertThat(lines.get(0)).matches("COMPOUNDCURVE ZM \\(\\([^()]*\\),CIRCULARSTRING ZM \\([^()]*\\)\\)");
        assertClose(
                numbers(lines.get(0)),
                1e-9,
                0,
                0,
                1,
                105,
                10,
                0,
                2,
                115,
                10,
                0,
                2,
                115,
                10 + half,
                10 - half,
                3,
                115 + turn / 2,
                20,
                10,
                4,
                115 + turn);
        assertClose(numbers(lines.get(1)), 1e-9, 20, 40, 4, 145 + turn, 20, 48, 4, 153 + turn);

        Cli.run("convert", out(), folder.resolve("chords.gpkg"), "--2d", "--write-option", "measures=true");
        Cli.run("convert", archive(BROKEN), out(), "--overwrite", "--2d", "--write-option", "measures=true");
        for (Path file : List.of(out(), folder.resolve("chords.gpkg"))) {
            String chords = shapes(file, "lines").get(0);
            assertThat(chords).startsWith("LINESTRING M (0 0 105,10 0 115,");
            double[] xym = numbers(chords);
            assertThat(xym.length).isGreaterThan(100);
            for (int i = 3; i < xym.length; i += 3) {
                assertThat(xym[i + 2]).isCloseTo(115 + 10 * Math.atan2(xym[i] - 10, 10 - xym[i + 1]), within(1e-9));
            }
        }
    }

    @Test
    void measuresThatThereAreNoneOfAreReported() throws IOException {
        assertThat(curved(byGdal("in.gpkg", KERB), "--write-option measures=true"))
                .contains("no measures were written");
        assertThat(Cli.failure(
                        2, "convert", Testdata.ROAD, folder.resolve("no.gpkg"), "--write-option", "curves=maybe"))
                .contains("curves must be one of");
    }

    /** A quarter of a circle of radius 200, under a crest from a grade of 5% to one of -5% over 200. */
    @Test
    void anArcUnderAVerticalCurveKeepsItsHeights() throws IOException {
        curved(archive("""
                string super_alignment {
                  horizontal_data { data_2d { 200 0  0 200 } geometry_data { arc { radius -200 major 0 } } }
                  vertical_data { data_2d { 0 0  200 0  400 -10 } geometry_data { parabola { chainage 100 height 5 } straight { } } } }
                """), "--option tolerance=0.01");

        String shape = shapes(out(), "alignments").get(0);
        assertThat(shape.split("CIRCULARSTRING Z")).hasSizeBetween(5, 12);
        assertThat(Stores.geometry(Converted.of(Conversion.from(out()).layers("alignments"))
                                .features()
                                .get(0))
                        .getCoordinates())
                .allSatisfy(point -> {
                    double chainage = 200 * Math.atan2(point.getY(), point.getX());
                    assertThat(Math.hypot(point.getX(), point.getY())).isCloseTo(200, within(1e-6));
                    assertThat(point.getZ())
                            .isCloseTo(
                                    chainage < 200 ? 0.05 * chainage * (1 - chainage / 200) : 10 - 0.05 * chainage,
                                    within(0.01));
                });
        assertThat(asArchive(Conversion.from(out()))).contains("string super_alignment", "parabola");
    }

    /** The arc is at its furthest north between two of the vertices that draw it. */
    @Test
    void theBoxesHoldTheWholeArc() throws Exception {
        curved(byGdal("in.gpkg", "CIRCULARSTRING(-4 3,4 3,5 0)"), "");

        try (Connection file = DriverManager.getConnection("jdbc:sqlite:" + out());
                Statement query = file.createStatement();
                ResultSet row = query.executeQuery(
                        "SELECT max_y, maxy, the_geom FROM gpkg_contents, rtree_kerbs_the_geom, kerbs WHERE table_name = 'kerbs'")) {
            assertThat(row.getDouble(1)).isCloseTo(5, within(1e-12));
            assertThat(row.getDouble(2)).isBetween(5.0, 5.00001);
            assertThat(ByteBuffer.wrap(row.getBytes(3))
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .getDouble(32))
                    .isCloseTo(5, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"road.12da", "all_types.12da"})
    void aValidGeoPackageOfCurvesGoesBackAsAPlainOneDoes(String name) throws IOException {
        assertIsValidAndGoesBack(Path.of("testdata/12d", name));
    }

    @TestFactory
    Stream<DynamicTest> realExportsGoBackFromCurvesAsFromChords() throws IOException {
        Outside.sweepSeed();
        return Outside.eachInCorpus("12d", ".*\\.12daz?", this::assertIsValidAndGoesBack);
    }

    private void assertIsValidAndGoesBack(Path source) throws IOException {
        Conversion.from(source).overwrite(true).to(folder.resolve("plain.gpkg"));
        curved(source, "--write-option measures=true");

        String expected = asArchive(Conversion.from(folder.resolve("plain.gpkg")));
        String actual = asArchive(Conversion.from(out()));
        assertThat(actual.replaceAll("-?\\d[\\d.]*(e-?\\d+)?", "0"))
                .isEqualTo(expected.replaceAll("-?\\d[\\d.]*(e-?\\d+)?", "0"));
        assertClose(numbers(actual), 1e-6, numbers(expected));
        Outside.requireModule("osgeo_utils");
        Outside.run(Outside.PYTHON, "-m", "osgeo_utils.samples.validate_gpkg", out());
    }

    @Test
    void aHostIsGivenPlainLines() throws IOException {
        assertThat(Stores.features(Stores.archive(BROKEN), "lines"))
                .hasSize(2)
                .allMatch(line -> Stores.geometry(line).getUserData() == null);
    }

    /** QGIS moves the end of the arc at 20, 10 to 10, 20, and leaves its middle where it was. */
    @Test
    void qgisDrawsMeasuresAndEditsCurves() throws IOException {
        Outside.sweepSeed();
        Outside.requireModule("qgis.core");
        curved(archive(BROKEN), "--write-option measures=true --layer lines");

        assertThat(Outside.run(Outside.PYTHON, "src/test/resources/qgis_curves.py", out()))
                .contains("CompoundCurveZM, drawn, 25.708 long, ends at 130.708");

        // The middle was half way up the old arc, so it is off the grade of the new one, and becomes a vertex.
        assertThat(asArchive(Conversion.from(out()))).contains(" 10 20 4 ").contains("radius_data { 0 -10 -10 0");
    }
}
