package org.gtsurvey.layer.merge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.ColumnType;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.names.UniqueNames;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The union of several files' columns for one layer, and then {@code source_file}. Columns are matched by name in any
 * case, and their types widen.
 */
public final class MergedSchema {
    public static final String SOURCE_FILE = "source_file";

    /**
     * One file's layer.
     *
     * @param label the file's name, as users see it
     * @param type its own schema
     * @param keyOffsets what is added to each of its {@link JoinKeys}
     * @param values its values, which are read only where their class does not settle a column's type
     */
    public record Origin(String label, SimpleFeatureType type, Map<String, Integer> keyOffsets, ColumnValues values) {}

    /** The values of one file's layer. */
    public interface ColumnValues {
        void forEach(String column, Consumer<@Nullable Object> visitor);
    }

    private record Slot(int index, Column first, ColumnType type) {}

    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final List<Origin> origins;
    private final Class<?> geometry;

    public MergedSchema(List<Origin> origins) {
        this.origins = origins;
        Set<Class<?>> geometries = new HashSet<>();
        for (Origin origin : origins) {
            Stream.ofNullable(origin.type().getGeometryDescriptor())
                    .forEach(found -> geometries.add(found.getType().getBinding()));
            Schemas.columns(origin.type()).forEach(column -> slot(column).type().includeClass(column.type()));
        }
        for (Origin origin : origins) {
            for (Column column : Schemas.columns(origin.type())) {
                // Long whole numbers join reals only if a real holds each of them exactly.
                ColumnType merged = slot(column).type();
                if (column.type() == Long.class && merged.type() == Double.class) {
                    origin.values().forEach(column.name(), merged::include);
                }
            }
        }
        slot(new Column(SOURCE_FILE, String.class, null)).type().includeClass(String.class);
        this.geometry = geometries.isEmpty()
                ? Void.class
                : geometries.size() == 1 ? geometries.iterator().next() : Geometry.class;
    }

    /** A user's attribute goes by its original name, since each file made its own column names of those. */
    private Slot slot(Column column) {
        String original = column.originalName();
        String key = column.name().toLowerCase(Locale.ROOT);
        Slot taken = slots.get(key);
        if (taken != null
                && original != null
                && taken.first().originalName() != null
                && !original.equalsIgnoreCase(taken.first().originalName())) {
            key += " " + original;
        }
        int next = slots.size();
        return slots.computeIfAbsent(key, unused -> new Slot(next, column, new ColumnType()));
    }

    /** Void if no file's layer has any. */
    public Class<?> geometryType() {
        return geometry;
    }

    public List<Column> columns() {
        UniqueNames names = new UniqueNames(List.of(Schemas.GEOMETRY));
        return slots.values().stream()
                .map(slot -> new Column(
                        names.claim(slot.first().name()),
                        slot.type().type(),
                        slot.first().originalName()))
                .toList();
    }

    /** What all the files' user data agree on, each file's {@link SourceNotes}, and under this class, itself. */
    public Map<Object, Object> userData() {
        Map<Object, Object> shared = new HashMap<>(origins.get(0).type().getUserData());
        shared.entrySet()
                .removeIf(entry -> origins.stream()
                        .anyMatch(origin -> !entry.getValue()
                                .equals(origin.type().getUserData().get(entry.getKey()))));

        shared.putAll(SourceNotes.merged(origins));
        shared.put(MergedSchema.class, this);
        return shared;
    }

    /** What a {@code source_file} is part of. The shapefiles of one folder are the layers of one source, and share their keys. */
    public static String source(String label) {
        return label.toLowerCase(Locale.ROOT).endsWith(".shp") ? label.substring(0, label.lastIndexOf('/') + 1) : label;
    }

    public List<Origin> origins() {
        return origins;
    }

    public Copier copier(Origin origin) {
        return new Copier(origin);
    }

    /** The columns of one file that keep their names, types and values. */
    public Set<String> unchanged(Origin origin) {
        List<Column> merged = columns();
        List<String> keys = JoinKeys.of(origin.type());
        return Schemas.columns(origin.type()).stream()
                .filter(column ->
                        !keys.contains(column.name()) && !column.name().equalsIgnoreCase(SOURCE_FILE))
                .filter(column -> {
                    Column made = merged.get(slot(column).index());
                    return made.name().equals(column.name()) && made.type() == column.type();
                })
                .map(Column::name)
                .collect(Collectors.toSet());
    }

    /** Puts one file's values in their merged places. */
    public final class Copier {
        private record Route(int from, Slot to, int offset) {}

        private final List<Route> routes;
        private final String label;
        private final int labelIndex =
                slot(new Column(SOURCE_FILE, String.class, null)).index();

        private Copier(Origin origin) {
            List<String> keys = JoinKeys.of(origin.type());
            this.label = origin.label();
            this.routes = Schemas.columns(origin.type()).stream()
                    .map(column -> new Route(
                            origin.type().indexOf(column.name()),
                            slot(column),
                            keys.contains(column.name()) ? origin.keyOffsets().getOrDefault(column.name(), 0) : 0))
                    .toList();
        }

        /** The first merged column goes at an index. A file that was itself merged keeps the sources that it names. */
        public void copy(IntFunction<@Nullable Object> own, @Nullable Object[] into, int first) {
            for (Route route : routes) {
                Object value = own.apply(route.from());
                if (route.offset() != 0 && value instanceof Number key) {
                    value = key instanceof Integer
                            ? (Object) (key.intValue() + route.offset())
                            : (Object) (key.longValue() + route.offset());
                }
                into[first + route.to().index()] = route.to().type().convert(value);
            }
            into[first + labelIndex] = Objects.requireNonNullElse(into[first + labelIndex], label);
        }
    }
}
