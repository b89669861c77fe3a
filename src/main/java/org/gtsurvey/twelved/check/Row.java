package org.gtsurvey.twelved.check;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.geometry.ArcRun;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.support.json.JsonReader;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * One point, line or ring of a feature, with the feature's values.
 *
 * @param id the feature's, for messages
 * @param role that of its layer
 * @param points in order; a ring repeats its first
 * @param arcs the runs of those points that are true arcs
 * @param cells by column, including the columns that are empty
 */
public record Row(String id, ArchiveRole role, Coordinate[] points, List<ArcRun> arcs, Map<String, Cell> cells) {
    /** A column and its value, which is null where it is blank or no number. */
    public record Cell(Column column, @Nullable Object value) {
        /** Whether a column that was read back can hold this one, whose name may have been cut short or made an attribute's. */
        boolean mayBecome(Column back) {
            String name = column.name();
            String original = back.originalName();
            return name.equalsIgnoreCase(back.name())
                    || (original != null && (original.equals(name) || original.equals(column.originalName())))
                    || (name.length() == 10 && back.name().startsWith(name))
                    || back.name().equals(OTHER_NAMES.get(name.toLowerCase(Locale.ROOT)));
        }
    }

    /** Other programs' names for our columns. */
    private static final Map<String, String> OTHER_NAMES = Map.of("name", "string_name", "color", "colour");

    /** A row for each part and hole of a feature, whose values are in the order of its columns. */
    public static List<Row> of(
            String id, ArchiveRole role, List<Geometry> parts, List<Column> columns, List<@Nullable Object> values) {
        Map<String, Cell> cells = new LinkedHashMap<>(2 * columns.size());
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            Object value = values.get(i);
            if (column.name().equals("attributes") && column.originalName() == null && value instanceof String json) {
                overflow(json).forEach((key, each) -> put(cells, overflowColumn(key.toString()), each));
            } else {
                put(cells, column, value);
            }
        }
        List<Row> rows = new ArrayList<>(1);
        for (Geometry part : parts) {
            for (Geometry run : part instanceof Polygon polygon ? Geometries.rings(polygon) : List.of(part)) {
                rows.add(new Row(id, role, run.getCoordinates(), LineDetail.arcs(run), cells));
            }
        }
        return rows;
    }

    private static void put(Map<String, Cell> cells, Column column, @Nullable Object value) {
        boolean empty = (value instanceof String text && text.isBlank())
                || (value instanceof Double number && !Double.isFinite(number));
        cells.put(column.name(), new Cell(column, empty ? null : value));
    }

    /** The attributes that were too many for columns. */
    private static Map<?, ?> overflow(String json) {
        try {
            return new JsonReader(new StringReader(json)).value() instanceof Map<?, ?> values
                    ? values
                    : Map.of("attributes", json);
        } catch (IOException notOurs) {
            return Map.of("attributes", json);
        }
    }

    private static Column overflowColumn(String key) {
        return new Column(key, Object.class, key.replaceFirst("^model_", "").replaceFirst(" \\(\\d+\\)$", ""));
    }

    @Nullable
    Object value(String column) {
        Cell cell = cells.get(column);
        return cell == null ? null : cell.value();
    }

    double number(String column) {
        return value(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
