package org.gtsurvey.twelved.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.gtsurvey.Internal;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.geometry.LineBuilder;
import org.gtsurvey.support.geometry.LineDetail;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.LineString;

/**
 * A road, rail or pipe centre line, exact at every chainage. Chainage is distance along the line in plan. Instances
 * are immutable; {@code TwelveDAlignments.read} gives those of a file.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know Javadoc's tag for hiding a member.
public final class Alignment {

    /**
     * The centre line at one chainage.
     *
     * @param x easting
     * @param y northing
     * @param z height; NaN beyond the profile
     * @param bearing degrees clockwise from grid north, from 0 to under 360
     */
    public record Location(double x, double y, double z, double bearing) {}

    private final String name;
    private final String model;
    private final List<PlanElement> elements;
    private final double[] joints;
    private final Profile profile;
    private final double[] profileJoints;

    /**
     * Joins elements, of which there must be at least one, and each of which must have length.
     *
     * @hidden
     */
    @Internal
    public Alignment(String name, String model, double startChainage, List<PlanElement> elements, Profile profile) {
        this.name = name;
        this.model = model;
        this.elements = List.copyOf(elements);
        this.profile = profile;
        this.profileJoints = profile.joints();
        Arrays.sort(profileJoints);
        this.joints = new double[elements.size() + 1];
        joints[0] = startChainage;
        for (int i = 0; i < elements.size(); i++) {
            joints[i + 1] = joints[i] + elements.get(i).length();
        }
    }

    /** {@return the name of the 12d string, which may be empty and need not be unique} */
    public String name() {
        return name;
    }

    /** {@return the name of the 12d model that holds the alignment} */
    public String model() {
        return model;
    }

    /** {@return the chainage at the start of the alignment} */
    public double startChainage() {
        return joints[0];
    }

    /** {@return the chainage at the end of the alignment} */
    public double endChainage() {
        return joints[elements.size()];
    }

    /**
     * Finds the centre line at a chainage. At a sharp corner the bearing is the one that leaves the corner.
     *
     * @param chainage from {@link #startChainage} to {@link #endChainage}
     * @return the point, height and bearing there
     * @throws IllegalArgumentException if the chainage is off the alignment
     */
    public Location at(double chainage) {
        if (!(chainage >= startChainage() - Profile.REACH && chainage <= endChainage() + Profile.REACH)) {
            throw new IllegalArgumentException(
                    "chainage " + chainage + " is outside " + startChainage() + " to " + endChainage());
        }
        int index = Math.max(0, Math.min(elements.size() - 1, floor(joints, chainage)));
        Pose pose = elements.get(index).at(chainage >= endChainage() ? Double.MAX_VALUE : chainage - joints[index]);
        return new Location(pose.x(), pose.y(), profile.height(chainage), pose.bearing());
    }

    private static int floor(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 2;
    }

    /**
     * The elements of the plan, in order.
     *
     * @hidden
     */
    @Internal
    public List<PlanElement> elements() {
        return elements;
    }

    /**
     * The elements of the profile, in order.
     *
     * @hidden
     */
    @Internal
    public List<ProfileElement> profile() {
        return profile.elements();
    }

    /**
     * The chainage at which an element starts. The index after the last element gives the end.
     *
     * @hidden
     */
    @Internal
    public double joint(int element) {
        return joints[element];
    }

    /**
     * How many chords draw the alignment. The count is a double, because a bad file can ask for any number.
     *
     * @hidden
     */
    @Internal
    public double chords(double tolerance) {
        double count = 0;
        for (int element = 0; element < elements.size(); element++) {
            double[] cuts = cuts(joints[element], joints[element + 1]);
            for (int i = 1; i < cuts.length; i++) {
                count += chords(element, cuts[i - 1], cuts[i], tolerance);
            }
        }
        return count;
    }

    /**
     * The line between two chainages, with a vertex at each joint in plan and in profile, and with the detail that is wanted. The
     * line is empty if the range is off the alignment.
     *
     * @hidden
     */
    @Internal
    public LineString draw(double fromChainage, double toChainage, double tolerance, Set<LineDetail.Kind> wanted) {
        double from = Math.max(fromChainage, startChainage());
        double to = Math.min(toChainage, endChainage());
        if (from > to) {
            return Geometries.line();
        }
        LineBuilder line = new LineBuilder(tolerance).add(point(from));
        int element = Math.min(elements.size() - 1, floor(joints, from));
        do {
            boolean arc = wanted.contains(LineDetail.Kind.ARCS) && elements.get(element) instanceof CircularArc;
            double[] cuts = cuts(Math.max(from, joints[element]), Math.min(to, joints[element + 1]));
            for (int i = 1; i < cuts.length; i++) {
                double start = cuts[i - 1];
                double end = cuts[i];
                // The heights of an arc run evenly over each of its halves, so under a vertical curve it takes several.
                int steps = arc
                        ? 2
                                * (int) Math.max(
                                        1,
                                        Math.ceil(
                                                (end - start) / 2 / profile.longestStep((start + end) / 2, tolerance)))
                        : (int) chords(element, start, end, tolerance);
                IntFunction<Coordinate> after =
                        step -> point(step == steps ? end : start + (end - start) * step / steps);
                for (int step = 1; step <= steps; step++) {
                    if (!arc) {
                        line.add(after.apply(step));
                    } else if (step % 2 == 0) {
                        line.arcTo(after.apply(step - 1), after.apply(step));
                    }
                }
            }
        } while (joints[++element] < to);
        return line.build(wanted);
    }

    private Coordinate point(double chainage) {
        Location location = at(chainage);
        return new CoordinateXYZM(location.x(), location.y(), location.z(), chainage);
    }

    private double chords(int element, double from, double to, double tolerance) {
        double step =
                Math.min(elements.get(element).longestStep(tolerance), profile.longestStep((from + to) / 2, tolerance));
        return Math.max(1, Math.ceil((to - from) / step));
    }

    /** Two chainages, and the profile's joints between them. */
    private double[] cuts(double from, double to) {
        int first = floor(profileJoints, from + Profile.REACH) + 1;
        int end = Math.max(first, floor(profileJoints, to - Profile.REACH) + 1);
        double[] cuts = new double[end - first + 2];
        cuts[0] = from;
        System.arraycopy(profileJoints, first, cuts, 1, end - first);
        cuts[cuts.length - 1] = to;
        return cuts;
    }
}
