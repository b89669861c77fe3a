package org.gtsurvey.convert.features;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.convert.heights.Ground;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.RowWarnings;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The steps that measure, set, fill in and drop the heights of features. */
final class HeightSteps {
    static final String COVER = "cover";

    private HeightSteps() {}

    /** Adds {@code cover}: the least depth of a feature's top below the ground. */
    static Layer withCover(Layer layer, CoverGauge gauge, Warnings warnings) {
        List<Column> columns = new ArrayList<>(Schemas.columns(layer.type()));
        UniqueNames names = new UniqueNames(columns.stream().map(Column::name).toList());
        columns.replaceAll(column -> {
            if (!column.name().equalsIgnoreCase(COVER)) {
                return column;
            }
            String name = names.claim(COVER);
            warnings.addOnce("the input's own " + column.name() + " is named " + name);
            return new Column(name, column.type(), column.originalName());
        });
        columns.add(new Column(COVER, Double.class, null));
        return reshaped(
                layer,
                columns,
                layer.hasZ(),
                (from, geometry, values) ->
                        gauge.of(from, geometry).ifPresent(least -> values[values.length - 1] = least));
    }

    /** Gives each vertex of unknown height that of the ground. */
    static Layer filled(Layer layer, Ground ground) {
        return reshaped(layer, Schemas.columns(layer.type()), true, (from, geometry, values) -> {
            Coordinate[] unknown = Stream.of(geometry.getCoordinates())
                    .filter(point -> Double.isNaN(point.getZ()))
                    .toArray(Coordinate[]::new);
            PrimitiveIterator.OfDouble levels =
                    Arrays.stream(ground.at(plan(unknown))).iterator();
            values[0] = Geometries.mapped(
                    geometry, point -> point.setZ(Double.isNaN(point.getZ()) ? levels.nextDouble() : point.getZ()));
        });
    }

    /** Gives all the vertices of each feature the one height that a formula finds for it. */
    static Layer levelled(Layer layer, Formula formula, RowWarnings bad) {
        Formula.Bound height = formula.on(layer);
        String message = "z-from: " + formula + " is no number, so a feature's heights were left as they were";
        return reshaped(layer, Schemas.columns(layer.type()), true, (from, geometry, values) -> {
            Object value = height.of(from, () -> bad.add(message, from));
            double z = value == null ? Double.NaN : Formula.number(value);
            if (Double.isNaN(z) && value != null && !value.toString().isBlank()) {
                bad.add(message, from);
            }
            values[0] = Geometries.mapped(geometry, point -> point.setZ(Double.isNaN(z) ? point.getZ() : z));
        });
    }

    static Layer flat(Layer layer) {
        return reshaped(
                layer,
                Schemas.columns(layer.type()),
                false,
                (from, geometry, values) -> values[0] = Geometries.flat(geometry));
    }

    private static double[] plan(Coordinate[] points) {
        double[] xy = new double[2 * points.length];
        Arrays.setAll(xy, i -> points[i / 2].getOrdinate(i % 2));
        return xy;
    }

    /** Changes the values of a feature that has a geometry, which is the first of them. */
    private interface Change {
        void apply(SimpleFeature from, Geometry geometry, @Nullable Object[] values) throws IOException;
    }

    /** The columns are the layer's own in their order, and then any new ones. */
    private static Layer reshaped(Layer layer, List<Column> columns, boolean hasZ, Change change) {
        int geometry = layer.geometryIndex();
        int[] own = layer.columns();
        SimpleFeatureType type = Schemas.withNotesOf(
                layer.type(),
                Schemas.of(
                        layer.type().getName(),
                        new Schemas.Shape(layer.type().getType(geometry).getBinding(), layer.crs(), hasZ),
                        columns));
        Set<String> unchanged = IntStream.range(0, own.length)
                .mapToObj(i -> columns.get(i).name())
                .filter(name -> layer.type().indexOf(name) >= 0)
                .collect(Collectors.toSet());
        return layer.derived(type, unchanged, (from, values) -> {
            values[0] = from.getAttribute(geometry);
            for (int i = 0; i < own.length; i++) {
                values[1 + i] = from.getAttribute(own[i]);
            }
            if (values[0] instanceof Geometry shape) {
                change.apply(from, shape, values);
            }
        });
    }
}
