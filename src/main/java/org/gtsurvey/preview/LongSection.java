package org.gtsurvey.preview;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.style.LayerStyle.Rule;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Draws an alignment's height against its chainage, with its grades and vertical curves. */
final class LongSection {
    private static final Color GRID = new Color(0xe2e2e2);
    private static final Rule GRADE = Rule.of("grade", "#2a5fa1", 0.55);
    private static final Rule CURVE = Rule.of("vertical curve, with its K value", "#c9372c", 0.55);

    /** Chainage is x, and height y. */
    private record Profile(SimpleFeature alignment, List<Coordinate> points) {
        Envelope extent() {
            return CoordinateArrays.envelope(
                    points.stream().filter(Coordinate::isValid).toArray(Coordinate[]::new));
        }

        /** A job in feet keeps its chainages when it is reprojected to metres. */
        boolean isInUnitsOfCrs() {
            double chainages =
                    points.get(points.size() - 1).getX() - points.get(0).getX();
            return Math.abs(((Geometry) alignment.getDefaultGeometry()).getLength() / chainages - 1) < 0.05;
        }
    }

    private LongSection() {}

    /** False if no alignment has heights. Of several, the longest is drawn. */
    static boolean draw(List<Layer> layers, String title, Path file, Warnings warnings) throws IOException {
        List<Profile> profiles = new ArrayList<>();
        List<SimpleFeature> pieces = new ArrayList<>();
        for (Layer layer : layers) {
            if (layer.role() == ArchiveRole.ALIGNMENTS) {
                layer.forEach(feature -> profiles.add(profile(feature)));
            } else if (layer.role() == ArchiveRole.PROFILES) {
                layer.forEach(pieces::add);
            }
        }
        profiles.removeIf(each -> each.extent().getWidth() == 0);
        if (profiles.isEmpty()) {
            return false;
        }
        Profile longest = Collections.max(
                profiles, Comparator.comparingDouble(each -> each.extent().getWidth()));
        String name = AttributeValues.text(longest.alignment(), "string_name");
        if (profiles.size() > 1) {
            warnings.add("only the longest of " + profiles.size()
                    + " alignments was drawn; choose another with --where \"string_name = 'NAME'\"");
        }
        Envelope extent = longest.extent();
        extent.expandBy(0, Math.max(extent.getHeight() / 5, extent.getWidth() / 400));
        BigDecimal stretch = MapCanvas.roundDown(Math.max(1, Math.min(20, extent.getWidth() / extent.getHeight() / 2)));
        MapCanvas canvas = new MapCanvas(extent, 1, stretch.doubleValue(), warnings);
        boolean inMetres = CrsProperties.metresPerUnit(Layer.crsOf(layers)) == 1
                && CrsProperties.isOnEarth(Layer.crsOf(layers))
                && longest.isInUnitsOfCrs();
        axes(canvas, extent);
        axisTitles(canvas, extent, inMetres ? " (m)" : "");
        line(canvas, longest.points(), GRADE);
        pieces.stream()
                .filter(piece -> AttributeValues.text(piece, "string_id")
                        .equals(AttributeValues.text(longest.alignment(), "string_id")))
                .forEach(piece -> annotate(canvas, longest, piece));
        canvas.title(title + ": long section" + (name.isEmpty() ? "" : " of " + name) + ", heights exaggerated "
                + stretch.toPlainString() + " times");
        canvas.save(file, inMetres);
        return true;
    }

    /** Lengths are fitted to the recorded chainages, so that they hold in any CRS. */
    private static Profile profile(SimpleFeature alignment) {
        List<Coordinate> points = new ArrayList<>();
        double chainage = AttributeValues.number(alignment, "start_ch");
        if (alignment.getDefaultGeometry() instanceof Geometry line) {
            double scale = (AttributeValues.number(alignment, "end_ch") - chainage) / line.getLength();
            Coordinate[] vertices = line.getCoordinates();
            for (int i = 0; i < vertices.length; i++) {
                chainage += i == 0 ? 0 : scale * vertices[i].distance(vertices[i - 1]);
                points.add(new Coordinate(chainage, vertices[i].getZ()));
            }
        }
        return new Profile(alignment, points);
    }

    private static void axes(MapCanvas canvas, Envelope extent) {
        for (boolean chainages : List.of(true, false)) {
            BigDecimal step = MapCanvas.roundDown(chainages ? extent.getWidth() / 6 : extent.getHeight() / 4);
            double first = Math.ceil((chainages ? extent.getMinX() : extent.getMinY()) / step.doubleValue());
            for (int i = 0;
                    i < 20 && (first + i) * step.doubleValue() <= (chainages ? extent.getMaxX() : extent.getMaxY());
                    i++) {
                BigDecimal value = step.multiply(BigDecimal.valueOf((long) first + i));
                Point2D from = chainages
                        ? canvas.pixel(value.doubleValue(), extent.getMinY())
                        : canvas.pixel(extent.getMinX(), value.doubleValue());
                canvas.graphics.setColor(GRID);
                canvas.graphics.setStroke(new BasicStroke(1));
                canvas.graphics.draw(new Line2D.Double(
                        from,
                        chainages
                                ? canvas.pixel(value.doubleValue(), extent.getMaxY())
                                : canvas.pixel(extent.getMaxX(), value.doubleValue())));
                canvas.pen.write(
                        value.toPlainString(),
                        Pen.SIZE,
                        from.getX() - (chainages ? 0 : 6),
                        from.getY() + (chainages ? 18 : 4),
                        chainages ? 0.5 : 1);
            }
        }
    }

    private static void axisTitles(MapCanvas canvas, Envelope extent, String unit) {
        Point2D foot = canvas.pixel(extent.centre().getX(), extent.getMinY());
        canvas.pen.write("Chainage" + unit, Pen.SIZE, foot.getX(), foot.getY() + 38, 0.5);
        Point2D head = canvas.pixel(extent.getMinX(), extent.getMaxY());
        canvas.pen.write("Height" + unit, Pen.SIZE, head.getX(), head.getY() - 14, 0.5);
    }

    private static void line(MapCanvas canvas, List<Coordinate> points, Rule rule) {
        Symbol symbol = new Symbol(rule, Symbol.Form.LINE);
        Color colour = Color.decode(rule.colour());
        for (int i = 1; i < points.size(); i++) {
            Coordinate from = points.get(i - 1);
            Coordinate to = points.get(i);
            if (from.isValid() && to.isValid()) {
                symbol.draw(
                        canvas.graphics,
                        new Line2D.Double(canvas.pixel(from.getX(), from.getY()), canvas.pixel(to.getX(), to.getY())),
                        colour);
            }
        }
    }

    private static void annotate(MapCanvas canvas, Profile profile, SimpleFeature piece) {
        double from = AttributeValues.number(piece, "start_ch") - 0.01;
        double to = AttributeValues.number(piece, "end_ch") + 0.01;
        List<Coordinate> points = profile.points().stream()
                .filter(point -> point.isValid() && point.getX() >= from && point.getX() <= to)
                .toList();
        if (points.size() < 2) {
            return;
        }
        double k = AttributeValues.number(piece, "k");
        Rule rule = k > 0 ? CURVE : GRADE;
        line(canvas, points, rule);
        canvas.symbols.add(new Symbol(rule, Symbol.Form.LINE), Color.decode(rule.colour()));
        LineString drawn = Geometries.line(points);
        Coordinate middle = new LengthIndexedLine(drawn).extractPoint(drawn.getLength() / 2);
        canvas.labels.text(
                k > 0
                        ? String.format(Locale.ROOT, "K %.1f", k)
                        : String.format(Locale.ROOT, "%+.2f%%", AttributeValues.number(piece, "start_grade")),
                canvas.pixel(middle.getX(), middle.getY()),
                0,
                0,
                Pen.SIZE,
                new double[] {0.5, -1.8},
                Color.decode(rule.colour()));
    }
}
