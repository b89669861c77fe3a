package org.gtsurvey.preview;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.attributes.AttributeValues;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.gis.FeatureOutput;
import org.gtsurvey.gis.LayerFeatures;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.style.LayerStyle;
import org.gtsurvey.style.RampRange;
import org.locationtech.jts.awt.PointShapeFactory;
import org.locationtech.jts.awt.PointTransformation;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** Draws layers in plan, each by its {@link LayerStyle}. */
public final class PlanPicture implements FeatureOutput {

    /** More than this would hide the map. */
    private static final int MAX_LABELS = 200;

    private final Envelope plan = new Envelope();
    private final Envelope side = new Envelope();
    private final List<Runnable> labels = new ArrayList<>();

    @Override
    public PrjUse prjUse() {
        return PrjUse.IGNORED;
    }

    @Override
    public boolean holdsOneCrs() {
        return true;
    }

    @Override
    public void write(List<LayerFeatures> layers, Path file, Warnings warnings) throws IOException {
        Map<LayerFeatures, RampRange> ramps = new LinkedHashMap<>();
        for (LayerFeatures features : layers.stream()
                .sorted(Comparator.comparingInt(
                        each -> LayerStyle.of(each.type()).order()))
                .toList()) {
            RampRange ramp = new RampRange(LayerStyle.of(features.type()), features.type());
            ramps.put(features, ramp);
            features.forEach(feature -> {
                ramp.add(feature);
                measure(feature);
            });
        }
        CoordinateReferenceSystem crs = layers.get(0).crs();
        MapCanvas canvas = new MapCanvas(isSection(crs) ? side : plan, CrsProperties.metresPerUnit(crs), warnings);
        for (Map.Entry<LayerFeatures, RampRange> layer : ramps.entrySet()) {
            draw(layer.getKey(), layer.getValue(), canvas);
        }
        labels.forEach(Runnable::run);
        Optional<RampRange> keyed =
                ramps.values().stream().filter(ramp -> !ramp.isEmpty()).findFirst();
        keyed.ifPresent(ramp -> canvas.key(ramp.low(), ramp.high(), "m"));
        canvas.save(file, CrsProperties.isOnEarth(crs) || keyed.isPresent());
    }

    private void measure(SimpleFeature feature) {
        if (feature.getDefaultGeometry() instanceof Geometry geometry) {

            plan.expandToInclude(geometry.getEnvelopeInternal());
            for (Coordinate point : geometry.getCoordinates()) {
                if (!Double.isNaN(point.getZ())) {
                    side.expandToInclude(point.getX(), point.getZ());
                }
            }
        }
    }

    /** Data with no CRS that lies along the x axis, as an unrolled section does, shows nothing from above. */
    private boolean isSection(CoordinateReferenceSystem crs) {
        return !CrsProperties.isOnEarth(crs) && Math.max(-plan.getMinY(), plan.getMaxY()) < side.getHeight() / 5;
    }

    private void draw(LayerFeatures features, RampRange ramp, MapCanvas canvas) throws IOException {
        LayerStyle style = LayerStyle.of(features.type());
        List<Filter> filters = style.rules().stream().map(RampRange::filter).toList();
        boolean section = isSection(features.crs());
        PointTransformation toPixels = (from, to) ->
                canvas.toPixels.transform(new Point2D.Double(from.getX(), section ? from.getZ() : from.getY()), to);
        features.forEach(feature -> {
            int match = IntStream.range(0, filters.size())
                    .filter(i -> filters.get(i).evaluate(feature))
                    .findFirst()
                    .orElse(-1);
            for (Geometry part :
                    match < 0 ? List.<Geometry>of() : Geometries.parts((Geometry) feature.getDefaultGeometry())) {
                LayerStyle.Rule rule = style.rules().get(match);
                paint(part, rule, colour(feature, rule, ramp), toPixels, canvas.graphics);
                if (rule.labelled() && style.labelColumn() != null && labels.size() < MAX_LABELS) {
                    Point2D at = new Point2D.Double();
                    toPixels.transform(part.getCoordinate(), at);
                    String text = AttributeValues.text(feature, style.labelColumn());
                    labels.add(() -> canvas.label(text, at.getX(), at.getY()));
                }
            }
        });
    }

    private static Color colour(SimpleFeature feature, LayerStyle.Rule rule, RampRange ramp) {
        return switch (rule.paint()) {
            case FIXED -> Color.decode(rule.colour());
            case RAMP ->
                MapCanvas.ramp(
                        (AttributeValues.number(feature, rule.column()) - ramp.low()) / (ramp.high() - ramp.low()));
            case COLUMN ->
                Color.decode(feature.getAttribute(rule.column()) instanceof String rgb ? rgb : rule.colour());
        };
    }

    private static void paint(
            Geometry part, LayerStyle.Rule rule, Color colour, PointTransformation toPixels, Graphics2D graphics) {
        float size = (float) (rule.size() * MapCanvas.DOTS);
        Shape shape = new ShapeWriter(toPixels, new PointShapeFactory.Circle(size)).toShape(part);
        if (!(part instanceof Lineal)) {
            boolean outlined = part instanceof Polygonal && size > 0;
            graphics.setColor(outlined ? new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 60) : colour);
            graphics.fill(shape);
        }
        if (!(part instanceof Puntal) && size > 0) {
            graphics.setColor(colour);
            graphics.setStroke(new BasicStroke(
                    size,
                    BasicStroke.CAP_ROUND,
                    BasicStroke.JOIN_ROUND,
                    1,
                    rule.dashed() ? new float[] {5, 4} : null,
                    0));
            graphics.draw(shape);
        }
    }
}
