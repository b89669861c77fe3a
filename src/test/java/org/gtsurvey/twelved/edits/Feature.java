package org.gtsurvey.twelved.edits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.gtsurvey.testing.Stores;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A feature as an editor holds it.
 *
 * @param layer such as {@code lines}, whatever a file calls it
 * @param points those of its one point, line or ring
 * @param values by column
 */
record Feature(String layer, List<Coordinate> points, Map<String, Object> values) {
    static Feature of(SimpleFeature feature) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < feature.getAttributeCount(); i++) {
            if (!(feature.getAttribute(i) instanceof Geometry)) {
                values.put(feature.getType().getDescriptor(i).getLocalName(), feature.getAttribute(i));
            }
        }
        return new Feature(
                        layerOf(feature.getType()),
                        List.of(Stores.geometry(feature).getCoordinates()),
                        values)
                .copy();
    }

    static String layerOf(SimpleFeatureType type) {
        return type.getTypeName().replaceFirst(".*_", "");
    }

    Feature copy() {
        return with(points);
    }

    Feature with(List<Coordinate> others) {
        List<Coordinate> own = new ArrayList<>();
        others.forEach(at -> own.add(new Coordinate(at.getX(), at.getY(), at.getZ())));
        return new Feature(layer, own, new LinkedHashMap<>(values));
    }

    /** A shapefile cuts it short. */
    String nameColumn() {
        return values.containsKey("string_name") ? "string_name" : "string_nam";
    }

    /** The name that its string was made with, to which an edit only adds. */
    String string() {
        return String.valueOf(values.get(nameColumn())).split(" ", -1)[0];
    }

    String type() {
        return String.valueOf(values.getOrDefault("string_type", values.get("string_typ")));
    }

    /** Whether it only says more of a string that another layer draws. */
    boolean isDetail() {
        return layer.matches("vertices|segments|elements|profiles|chainages")
                || (layer.equals("texts") && !type().equals("text"));
    }

    boolean isRing() {
        return layer.equals("polygons");
    }

    boolean isLine() {
        return points.size() > 1 && !isRing();
    }

    Object[] attributes(SimpleFeatureType type) {
        return type.getAttributeDescriptors().stream()
                .map(column -> column instanceof GeometryDescriptor ? geometry() : values.get(column.getLocalName()))
                .toArray();
    }

    private Geometry geometry() {
        Coordinate[] all = points.toArray(Coordinate[]::new);
        GeometryFactory factory = new GeometryFactory();
        return isRing()
                ? factory.createPolygon(all)
                : isLine() ? factory.createLineString(all) : factory.createPoint(all[0]);
    }
}
