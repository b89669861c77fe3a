package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.Warning;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cover is to the top of a feature, and least anywhere along it. */
class CoverTest {
    private static final Path JOB = Testdata.sample("12d/cover.12da");
    private static final Path AVEN = Testdata.sample("survex/aven.3d");

    /** Level at 10. */
    private static final String FLAT =
            "tin { name t points { -99 -99 10 -99 99 10 99 99 10 99 -99 10 } triangles { 1 2 3 1 3 4 } }";

    /** Falls northwards by 1 in 2, through 10 where y is 0. */
    private static final String SLOPE =
            "tin { name t points { -90 -90 55 -90 90 -35 90 90 -35 90 -90 55 } triangles { 1 2 3 1 3 4 } }";

    /** Its three segments have their tops at 8.2, 8.9 and 8.8, and only the last is highest without its size. */
    private static final String MAIN =
            "string super { justify invert data_3d { 0 0 8 10 0 8 20 0 8 30 0 8.5 } diameter_data { 0.2 0.9 0.3 } }";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Conversion under(String tin, String strings) throws IOException {
        return Conversion.from(file("job.12da", strings)).surface(file("ground.12da", tin));
    }

    private static Converted assertCover(Conversion conversion, double... expected) throws IOException {
        Converted result = Converted.of(conversion);
        Stores.assertClose(
                result.column("cover").stream()
                        .mapToDouble(cover -> cover == null ? Double.NaN : (Double) cover)
                        .toArray(),
                1e-9,
                expected);
        return result;
    }

    @ParameterizedTest
    @CsvSource({"job.12da", "job.gpkg"})
    void shallowPipesAreFound(String name) throws IOException {
        Path input = folder.resolve(name);
        Conversion.from(JOB).to(input);
        assertCover(Conversion.from(input).layers("pipes").surface(JOB).where("cover < 0.6"), 0.1, -0.5);
        assertCover(Conversion.from(input).layers("lines").surface(JOB), 0.7, 0.7, -0.2);
    }

    @ParameterizedTest
    @CsvSource({
        "super, diameter_value 0.6, 1.7",
        "super, justify centre diameter_value 0.6, 1.7",
        "super, justify Bottom pipe_value { diameter 0.6 }, 1.4",
        "super, pipe_justify obvert diameter_value 0.6, 2",
        "super, culvert_value { width 3 height 1 }, 1.5",
        "super, justify top culvert_value { width 3 height 1 }, 2",
        "super, justify invert pipe_data { properties { diameter 0 } } culvert_data { properties { width 3 height 1 } }, 1",
        "super, justify sideways diameter_value 0.6, 1.4",
        "super, attributes { real diameter 300 }, 2",
        "pipe, diameter 0.6, 1.7"
    })
    void theTopFollowsFromSizeAndJustification(String type, String size, double cover) throws IOException {
        String string =
                "string " + type + " { " + size + (type.equals("pipe") ? " data" : " data_3d") + " { 0 0 8 9 0 7 } }";
        Converted result = assertCover(under(FLAT, string).layers("lines"), cover);
        assertThat(result.warnings().contains("justify")).isEqualTo(size.contains("sideways"));
    }

    @ParameterizedTest
    @CsvSource({
        "diameter 0.6, 1.4",
        "diameter 0.6 justify centre, 1.7",
        "diameter 0.6 justify obvert, 2",
        "name bare, 2"
    })
    void drainageLevelsAreInvertsUnlessTheySayOtherwise(String size, double cover) throws IOException {
        String drain = "string drainage { data { 0 0 9 0 0 9 0 9 0 0 } pipe { " + size + " us_level 8 ds_level 7 } }";
        Converted result = assertCover(under(FLAT, drain).layers("pipes"), cover);
        assertThat(result.warnings().contains("no diameter")).isEqualTo(size.contains("bare"));
    }

    @Test
    void sizesDifferBySegmentAlsoInRenamedTablesAndMergedFiles() throws IOException {
        assertThat(assertCover(under(FLAT, MAIN).layers("lines"), 1.1).warnings())
                .doesNotContain("segments");
        assertCover(under(FLAT, MAIN).layers("segments"), 1.8, 1.1, 1.2);
        assertCover(under(FLAT, MAIN).layers("lines").zFrom("5"), 4.1);
        String gapped = MAIN.replace("diameter_data", "segment_visible_data { 1 0 1 } diameter_data");
        assertCover(under(FLAT, gapped).layers("lines"), 1.8, 1.2);

        Path ground = folder.resolve("ground.12da");
        Path main = file("main.12da", MAIN);
        Path other = file("a.12da", "string super { attributes { real Diameter 300 } data_3d { 0 0 8 10 0 8 } }");
        Path sized = file("b.12da", "string super { diameter_value 1 data_3d { 0 0 8 10 0 8 } }");
        assertCover(Conversion.from(other).and(main).and(sized).layers("lines").surface(ground), 2, 1.1, 1.5);

        Path tables = folder.resolve("job.gpkg");
        Conversion.from(main).to(tables);
        Outside.run("ogrinfo", tables, "-sql", "ALTER TABLE segments RENAME TO lengths");
        Outside.run("ogrinfo", tables, "-sql", "ALTER TABLE lines RENAME TO mains");
        assertCover(Conversion.from(tables).layers("mains").surface(ground), 1.1);
        Outside.run("ogrinfo", tables, "-sql", "UPDATE mains SET the_geom = AsGPB(ST_Translate(the_geom, 1, 0, 0))");
        assertThat(assertCover(Conversion.from(tables).layers("mains").surface(ground), 0.6)
                        .warnings())
                .contains("largest of their sizes");
    }

    @Test
    void aSizeThatIsNotCountedIsReported() throws IOException {
        Path few = folder.resolve("few.gpkg");
        Conversion.from(JOB).layers("pipes").select("pipe_name, diameter").to(few);
        assertThat(Converted.of(Conversion.from(few).surface(JOB)).warnings())
                .contains("column diameter", "may be less");
    }

    @Test
    void aLevelThatWasEditedAloneIsReported() throws IOException {
        Path job = folder.resolve("job.gpkg");
        Conversion.from(JOB).to(job);
        assertThat(Converted.of(Conversion.from(job).layers("pipes").surface(JOB))
                        .warnings())
                .doesNotContain("us_level");
        Outside.run("ogrinfo", job, "-sql", "UPDATE pipes SET us_level = us_level + 1");
        assertThat(Converted.of(Conversion.from(job).layers("pipes").surface(JOB))
                        .warnings())
                .contains("us_level");
    }

    @Test
    void aShallowRoofThatACaveFileCannotHoldWithoutItsLegsIsReported() throws IOException {
        Result result = Conversion.from(AVEN)
                .surface(Testdata.sample("survex/flat.asc"))
                .crs("EPSG:27700")
                .where("cover < 10")
                .to(folder.resolve("shallow.3d"));
        assertThat(result.warnings())
                .anyMatch(warning -> warning.message().contains("passed the filter") && warning.count() == 3);
    }

    @Test
    void sizesThatWereLeftBehindAreReported() throws IOException {
        Path lines = folder.resolve("lines.gpkg");
        Conversion.from(file("main.12da", MAIN)).layers("lines").to(lines);
        Conversion alone = Conversion.from(lines).surface(file("ground.12da", FLAT));
        assertThat(assertCover(alone, 1.5).warnings()).contains("sizes are in the segments layer");
    }

    /** The sizes and levels are in the release's sources/job.12da, where the culvert's second segment is invisible. */
    @Test
    void aGeoPackageOfAnEarlierReleaseHasItsTops() throws IOException {
        Conversion job = Conversion.from(Path.of("testdata/released/b643d09/job.gpkg"))
                .surface(file("ground.12da", FLAT))
                .option("surface.crs", "EPSG:7856");
        assertCover(job.layers("lines").where("string_name IN ('main', 'culvert', 'duct')"), 10.85, 7.1, 5.5);
    }

    @Test
    void shapefilesKeepTheSizesOfSegments() throws IOException {
        Path shapes = Files.createDirectory(folder.resolve("shapes"));
        Path box = file(
                "box.12da",
                MAIN.replace(
                        "diameter_data { 0.2 0.9 0.3 }",
                        "culvert_data { properties { height 0.2 } properties { height 0.9 } properties { height 0.3 } }"));
        for (String layer : List.of("lines", "segments")) {
            Conversion.from(box).layers(layer).to(shapes.resolve(layer + ".shp"));
        }
        assertCover(Conversion.from(shapes).layers("lines").surface(file("ground.12da", FLAT)), 1.1);
    }

    /** Ground at 10 m is at 32.8084 ft, and the pipe's top is at 29. */
    @Test
    void aSizeIsInTheUnitOfItsLayersHeights() throws IOException {
        String main = "string super { justify invert diameter_value 2 data_3d { 0 0 27 9 0 27 } }";
        assertCover(under(FLAT, main).crs("EPSG:2222").option("surface.heightUnit", "m"), 10 / 0.3048 - 29);
    }

    /** The half circle reaches y = 10, where the ground is at 5. */
    @Test
    void anArcIsFollowedToAMillimetre() throws IOException {
        String bend =
                "string super { justify invert data_3d { -10 0 3 10 0 3 10 -5 3 } radius_data { 10 0 } major_data { 0 0 } diameter_data { 0.5 2 } }";
        assertThat((Double) Converted.of(under(SLOPE, bend).layers("lines"))
                        .column("cover")
                        .get(0))
                .isCloseTo(1.5, within(0.001));
    }

    @Test
    void everyPartAndRingIsMeasured() throws IOException {
        Path shapes = file("shapes.geojson", """
                {"type": "FeatureCollection", "features": [
                 {"type": "Feature", "geometry": {"type": "MultiLineString", "coordinates": [[[0,0,1],[1,0,1]], [[0,4,1],[1,4,1]], [[0,2,1],[1,2,1]]]}},
                 {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [[[0,0,0],[9,0,0],[0,8,0],[0,0,0]], [[1,1,0],[1,2,7],[2,1,0],[1,1,0]]]}},
                 {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[0,2,1],[0,2,6]]}}]}""");
        assertCover(
                Conversion.from(shapes)
                        .surface(file("slope.12da", SLOPE))
                        .option("surface.crs", "EPSG:4326")
                        .option("surface.heightUnit", "m"),
                7,
                2,
                3);
    }

    @Test
    void whatCouldNotBeMeasuredIsCounted() throws IOException {
        String strings = """
                string super { data_3d { 0 0 8 198 0 9 } }
                string super { data_3d { 0 0 8 198 0 8 0 1 8 } }
                string super { data_3d { 200 0 8 300 0 8 } }
                string super { data_3d { 0 0 7 1 0 null 2 0 6 } }
                string super { data_3d { 0 0 null 1 0 null } }""";
        assertCover(under(FLAT, strings).fillZFromSurface(), 1.5, 2, Double.NaN, 3, Double.NaN);
        List<Warning> warnings = under(FLAT, strings)
                .where("cover < 1.6")
                .to(folder.resolve("out.gpkg"))
                .warnings();
        assertThat(List.of(
                        "part of a feature lies off",
                        "a feature lies off",
                        "part of a feature has no heights",
                        "a feature has no heights"))
                .map(start -> count(warnings, start))
                .containsExactly(2L, 1L, 1L, 1L);
    }

    private static long count(List<Warning> warnings, String start) {
        return warnings.stream()
                .filter(warning -> warning.message().startsWith(start))
                .mapToLong(Warning::count)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"aven.3d", "aven.gpkg"})
    void aCaveIsMeasuredToItsCeiling(String name) throws IOException {
        Path cave = folder.resolve(name);
        Conversion.from(AVEN).to(cave);
        Path ground = Testdata.sample("survex/flat.asc");
        assertCover(Conversion.from(cave).layers("xsections").surface(ground).crs("EPSG:27700"), 28, 2, 28);
        assertCover(Conversion.from(cave).layers("walls").surface(ground).crs("EPSG:27700"), 2, 2);
        assertCover(Conversion.from(cave).layers("passages").surface(ground).crs("EPSG:27700"), 2, 2);
        assertCover(Conversion.from(cave).layers("legs").surface(ground).crs("EPSG:27700"), 30, 30);
    }

    /** The passage falls with the ground, 10 below it, and ends in a pitch. */
    @Test
    void aCeilingSlopesBetweenSectionsAndAnUnknownOneIsReported() throws IOException {
        Path cave = Outside.cavern(folder, """
                *fix 1 0 0 0
                *data cartesian from to easting northing altitude
                1 2 0 20 -10
                2 3 0 20 -10
                3 4 0 0 -15
                *data passage station left right up down
                1 1 1 2 1
                2 1 1 3 1
                3 1 1 - 1
                4 1 1 19 1
                """);
        Path ground = file("slope.12da", SLOPE);
        assertThat(assertCover(Conversion.from(cave).layers("xsections").surface(ground), 8, 7, 10, 6)
                        .warnings())
                .contains("ceiling is not known");
        assertThat(assertCover(Conversion.from(cave).layers("passages").surface(ground), 7, 7, 6 - 0.0025)
                        .warnings())
                .contains("ceiling is not known");
        assertCover(Conversion.from(cave).layers("walls").surface(ground), 6, 6);
    }

    @Test
    void aGridAgreesWithDenseSampling() throws IOException {
        assertAgreesWithDenseSampling("0", 25, "tiles", 28356);
    }

    @Test
    void aTinAgreesWithDenseSampling() throws IOException {
        assertAgreesWithDenseSampling("0", 15, "tin", 28356);
    }

    @ParameterizedTest
    @CsvSource({"tin, 28356", "tin, 4283", "grid, 28356", "grid, 28355", "tiles, 4283"})
    void manyLinesAgreeWithDenseSampling(String surface, int epsg) throws IOException {
        assertAgreesWithDenseSampling(Outside.sweepSeed() + epsg, 120, surface, epsg);
    }

    /** Samples can only miss the least, by as much as the depth changes in a millimetre. */
    private void assertAgreesWithDenseSampling(String seed, int lines, String surface, int epsg) throws IOException {
        Outside.requireModule("numpy");
        Outside.requireModule("osgeo.gdal");
        Outside.run(Outside.PYTHON, "src/test/resources/dense_cover.py", folder, seed, lines, surface, epsg);
        Path out = folder.resolve("out.gpkg");
        Conversion conversion = Conversion.from(folder.resolve("lines.gpkg"));
        if (surface.equals("tin")) {
            conversion.surface(folder.resolve("surface/tin.12da")).option("surface.crs", "EPSG:28356");
        } else {
            conversion.surface(folder.resolve("surface"));
        }
        List<Warning> warnings = conversion.to(out).warnings();
        List<SimpleFeature> measured = Converted.of(out).features();
        assertThat(measured).hasSize(lines);
        for (SimpleFeature line : measured) {
            if (line.getAttribute("dense") instanceof Double dense) {
                assertThat((Double) line.getAttribute("cover"))
                        .as(line.getID())
                        .isBetween(dense - 0.004, dense + (surface.equals("tin") && epsg == 28356 ? 1e-6 : 0.001));
            } else {
                assertThat(line.getAttribute("cover")).as(line.getID()).isNull();
            }
        }
        long broken = measured.stream()
                .filter(line -> ((Number) line.getAttribute("whole")).intValue() == 0)
                .count();
        // A line may also clip the corner of a void between two samples.
        assertThat(count(warnings, "part of a feature lies off") + count(warnings, "a feature lies off"))
                .isBetween(broken, broken + lines / 200);
    }
}
