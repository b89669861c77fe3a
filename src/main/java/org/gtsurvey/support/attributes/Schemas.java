package org.gtsurvey.support.attributes;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.feature.type.Name;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.AttributeTypeBuilder;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.geotools.util.factory.Hints;
import org.gtsurvey.support.names.UniqueNames;
import org.jspecify.annotations.Nullable;

/** Makes feature types of one shape: any geometry first, as {@code the_geom}, and then the columns. */
public final class Schemas {
    public static final String GEOMETRY = "the_geom";

    /** The key, in a feature type's user data, of the title that the file gives itself. */
    public static final String TITLE = "survex.title";

    /** In a type's user data: what stands between the levels of a station's name. */
    public static final String NAME_SEPARATOR = "survex.separator";

    /** The key, in a feature type's user data, that says that heights are metres whatever the unit of the CRS. */
    public static final String HEIGHTS_IN_METRES = "gtsurvey.heightsInMetres";

    /**
     * A layer's geometry.
     *
     * @param type the class of the geometries
     * @param crs the system of the coordinates
     * @param hasZ whether the geometries have heights, even if all are unknown
     */
    public record Shape(Class<?> type, CoordinateReferenceSystem crs, boolean hasZ) {
        /** Null for a table with no geometry. */
        public static @Nullable Shape of(SimpleFeatureType schema, CoordinateReferenceSystem crs) {
            GeometryDescriptor geometry = schema.getGeometryDescriptor();
            return geometry == null
                    ? null
                    : new Shape(
                            geometry.getType().getBinding(),
                            crs,
                            Integer.valueOf(3).equals(geometry.getUserData().get(Hints.COORDINATE_DIMENSION)));
        }
    }

    private Schemas() {}

    public static SimpleFeatureType of(Name name, @Nullable Shape shape, List<Column> columns) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName(name);
        if (shape != null) {
            builder.userData(Hints.COORDINATE_DIMENSION, shape.hasZ() ? 3 : 2).add(GEOMETRY, shape.type(), shape.crs());
        }
        for (Column column : columns) {
            AttributeTypeBuilder attribute = new AttributeTypeBuilder();
            attribute.setName(column.name());
            attribute.setBinding(column.type());
            attribute.setDescription(column.originalName());
            builder.add(attribute.buildDescriptor(column.name()));
        }
        return builder.buildFeatureType();
    }

    /** Makes a feature type from a file's own names for its columns, which may be blank or repeat. */
    public static SimpleFeatureType ofFile(String name, @Nullable Shape shape, List<Column> columns) {
        UniqueNames names = new UniqueNames(List.of(GEOMETRY));
        return of(
                new NameImpl(name),
                shape,
                columns.stream()
                        .map(column -> new Column(
                                names.claim(column.name().isBlank() ? "field" : column.name()),
                                column.type(),
                                column.originalName()))
                        .toList());
    }

    /** A feature of a type, with the id that GeoTools' stores would give it. */
    public static SimpleFeature feature(SimpleFeatureType type, long number, @Nullable Object[] values) {
        return new SimpleFeatureImpl(values, type, new FeatureIdImpl(type.getTypeName() + "." + number), false);
    }

    /** A copy with its own user data, which can be changed without touching a store's schema. */
    public static SimpleFeatureType copy(SimpleFeatureType type) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.init(type);
        return withNotesOf(type, builder.buildFeatureType());
    }

    /** Gives a new feature type the user data of the one that it was made from, which GeoTools' builders drop. */
    public static SimpleFeatureType withNotesOf(SimpleFeatureType original, SimpleFeatureType made) {
        made.getUserData().putAll(original.getUserData());
        return made;
    }

    /** All the attributes of any feature type but its main geometry. */
    public static List<Column> columns(SimpleFeatureType schema) {
        return schema.getAttributeDescriptors().stream()
                .filter(attribute -> !attribute.equals(schema.getGeometryDescriptor()))
                .map(attribute -> new Column(
                        attribute.getLocalName(),
                        attribute.getType().getBinding(),
                        attribute.getType().getDescription() == null
                                ? null
                                : attribute.getType().getDescription().toString()))
                .toList();
    }

    /** Whether a feature type declares its geometry to be of a kind, such as {@code Puntal}. */
    public static boolean holds(SimpleFeatureType schema, Class<?> kind) {
        GeometryDescriptor geometry = schema.getGeometryDescriptor();
        return geometry != null && kind.isAssignableFrom(geometry.getType().getBinding());
    }

    /** The place of a column, also as a shapefile would have cut its name; -1 if there is none. */
    public static int indexOf(SimpleFeatureType schema, String name) {
        int index = schema.indexOf(name);
        return index < 0 && name.length() > 10 ? schema.indexOf(name.substring(0, 10)) : index;
    }
}
