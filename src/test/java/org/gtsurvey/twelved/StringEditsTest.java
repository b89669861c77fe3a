package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.memory.MemoryDataStore;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Strings whose rows were edited as a GIS edits them, one layer at a time. */
class StringEditsTest {

    private static final String MAIN = """
            string super { name MAIN breakline line data_3d { 0 0 9  10 0 9  20 0 9  30 0 9 }
              diameter_data { 0.1 0.3 0.6 } point_data { A B C D } }""";
    private static final String LOT = """
            string super { name LOT breakline line closed 1 data_3d { 0 0 1  40 0 1  40 20 1  0 20 1 }
              segment_text_data { south east north west } %s }""";
    private static final String SIDES = "colour_data { red green blue cyan }";

    /** A straight, a quarter turn right on a radius of 10, and a straight. */
    private static final String BEND = """
            string super { name BEND breakline line data_3d { 0 -7 0  0 0 0  10 10 4  25 10 4 } radius_data { 0 10 0 }
              segment_text_data { "" bend "" } }""";

    private static final String GAPS = """
            string super { name GAPS breakline line data_3d { 0 0 1  1 0 1  5 5 1  9 0 1  9 2 1  20 0 1  23 0 1 }
              segment_visible_data { 1 0 0 1 0 1 } point_data { a b c d e f g } }""";
    private static final String CENTRED = """
            string arc { name A radius -100 xcentre 500000 ycentre 6950000 zcentre 0
              xstart 500100 ystart 6950000 zstart 0 xend 500000 yend 6949900 zend 3 }
            string circle { name C radius 50 xcentre 500300 ycentre 6950000 zcentre 7 }
            string feature { name F radius 2 xcentre 500050 ycentre 6950050 zcentre 9 }
            string plot_frame { name P width 420 height 297 scale 500 rotation 90 xorigin 501000 yorigin 6950000 }
            string super { name S breakline line data_3d { 500000 6950000 0  500100 6950100 4 } radius_data { 100 } }""";

    @TempDir
    Path folder;

    private final Map<String, List<SimpleFeature>> layers = new LinkedHashMap<>();
    private String warnings = "";

    private void open(String archive) throws IOException {
        DataStore store = Stores.archive(archive);
        layers.clear();
        for (String name : store.getTypeNames()) {
            layers.put(name, new ArrayList<>(Stores.features(store, name)));
        }
    }

    /** Replaces the first row of a layer with one row for each edit of its points. */
    @SafeVarargs
    private void edit(String layer, Consumer<List<Coordinate>>... edits) {
        SimpleFeature row = layers.get(layer).remove(0);
        for (Consumer<List<Coordinate>> edit : edits) {
            List<Coordinate> points =
                    new ArrayList<>(List.of(Stores.geometry(row).copy().getCoordinates()));
            edit.accept(points);
            double[] xyz = Geometries.xyz(points.toArray(Coordinate[]::new));
            SimpleFeature changed = SimpleFeatureBuilder.copy(row);
            changed.setDefaultGeometry(
                    Stores.geometry(row) instanceof Polygon
                            ? Geometries.polygon(xyz)
                            : points.size() == 1 ? Geometries.point(points.get(0)) : Geometries.line(xyz));
            layers.get(layer).add(changed);
        }
    }

    private static Consumer<List<Coordinate>> moved(double degrees, double east, double north) {
        AffineTransformation motion =
                AffineTransformation.rotationInstance(Math.toRadians(degrees)).translate(east, north);
        return points -> points.replaceAll(point -> motion.transform(point, point.copy()));
    }

    private static Consumer<List<Coordinate>> only(int first, int end) {
        return points -> {
            points.subList(end, points.size()).clear();
            points.subList(0, first).clear();
        };
    }

    private static Coordinate at(double x, double y) {
        return new Coordinate(x, y, 9);
    }

    /** Writes the layers. Their types lose the link to their archive, as they would in any other file. */
    private DataStore save() throws IOException {
        MemoryDataStore store = new MemoryDataStore();
        for (List<SimpleFeature> rows : layers.values()) {
            for (int i = 0; i < rows.size(); i++) {
                rows.get(i)
                        .getType()
                        .getUserData()
                        .keySet()
                        .removeIf(key -> key.toString().contains("SourceLayerLink"));
                store.addFeature(Schemas.feature(
                        rows.get(i).getType(),
                        i + 1,
                        rows.get(i).getAttributes().toArray()));
            }
        }
        return written(Conversion.from(store));
    }

    private DataStore written(Conversion conversion) throws IOException {
        Path out = Files.createTempDirectory(folder, "").resolve("out.12da");
        warnings = conversion.to(out).warnings().toString();
        return Stores.open(out);
    }

    /** For each row, its string, its places and one of its values. */
    private static List<String> rows(DataStore store, String layer, String column) throws IOException {
        return Stores.features(store, layer).stream()
                .map(row -> {
                    Coordinate[] points = Stores.geometry(row).getCoordinates();
                    String end = points.length == 1 ? "" : ">" + text(points[points.length - 1]);
                    Object value = row.getAttribute(column);
                    return row.getAttribute("string_id") + ": " + text(points[0]) + end + " "
                            + (value instanceof Double number ? text(number) : value);
                })
                .toList();
    }

    private static String text(Coordinate point) {
        return text(point.getX()) + " " + text(point.getY());
    }

    private static String text(double number) {
        return String.valueOf(Math.rint(number * 1e5) / 1e5 + 0.0).replaceFirst("\\.0$", "");
    }

    private List<String> sizes() throws IOException {
        return rows(save(), "segments", "diameter");
    }

    @Test
    void aSplitMakesTwoStringsThatKeepTheirSizes() throws IOException {
        open(MAIN);
        edit("lines", only(1, 4), only(0, 2));
        assertThat(sizes()).containsExactly("1: 0 0>10 0 0.1", "2: 10 0>20 0 0.3", "2: 20 0>30 0 0.6");
        assertThat(warnings).isEqualTo("[]");
    }

    @Test
    void bothHalvesOfASplitSegmentKeepItsSize() throws IOException {
        open(MAIN);
        edit(
                "lines",
                only(0, 2).andThen(line -> line.add(at(14, 0))),
                only(2, 4).andThen(line -> line.add(0, at(14, 0))));
        DataStore store = save();
        assertThat(rows(store, "segments", "diameter"))
                .containsExactly("1: 0 0>10 0 0.1", "1: 10 0>14 0 0.3", "2: 14 0>20 0 0.3", "2: 20 0>30 0 0.6");
        assertThat(rows(store, "vertices", "point_id"))
                .containsExactly("1: 0 0 A", "1: 10 0 B", "2: 20 0 C", "2: 30 0 D");
    }

    @Test
    void aReversedLineKeepsEachSizeOnItsSegment() throws IOException {
        open(MAIN);
        edit("lines", Collections::reverse);
        assertThat(sizes()).containsExactly("1: 30 0>20 0 0.6", "1: 20 0>10 0 0.3", "1: 10 0>0 0 0.1");
        assertThat(warnings).isEqualTo("[]");
    }

    @Test
    void aMovedVertexTakesItsDataAndItsSegmentsAlong() throws IOException {
        open(MAIN);
        edit("lines", line -> {
            line.set(0, at(-3, 1));
            line.set(2, at(20, 5));
            Collections.reverse(line);
        });
        DataStore store = save();
        assertThat(rows(store, "segments", "diameter"))
                .containsExactly("1: 30 0>20 5 0.6", "1: 20 5>10 0 0.3", "1: 10 0>-3 1 0.1");
        assertThat(Stores.column(store, "vertices", "point_id")).containsExactly("D", "C", "B", "A");
    }

    @Test
    void anInsertedVertexDividesOneSegment() throws IOException {
        open(MAIN);
        edit("lines", line -> line.add(1, at(5, 2)));
        assertThat(sizes())
                .containsExactly("1: 0 0>5 2 0.1", "1: 5 2>10 0 0.1", "1: 10 0>20 0 0.3", "1: 20 0>30 0 0.6");
    }

    @Test
    void aDeletedVertexLeavesASizeOnlyIfBothItsSegmentsHadIt() throws IOException {
        open(MAIN);
        edit("lines", line -> line.remove(1));
        assertThat(sizes()).containsExactly("1: 20 0>30 0 0.6");
        assertThat(warnings).contains("was left out");
        open(MAIN.replace("0.1", "0.3"));
        edit("lines", line -> line.remove(1));
        assertThat(sizes()).containsExactly("1: 0 0>20 0 0.3", "1: 20 0>30 0 0.6");
    }

    @ParameterizedTest
    @CsvSource({"0, 10, 0, 1: 10 0>20 0 0.1", "0, 3, 4, 1: 3 4>13 4 0.1", "90, 0, 0, 1: 0 0>0 10 0.1"})
    void aLineThatWasMovedWholeTakesItsSizes(double turn, double east, double north, String first) throws IOException {
        open(MAIN);
        edit("lines", moved(turn, east, north));
        assertThat(sizes()).hasSize(3).startsWith(first);
    }

    @Test
    void aCopyIsAStringOfItsOwnWithTheCurvesAndNoLabels() throws IOException {
        open(BEND);
        edit("lines", moved(90, 100, 0).andThen(Collections::reverse), line -> {});
        DataStore store = save();
        assertThat(rows(store, "segments", "radius")).containsExactly("1: 0 0>10 10 10", "2: 90 10>100 0 -10");
        assertThat(Stores.column(store, "texts", "string_id")).containsExactly(1);
    }

    @Test
    void aJoinedLineTakesTheSizesOfBothStringsButADoubleTakesNone() throws IOException {
        String other =
                "string super { name SPUR breakline line data_3d { 0 20 9  0 10 9  0 0 9 } diameter_data { 2 1 } }";
        open(MAIN + other);
        layers.get("lines").remove(1);
        edit("lines", line -> line.addAll(0, List.of(at(0, 20), at(0, 10))));
        DataStore store = save();
        assertThat(rows(store, "lines", "string_name")).containsExactly("1: 0 20>30 0 MAIN");
        assertThat(rows(store, "segments", "diameter"))
                .containsExactly(
                        "1: 0 20>0 10 2", "1: 0 10>0 0 1", "1: 0 0>10 0 0.1", "1: 10 0>20 0 0.3", "1: 20 0>30 0 0.6");
        open(other.replace("diameter_data { 2 1 }", "") + other);
        layers.get("lines").remove(1);
        assertThat(sizes()).isEmpty();
        assertThat(warnings).contains("its own row is gone");
    }

    @Test
    void aLabelStaysOnThePartOfItsSegmentThatItLiesOn() throws IOException {
        open(LOT.formatted(""));
        edit("polygons", ring -> ring.add(4, new Coordinate(0, 16, 1)));
        assertThat(rows(save(), "texts", "text")).endsWith("1: 20 20 north", "1: 0 8 west");
    }

    @Test
    void aLabelTurnsWithItsLine() throws IOException {
        open(BEND);
        edit("lines", moved(90, 0, 100));
        assertThat((Double) Stores.column(save(), "texts", "angle").get(0)).isCloseTo(135, within(1e-6));
    }

    @Test
    void anArcThatWasSplitIsTwoArcsAndOneThatWasBentIsChords() throws IOException {
        open(BEND);
        int size = Stores.geometry(layers.get("lines").get(0)).getNumPoints();
        edit("lines", only(0, 20), only(19, size));
        assertThat(Stores.column(save(), "segments", "radius")).containsExactly(10.0, 10.0);
        open(BEND);
        edit("lines", line -> line.remove(20));
        assertThat(Stores.geometry(Stores.features(save(), "lines").get(0)).getNumPoints())
                .isEqualTo(size - 1);
        assertThat(warnings).contains("written as chords");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", SIDES})
    void eachSideOfARingKeepsItsLabelWhereverTheRingStartsAndWhicheverWayItRuns(String data) throws IOException {
        open(LOT.formatted(data));
        edit("polygons", ring -> {
            ring.remove(0);
            ring.add(ring.get(0));
            Collections.reverse(ring);
        });
        assertThat(rows(save(), "texts", "text"))
                .containsExactly("1: 20 0 south", "1: 0 10 west", "1: 20 20 north", "1: 40 10 east");
        assertThat(warnings).isEqualTo("[]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"job.shp", "job.geojson"})
    void soItDoesThroughAFormatThatTurnsRings(String trip) throws IOException {
        String clockwise = LOT.formatted(SIDES).replace(" 20 1", " -20 1");
        Conversion.from(Stores.archive(LOT.formatted(SIDES) + clockwise)).to(folder.resolve(trip));
        DataStore store = written(Conversion.from(folder.resolve(trip)));
        assertThat(rows(store, "texts", "text"))
                .contains("1: 20 0 south", "1: 40 10 east", "2: 20 0 south", "2: 0 -10 west");
        assertThat(Stores.features(store, "segments").stream()
                        .map(row -> Stores.values(row, "text colour").toString())
                        .distinct())
                .containsExactlyInAnyOrder("[south, red]", "[east, green]", "[north, blue]", "[west, cyan]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GAPS,
                "string super { breakline point data_3d { 0 0 1  5 5 2  5 5 3 } vertex_text_data { a b c } }",
                "string super { breakline line data_2d { 0 0  5 0  5 0  0 0  5 0 } colour_data { red green blue cyan } vertex_text_data { \"\" \"\" c \"\" e } }",
                "string super { breakline line closed 1 data_2d { 0 0  9 0  9 9  4 12  0 9 } segment_visible_data { 1 1 0 1 1 } point_data { a b c d e } }",
                "string super { breakline line closed 1 data_2d { 0 0  9 0  9 9 } radius_data { 0 0 -30 } diameter_data { 1 2 3 } segment_visible_data { 1 1 0 } }",
                "string super { breakline line closed 1 data_2d { 0 0  9 0  9 9  0 0 } point_data { a b c d } }",
                "string super { breakline point closed 1 data_2d { 0 0  2 2  2 0  0 2 } }",
                "string super { breakline line closed 1 data_2d { 0 0  10 0 } radius_data { 5 5 } colour_data { \"acad 1\" blue } }",
                "string super { breakline line data_2d { 0 0  1 0  7 7  8 0  9 0 } segment_visible_data { 1 0 0 1 } vertex_visible_data { 1 1 0 1 1 } vertex_text_data { \"\" \"\" hidden \"\" \"\" } }",
                "string super { breakline line diameter_value 1 data_2d { 0 0  1 0  2 0 } diameter_data { 2 3 } radius_data { -500 0 } }"
            })
    void rowsInAnyOrderGiveBackTheSameString(String archive) throws IOException {
        open(archive);
        layers.values().forEach(Collections::reverse);
        assertThat(Stores.contents(save())).isEqualTo(Stores.contents(Stores.archive(archive)));
        assertThat(warnings).isEqualTo("[]");
    }

    @Test
    void aCopiedRunOrPointLeavesTheRestOfItsStringJoined() throws IOException {
        open(GAPS);
        edit("lines", moved(0, 0, 50), line -> {});
        edit("points", point -> {}, moved(0, 0, 50));
        DataStore store = save();
        assertThat(rows(store, "lines", "part"))
                .containsExactly("1: 0 0>1 0 1", "1: 9 0>9 2 2", "1: 20 0>23 0 3", "3: 0 50>1 50 1");
        assertThat(rows(store, "points", "vertex")).containsExactly("1: 5 5 3", "2: 5 55 1");
    }

    @Test
    void aNewColourOnOneSegmentIsKept() throws IOException {
        open(MAIN);
        layers.get("segments").get(1).setAttribute("colour", "cyan");
        assertThat(Stores.column(save(), "segments", "colour")).containsExactly("red", "cyan", "red");
    }

    /** The ends are those that the textbook definitions give for a length of 50 and a radius of 200. */
    @ParameterizedTest
    @CsvSource({
        "clothoid, 49.92193149, 2.08100934",
        "bloss, 49.92874825, 1.87284992",
        "cubic parabola, 49.91856424, 2.12768963"
    })
    void aTransitionStaysOneWhenItsLineIsReversed(String type, double x, double y) throws IOException {
        open("""
                string super { breakline line data_3d { -9 0 1  0 0 1  %s %s 2 }
                  geometry_data { straight { } spiral { type "%s" leading 1 l1 0 r1 0 a1 0 l2 50 r2 -200 } } }""".formatted(x, y, type));
        edit("lines", Collections::reverse);
        DataStore store = save();
        assertThat(rows(store, "segments", "radius")).containsExactly("1: " + text(new Coordinate(x, y)) + ">0 0 200");
        Stores.assertClose(
                Stores.xyz(Stores.features(store, "lines").get(0)),
                1e-6,
                Stores.xyz(layers.get("lines").get(0)));
        assertThat(warnings + Stores.warnings(store)).isEqualTo("[]");
    }

    @Test
    void centredStringsThatWereMovedAndTurnedKeepTheirTypes() throws IOException {
        open(CENTRED);
        Consumer<List<Coordinate>> motion = moved(0, -500_000, -6_950_000).andThen(moved(90, 0, 0));
        edit("lines", motion.andThen(Collections::reverse));
        edit("points", motion);
        IntStream.range(0, 3).forEach(i -> edit("polygons", motion.andThen(Collections::reverse)));
        DataStore store = save();
        assertThat(rows(store, "lines", "radius")).startsWith("1: 100 0>0 100 100");
        assertThat(rows(store, "polygons", "string_type"))
                .containsExactly("2: 50 300>50 300 circle", "3: -48 50>-48 50 feature", "4: 0 1000>0 1000 plot_frame");
        assertThat(Stores.values(Stores.features(store, "polygons").get(2), "rotation scale"))
                .containsExactly(180.0, 500.0);
        assertThat(warnings).isEqualTo("[]");
    }

    @Test
    void trueArcsDecideAndKeepTheirData() throws IOException {
        String archive = CENTRED + BEND.replace("radius_data", "diameter_data { 1 2 3 } radius_data");
        Path job = folder.resolve("job.gpkg");
        Conversion.from(Stores.archive(archive)).writeOption("curves", "true").to(job);
        assertThat(Stores.contents(written(Conversion.from(job))))
                .containsExactlyElementsOf(Stores.contents(Stores.archive(archive)));
        assertThat(warnings).isEqualTo("[]");
    }

    /** PROJ gives 1.00394155 as the scale of zone 55 here, against 0.9996 on the central meridian of zone 56. */
    @Tag("crs")
    @ParameterizedTest
    @ValueSource(strings = {"first leg", "second leg", "ogr2ogr"})
    void radiiFollowTheScaleOfAReprojection(String when) throws IOException {
        Path job = folder.resolve("job.gpkg");
        Conversion first = Conversion.from(Files.writeString(folder.resolve("job.12da"), CENTRED))
                .crs("EPSG:28356");
        (when.equals("first leg") ? first.toCrs("EPSG:28355") : first).to(job);
        if (when.equals("ogr2ogr")) {
            Outside.run("ogr2ogr", "-t_srs", "EPSG:28355", folder.resolve("moved.gpkg"), job);
            job = folder.resolve("moved.gpkg");
        }
        DataStore store = written(Conversion.from(job).toCrs("EPSG:28355"));
        List<SimpleFeature> rings = Stores.features(store, "polygons");
        assertThat(Stores.column(store, "lines", "string_type")).containsExactly("arc", "super");
        assertThat(Stores.column(store, "polygons", "string_type")).containsExactly("circle", "feature", "plot_frame");
        double[] scales = {
            (Double) Stores.column(store, "lines", "radius").get(0) / -100,
            (Double) Stores.column(store, "segments", "radius").get(0) / 100,
            (Double) rings.get(0).getAttribute("radius") / 50,
            (Double) rings.get(1).getAttribute("radius") / 2,
            (Double) rings.get(2).getAttribute("scale") / 500
        };
        assertThat(Arrays.stream(scales))
                .allSatisfy(scale -> assertThat(scale).isCloseTo(1.00394155 / 0.9996, within(3e-5)));
        assertThat(warnings).doesNotContain("chords", "radius", "read back");
    }

    @Test
    void aLineThatTurnsBackIsSplitAtTheTurn() throws IOException {
        open(MAIN.replace("30 0 9", "10 0 9  10 10 9").replace("0.6", "0.6 0.9").replace("C D", "C D E"));
        edit("lines", only(0, 3), only(2, 5));
        assertThat(sizes())
                .containsExactly("1: 0 0>10 0 0.1", "1: 10 0>20 0 0.3", "2: 20 0>10 0 0.6", "2: 10 0>10 10 0.9");
    }

    @Test
    void heightsTellTheVerticesOfARiserApart() throws IOException {
        open("""
                string super { breakline line data_3d { 0 0 9  10 0 9  10 0 7  10 0 5  20 0 5 }
                  diameter_data { 0.1 0.2 0.3 0.4 } point_data { A B C D E } }""");
        edit("lines", line -> line.remove(1));
        assertThat(rows(save(), "vertices", "point_id"))
                .containsExactly("1: 0 0 A", "1: 10 0 C", "1: 10 0 D", "1: 20 0 E");
        assertThat(sizes()).containsExactly("1: 0 0>10 0 0.1", "1: 10 0>10 0 0.3", "1: 10 0>20 0 0.4");
    }
}
