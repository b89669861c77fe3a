package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Pose;
import org.gtsurvey.twelved.geometry.Straight;
import org.locationtech.jts.geom.Coordinate;

/**
 * The path of a pipe or of a drainage string, as an archive records it.
 *
 * @param vertices without the points that only draw an arc
 * @param arcs the arc from each vertex to the next, which has a radius of 0 where the path is straight
 */
record DrainCourse(List<Coordinate> vertices, List<Segment.Arc> arcs) {
    static final Segment.Arc STRAIGHT = new Segment.Arc(0, false);

    /**
     * The point of a course that is nearest to some other point.
     *
     * @param position the index of a segment plus the fraction of its length
     * @param distance from the other point
     * @param left whether the other point lies to the left of the course
     */
    record Nearest(double position, double distance, boolean left) {}

    static DrainCourse straight(List<Coordinate> points) {
        return new DrainCourse(points, Collections.nCopies(points.size() - 1, STRAIGHT));
    }

    Coordinate first() {
        return vertices.get(0);
    }

    Coordinate last() {
        return vertices.get(vertices.size() - 1);
    }

    /** The height at a position: the index of a segment plus the fraction of its length. */
    double height(double position) {
        double start = vertices.get((int) position).getZ();
        return position % 1 == 0
                ? start
                : start + position % 1 * (vertices.get((int) position + 1).getZ() - start);
    }

    DrainCourse reversed() {
        List<Coordinate> backwards = new ArrayList<>(vertices);
        List<Segment.Arc> turned = new ArrayList<>(arcs);
        turned.replaceAll(arc -> arc.radius() == 0 ? arc : new Segment.Arc(-arc.radius(), arc.major()));
        Collections.reverse(backwards);
        Collections.reverse(turned);
        return new DrainCourse(backwards, turned);
    }

    /** Joins courses that each start where the one before ends. */
    static DrainCourse joined(List<DrainCourse> courses) {
        List<Coordinate> vertices = new ArrayList<>();
        List<Segment.Arc> arcs = new ArrayList<>();
        for (DrainCourse course : courses) {
            vertices.addAll(course.vertices.subList(0, course.arcs.size()));
            arcs.addAll(course.arcs);
        }
        vertices.add(courses.get(courses.size() - 1).last());
        return new DrainCourse(vertices, arcs);
    }

    /** This course with one vertex at another place in plan. */
    DrainCourse moved(int vertex, Coordinate to) {
        List<Coordinate> changed = new ArrayList<>(vertices);
        changed.set(
                vertex,
                new Coordinate(to.getX(), to.getY(), vertices.get(vertex).getZ()));
        return new DrainCourse(changed, arcs);
    }

    /** The part of this course between two of its vertices. */
    DrainCourse part(int first, int last) {
        return new DrainCourse(vertices.subList(first, last + 1), arcs.subList(first, last));
    }

    /** The one straight or arc that draws all of this course in plan, if there is one. */
    Optional<DrainCourse> asOneSegment() {
        double radius = arcs.get(0).radius();
        return Stream.of(false, true)
                .filter(major -> !first().equals2D(last())
                        && arcs.stream().allMatch(arc -> CurveFit.isNear(arc.radius(), radius)))
                .map(major -> new DrainCourse(List.of(first(), last()), List.of(new Segment.Arc(radius, major))))
                .filter(whole -> vertices.stream()
                        .allMatch(vertex -> whole.nearest(vertex).distance() <= CurveFit.TOLERANCE))
                .findFirst();
    }

    private PlanElement element(int index) {
        Segment.Arc arc = arcs.get(index);
        return arc.radius() == 0
                ? new Straight(vertices.get(index), vertices.get(index + 1))
                : CircularArc.between(vertices.get(index), vertices.get(index + 1), arc.radius(), arc.major());
    }

    /** The length in plan from the start to a position. */
    double lengthTo(double position) {
        return IntStream.range(0, (int) Math.ceil(position))
                .mapToDouble(i -> Math.min(1, position - i) * element(i).length())
                .sum();
    }

    Nearest nearest(Coordinate point) {
        Nearest best = new Nearest(0, first().distance(point), false);
        for (int i = 0; i < arcs.size(); i++) {
            PlanElement element = element(i);
            double along = element.nearest(point.getX(), point.getY());
            Pose pose = element.at(along);
            double distance = pose.distance(point.getX(), point.getY());
            if (element.length() > 0 && distance < best.distance() + (i == 0 ? CurveFit.TOLERANCE : 0)) {
                double across = (point.getY() - pose.y()) * Math.cos(pose.heading())
                        - (point.getX() - pose.x()) * Math.sin(pose.heading());
                double fraction =
                        vertices.get(i + 1).distance(point) < CurveFit.TOLERANCE ? 1 : along / element.length();
                boolean atStart = fraction < 1 && vertices.get(i).distance(point) < CurveFit.TOLERANCE;
                best = new Nearest(atStart ? i : i + fraction, distance, across > 0);
            }
        }
        return best;
    }

    void write(ArchiveWriter out) throws IOException {
        out.open("data");
        for (int i = 0; i < vertices.size(); i++) {
            Coordinate point = vertices.get(i);
            Segment.Arc arc = i < arcs.size() ? arcs.get(i) : STRAIGHT;
            out.point(point.getX(), point.getY(), point.getZ(), arc.radius(), arc.major() ? 1 : 0);
        }
        out.end();
    }
}
