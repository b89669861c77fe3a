package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geotools.api.data.DataStore;
import org.gtsurvey.Warning;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.gtsurvey.twelved.geometry.Alignment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class AlignmentsTest {
    private static final List<String> TYPES = List.of(
            "clothoid",
            "natural clothoid",
            "cubic parabola",
            "bloss",
            "sinusoidal",
            "cosinusoidal",
            "cubic spiral",
            "westrail-cubic");

    private final List<Warning> warnings = new ArrayList<>();

    private Alignment read(String body) throws IOException {
        return TwelveDAlignments.read(
                        Files.writeString(Stores.scratch(".12da"), "string super_alignment { " + body + " }"),
                        warnings::add)
                .get(0);
    }

    private Alignment solved(String points, String segment) throws IOException {
        return read("horizontal_data { data_2d { " + points + " } geometry_data { " + segment + " } }");
    }

    private static double[] xy(Alignment alignment, double chainage) {
        return new double[] {alignment.at(chainage).x(), alignment.at(chainage).y()};
    }

    /** The ends are published figures for a length of 50 and a radius of 200. */
    @ParameterizedTest
    @CsvSource({
        "clothoid, 49.92193149, 2.08100934",
        "natural clothoid, 49.92193149, 2.08100934",
        "cubic parabola, 49.91856424, 2.12768963",
        "bloss, 49.92874825, 1.87284992",
        "sinusoidal, 49.93161063, 1.76461728",
        "cosinusoidal, 49.92921217, 1.85634548"
    })
    void transitionEndsWhereItsFormulaSays(String type, double along, double across) throws IOException {
        Alignment road = read("spiral_type \"" + type
                + "\" horizontal_parts { ip { x 0 y 0 } spiral { r 200 l1 50 l2 50 x 500 y 0 } ip { x 500 y 500 } }");
        double start = road.joint(1);
        Stores.assertClose(xy(road, start + 50), 1e-8, start + along, across);
        Stores.assertClose(xy(road, road.endChainage() - start - 50), 1e-8, 500 - across, 500 - start - along);
        assertThat(warnings).isEmpty();
    }

    /** Simpson's rule on the heading of each type, for a right turn from the origin towards the east. */
    private static double[] integrated(String type, double distance) {
        DoubleUnaryOperator turn = u -> 0.25
                * switch (type) {
                    case "bloss" -> Math.pow(u, 3) - Math.pow(u, 4) / 2;
                    case "sinusoidal" -> u * u / 2 + (Math.cos(2 * Math.PI * u) - 1) / Math.pow(2 * Math.PI, 2);
                    case "cosinusoidal" -> (u - Math.sin(Math.PI * u) / Math.PI) / 2;
                    default -> u * u / 2;
                };
        double[] pose = {0, 0, -Math.toDegrees(turn.applyAsDouble(distance / 50))};
        for (int i = 0; i <= 2000; i++) {
            double weight = (i % 2000 == 0 ? 1 : i % 2 == 1 ? 4 : 2) * distance / 6000;
            pose[0] += weight * Math.cos(turn.applyAsDouble(distance * i / 100_000));
            pose[1] -= weight * Math.sin(turn.applyAsDouble(distance * i / 100_000));
        }
        return pose;
    }

    @ParameterizedTest
    @ValueSource(strings = {"clothoid", "natural clothoid", "bloss", "sinusoidal", "cosinusoidal"})
    void partialTransitionsFollowTheWholeInBothDirections(String type) throws IOException {
        double[] flat = integrated(type, 20);
        double[] sharp = integrated(type, 45);
        double[] middle = Arrays.copyOf(integrated(type, 30), 2);
        String curve = "curve { type \"" + type
                + "\" xorigin 0 yorigin 0 radius 200 length 50 start 20 end 45 angle 0 leading ";
        Stores.assertClose(
                xy(solved(flat[0] + " " + flat[1] + " " + sharp[0] + " " + sharp[1], curve + "true }"), 10),
                1e-8,
                middle);
        Stores.assertClose(
                xy(solved(sharp[0] + " " + sharp[1] + " " + flat[0] + " " + flat[1], curve + "false }"), 15),
                1e-8,
                middle);
        assertThat(warnings).isEmpty();
    }

    @Test
    void spiralBlocksAreReadAsExportsAndAsTheSpecificationWriteThem() throws IOException {
        double[] flat = integrated("clothoid", 20);
        double[] sharp = integrated("clothoid", 50);
        double[] middle = Arrays.copyOf(integrated("clothoid", 30), 2);
        String backwards = sharp[0] + " " + sharp[1] + " " + flat[0] + " " + flat[1];
        String exported = " l1 20 r1 500 a1 " + flat[2] + " l2 50 r2 200 a2 " + sharp[2] + " }";
        Stores.assertClose(
                xy(
                        solved(
                                flat[0] + " " + flat[1] + " " + sharp[0] + " " + sharp[1],
                                "spiral { leading 1" + exported),
                        10),
                1e-8,
                middle);
        Stores.assertClose(xy(solved(backwards, "spiral { leading 0" + exported), 20), 1e-8, middle);
        Stores.assertClose(
                xy(
                        solved(
                                backwards,
                                "spiral { leading 0 l1 50 r1 -200 a1 " + (sharp[2] + 180) + " l2 20 r2 -500 a2 "
                                        + (flat[2] + 180) + " }"),
                        20),
                1e-8,
                middle);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cubic spiral", "westrail-cubic"})
    void aTransitionWithNoFormulaMeetsItsEndsAndIsReported(String type) throws IOException {
        Alignment road = solved(
                "0 0 49.9 -2.1", "spiral { type \"" + type + "\" leading 1 l1 0 r1 0 a1 0 l2 50 r2 200 a2 -7.2 }");
        Stores.assertClose(xy(road, 50 - 1e-7), 1e-6, 49.9, -2.1);
        assertThat(warnings).singleElement().asString().contains(type, "approximated", "missing by 0.0290");
    }

    @Property(seed = "1")
    void anIntersectionPointSolutionIsTangentAtEachJoint(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder parts = new StringBuilder("ip { x 500000 y 7000000 }");
        double[] at = {500_000, 7_000_000, random.nextDouble(7)};
        double first = at[2];
        for (int corner = 0; corner < 5; corner++) {
            at[2] += corner == 0 ? 0 : random.nextDouble(0.5, 2) * (random.nextBoolean() ? 1 : -1);
            at[0] += 2000 * Math.cos(at[2]);
            at[1] += 2000 * Math.sin(at[2]);
            parts.append(" spiral { x " + at[0] + " y " + at[1] + " r " + random.nextDouble(200, 500) + " l1 "
                    + 30 * random.nextInt(3) + " l2 " + 40 * random.nextInt(3) + " }");
        }
        Alignment road =
                read("spiral_type \"" + TYPES.get(random.nextInt(8)) + "\" horizontal_parts { " + parts + " }");

        Stores.assertClose(xy(road, road.endChainage()), 0, at[0], at[1]);
        assertThat(Math.IEEEremainder(road.at(0).bearing() - 90 + Math.toDegrees(first), 360))
                .isCloseTo(0, within(1e-7));
        assertThat(road.elements().size()).isGreaterThanOrEqualTo(9);
        for (int joint = 1; joint < road.elements().size(); joint++) {
            // Chords on either side, so that the test does not rest on the bearings that it is given.
            double[] before = xy(road, road.joint(joint) - 0.01);
            double[] on = xy(road, road.joint(joint));
            double[] after = xy(road, road.joint(joint) + 0.01);
            Stores.assertClose(after, 1e-6, 2 * on[0] - before[0], 2 * on[1] - before[1]);
            assertThat(Math.hypot(after[0] - before[0], after[1] - before[1])).isCloseTo(0.02, within(1e-7));
        }
    }

    /** Grades of 4% and -2% meet at chainage 100, height 14. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ip                   | 100 | 14
            length l 60          | 100 | 13.55
            length l 60          | 85  | 13.2875
            kvalue k 10          | 100 | 13.55
            radius r 1000        | 100 | 13.55
            asymmetric l1 20 l2 60 | 100 | 13.55
            length l1 20 l2 60   | 130 | 13.2875
            length l 60          | 201 | NaN
            """)
    void verticalPartsGiveTheirHeights(String part, double chainage, double height) throws IOException {
        assertThat(profile(part).at(chainage).z()).isCloseTo(height, within(1e-12));
    }

    private Alignment profile(String part) throws IOException {
        return read("horizontal_parts { ip { x 0 y 0 } ip { x 300 y 0 } } vertical_parts { ip { x 0 y 10 } "
                + (part + " ").replaceFirst(" ", " { ") + "x 100 y 14 } ip { x 200 y 12 } }");
    }

    @Test
    void aVerticalArcIsACircleTangentToBothGrades() throws IOException {
        // The centre lies 1000 below each grade, measured square to it.
        double up = 14 - 1000 * Math.hypot(1, 0.04);
        double down = 14 - 1000 * Math.hypot(1, 0.02);
        double offset = (down - up) / 0.06;
        for (double chainage : new double[] {75, 100, 125}) {
            assertThat(Math.hypot(
                            chainage - 100 - offset,
                            profile("arc r 1000").at(chainage).z() - up - 0.04 * offset))
                    .isCloseTo(1000, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.001, 0.00001})
    void chordsStayWithinTheToleranceInPlanAndHeight(double tolerance) throws IOException {
        Coordinate[] line = Stores.geometry(
                        Stores.features(Stores.open(Testdata.ALL_TYPES, "tolerance", tolerance), "alignments")
                                .get(0))
                .getCoordinates();
        double worst = 0;
        for (int i = 1; i < line.length; i++) {
            double x = (line[i - 1].getX() + line[i].getX()) / 2;
            double y = (line[i - 1].getY() + line[i].getY()) / 2;
            if (x > 100 && y < 100) {
                worst = Math.max(worst, 100 - Math.hypot(x - 100, y - 100));
            } else if (x > 50 && x < 100) {
                worst = Math.max(
                        worst,
                        10 + 0.02 * x - 0.0002 * Math.pow(x - 50, 2) - (line[i - 1].getZ() + line[i].getZ()) / 2);
            }
        }
        assertThat(worst).isBetween(tolerance / 2, tolerance * 1.000001);
    }

    @Test
    void curvesThatDoNotFitAreReportedAndNotDrawn() throws IOException {
        DataStore store = Stores.archive("\nstring alignment { hipdata { 0 0 0  10 0 500  10 10 0 } }");
        assertThat(store.getTypeNames()).containsExactly("lines");
        assertThat(Stores.warnings(store)).isEqualTo("line 2: an alignment was skipped, as its curves overlap");
    }

    @Test
    void aChainageOffTheAlignmentIsRefused() {
        assertThatThrownBy(() -> profile("ip").at(301)).isInstanceOf(IllegalArgumentException.class);
    }
}
