package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.gtsurvey.layer.Provenance;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.geometry.Alignment;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Pose;
import org.gtsurvey.twelved.geometry.UnsolvableException;
import org.gtsurvey.twelved.move.ChainageScale;
import org.gtsurvey.twelved.move.Foot;
import org.gtsurvey.twelved.move.PlaneMove;
import org.gtsurvey.twelved.move.TangentFit;
import org.locationtech.jts.geom.Coordinate;

/**
 * Rebuilds an alignment as solved geometry. Its rows in {@code elements} and {@code profiles} give the shapes, and its own line
 * says where they are now and at what scale. So it may have been reprojected or moved whole, but not reshaped.
 */
final class AlignmentRebuilder {
    /** How fast the scale of a conformal projection may change, for each unit of distance. Mercator's is the fastest in use. */
    private static final double SCALE_GRADIENT = 4e-7;

    /** Far more than a number loses in any format, and far less than any edit. */
    static final double SAME = 1e-5;

    /** A smaller departure from the line is not reported. The reader's default tolerance is the same. */
    private static final double UNSAID = 0.001;

    private final ExportRow head;
    private final List<ExportRow> elements;
    private final List<ExportRow> profiles;
    private final List<ElementShape> shapes = new ArrayList<>();
    private final List<Coordinate> planPoints = new ArrayList<>();
    private final List<Map.Entry<String, Map<String, Object>>> plan = new ArrayList<>();
    private final ProfileRebuilder profile = new ProfileRebuilder();

    AlignmentRebuilder(ExportRow head, List<ExportRow> elements, List<ExportRow> profiles) {
        this.head = head;
        this.elements = elements;
        this.profiles = profiles;
    }

    /** False, having written nothing, if the rows do not draw the line. */
    boolean write(ElementOutput output) throws IOException {
        return writeRaised(0, output)
                || (lift() != 0 && new AlignmentRebuilder(head, elements, profiles).writeRaised(lift(), output));
    }

    /** How far the line is above its elements, at the first point where both have a height. */
    private double lift() {
        Coordinate[] line = points(head);
        Coordinate[] joined = joinedElements();
        return IntStream.range(0, Math.min(line.length, joined.length))
                .mapToDouble(i -> line[i].getZ() - joined[i].getZ())
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
    }

    private boolean writeRaised(double lift, ElementOutput output) throws IOException {
        if (!readShapes()) {
            return false;
        }
        boolean rescaled = IntStream.range(0, shapes.size())
                .anyMatch(i -> Math.abs(chord(i) - shapes.get(i).chord()) > SAME);
        double[] scales = IntStream.range(0, shapes.size())
                .mapToDouble(i -> rescaled ? scale(i) : 1)
                .toArray();
        if (rescaled && !isConformal(scales)) {
            return false;
        }
        Map<Integer, Coordinate> middles = middlesOfStraights();
        List<PlanElement> curves = solvePlan(scales, rescaled);
        ChainageScale chainages = chainages(scales, curves);
        Alignment alignment;
        try {
            alignment =
                    new Alignment("", "", head.number("start_ch"), curves, profile.solve(profiles, chainages, lift));
        } catch (UnsolvableException edited) {
            return false;
        }
        double departure = departure(alignment);
        if (!(departure <= (rescaled ? bending() : SAME))) {
            return false;
        }
        for (Map.Entry<Integer, Coordinate> middle : middles.entrySet()) {
            PlanElement straight = curves.get(middle.getKey());
            Coordinate exact = middle.getValue();
            Pose foot = straight.at(straight.nearest(exact.getX(), exact.getY()));
            departure = Math.max(departure, foot.distance(exact.getX(), exact.getY()));
        }
        if (departure > UNSAID) {
            output.warnings.accept(
                    "a reprojected alignment was kept as an alignment, and departs from its line by more than "
                            + UNSAID,
                    head.id() + String.format(Locale.ROOT, " (by %.4f)", departure));
        }
        if (!Arrays.equals(Geometries.xyz(joinedElements()), Geometries.xyz(points(head)))) {
            output.disagree(head, "the place of an alignment", "that of its own row");
        }
        output.slack = rescaled ? bending() : 0;
        write(alignment, chainages, output);
        return true;
    }

    private void write(Alignment alignment, ChainageScale chainages, ElementOutput output) throws IOException {
        // The string's own chainage may be that of its end or of a control point, which a block must then say.
        double own = head.number("chainage");
        double start = alignment.startChainage();
        double end = elements.get(elements.size() - 1).number("end_ch");
        boolean sameStart = Math.abs(elements.get(0).number("start_ch") - start) < SAME;
        boolean anchored = sameStart && own > start + SAME && own < end + SAME;
        ArchiveWriter out = output.out;
        output.openString(
                StringType.SUPER_ALIGNMENT,
                head,
                head.colour(),
                anchored ? chainages.of(own) : sameStart && (start == 0 || !Double.isNaN(own)) ? own : start,
                profile.points().stream()
                        .map(point -> new Coordinate(0, 0, point.getY()))
                        .toList());
        output.keywords(head.keywords());
        output.attributes(head.attributes());
        out.open("horizontal_data");
        out.field("chainage", head.number("start_ch"));
        geometry(planPoints, plan, output);
        if (!profile.segments().isEmpty()) {
            out.open("vertical_data");
            geometry(profile.points(), profile.segments(), output);
        }
        if (anchored) {
            Alignment.Location at = alignment.at(Math.min(chainages.of(own), alignment.endChainage()));
            out.open("geometry_modifiers");
            out.open("chainage");
            out.field("mode", own > end - SAME ? "end_point" : "control_point");
            out.field("x", at.x());
            out.field("y", at.y());
            out.end();
            out.end();
        }
        out.end();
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

    /** A true arc has heights only at the three points that define it. */
    private static Coordinate[] points(ExportRow row) {
        return LineDetail.definingPoints(row.parts().get(0));
    }

    private Coordinate[] joinedElements() {
        List<Coordinate> joined = new ArrayList<>();
        elements.forEach(element -> joined.addAll(
                Arrays.asList(points(element)).subList(joined.isEmpty() ? 0 : 1, points(element).length)));
        return joined.toArray(Coordinate[]::new);
    }

    /** Shares out the points of the line among the elements, by how many each has. */
    private boolean readShapes() {
        Coordinate[] line = points(head);
        if (elements.isEmpty()
                || head.parts().size() != 1
                || joinedElements().length != line.length
                || Double.isNaN(head.number("start_ch"))) {
            return false;
        }
        planPoints.add(line[0]);
        int first = 0;
        for (int i = 0; i < elements.size(); i++) {
            int last = first + points(elements.get(i)).length - 1;
            Optional<ElementShape> shape = ElementShape.of(elements, i, Arrays.copyOfRange(line, first, last + 1));
            if (shape.isEmpty()) {
                return false;
            }
            shapes.add(shape.get());
            planPoints.add(line[last]);
            first = last;
        }
        return true;
    }

    /** Where this conversion's reprojection put the middle of each straight, by its index. The line may have no point there to show it. */
    private Map<Integer, Coordinate> middlesOfStraights() throws IOException {
        Map<Integer, Coordinate> middles = new HashMap<>();
        List<Provenance> runs = head.columns().table.provenance();
        for (Provenance run : runs) {
            if (!run.move().isIdentity()
                    && (runs.size() == 1
                            || run.unmoved()
                                    .find(row -> row.getID().equals(head.id()))
                                    .isPresent())) {
                PlaneMove move = new PlaneMove(run.move());
                IntStream.range(0, shapes.size())
                        .filter(i -> shapes.get(i) instanceof ElementShape.OfStraight)
                        .forEach(i -> move.middleOf(planPoints.get(i), planPoints.get(i + 1))
                                .ifPresent(middle -> middles.put(i, middle)));
            }
        }
        return middles;
    }

    private double chord(int element) {
        return planPoints.get(element).distance(planPoints.get(element + 1));
    }

    /** A transition takes the scale of the arc that it leads to, so that their radii stay equal. */
    private double scale(int element) {
        if (shapes.get(element) instanceof ElementShape.OfTransition transition) {
            int next = element + (transition.leading() ? 1 : -1);
            if (next >= 0 && next < shapes.size() && shapes.get(next) instanceof ElementShape.OfArc) {
                return scale(next);
            }
        }
        return chord(element) / shapes.get(element).chord();
    }

    /** Whether the scale changes from one element to the next no more than a reprojection changes it. */
    private boolean isConformal(double[] scales) {
        return !(head.columns().table.crs() instanceof GeographicCRS)
                && IntStream.range(0, scales.length)
                        .allMatch(i -> Math.abs(scales[Math.max(0, i - 1)]
                                                * shapes.get(i).chord()
                                        - chord(i))
                                <= SAME + chord(i) * distortion(i));
    }

    /** How much the scale and the direction may change over an element and the one before it. */
    private double distortion(int element) {
        return PlaneMove.CONFORMAL
                + SCALE_GRADIENT
                        * (shapes.get(element).length()
                                + shapes.get(Math.max(0, element - 1)).length());
    }

    /** How far a reprojection may have bent an element away from its shape. */
    private double bending() {
        return IntStream.range(0, shapes.size())
                .mapToDouble(i -> UNSAID
                        + SCALE_GRADIENT * chord(i) * chord(i) / 8
                        + (shapes.get(i) instanceof ElementShape.OfStraight ? 0 : PlaneMove.CONFORMAL * chord(i) / 4))
                .max()
                .orElseThrow();
    }

    private List<PlanElement> solvePlan(double[] scales, boolean rescaled) {
        IntFunction<PlanElement> curve =
                i -> shapes.get(i).between(planPoints.get(i), planPoints.get(i + 1), scales[i]);
        if (rescaled) {
            List<TangentFit.Span> spans = new ArrayList<>();
            Map<Integer, Double> tangent = new HashMap<>();
            for (int i = 0; i < shapes.size(); i++) {
                // An arc is drawn with the radius that is wanted. A transition is drawn at the size of its chord, which
                // keeps its shape true.
                double drawn = shapes.get(i) instanceof ElementShape.OfTransition
                        ? chord(i) / shapes.get(i).chord()
                        : scales[i];
                spans.add(new TangentFit.Span(
                        shapes.get(i).between(planPoints.get(i), planPoints.get(i + 1), drawn), scales[i] / drawn));
                if (i > 0
                        && Math.abs(TangentFit.kink(
                                        spans.get(i - 1).shape(), spans.get(i).shape()))
                                < distortion(i)) {
                    tangent.put(i, 0.0);
                }
            }
            Collections.copy(planPoints, TangentFit.of(spans, planPoints, tangent));
            for (int i = 0; i < shapes.size(); i++) {
                scales[i] *= spans.get(i).scaleBetween(planPoints.get(i), planPoints.get(i + 1))
                        / spans.get(i).scale();
            }
        }
        List<PlanElement> curves =
                IntStream.range(0, shapes.size()).mapToObj(curve).toList();
        for (int i = 0; i < shapes.size(); i++) {
            plan.add(shapes.get(i).segment(curves.get(i), scales[i]));
        }
        return curves;
    }

    /** From the chainages in the rows to those that are written. A new start chainage takes the profile with it. */
    private ChainageScale chainages(double[] scales, List<PlanElement> curves) {
        double[] before = new double[shapes.size() + 1];
        double[] after = new double[before.length];
        before[0] = elements.get(0).number("start_ch");
        after[0] = head.number("start_ch");
        for (int i = 0; i < shapes.size(); i++) {
            before[i + 1] = before[i] + shapes.get(i).length();
            after[i + 1] = after[i] + shapes.get(i).length() * scales[i];
        }
        return new ChainageScale(before, after)
                .endingAt(after[0]
                        + curves.stream().mapToDouble(PlanElement::length).sum());
    }

    /** How far the points of the line are from an alignment at most, in plan or in height. */
    private double departure(Alignment alignment) {
        Coordinate[] line = points(head);
        double chainage = alignment.startChainage();
        double largest = 0;
        for (int i = 0; i < line.length; i++) {
            Foot foot = Foot.of(line[i], alignment, chainage + line[i].distance(line[Math.max(0, i - 1)]));
            chainage = foot.chainage();
            largest = Math.max(largest, Math.max(foot.offset(), foot.rise()));
        }
        return largest;
    }
}
