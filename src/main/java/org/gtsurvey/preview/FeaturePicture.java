package org.gtsurvey.preview;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.style.FittedStyle;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.geometry.Geometries;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws layers in their styles: in plan, from the side, or as the long section of an alignment. */
public final class FeaturePicture implements FeatureDriver {
    private static final int MAX_SAMPLE = 100_000;

    private final String fileName;
    private final boolean fromSide;
    private final Map<Layer, FittedStyle> styles = new LinkedHashMap<>();
    private final Envelope plan = new Envelope();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics relief = new DoubleSummaryStatistics();
    private final List<Coordinate> sample = new ArrayList<>();

    public FeaturePicture(String fileName, View view) {
        this.fileName = fileName;
        this.fromSide = view == View.ELEVATION;
    }

    @Override
    public FileFormat format() {
        return FileFormat.named("PNG", FileFormat.PrjUse.IGNORED).writing(".png");
    }

    @Override
    public boolean holdsOneCrs() {
        return true;
    }

    @Override
    public void write(List<Layer> layers, WriteRequest request) throws IOException {
        String title = Objects.toString(layers.get(0).type().getUserData().get(Schemas.TITLE), fileName);
        if (fromSide && LongSection.draw(layers, title, request.file(), request.warnings())) {
            return;
        }
        for (Layer layer : layers.stream()
                .sorted(Comparator.comparingInt(
                        each -> Role.styleOf(each.type()).style().order()))
                .toList()) {
            measure(layer);
        }
        CoordinateReferenceSystem crs = Layer.crsOf(layers);
        double unit = CrsProperties.metresPerUnit(crs);
        double unitY = Double.isNaN(unit) ? MapCanvas.METRES_PER_DEGREE : 1;
        double unitX = Double.isNaN(unit) && !plan.isNull()
                ? unitY * Math.cos(Math.toRadians(plan.centre().getY()))
                : 1;
        // Data with no CRS that lies along the x axis, as an unrolled section does, shows nothing from above.
        boolean unrolled = !CrsProperties.isOnEarth(crs)
                && Math.max(-plan.getMinY(), plan.getMaxY()) < (heights.getMax() - heights.getMin()) / 5;
        if (fromSide && heights.getCount() == 0) {
            throw new IOException("nothing has a height, so there is no elevation to draw");
        }
        Viewpoint view =
                unrolled ? Viewpoint.UNROLLED : fromSide ? Viewpoint.across(sample, unitX, unitY) : Viewpoint.PLAN;
        MapCanvas canvas = new MapCanvas(
                view.fromSide() ? extent(view) : plan,
                view.fromSide() && Double.isNaN(unit) ? 1 : unit,
                1,
                request.warnings());
        // Layers that show only from close by would otherwise make an empty picture.
        double scale = Math.min(
                canvas.scale(),
                styles.values().stream()
                        .mapToDouble(each -> each.style().farthest())
                        .max()
                        .orElseThrow());
        for (Map.Entry<Layer, FittedStyle> layer : styles.entrySet()) {
            layer.getKey()
                    .forEach(new LayerPainter(
                            canvas,
                            view,
                            layer.getValue(),
                            scale,
                            isSurface(layer.getKey()) ? new LayerPainter.Relief(relief, unitX, unitY) : null)::paint);
        }
        canvas.title(title
                + (unrolled
                        ? ": extended elevation"
                        : fromSide
                                ? String.format(
                                        Locale.ROOT,
                                        ": elevation, looking towards %03d\u00b0",
                                        view.bearing(unitX, unitY))
                                : ""));
        if (!view.fromSide()) {
            canvas.northArrow();
        }
        Optional<FittedStyle> keyed =
                styles.values().stream().filter(FittedStyle::hasRamp).findFirst();
        keyed.ifPresent(style -> canvas.key(Shading.RAMP, style.low(), style.high(), "m"));
        if (keyed.isEmpty() && relief.getCount() > 0) {
            canvas.key(Shading.TERRAIN, relief.getMin(), relief.getMax(), "");
        }
        canvas.save(request.file(), CrsProperties.isOnEarth(crs) || keyed.isPresent());
    }

    private static boolean isSurface(Layer layer) {
        return layer.role().isSurface();
    }

    private void measure(Layer layer) throws IOException {
        FittedStyle style = Role.styleOf(layer.type());
        boolean surface = isSurface(layer);
        styles.put(layer, style);
        layer.forEach(feature -> {
            style.add(feature);
            for (Coordinate point : feature.getDefaultGeometry() instanceof Geometry geometry
                    ? geometry.getCoordinates()
                    : new Coordinate[0]) {
                plan.expandToInclude(point);
                if (Double.isFinite(point.getZ())) {
                    heights.accept(point.getZ());
                    if (surface) {
                        relief.accept(point.getZ());
                    }
                    if (fromSide && (sample.size() < MAX_SAMPLE || heights.getCount() % 100 == 0)) {
                        sample.add(point);
                    }
                }
            }
        });
    }

    private Envelope extent(Viewpoint view) throws IOException {
        Envelope extent = new Envelope();
        for (Layer layer : styles.keySet()) {
            layer.forEach(feature -> Geometries.parts((Geometry) feature.getDefaultGeometry()).stream()
                    .filter(view::sees)
                    .flatMap(part -> Stream.of(part.getCoordinates()))
                    .forEach(point -> extent.expandToInclude(view.x(point), view.y(point))));
        }
        return extent;
    }
}
