package org.gtsurvey.convert;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.attributes.Column;
import org.gtsurvey.attributes.Schemas;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.VerticalSystem;
import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.names.UniqueNames;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** What is done to the heights of features before they are filtered: their cover is measured, and then they are filled in or dropped. */
record HeightSteps(ConversionSettings settings, @Nullable Surface surface, Warnings warnings) {
    private static final String COVER = "cover";

    /** The shares of one layer keep one type between them. */
    List<LayerMerger.Share> apply(List<LayerMerger.Share> shares) {
        SimpleFeatureType source = shares.get(0).layer().type();
        Schemas.Shape shape = Schemas.Shape.of(source, source.getCoordinateReferenceSystem());
        if (shape == null || (surface == null && !settings.flat && !fills())) {
            return shares;
        }
        SimpleFeatureType type = type(source, shape);
        return shares.stream()
                .map(share -> new LayerMerger.Share(
                        share.input(), new DerivedLayer(share.layer(), type, new Step(share)), share.crs()))
                .toList();
    }

    private boolean fills() {
        return settings.drape || !Double.isNaN(settings.fillZ);
    }

    private SimpleFeatureType type(SimpleFeatureType source, Schemas.Shape shape) {
        List<Column> columns = new ArrayList<>(Schemas.columns(source));
        if (surface != null) {
            UniqueNames names =
                    new UniqueNames(columns.stream().map(Column::name).toList());
            columns.replaceAll(
                    column -> column.name().equalsIgnoreCase(COVER) ? renamed(column, names.claim(COVER)) : column);
            columns.add(new Column(COVER, Double.class, null));
        }
        SimpleFeatureType type = Schemas.of(
                source.getName(),
                new Schemas.Shape(shape.type(), shape.crs(), !settings.flat && (shape.hasZ() || fills())),
                columns);
        type.getUserData().putAll(source.getUserData());
        return type;
    }

    private Column renamed(Column column, String name) {
        warnings.addOnce("the input's own " + column.name() + " is named " + name);
        return new Column(name, column.type(), column.originalName());
    }

    private final class Step implements DerivedLayer.Filler {
        private final LayerMerger.Share share;
        private final int geometryIndex;
        private Surface.@Nullable Ground ground;

        Step(LayerMerger.Share share) {
            this.share = share;
            this.geometryIndex = share.layer()
                    .type()
                    .indexOf(share.layer().type().getGeometryDescriptor().getLocalName());
        }

        @Override
        public void fill(SimpleFeature from, @Nullable Object[] values) throws IOException {
            for (int i = 0; i < from.getAttributeCount(); i++) {
                values[i == geometryIndex ? 0 : i < geometryIndex ? i + 1 : i] = from.getAttribute(i);
            }
            if (!(values[0] instanceof Geometry geometry)) {
                return;
            }
            Coordinate[] points = geometry.getCoordinates();
            double[] levels = levels(points);
            if (surface != null) {
                OptionalDouble least = IntStream.range(0, points.length)
                        .mapToDouble(i -> levels[i] - points[i].getZ())
                        .filter(Double::isFinite)
                        .min();
                values[values.length - 1] = least.isPresent() ? least.getAsDouble() : null;
            }
            if (settings.flat) {
                values[0] = Geometries.flat(geometry);
            } else if (fills()) {
                PrimitiveIterator.OfDouble level = Arrays.stream(levels).iterator();
                values[0] = Geometries.mapped(geometry, point -> {
                    double fill = settings.drape ? level.nextDouble() : settings.fillZ;
                    point.setZ(Double.isNaN(point.getZ()) ? fill : point.getZ());
                });
            }
        }

        /** NaN if nothing says. Features with no heights of their own take them in the unit of the output. */
        private double heightUnit() throws IOException {
            SimpleFeatureType type = share.layer().type();
            if (type.getUserData().containsKey(Schemas.HEIGHTS_IN_METRES)) {
                return 1;
            }
            Schemas.Shape shape = Schemas.Shape.of(type, share.crs());
            return shape != null && !shape.hasZ() && !settings.toCrs.isBlank()
                    ? CrsProperties.metresPerUnit(
                            settings.targetCrs(share.input().file().input(), share.crs(), warnings))
                    : VerticalSystem.unit(settings.crs, warnings);
        }

        private double[] levels(Coordinate[] points) throws IOException {
            if (surface == null) {
                return new double[0];
            }
            if (ground == null) {
                ground = surface.under(share.input().file().input(), share.crs(), heightUnit());
            }
            double[] xy = new double[2 * points.length];
            Arrays.setAll(xy, i -> points[i / 2].getOrdinate(i % 2));
            return ground.at(xy);
        }
    }
}
