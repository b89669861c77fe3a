package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.PartData;
import org.gtsurvey.twelved.format.Place;
import org.gtsurvey.twelved.format.Polyline;
import org.gtsurvey.twelved.format.Settings;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.geometry.Pose;
import org.gtsurvey.twelved.strings.DrawingRules;
import org.gtsurvey.twelved.strings.PointStrings;
import org.gtsurvey.twelved.strings.StringPath;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;

/**
 * Rebuilds the strings that keywords define, and not vertices: arcs, circles, features and plot frames. A row's geometry decides, so
 * one that was moved, turned or reprojected gets new keywords.
 */
final class CentredStrings {
    private static final Set<StringType> TYPES =
            EnumSet.of(StringType.ARC, StringType.CIRCLE, StringType.FEATURE, StringType.PLOT_FRAME);
    private static final List<String> SHAPE = List.of(
            "radius",
            "xcentre",
            "ycentre",
            "zcentre",
            "xstart",
            "ystart",
            "zstart",
            "xend",
            "yend",
            "zend",
            "xorigin",
            "yorigin",
            "width",
            "height",
            "scale",
            "rotation");

    /** A reprojection bends a plot frame by less than this share of its diagonal. */
    private static final double FRAME_BEND = 2e-5;

    private final ExportRow row;
    private final StringType type;
    private final Map<String, Object> keywords;
    private final ElementOutput output;
    private Values attributes;

    private CentredStrings(ExportRow row, StringType type, ElementOutput output) {
        this.row = row;
        this.type = type;
        this.keywords = row.keywords();
        this.output = output;
        this.attributes = row.attributes();
    }

    /** The keywords that mean nothing once a string of this kind is written as vertices. */
    static List<String> shapeKeywords(ExportRow row) {
        return TYPES.contains(StringType.of(row.text("string_type"))) ? SHAPE : List.of();
    }

    /** Writes those rows that still have the shape of their type, and removes them from the lists. */
    static void write(List<ExportRow> lines, List<ExportRow> points, ElementOutput output) throws IOException {
        List<ExportRow> any = lines.isEmpty() ? points : lines;
        StringType type = any.isEmpty() ? null : StringType.of(any.get(0).text("string_type"));
        if (type == null || !TYPES.contains(type)) {
            return;
        }
        boolean onePair = lines.size() == 1 && points.size() == 1;
        for (ExportRow line : List.copyOf(lines)) {
            CentredStrings string = new CentredStrings(line, type, output);
            Geometry shape = line.parts().get(0);
            if (line.parts().size() > 1 || (shape instanceof Polygon polygon && polygon.getNumInteriorRing() > 0)) {
                continue;
            }
            EvenChords chords = new EvenChords(DrawnLine.of(shape).asChords());
            boolean fits = chords.steps() > 0 && (string.isDrawnBy(chords) || string.refit(chords));
            // A ring that has parted from its only centre is no longer a feature.
            if (fits && (type != StringType.FEATURE || string.takeCentre(points) || !onePair)) {
                string.write();
                lines.remove(line);
            }
        }
        if (type == StringType.FEATURE && lines.isEmpty()) {
            for (ExportRow centre : points) {
                CentredStrings string = new CentredStrings(centre, type, output);
                string.put("centre", centre.points()[0]);
                string.write();
            }
            points.clear();
        }
    }

    private void write() throws IOException {
        List<Coordinate> points = new ArrayList<>(List.of(row.points()));
        points.add(new Coordinate(0, 0, number("zcentre")));
        output.openString(type, row, row.colour(), row.number("chainage"), points);
        for (String height : List.of("zcentre", "zstart", "zend")) {
            if (Double.isNaN(number(height))) {
                keywords.remove(height);
            }
        }
        output.keywords(keywords);
        output.attributes(attributes);
        output.out.end();
    }

    private double number(String keyword) {
        return keywords.get(keyword) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    private Coordinate point(String name) {
        return new Coordinate(number("x" + name), number("y" + name), number("z" + name));
    }

    private void put(String name, Coordinate point) {
        keywords.putAll(Map.of("x" + name, point.getX(), "y" + name, point.getY(), "z" + name, point.getZ()));
    }

    /** Joins a feature's ring to the point at its centre, which has its height. False if there is no such point. */
    private boolean takeCentre(List<ExportRow> points) {
        Optional<ExportRow> centre = points.stream()
                .filter(each -> each.points()[0].distance(point("centre")) < LineSlots.NEAR)
                .findFirst();
        centre.ifPresent(each -> {
            points.remove(each);
            // A column may have been added to the centres alone.
            attributes = attributes.and(each.attributesBeyond(row.columns()::hasAttribute));
            put("centre", each.points()[0]);
        });
        return centre.isPresent();
    }

    /** Whether the keywords draw the points as they are. */
    private boolean isDrawnBy(EvenChords chords) throws IOException {
        Values.Builder fields = new Values.Builder();
        keywords.forEach(fields::add);
        StringPath path = StringPath.of(
                new StringElement(
                        0,
                        new Place("", 0, 0),
                        type,
                        new Settings("", "", "", false, 0),
                        fields.build(),
                        Values.NONE,
                        Polyline.EMPTY,
                        PartData.NONE,
                        PartData.NONE,
                        null,
                        List.of()),
                new DrawingRules(1, 1, PointStrings.AUTO, new Warnings()));
        int segments = path.line().segmentCount();
        if (segments == 0 || (type == StringType.PLOT_FRAME && chords.steps() != segments)) {
            return false;
        }
        List<Coordinate> drawn = IntStream.rangeClosed(0, chords.steps())
                .mapToObj(i -> path.at((double) segments * i / chords.steps()))
                .collect(Collectors.toCollection(ArrayList::new));
        boolean forwards = areNear(drawn, chords.points());

        // Some formats prescribe which way a ring runs.
        Collections.reverse(drawn);
        return forwards || (type != StringType.ARC && areNear(drawn, chords.points()));
    }

    private static boolean areNear(List<Coordinate> some, List<Coordinate> others) {
        return IntStream.range(0, some.size())
                .allMatch(i -> some.get(i).distance(others.get(i)) < CurveFit.TOLERANCE / 10
                        && CurveFit.isNear(some.get(i).getZ(), others.get(i).getZ()));
    }

    /** Sets the keywords from the points, and tells whether these still have the shape of the type. */
    private boolean refit(EvenChords chords) {
        boolean ring = chords.start().equals2D(chords.end());
        // A format that cannot say that a height is unknown gives 0.
        boolean heightless =
                chords.points().stream().allMatch(point -> Double.isNaN(point.getZ()) || point.getZ() == 0);
        return switch (type) {
            case PLOT_FRAME -> ring && heightless && chords.steps() == 4 && refitFrame(chords.points());
            case FEATURE -> ring && heightless && refitCircle(chords);
            case CIRCLE ->
                ring && CurveFit.isNear(chords.start().getZ(), chords.end().getZ()) && refitCircle(chords);
            default -> chords.steps() == 1 ? refitShortArc(chords) : refitCircle(chords);
        };
    }

    private boolean refitCircle(EvenChords chords) {
        int third = Math.max(1, chords.steps() / 3);
        Coordinate second = chords.points().get(third);
        Coordinate last = chords.points().get(Math.max(Math.min(2, chords.steps()), chords.steps() - third));
        int turn = Orientation.index(chords.start(), second, last);
        if (turn == Orientation.COLLINEAR || !chords.risesEvenly()) {
            return false;
        }
        Coordinate centre = Triangle.circumcentreDD(chords.start(), second, last);
        CircularArc arc = CircularArc.about(centre, chords.start(), chords.end(), turn == Orientation.CLOCKWISE);
        // The reader's chords turn an eighth of a circle at most, so a square is no circle.
        if (!(chords.departure(arc) <= chords.tolerance())
                || Math.abs(centre.distance(chords.end()) - Math.abs(arc.radius())) > chords.tolerance()
                || arc.chords(Double.MAX_VALUE) > chords.steps() + 1) {
            return false;
        }
        double recorded = number("radius");
        if (!EvenChords.isMapScale(arc.radius() / recorded)) {
            DraftDetails.reportRadius(row, output);
        }
        double size =
                Math.abs(Math.abs(arc.radius()) - Math.abs(recorded)) < 10 * SegmentFit.NOISE ? recorded : arc.radius();
        keywords.put("radius", Math.copySign(size, type == StringType.ARC ? arc.radius() : recorded));
        place(centre, chords);
        return true;
    }

    /** One chord does not show an arc's radius, but its length shows the scale. */
    private boolean refitShortArc(EvenChords chords) {
        double scale = chords.length() / point("start").distance(point("end"));
        if (!EvenChords.isMapScale(scale) || !(Math.abs(number("radius")) * scale > chords.length())) {
            return false;
        }
        boolean reversed = chords.start().equals2D(point("end"));
        double radius = number("radius") * scale * (reversed ? -1 : 1);
        Pose centre = CircularArc.between(chords.start(), chords.end(), radius, false)
                .at(0)
                .advance(0, radius, 0);
        keywords.put("radius", radius);
        place(new Coordinate(centre.x(), centre.y()), chords);
        return true;
    }

    private void place(Coordinate centre, EvenChords chords) {
        double z = type == StringType.CIRCLE ? chords.start().getZ() : number("zcentre");
        if (type == StringType.ARC) {
            double lift = (chords.start().getZ() + chords.end().getZ() - number("zstart") - number("zend")) / 2;
            z += Math.abs(lift) > CurveFit.TOLERANCE ? lift : 0;
            put("start", chords.start());
            put("end", chords.end());
        }
        put("centre", new Coordinate(centre.getX(), centre.getY(), z));
    }

    /** The sheet keeps its size on paper, so its scale follows that of the map. */
    private boolean refitFrame(List<Coordinate> ring) {
        List<Coordinate> corners = new ArrayList<>(ring);
        if (!Orientation.isCCW(ring.toArray(Coordinate[]::new))) {
            Collections.reverse(corners);
        }
        Coordinate origin = corners.get(0);
        double width = origin.distance(corners.get(1));
        double height = width * number("height") / number("width");
        Pose pose = new Pose(origin.getX(), origin.getY(), Angle.angle(origin, corners.get(1)));
        double allowed = Math.hypot(width, height) * FRAME_BEND;
        if (!(pose.advance(width, -height, 0)
                                .distance(corners.get(2).getX(), corners.get(2).getY())
                        < allowed
                && pose.advance(0, -height, 0)
                                .distance(corners.get(3).getX(), corners.get(3).getY())
                        < allowed)) {
            return false;
        }
        keywords.put("xorigin", origin.getX());
        keywords.put("yorigin", origin.getY());
        keywords.put("scale", Math.rint(1000 * width / number("width") * 1e7) / 1e7);
        keywords.put("rotation", Math.rint(Math.toDegrees(Angle.normalizePositive(pose.heading())) * 1e8) / 1e8 % 360);
        return true;
    }
}
