package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.twelved.geometry.Alignment;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.geom.Coordinate;

/** Our solvers against alignments that 12d Model computed and exported as IFC. Each is given to us by its design, and must pass through 12d Model's points. */
class IfcAlignmentsTest {
    /** A radius is positive to the left, and 0 on a straight. */
    private record Plan(
            Coordinate start, double heading, double startRadius, double endRadius, double length, String kind) {
        Coordinate ahead() {
            return new Coordinate(start.getX() + Math.cos(heading), start.getY() + Math.sin(heading));
        }

        /** By Simpson's rule. */
        Coordinate at(double distance) {
            double first = startRadius == 0 ? 0 : 1 / startRadius;
            double change = ((endRadius == 0 ? 0 : 1 / endRadius) - first) / length;
            Coordinate point = start.copy();
            for (int i = 0; i <= 400; i++) {
                double along = distance * i / 400;
                double weight = distance / 1200 * (i % 400 == 0 ? 1 : 2 + 2 * (i % 2));
                point.setX(point.getX() + weight * Math.cos(heading + along * (first + change * along / 2)));
                point.setY(point.getY() + weight * Math.sin(heading + along * (first + change * along / 2)));
            }
            return point;
        }
    }

    private record Grade(
            double start, double length, double height, double in, double out, double radius, String kind) {
        double at(double run) {
            if (!kind.contains("CIRCULAR")) {
                return height + in * run + (out - in) * run * run / (2 * length);
            }
            double signed = Math.copySign(radius, out - in);
            double across = run + signed * Math.sin(Math.atan(in));
            return height + signed * (Math.cos(Math.atan(in)) - Math.sqrt(1 - across * across / (signed * signed)));
        }
    }

    private static List<String[]> records(String text, String entity) {
        return Pattern.compile("= " + entity + "\\((.*)\\);")
                .matcher(text)
                .results()
                .map(found -> found.group(1).split(", "))
                .toList();
    }

    private static double number(String text) {
        return text.equals("$") ? 0 : Double.parseDouble(text);
    }

    private static List<Plan> plan(String text) {
        return records(text, "IFCALIGNMENTHORIZONTALSEGMENT").stream()
                .map(values -> {
                    String[] xy = Pattern.compile(values[2] + " = IFCCARTESIANPOINT\\(\\((.*?)\\)")
                            .matcher(text)
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .group(1)
                            .split(", ");
                    return new Plan(
                            new Coordinate(number(xy[0]), number(xy[1])),
                            number(values[3]),
                            number(values[4]),
                            number(values[5]),
                            number(values[6]),
                            values[8]);
                })
                .toList();
    }

    private static List<Grade> profile(String text) {
        return records(text, "IFCALIGNMENTVERTICALSEGMENT").stream()
                .map(v -> new Grade(
                        number(v[2]), number(v[3]), number(v[4]), number(v[5]), number(v[6]), number(v[7]), v[8]))
                .toList();
    }

    /** Intersection points, from the straights alone. */
    private static String corners(List<Plan> plan) {
        StringBuilder text = new StringBuilder("hipdata { "
                + plan.get(0).start().getX() + " " + plan.get(0).start().getY() + " 0 ");
        int from = 0;
        for (int i = 1; i < plan.size(); i++) {
            if (plan.get(i).kind().contains("LINE")) {
                Coordinate apex = Intersection.intersection(
                        plan.get(from).start(),
                        plan.get(from).ahead(),
                        plan.get(i).start(),
                        plan.get(i).ahead());
                Plan in = plan.get(from + 1);
                Plan out = plan.get(i - 1);
                text.append(apex.getX() + " " + apex.getY() + " " + in.endRadius() + " spil1 "
                        + (in.kind().contains("CLOTHOID") ? in.length() : 0) + " spil2 "
                        + (out.kind().contains("CLOTHOID") ? out.length() : 0) + " ");
                from = i;
            }
        }
        Coordinate end = plan.get(from).at(plan.get(from).length());
        return text + "" + end.getX() + " " + end.getY() + " 0 }";
    }

    /** Solved geometry, which alone can hold a partial clothoid. */
    private static String solved(List<Plan> plan) {
        Plan last = plan.get(plan.size() - 1);
        return Stream.concat(plan.stream().map(Plan::start), Stream.of(last.at(last.length())))
                        .map(point -> point.getX() + " " + point.getY())
                        .collect(Collectors.joining(" ", "horizontal_data { data_2d { ", " } geometry_data { "))
                + plan.stream()
                        .map(each -> {
                            if (!each.kind().contains("CLOTHOID")) {
                                return "arc { radius " + -each.startRadius() + " }";
                            }
                            double to = each.length() / (1 - each.endRadius() / each.startRadius());
                            return "spiral { leading 1 l1 " + (to - each.length()) + " l2 " + to + " r2 "
                                    + -each.endRadius() + " a1 " + Math.toDegrees(each.heading()) + " }";
                        })
                        .collect(Collectors.joining(" "))
                + " } }";
    }

    private static String apexes(List<Grade> profile) {
        if (profile.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder(
                " vipdata { " + profile.get(0).start() + " " + profile.get(0).height() + " 0 ");
        for (Grade each : profile) {
            double run =
                    (each.at(each.length()) - each.height() - each.out() * each.length()) / (each.in() - each.out());
            if (each.kind().contains("ARC")) {
                text.append(each.start() + run + " " + (each.height() + each.in() * run) + " "
                        + (each.kind().contains("CIRCULAR")
                                ? Math.abs(each.radius()) + " circle "
                                : each.length() + " parabola "));
            }
        }
        Grade last = profile.get(profile.size() - 1);
        return text + "" + (last.start() + last.length()) + " " + last.at(last.length()) + " 0 }";
    }

    @TestFactory
    Stream<DynamicTest> ourSolversAgreeWith12dModel(@TempDir Path folder) throws IOException {
        return Outside.eachInCorpus("ifc", ".*\\.ifc", file -> {
            String text = Files.readString(file);
            List<Plan> plan = plan(text);
            Alignment ours = TwelveDAlignments.read(Files.writeString(
                            folder.resolve("road.12da"),
                            "string super_alignment { spiral_type \"natural clothoid\" "
                                    + (plan.get(0).kind().contains("LINE") ? corners(plan) : solved(plan))
                                    + apexes(profile(text)) + " }"))
                    .get(0);
            double chainage = 0;
            for (Plan each : plan) {
                for (double along = 0; along < each.length(); along += 2.5) {
                    Alignment.Location at = ours.at(chainage + along);
                    assertThat(each.at(along).distance(new Coordinate(at.x(), at.y())))
                            .isLessThan(2e-6);
                }
                chainage += each.length();
            }
            assertThat(ours.endChainage()).isCloseTo(chainage, within(1e-6));
            for (Grade each : profile(text)) {
                for (double run = Math.max(0, -each.start());
                        run < Math.min(each.length(), chainage - each.start());
                        run += 2.5) {
                    assertThat(ours.at(each.start() + run).z()).isCloseTo(each.at(run), within(1e-8));
                }
            }
        });
    }
}
