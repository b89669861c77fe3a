package org.gtsurvey.twelved.strings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.AlignmentDesign;
import org.gtsurvey.twelved.format.Polyline;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.geometry.Alignment;
import org.gtsurvey.twelved.geometry.HorizontalSolver;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Profile;
import org.gtsurvey.twelved.geometry.Transition;
import org.gtsurvey.twelved.geometry.UnsolvableException;
import org.gtsurvey.twelved.geometry.VerticalSolver;
import org.locationtech.jts.geom.Coordinate;

/** Makes an exact alignment of a string: from its solved geometry if it has any, else from its intersection points. */
public final class AlignmentBuilder {

    private final StringElement string;
    private final AlignmentDesign design;
    private final BiConsumer<String, String> warnings;

    private AlignmentBuilder(StringElement string, AlignmentDesign design, Warnings warnings) {
        this.string = string;
        this.design = design;
        this.warnings = SegmentCurves.at(string, warnings);
    }

    /** Empty for a string of another type, and, after a warning, for one that cannot be solved. */
    public static Optional<Alignment> of(StringElement string, Warnings warnings) {
        AlignmentDesign design = string.design();
        return design == null ? Optional.empty() : new AlignmentBuilder(string, design, warnings).build();
    }

    private Optional<Alignment> build() {
        boolean solved = design.horizontal().size() > 1;
        List<PlanElement> plan;
        try {
            plan = solved ? recordedPlan() : solvedPlan();
        } catch (UnsolvableException e) {
            warnings.accept("an alignment was skipped, as " + e.getMessage(), "");
            return Optional.empty();
        }
        Profile profile = Profile.NONE;
        try {
            profile = design.vertical().size() > 1 ? recordedProfile() : solvedProfile();
        } catch (UnsolvableException e) {
            warnings.accept("an alignment was left without heights, as " + e.getMessage(), "");
        }
        boolean stale = !string.fields().flag("valid_horizontal", true)
                || (!string.fields().flag("valid_vertical", true)
                        && design.vertical().size() > 1);
        if (stale) {
            warnings.accept("an alignment is marked as not solving in 12d Model, and was drawn as it stands", "");
        }
        double start = solved && !Double.isNaN(design.startChainage()) ? design.startChainage() : startChainage(plan);
        return Optional.of(new Alignment(
                string.fields().text("name", "").strip(), string.settings().model(), start, plan, profile));
    }

    private List<PlanElement> recordedPlan() throws UnsolvableException {
        Polyline given = design.horizontal();
        Polyline line =
                new Polyline(given.xyz(), given.closed() || string.fields().flag("closed", false), given.segments());
        List<PlanElement> plan = IntStream.range(0, line.segmentCount())
                .mapToObj(i -> SegmentCurves.of(line, i, string.fields(), warnings))
                .filter(element -> element.length() > 0)
                .toList();
        if (plan.isEmpty()) {
            throw new UnsolvableException("it has no length");
        }
        return plan;
    }

    private List<PlanElement> solvedPlan() throws UnsolvableException {
        List<HorizontalSolver.Corner> corners = new ArrayList<>();
        for (AlignmentDesign.Part part : design.horizontalParts()) {
            Values values = part.values();
            if (!List.of("ip", "arc", "spiral").contains(part.kind())
                    || !point(values).isValid()) {
                throw new UnsolvableException(
                        "it has no solved geometry, and is not made of intersection points alone");
            }
            corners.add(new HorizontalSolver.Corner(
                    point(values), values.number("r", 0), values.number("l1", 0), values.number("l2", 0)));
        }
        if (string.fields().flag("closed", false) && !corners.isEmpty()) {
            if (corners.get(0).radius() != 0) {
                warnings.accept("the curve at the first point of a closed alignment was left out", "");
            }
            corners.add(corners.get(0));
        }
        boolean eased = corners.stream().anyMatch(corner -> corner.leading() != 0 || corner.trailing() != 0);
        List<PlanElement> plan = HorizontalSolver.solve(
                corners,
                SegmentCurves.type(eased ? string.fields().text("spiral_type", "clothoid") : "clothoid", warnings));
        for (PlanElement element : plan) {
            if (element instanceof Transition transition) {
                SegmentCurves.report(transition, warnings);
            }
        }
        return plan;
    }

    private static Coordinate point(Values values) {
        return new Coordinate(values.number("x"), values.number("y"));
    }

    /** The string's own chainage may belong to its end, or to a control point. */
    private double startChainage(List<PlanElement> plan) {
        double own = string.fields().number("chainage", 0);
        Coordinate control = point(design.anchor());
        String mode = design.anchor().text("mode", "").toLowerCase(Locale.ROOT);
        double length = 0;
        double nearest = Double.POSITIVE_INFINITY;
        double toControl = 0;
        for (PlanElement element : plan) {
            if (mode.equals("control_point") && control.isValid()) {
                double along = element.nearest(control.getX(), control.getY());
                double gap = element.at(along).distance(control.getX(), control.getY());
                toControl = gap < nearest ? length + along : toControl;
                nearest = Math.min(gap, nearest);
            }
            length += element.length();
        }
        return own - (mode.equals("end_point") ? length : toControl);
    }

    private Profile recordedProfile() throws UnsolvableException {
        Polyline line = design.vertical();
        Profile.Builder profile = new Profile.Builder();
        for (int i = 1; i < line.size(); i++) {
            Coordinate from = new Coordinate(line.x(i - 1), line.y(i - 1));
            Coordinate to = new Coordinate(line.x(i), line.y(i));
            Segment segment = line.segment(i - 1);
            if (!(to.getX() >= from.getX() - SegmentCurves.CLOSE_ENOUGH)) {
                throw new UnsolvableException("its chainages do not increase");
            }
            if (segment instanceof Segment.Parabola parabola) {
                profile.parabola(from, new Coordinate(parabola.chainage(), parabola.height()), to);
            } else if (segment instanceof Segment.Arc arc) {
                profile.arc(from, to, arc.radius());
            } else if (segment instanceof Segment.Straight) {
                profile.grade(from, to);
            } else {
                throw new UnsolvableException("its profile has a transition");
            }
        }
        return profile.build();
    }

    private Profile solvedProfile() throws UnsolvableException {
        List<VerticalSolver.Corner> corners = new ArrayList<>();
        for (AlignmentDesign.Part part : design.verticalParts()) {
            Values values = part.values();
            Coordinate point = point(values);
            double half = values.number("l", 0) / 2;
            corners.add(
                    switch (part.kind()) {
                        case "ip", "length", "asymmetric" ->
                            new VerticalSolver.Corner(
                                    point,
                                    VerticalSolver.Rule.LENGTHS,
                                    values.number("l1", half),
                                    values.number("l2", half));
                        case "kvalue" ->
                            new VerticalSolver.Corner(point, VerticalSolver.Rule.K_VALUE, values.number("k", 0), 0);
                        case "radius" ->
                            new VerticalSolver.Corner(
                                    point, VerticalSolver.Rule.K_VALUE, values.number("r", 0) / 100, 0);
                        case "arc" ->
                            new VerticalSolver.Corner(point, VerticalSolver.Rule.ARC, values.number("r", 0), 0);
                        default ->
                            throw new UnsolvableException(
                                    "its profile is not solved, and is not made of intersection points alone");
                    });
        }
        return VerticalSolver.solve(corners);
    }
}
