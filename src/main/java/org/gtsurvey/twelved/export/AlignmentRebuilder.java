package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Profile;
import org.gtsurvey.twelved.geometry.Straight;
import org.gtsurvey.twelved.geometry.Transition;
import org.gtsurvey.twelved.geometry.TransitionType;
import org.gtsurvey.twelved.geometry.UnsolvableException;
import org.locationtech.jts.geom.Coordinate;

/** Rebuilds an alignment from its rows in {@code elements} and {@code profiles}, as solved geometry, if those still draw its line. */
final class AlignmentRebuilder {
    private final ExportRow head;
    private final List<ExportRow> elements;
    private final List<ExportRow> profiles;
    private final List<Coordinate> planPoints = new ArrayList<>();
    private final List<Map.Entry<String, Map<String, Object>>> plan = new ArrayList<>();
    private final List<Coordinate> profilePoints = new ArrayList<>();
    private final List<Map.Entry<String, Map<String, Object>>> profile = new ArrayList<>();

    AlignmentRebuilder(ExportRow head, List<ExportRow> elements, List<ExportRow> profiles) {
        this.head = head;
        this.elements = elements;
        this.profiles = profiles;
    }

    /** False, having written nothing, if they do not. */
    boolean write(ElementOutput output) throws IOException {
        if (!isDrawnByElements() || !solve()) {
            return false;
        }
        ArchiveWriter out = output.out;
        output.openString(
                StringType.SUPER_ALIGNMENT,
                head,
                head.colour(),
                head.number("chainage"),
                profilePoints.stream()
                        .map(point -> new Coordinate(0, 0, point.getY()))
                        .toList());
        output.keywords(head.keywords());
        output.attributes(head.attributes());
        out.open("horizontal_data");
        out.field("chainage", head.number("start_ch"));
        geometry(planPoints, plan, output);
        if (!profile.isEmpty()) {
            out.open("vertical_data");
            geometry(profilePoints, profile, output);
        }
        out.end();
        return true;
    }

    private static void geometry(
            List<Coordinate> points, List<Map.Entry<String, Map<String, Object>>> segments, ElementOutput output)
            throws IOException {
        output.out.open("data_2d");
        for (Coordinate point : points) {
            output.out.row(point.getX(), output.out.height(point.getY()));
        }
        output.out.end();
        output.out.open("geometry_data");
        for (Map.Entry<String, Map<String, Object>> segment : segments) {
            output.block(segment.getKey(), new TreeMap<>(segment.getValue()));
        }
        output.out.end();
        output.out.end();
    }

    private boolean isDrawnByElements() {
        List<Coordinate> joined = new ArrayList<>();
        elements.forEach(element -> joined.addAll(
                Arrays.asList(element.points()).subList(joined.isEmpty() ? 0 : 1, element.points().length)));
        return head.parts().size() == 1
                && Arrays.equals(Geometries.xyz(joined.toArray(Coordinate[]::new)), Geometries.xyz(head.points()));
    }

    private boolean solve() {
        Profile heights;
        try {
            heights = solveProfile();
        } catch (UnsolvableException edited) {
            return false;
        }
        planPoints.add(elements.get(0).points()[0]);
        double chainage = head.number("start_ch");
        for (int i = 0; i < elements.size(); i++) {
            ExportRow row = elements.get(i);
            double start = chainage;
            double length = row.number("end_ch") - row.number("start_ch");
            Optional<Map<String, Object>> segment = segment(
                    i,
                    length,
                    (points, curve) -> CurveFit.isNear(curve.length(), length)
                            && CurveFit.follows(points, curve, along -> heights.height(start + along)));
            if (segment.isEmpty()) {
                return false;
            }
            plan.add(Map.entry(row.text("kind").equals("transition") ? "spiral" : row.text("kind"), segment.get()));
            planPoints.add(row.points()[row.points().length - 1]);
            chainage += length;
        }
        return true;
    }

    private Optional<Map<String, Object>> segment(
            int index, double length, BiPredicate<Coordinate[], PlanElement> fits) {
        ExportRow row = elements.get(index);
        Coordinate[] points = LineDetail.definingPoints(row.parts().get(0));
        return switch (row.text("kind")) {
            case "straight" ->
                fits.test(points, new Straight(points[0], points[points.length - 1]))
                        ? Optional.of(Map.of())
                        : Optional.empty();
            case "arc" ->
                CurveFit.arc(points, row.number("radius"), fits)
                        .map(arc -> Map.of("radius", arc.radius(), "major", arc.major() ? 1 : 0));
            case "transition" ->
                Stream.of(true, false)
                        .flatMap(
                                leading -> DoubleStream.of(Double.POSITIVE_INFINITY, radius(index + (leading ? -1 : 1)))
                                        .boxed()
                                        .flatMap(flatter -> spiral(row, length, leading, flatter, fits).stream()))
                        .findFirst();
            default -> Optional.empty();
        };
    }

    private double radius(int element) {
        return element < 0 || element >= elements.size()
                ? Double.NaN
                : elements.get(element).number("radius");
    }

    /** A row does not say which end is the flatter, nor how flat. That is straight, or as curved as its neighbour. */
    private static Optional<Map<String, Object>> spiral(
            ExportRow row,
            double length,
            boolean leading,
            double flatter,
            BiPredicate<Coordinate[], PlanElement> fits) {
        double radius = row.number("radius") * (leading ? 1 : -1);
        double to = length / (1 - Math.abs(radius / flatter));
        Coordinate[] points = row.points();
        return TransitionType.named(row.text("transition"))
                .map(type -> new Transition.Whole(type, to, radius))
                .map(whole -> whole.published().orElse(whole))
                .filter(whole -> whole.isDrawable() && length > 0)
                .map(whole -> new Transition(
                        points[0], points[points.length - 1], whole, leading, to - length, to, Double.NaN, 0))
                .filter(curve -> curve.miss() < CurveFit.TOLERANCE && fits.test(points, curve))
                .map(curve -> {
                    double turned = leading ? 0 : 180;
                    return Map.of(
                            "type",
                            curve.type().label(),
                            "leading",
                            leading ? 1 : 0,
                            "l1",
                            to - length,
                            "r1",
                            to == length ? 0 : Math.copySign(flatter, radius),
                            "a1",
                            Math.toDegrees(curve.at(leading ? 0 : length).heading()) + turned,
                            "l2",
                            to,
                            "r2",
                            radius,
                            "a2",
                            Math.toDegrees(curve.at(leading ? length : 0).heading()) + turned);
                });
    }

    private Profile solveProfile() throws UnsolvableException {
        Profile.Builder heights = new Profile.Builder();
        // A new start chainage takes the profile with it.
        double shift = head.number("start_ch") - elements.get(0).number("start_ch");
        for (ExportRow row : profiles) {
            Coordinate from = new Coordinate(row.number("start_ch") + shift, row.number("start_z"));
            Coordinate to = new Coordinate(row.number("end_ch") + shift, row.number("end_z"));
            double in = row.number("start_grade") / 100;
            double out = row.number("end_grade") / 100;
            reach(from);
            profilePoints.add(to);
            if (in == out) {
                heights.grade(from, to);
                profile.add(Map.entry("straight", Map.of()));
            } else if (row.text("kind").equals("arc")) {
                double radius = Math.copySign(row.number("radius"), in - out);
                heights.arc(from, to, radius);
                profile.add(Map.entry("arc", Map.of("radius", radius, "major", 0)));
            } else {
                double run = (to.getY() - from.getY() - out * (to.getX() - from.getX())) / (in - out);
                Coordinate apex = new Coordinate(from.getX() + run, from.getY() + in * run);
                heights.parabola(from, apex, to);
                profile.add(Map.entry("parabola", Map.of("chainage", apex.getX(), "height", apex.getY())));
            }
        }
        return heights.build();
    }

    /** A gap in the profile is a vertex with no height. */
    private void reach(Coordinate from) {
        Coordinate last = profilePoints.isEmpty() ? null : profilePoints.get(profilePoints.size() - 1);
        if (last != null && last.distance(from) > CurveFit.TOLERANCE) {
            profilePoints.add(new Coordinate((last.getX() + from.getX()) / 2, Double.NaN));
            profile.addAll(Collections.nCopies(2, Map.entry("straight", Map.of())));
        }
        if (last == null || last.distance(from) > CurveFit.TOLERANCE) {
            profilePoints.add(from);
        }
    }
}
