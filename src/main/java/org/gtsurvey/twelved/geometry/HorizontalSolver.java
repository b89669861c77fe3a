package org.gtsurvey.twelved.geometry;

import java.util.ArrayList;
import java.util.List;
import org.gtsurvey.Internal;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/** Fits a transition, an arc and a transition into each corner of a line of intersection points. */
@Internal
public final class HorizontalSolver {

    /** Curves that were designed to touch overlap by this much once their numbers are rounded. */
    static final double SLACK = 0.002;

    private static final double NOTHING = 1e-7;

    /**
     * A corner.
     *
     * @param point where the straights meet
     * @param radius of its arc, of either sign; 0 for a sharp corner
     * @param leading length of the transition into the arc
     * @param trailing length of the transition out of the arc
     */
    public record Corner(Coordinate point, double radius, double leading, double trailing) {}

    private final TransitionType type;
    private final List<PlanElement> elements = new ArrayList<>();
    private Coordinate reached;

    /** How much of the coming straight the last curve has taken. */
    private double used;

    private HorizontalSolver(TransitionType type, Coordinate start) {
        this.type = type;
        this.reached = start;
    }

    /** The first and last corners take no curve. */
    public static List<PlanElement> solve(List<Corner> given, TransitionType type) throws UnsolvableException {
        List<Corner> corners = new ArrayList<>();
        for (Corner corner : given) {
            if (corners.isEmpty() || !corners.get(corners.size() - 1).point().equals2D(corner.point())) {
                corners.add(corner);
            }
        }
        if (corners.size() < 2) {
            throw new UnsolvableException("it has fewer than two intersection points");
        }
        HorizontalSolver solver = new HorizontalSolver(type, corners.get(0).point());
        for (int i = 1; i < corners.size(); i++) {
            Coordinate before = corners.get(i - 1).point();
            Corner corner = corners.get(i);
            double heading = Angle.angle(before, corner.point());
            double turn = i + 1 < corners.size()
                    ? Angle.normalize(heading
                            - Angle.angle(corner.point(), corners.get(i + 1).point()))
                    : 0;
            solver.round(corner, heading, turn, before.distance(corner.point()));
        }
        return solver.elements;
    }

    private void round(Corner corner, double heading, double turn, double room) throws UnsolvableException {
        double radius = Math.abs(corner.radius());
        double deflection = Math.abs(turn);
        if (radius == 0 || deflection < 1e-10) {
            straightTo(corner.point(), room, 0);
            used = 0;
            return;
        }
        Pose in = end(corner.leading(), radius);
        Pose out = end(corner.trailing(), radius);
        double sweep = deflection - in.heading() - out.heading();
        if (sweep * radius < -SLACK) {
            throw new UnsolvableException("the transitions at a corner turn further than the corner does");
        }
        double tangentIn = tangent(in, out, radius, deflection);
        double tangentOut = tangent(out, in, radius, deflection);
        double side = Math.signum(turn);
        Pose apex = new Pose(corner.point().getX(), corner.point().getY(), heading);
        Pose start = apex.advance(-tangentIn, 0, 0);
        Pose finish = apex.advance(0, 0, turn).advance(tangentOut, 0, 0).reversed();
        Pose arcStart = start.advance(in.x(), side * in.y(), side * in.heading());
        Pose arcEnd = finish.advance(out.x(), -side * out.y(), 0);

        straightTo(point(start), room, tangentIn);
        if (corner.leading() > 0) {
            add(transition(point(arcStart), corner.leading(), side * radius, true, start.heading()));
        }
        if (sweep * radius > NOTHING) {
            add(new CircularArc(reached, point(arcEnd), arcStart.heading(), side * radius, sweep));
        }
        if (corner.trailing() > 0) {
            add(transition(point(finish), corner.trailing(), -side * radius, false, finish.heading()));
        }
        used = tangentOut;
    }

    private Pose end(double length, double radius) throws UnsolvableException {
        if (length != 0 && !new Transition.Whole(type, length, radius).isDrawable()) {
            throw new UnsolvableException("a transition's length does not suit its radius");
        }
        return length == 0
                ? new Pose(0, 0, 0)
                : new Transition.Whole(type, length, radius).shape().at(length);
    }

    /** From the corner back to where the near transition leaves its straight. */
    private static double tangent(Pose near, Pose far, double radius, double deflection) {
        double nearShift = near.y() - radius * (1 - Math.cos(near.heading()));
        double farShift = far.y() - radius * (1 - Math.cos(far.heading()));
        return near.x()
                - radius * Math.sin(near.heading())
                + (radius + nearShift) * Math.tan(deflection / 2)
                + (farShift - nearShift) / Math.sin(deflection);
    }

    private void straightTo(Coordinate point, double room, double wanted) throws UnsolvableException {
        double left = room - used - wanted;
        if (!(left >= -SLACK)) {
            throw new UnsolvableException("its curves overlap");
        }
        if (left > NOTHING) {
            add(new Straight(reached, point));
        }
    }

    private Transition transition(Coordinate to, double length, double radius, boolean leading, double heading) {
        return new Transition(reached, to, new Transition.Whole(type, length, radius), leading, 0, length, heading, 0);
    }

    private void add(PlanElement element) {
        elements.add(element);
        reached = element.end;
    }

    private static Coordinate point(Pose pose) {
        return new Coordinate(pose.x(), pose.y());
    }
}
