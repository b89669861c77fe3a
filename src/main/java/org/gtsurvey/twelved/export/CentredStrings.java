package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.PartData;
import org.gtsurvey.twelved.format.Place;
import org.gtsurvey.twelved.format.Polyline;
import org.gtsurvey.twelved.format.Settings;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.strings.DrawingRules;
import org.gtsurvey.twelved.strings.PointStrings;
import org.gtsurvey.twelved.strings.StringPath;
import org.locationtech.jts.geom.Coordinate;

/** Rebuilds the strings that keywords define, and not vertices: arcs, circles, features and plot frames. */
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

    private CentredStrings() {}

    /** The keywords that mean nothing once a string of this kind is written as vertices. */
    static List<String> shapeKeywords(ExportRow row) {
        return TYPES.contains(StringType.of(row.text("string_type"))) ? SHAPE : List.of();
    }

    /** False, having written nothing, if the rows are of another type or no longer draw what their keywords say. */
    static boolean write(List<ExportRow> lines, List<ExportRow> points, ElementOutput output) throws IOException {
        if (lines.size() > 1 || points.size() > 1 || lines.size() + points.size() == 0) {
            return false;
        }
        ExportRow head = (lines.isEmpty() ? points : lines).get(0);
        StringType type = StringType.of(head.text("string_type"));
        if (type == null
                || !TYPES.contains(type)
                || head.parts().size() > 1
                || (!points.isEmpty() && type != StringType.FEATURE)) {
            return false;
        }
        Map<String, Object> keywords = head.keywords();
        if (!points.isEmpty()) {
            // A feature is where its centre is, so it can be moved and stay one.
            Coordinate centre = points.get(0).points()[0];
            keywords.putAll(Map.of("xcentre", centre.getX(), "ycentre", centre.getY(), "zcentre", centre.getZ()));
        }
        if (!lines.isEmpty() && !draws(type, keywords, head.points(), points.isEmpty())) {
            return false;
        }
        if (!lines.isEmpty() && !points.isEmpty()) {
            double drawn = head.points()[0].distance(points.get(0).points()[0]);
            if (Math.abs(drawn - Math.abs(head.number("radius"))) > CurveFit.TOLERANCE) {
                keywords.put("radius", drawn);
            }
        }
        output.openString(type, head, head.colour(), head.number("chainage"), List.of(head.points()));
        output.keywords(new TreeMap<>(keywords));
        output.attributes(head.attributes());
        output.out.end();
        return true;
    }

    private static boolean draws(StringType type, Map<String, Object> keywords, Coordinate[] points, boolean exactly)
            throws IOException {
        Values.Builder builder = new Values.Builder();
        keywords.forEach(builder::add);
        Values fields = builder.build();
        if (!exactly) {
            Coordinate centre = new Coordinate(fields.number("xcentre"), fields.number("ycentre"));
            double radius = Math.abs(fields.number("radius"));
            // Map scales differ by less than this.
            return Stream.of(points).allMatch(point -> Math.abs(point.distance(centre) / radius - 1) < 0.005);
        }
        StringPath path = StringPath.of(
                new StringElement(
                        0,
                        new Place("", 0, 0),
                        type,
                        new Settings("", "", "", false, 0),
                        fields,
                        Values.NONE,
                        Polyline.EMPTY,
                        PartData.NONE,
                        PartData.NONE,
                        null,
                        List.of()),
                new DrawingRules(1, 1, PointStrings.AUTO, new Warnings()));
        if (path.line().size() == 0) {
            return false;
        }
        if (type == StringType.PLOT_FRAME) {
            return points.length == 5
                    && IntStream.range(0, 5).allMatch(i -> points[i].distance(path.vertex(i)) < CurveFit.TOLERANCE);
        }
        PlanElement curve = path.element(0);
        return CurveFit.follows(
                points,
                curve,
                along -> path.at(Math.min(1, along / curve.length())).getZ());
    }
}
