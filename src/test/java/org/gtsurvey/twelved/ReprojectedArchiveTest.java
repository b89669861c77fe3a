package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.Warning;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.convert.Result;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.gtsurvey.twelved.geometry.Alignment;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Angle;

/** Curves stay curves when an archive is reprojected. PROJ says where they belong. */
@Tag("crs")
class ReprojectedArchiveTest {
    private static final String FROM = "EPSG:28356";
    private static final String NEXT_ZONE = "EPSG:28355";
    private static final Path LONG_ROAD = Testdata.sample("12d/long_road.12da");
    private static final Path END_CHAINAGE = Testdata.sample("12d/end_chainage.12da");
    private static final Path UNREAD = Testdata.sample("12d/unread.12da");

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out.12da");
    }

    private String text() throws IOException {
        return Files.readString(out(), StandardCharsets.UTF_16).replaceAll("\\s+", " ");
    }

    /** The number after the first match of a pattern in the output. */
    private double number(String before) throws IOException {
        Matcher found = Pattern.compile(before + " (-?[\\d.]+)").matcher(text());
        assertThat(found.find()).as(before).isTrue();
        return Double.parseDouble(found.group(1));
    }

    private static Conversion toNextZone(Path file) {
        return Conversion.from(file).crs(FROM).toCrs(NEXT_ZONE).overwrite(true);
    }

    private static List<String> messages(Result result) {
        return result.warnings().stream().map(Warning::message).toList();
    }

    /** Returns the largest distance, in plan, from PROJ's image of the alignment to the one that was written. */
    private double assertSameAlignment(Path source, double tolerance) throws IOException {
        Alignment before = TwelveDAlignments.read(source).get(0);
        Alignment after = TwelveDAlignments.read(out()).get(0);
        assertThat(after.startChainage()).isCloseTo(before.startChainage(), within(1e-6));
        assertThat(after.elements().stream().map(PlanElement::kind))
                .isEqualTo(before.elements().stream().map(PlanElement::kind).toList());
        assertThat(after.profile()).hasSameSizeAs(before.profile());
        for (int i = 1; i < after.elements().size(); i++) {
            PlanElement in = after.elements().get(i - 1);
            assertThat(Angle.diff(
                            Angle.normalize(in.at(in.length()).heading()),
                            Angle.normalize(after.elements().get(i).at(0).heading())))
                    .as("the angle at joint %d", i)
                    .isLessThan(2e-8);
        }
        int steps = 4000;
        double length = before.endChainage() - before.startChainage();
        List<Alignment.Location> old = IntStream.rangeClosed(0, steps)
                .mapToObj(i -> before.at(Math.min(before.endChainage(), before.startChainage() + length * i / steps)))
                .toList();
        double[] exact = Outside.gdaltransform(
                FROM,
                NEXT_ZONE,
                old.stream()
                        .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                        .toArray());
        double chainage = before.startChainage();
        double largest = 0;
        for (int i = 0; i <= steps; i++) {
            chainage += i == 0 ? 0 : Math.hypot(exact[2 * i] - exact[2 * i - 2], exact[2 * i + 1] - exact[2 * i - 1]);
            Alignment.Location at = after.at(Math.min(chainage, after.endChainage()));
            largest = Math.max(largest, Math.hypot(at.x() - exact[2 * i], at.y() - exact[2 * i + 1]));
            if (!Double.isNaN(old.get(i).z())) {
                assertThat(at.z()).isCloseTo(old.get(i).z(), within(1e-3));
            }
        }
        assertThat(largest).isLessThan(tolerance);
        assertThat(after.endChainage()).isCloseTo(chainage, within(tolerance));
        return largest;
    }

    /** A change of zone bends a straight that runs north, and only stretches one that runs east. */
    private Path northward() throws IOException {
        return Files.writeString(
                folder.resolve("north.12da"),
                Files.readString(LONG_ROAD)
                        .replace("x 502500 y 6950000", "x 500000 y 6952500")
                        .replace("x 503000 y 6950300", "x 500300 y 6953000"));
    }

    @Test
    void aLongRoadKeepsItsConstructionAndItsDepartureIsReported() throws IOException {
        Result result = toNextZone(northward()).to(out());
        double departure = assertSameAlignment(northward(), 0.02);
        assertThat(text()).contains("horizontal_parts {", "spiral { id 200", "length { id 500");
        String message = messages(result).stream()
                .filter(each -> each.contains("depart"))
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(message.substring(message.lastIndexOf(' '))))
                .isCloseTo(departure, within(5e-4));
        assertThat(messages(toNextZone(northward()).option("tolerance", "0.02").to(out())))
                .noneMatch(each -> each.contains("depart"));
    }

    @Test
    void anOvalKeepsItsSemicircles() throws IOException {
        Path oval = Files.writeString(folder.resolve("oval.12da"), """
                string super_alignment { horizontal_data { chainage 0 closed 1
                  data_2d { 500000 6950000 500000 6950500 500000 6950500 500200 6950500 500200 6950000 }
                  radius_data { 0 0 100 0 100 } } }
                """);
        Result result = toNextZone(oval).option("tolerance", "0.003").to(out());
        assertThat(messages(result)).isEmpty();
        double[] side = Outside.gdaltransform(FROM, NEXT_ZONE, 500100, 6950000, 500100, 6950500);
        double scale = Math.hypot(side[2] - side[0], side[3] - side[1]) / 500;
        assertThat(TwelveDAlignments.read(out()).get(0).endChainage())
                .isCloseTo((1000 + 200 * Math.PI) * scale, within(0.005));
    }

    @Test
    void verticalCurvesThatTouchStillFit() throws IOException {
        Path road = Files.writeString(folder.resolve("touching.12da"), """
                string alignment { hipdata { 500000 6950000 0 504000 6950000 0 }
                  vipdata { 0 0 0 1000 30 2000 2500 0 1000 4000 9 0 } }
                """);
        toNextZone(road).to(out());
        Alignment moved = TwelveDAlignments.read(out()).get(0);
        // The middle of a parabola lies an eighth of its length times its change of grade below its apex.
        assertThat(moved.at(moved.endChainage() / 4).z()).isCloseTo(30 - 2000 * 0.05 / 8, within(0.002));
    }

    @Test
    void aChainageThatBelongsToTheEndFollowsTheEnd() throws IOException {
        toNextZone(END_CHAINAGE).to(out());
        assertSameAlignment(END_CHAINAGE, 0.001);
        double[] ends = Outside.gdaltransform(FROM, NEXT_ZONE, 500000, 6950000, 500313, 6950000);
        assertThat(number("chainage")).isCloseTo(Math.hypot(ends[2] - ends[0], ends[3] - ends[1]) - 55, within(1e-4));
        assertThat(text()).contains("mode \"end_point\"");
    }

    @Test
    void anAlignmentThatBecomesChordsStartsAtItsStartChainage() throws IOException {
        Conversion.from(END_CHAINAGE).crs(FROM).toCrs("EPSG:4283").to(out());
        assertThat(text()).contains("string super {", "chainage -55");
    }

    @TestFactory
    Stream<DynamicTest> realAlignmentsKeepAllButTheirLabels() throws IOException {
        return Outside.eachInCorpus("12d", "mc.*\\.12daz", file -> {
            assertThat(messages(toNextZone(file).to(out()))).anyMatch(each -> each.contains("labels"));
            assertSameAlignment(file, 0.002);
            assertThat(text())
                    .contains("horizontal_parts {", "geometry_modifiers {")
                    .doesNotContain("drawables");
            // The roads lie between 225 and 250 km east in their own zone.
            assertThat(text()).doesNotContainPattern(" 2[2-4]\\d{4}\\.\\d+ (y\\w* )?6\\d{6}");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"job.gpkg", "job.shp"})
    void anAlignmentComesBackFromRowsThatWereReprojectedOnEitherLeg(String between) throws IOException {
        Path rows = folder.resolve(between);
        toNextZone(northward()).to(rows);
        assertThat(messages(Conversion.from(rows).to(out())))
                .singleElement()
                .asString()
                .contains("departs");
        assertSameAlignment(northward(), 0.02);
        Conversion.from(END_CHAINAGE).crs(FROM).overwrite(true).to(folder.resolve("other_" + between));
        Conversion.from(folder.resolve("other_" + between))
                .toCrs(NEXT_ZONE)
                .overwrite(true)
                .to(out());
        assertSameAlignment(END_CHAINAGE, 0.001);
        assertThat(number("chainage"))
                .isCloseTo(TwelveDAlignments.read(out()).get(0).endChainage(), within(1e-6));
        assertThat(text()).contains("mode \"end_point\"");
    }

    @TestFactory
    Stream<DynamicTest> realAlignmentsComeBackFromOgr2ogr() throws IOException {
        return Outside.eachInCorpus("12d", "mc(20|60).*\\.12daz", file -> {
            Path own = folder.resolve("own.gpkg");
            Path moved = folder.resolve(file.getFileName() + ".gpkg");
            Conversion.from(file).crs(FROM).overwrite(true).to(own);
            Outside.run("ogr2ogr", "-t_srs", NEXT_ZONE, moved, own);
            assertThat(messages(Conversion.from(moved).overwrite(true).to(out())))
                    .isEmpty();
            assertSameAlignment(file, 0.002);
        });
    }

    @Test
    void anAlignmentWhoseRowWasMovedWholeGoesWithIt() throws IOException {
        Path rows = folder.resolve("job.gpkg");
        Conversion.from(LONG_ROAD).to(rows);
        Outside.run(
                "ogrinfo", rows, "-sql", "UPDATE alignments SET the_geom = AsGPB(ST_Translate(the_geom, 30, -40, 0))");
        assertThat(messages(Conversion.from(rows).to(out()))).anyMatch(each -> each.contains("place of an alignment"));
        Alignment.Location before = TwelveDAlignments.read(LONG_ROAD).get(0).at(2500);
        Alignment.Location after = TwelveDAlignments.read(out()).get(0).at(2500);
        Stores.assertClose(
                new double[] {after.x(), after.y(), after.z()}, 1e-6, before.x() + 30, before.y() - 40, before.z());
    }

    @Test
    void everyTypeOfStringIsMovedAsItsRowsAre() throws IOException {
        Result result = toNextZone(Testdata.ALL_TYPES).to(out());
        assertThat(messages(result)).noneMatch(each -> each.matches(".*(cannot reproject|chords).*"));
        DataStore before = Stores.open(Testdata.ALL_TYPES);
        DataStore after = Stores.open(out());
        assertThat(after.getTypeNames()).isEqualTo(before.getTypeNames());
        for (String layer :
                List.of("lines", "points", "texts", "segments", "pits", "pipes", "connections", "triangles")) {
            List<SimpleFeature> old = Stores.features(before, layer);
            List<SimpleFeature> moved = Stores.features(after, layer);
            assertThat(Stores.column(after, layer, "model")).isEqualTo(Stores.column(before, layer, "model"));
            Stores.assertClose(ends(moved), 1e-3, Outside.gdaltransform(FROM, NEXT_ZONE, ends(old)));
        }
    }

    private static double[] ends(List<SimpleFeature> features) {
        return features.stream()
                .map(Stores::xyz)
                .flatMapToDouble(xyz -> DoubleStream.of(xyz[0], xyz[1], xyz[xyz.length - 3], xyz[xyz.length - 2]))
                .toArray();
    }

    private Path shapes() throws IOException {
        return Files.writeString(folder.resolve("shapes.12da"), """
                string circle { name C radius 50 xcentre 500000 ycentre 6950000 zcentre 7 }
                string super { name S data_2d { 500000 6950000 500010 6950010 } radius_data { -10 } major_data { 0 }
                  symbol_value { rotation 20 } segment_annotate_value { angle 5 } mystery { 500001 6950001 } }
                string text { x 500000 y 6950000 z 0 text "T" angle 30 }
                string plot_frame { width 400 height 200 scale 500 xorigin 500000 yorigin 6950000 }
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"whole", "boxed", "merged", "selected"})
    void radiiFollowTheScaleAndAnglesTheGrid(String way) throws IOException {
        Conversion conversion = toNextZone(shapes());
        Result result = (switch (way) {
                    case "boxed" -> conversion.bbox(499000, 6949000, 501000, 6951000);
                    case "merged" -> conversion.and(LONG_ROAD);
                    case "selected" -> conversion.select("*, string_name AS string_name");
                    default -> conversion;
                })
                .to(out());
        double[] step = Outside.gdaltransform(FROM, NEXT_ZONE, 499990, 6950000, 500010, 6950000);
        double scale = Math.hypot(step[2] - step[0], step[3] - step[1]) / 20;
        double turn = Math.toDegrees(Math.atan2(step[3] - step[1], step[2] - step[0]));
        assertThat(number("name C radius")).isCloseTo(50 * scale, within(1e-5));
        assertThat(number("radius_data \\{")).isCloseTo(-10 * scale, within(1e-5));
        assertThat(number("\"T\" angle")).isCloseTo(30 + turn, within(1e-4));
        assertThat(number("symbol_value \\{ rotation")).isCloseTo(20 + turn, within(1e-4));
        assertThat(number("scale")).isCloseTo(500 * scale, within(1e-4));
        assertThat(number("yorigin [\\d.]+ rotation")).isCloseTo(360 + turn, within(1e-4));
        assertThat(text()).contains("{ angle 5 }").doesNotContain("mystery");
        assertThat(messages(result)).anyMatch(each -> each.contains("\"mystery\" was left out"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:4283", "EPSG:3857"})
    void aProjectionThatIsNotConformalGivesChords(String crs) throws IOException {
        Result result =
                Conversion.from(shapes()).and(LONG_ROAD).crs(FROM).toCrs(crs).to(out());
        assertThat(text()).doesNotContain("radius", "super_alignment");
        assertThat(messages(result)).anyMatch(each -> each.contains("chords"));
    }

    @Test
    void elementsThatAreNotReadGoWithTheirModelButAreNotMoved() throws IOException {
        assertThat(messages(Conversion.from(UNREAD).option("models", "SITE").to(out())))
                .noneMatch(each -> each.contains("unknown"));
        assertThat(text()).contains("p { x 500001 y 6950001", "arrow_x 500000", "DRAFT");
        assertThat(messages(toNextZone(UNREAD).to(out())))
                .anyMatch(each -> each.contains("\"las_cloud_data\" was left out"))
                .anyMatch(each -> each.contains("\"drafting_element\" was left out"));
        assertThat(text()).contains("EDGE", "DRAFT").doesNotContain("6950001", "6950005");
    }

    @Test
    void anUnreadElementMayNameItsOwnModel() throws IOException {
        Path file = Files.writeString(
                folder.resolve("own.12da"),
                "model A string 3d { data { 0 0 0 1 1 1 } } string cloud { name ONE } string cloud { model B name TWO }");
        Conversion.from(file).option("models", "A").to(out());
        assertThat(text()).contains("ONE").doesNotContain("TWO");
        Conversion.from(file).option("models", "B").overwrite(true).to(out());
        assertThat(text()).contains("TWO").doesNotContain("ONE");
    }
}
