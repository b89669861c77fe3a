package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.sql.Date;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.RowKey;
import org.gtsurvey.style.FittedStyle;
import org.gtsurvey.style.QgisStyle;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Writes one layer into a GeoPackage, with all that the package must say of it. */
final class GeoPackageTableWriter {

    /** The standard asks for milliseconds. Finer times keep their further digits, which GDAL accepts. */
    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .appendPattern("uuuu-MM-dd'T'HH:mm:ss")
            .appendFraction(ChronoField.NANO_OF_SECOND, 3, 9, true)
            .appendLiteral('Z')
            .toFormatter(Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final SqliteSession sql;
    private final Layer layer;
    private final String table;
    private final int srs;
    private final Warnings warnings;
    private final int[] columns;
    private final int geometry;
    private final List<String> names = new ArrayList<>();
    private final String key;
    private final GeometryBlobEncoder blobs;

    /** By name, with the default first. */
    private final Map<String, FittedStyle> styles = new LinkedHashMap<>();

    private Object lastDate = "";
    private String lastDateText = "";

    GeoPackageTableWriter(SqliteSession sql, Layer layer, String table, GeometryBlobEncoder blobs, Warnings warnings) {
        this.sql = sql;
        this.layer = layer;
        this.table = table;
        this.srs = blobs.srs();
        this.warnings = warnings;
        this.columns = layer.columns();
        this.geometry = layer.geometryIndex();
        this.blobs = blobs;
        FittedStyle usual = Role.styleOf(layer.type());
        styles.put(table, usual);
        Role.themesOf(layer.type()).forEach(theme -> styles.put(table + " " + theme.title(), theme.recolour(usual)));
        UniqueNames unique = new UniqueNames(List.of());
        for (AttributeDescriptor attribute : layer.type().getAttributeDescriptors()) {
            String name = unique.claim(attribute.getLocalName());
            names.add(name);
            if (!name.equals(attribute.getLocalName())) {
                warnings.add(layer.name() + ": " + attribute.getLocalName() + " is named " + name);
            }
        }
        this.key = unique.claim("fid");
    }

    /** The index of a large layer needs a scratch file. */
    void write(Path scratch) throws IOException, SQLException {
        try (PackedRTree tree = new PackedRTree(scratch)) {
            write(tree);
        }
    }

    private void write(PackedRTree tree) throws IOException, SQLException {
        List<String> definitions =
                new ArrayList<>(List.of(SqliteSession.name(key) + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"));
        // SQLite numbers the rows from 1 unless it is given their keys, and a row must be given something.
        boolean keyed = RowKey.isDeclared(layer.type());
        boolean bindsKey = keyed || names.isEmpty();
        List<String> inserted = new ArrayList<>(bindsKey ? List.of(SqliteSession.name(key)) : List.of());
        for (int i = 0; i < names.size(); i++) {
            inserted.add(SqliteSession.name(names.get(i)));
            definitions.add(SqliteSession.name(names.get(i)) + " "
                    + (i == geometry
                            ? geometryType()
                            : columnType(layer.type().getType(i).getBinding())));
        }
        sql.run("CREATE TABLE " + SqliteSession.name(table) + " (" + String.join(", ", definitions) + ")");
        try (BulkInsert insert = new BulkInsert(sql, SqliteSession.name(table), inserted)) {
            long[] rows = {0};
            layer.forEach(feature -> {
                long id = keyed ? RowKey.of(feature) : ++rows[0];
                if (bindsKey) {
                    insert.add(id);
                }
                for (int i = 0; i < names.size(); i++) {
                    insert.add(i == geometry ? blob(id, feature, tree) : value(feature.getAttribute(i)));
                }
                styles.values().forEach(style -> style.add(feature));
            });
            insert.finish();
        }
        register(tree);
        for (int column : columns) {
            Object original = layer.type().getType(column).getDescription();
            if (original != null) {
                sql.run(
                        "INSERT INTO gpkg_data_columns (table_name, column_name, description) VALUES (?, ?, ?)",
                        table,
                        names.get(column),
                        original.toString());
            }
        }
    }

    private byte @Nullable [] blob(long id, SimpleFeature feature, PackedRTree tree) throws IOException {
        Geometry shape = (Geometry) feature.getAttribute(geometry);
        tree.add(id, shape == null ? new Envelope() : blobs.bounds(shape));
        byte[] blob = shape == null ? null : blobs.encode(shape);
        if (blob != null && blobs.wroteUnknownHeight()) {
            warnings.accept(FeatureDriver.NAN_HEIGHTS, feature.getID());
        }
        return blob;
    }

    private String geometryType() {
        return blobs.typeName(layer.type().getType(geometry).getBinding());
    }

    private static String columnType(Class<?> type) {
        return switch (type.getName()) {
            case "java.lang.Boolean" -> "BOOLEAN";
            case "java.lang.Byte", "java.lang.Short", "java.lang.Integer" -> "MEDIUMINT";
            case "java.lang.Long" -> "INTEGER";
            case "java.lang.Float", "java.lang.Double", "java.math.BigDecimal" -> "REAL";
            case "java.sql.Date", "java.time.LocalDate" -> "DATE";
            case "java.sql.Timestamp", "java.util.Date", "java.time.Instant", "java.time.LocalDateTime" -> "DATETIME";
            case "[B" -> "BLOB";
            default -> "TEXT";
        };
    }

    @SuppressWarnings("UndefinedEquals") // Both are plain dates.
    private @Nullable Object value(@Nullable Object value) {
        if (value == null
                || value instanceof Double
                || value instanceof String
                || value instanceof Integer
                || value instanceof Long
                || value instanceof byte[]) {
            return value;
        }
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        if (value instanceof Date) {
            // Neighbouring rows mostly share their day, and the calendar sum is slow.
            lastDateText = value.equals(lastDate) ? lastDateText : value.toString();
            lastDate = value;
            return lastDateText;
        }
        if (value instanceof Number number && !(value instanceof BigInteger)) {
            return Double.valueOf(number.toString());
        }
        Instant time = AttributeValues.instant(value);
        return time == null ? AttributeValues.plainText(value) : TIME.format(time);
    }

    private void register(PackedRTree tree) throws IOException, SQLException {
        Envelope box = tree.bounds();
        sql.run(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, ?, ?, ?)",
                table,
                geometry < 0 ? "attributes" : "features",
                table,
                geometry < 0 ? null : srs);
        if (geometry < 0) {
            return;
        }
        if (!box.isNull()) {
            sql.run(
                    "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
                    box.getMinX(),
                    box.getMinY(),
                    box.getMaxX(),
                    box.getMaxY(),
                    table);
        }
        if (blobs.droppedMeasures()) {
            warnings.add(layer.name() + ": measures (M) were left out");
        }
        String column = names.get(geometry);
        String index = "rtree_" + table + "_" + column;
        sql.run(
                "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, ?)",
                table,
                column,
                geometryType(),
                srs,
                blobs.zFlag(),
                blobs.mFlag());
        for (WkbType curved : blobs.curvedTypes()) {
            sql.run(
                    "INSERT INTO gpkg_extensions VALUES (?, ?, ?, 'http://www.geopackage.org/spec120/#extension_geometry_types', 'read-write')",
                    table,
                    column,
                    "gpkg_geom_" + curved);
        }
        sql.run(
                "INSERT INTO gpkg_extensions VALUES (?, ?, 'gpkg_rtree_index', 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
                table,
                column);
        sql.script("rtree.sql", Map.of("table", table, "geometry", column, "key", key, "index", index));
        tree.write(sql, index);
        for (Map.Entry<String, FittedStyle> style : styles.entrySet()) {
            boolean usual = style.getKey().equals(table);
            sql.run(
                    "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, useAsDefault, description)"
                            + " VALUES ('', '', ?, ?, ?, ?, ?, ?)",
                    table,
                    column,
                    style.getKey(),
                    QgisStyle.text(style.getValue()),
                    usual ? 1 : 0,
                    usual ? "gt-survey default" : "gt-survey second style");
        }
    }
}
