package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.util.logging.Logging;
import org.gtsurvey.Warning;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.layer.FeatureVisitor;
import org.gtsurvey.layer.Features;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Roles;
import org.gtsurvey.layer.RowKey;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.support.report.WarningKind;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** One table or view of a GeoPackage. A key named {@code fid} numbers the features; any other key is a column too. */
final class GeoPackageLayer implements Features {
    private static final Map<String, Class<?>> GEOMETRIES = Map.ofEntries(
            Map.entry("POINT", Point.class),
            Map.entry("LINESTRING", LineString.class),
            Map.entry("CIRCULARSTRING", LineString.class),
            Map.entry("COMPOUNDCURVE", LineString.class),
            Map.entry("CURVE", LineString.class),
            Map.entry("POLYGON", Polygon.class),
            Map.entry("CURVEPOLYGON", Polygon.class),
            Map.entry("SURFACE", Polygon.class),
            Map.entry("MULTIPOINT", MultiPoint.class),
            Map.entry("MULTILINESTRING", MultiLineString.class),
            Map.entry("MULTICURVE", MultiLineString.class),
            Map.entry("MULTIPOLYGON", MultiPolygon.class),
            Map.entry("MULTISURFACE", MultiPolygon.class));

    private record Declared(String name, String type, boolean isKey) {}

    private record Spatial(String column, String type, int system, int z) {}

    private final SqliteSession sql;
    private final String table;
    private final Warnings warnings;
    private final List<GeoPackageColumn> columns = new ArrayList<>();
    private final SimpleFeatureType type;
    private final String query;
    private final double tolerance;
    private final Set<LineDetail.Kind> wanted;

    GeoPackageLayer(SqliteSession sql, String table, ReadRequest request) throws IOException, SQLException {
        this.sql = sql;
        this.table = table;
        this.warnings = request.warnings();
        Spatial spatial = geometryColumn().orElse(null);
        List<Declared> declared = sql.rows(
                "SELECT name, type, pk FROM pragma_table_xinfo(?)",
                row -> new Declared(
                        row.getString(1),
                        row.getString(2),
                        row.getInt(3) == 1 && row.getString(2).equalsIgnoreCase("INTEGER")),
                table);
        Optional<String> key = declared.stream()
                .filter(Declared::isKey)
                .map(each -> SqliteSession.name(each.name()))
                .findFirst();
        for (Declared each : declared) {
            if (!(each.isKey() && each.name().matches("(?i)fid(_\\d+)?"))
                    && (spatial == null || !each.name().equalsIgnoreCase(spatial.column()))) {
                columns.add(new GeoPackageColumn(each.name(), each.type()));
            }
        }
        GeoPackageColumn.findTypes(sql, table, columns, warnings);
        CoordinateReferenceSystem crs =
                spatial == null ? CrsProperties.NONE : request.place(found -> crs(spatial.system(), found));
        this.tolerance = CrsProperties.millimetre(crs);
        this.wanted = request.settings().lineDetail();
        Map<String, String> originals = originalNames();
        this.type = Schemas.ofFile(
                table,
                spatial == null
                        ? null
                        : new Schemas.Shape(
                                GEOMETRIES.getOrDefault(spatial.type().toUpperCase(Locale.ROOT), Geometry.class),
                                crs,
                                spatial.z() == 1),
                columns.stream()
                        .map(column -> new Column(column.name(), column.type(), originals.get(column.name())))
                        .toList());
        LayerNotes.read(sql, table, type);
        key.ifPresent(name -> RowKey.declare(type));
        Stream<String> selected = Stream.concat(
                        Stream.ofNullable(spatial).map(Spatial::column),
                        columns.stream().map(GeoPackageColumn::name))
                .map(name -> SqliteSession.name(table) + "." + SqliteSession.name(name));
        this.query = Stream.concat(Stream.of(key.orElse("NULL")), selected)
                        .collect(Collectors.joining(", ", "SELECT ", " FROM " + SqliteSession.name(table)))
                + key.map(name -> " ORDER BY " + name).orElse("");
        sql.prepare(query).close();
    }

    private Optional<Spatial> geometryColumn() throws SQLException {
        if (!sql.hasTable("gpkg_geometry_columns")) {
            return Optional.empty();
        }
        String select =
                "SELECT column_name, geometry_type_name, srs_id, z FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE";
        SqliteSession.RowReader<Spatial> reader = row -> new Spatial(
                String.valueOf(row.getString(1)), String.valueOf(row.getString(2)), row.getInt(3), row.getInt(4));
        return sql.rows(select, reader, table).stream().findFirst();
    }

    /** A system's code is tried first, as its definition may be in any dialect. The definition serves for a code that is unknown. */
    private CoordinateReferenceSystem crs(int system, Warnings found) throws IOException {
        List<String> texts = new ArrayList<>();
        try {
            sql.rows(
                    "SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ? AND srs_id > 0",
                    row -> texts.addAll(forms(row)),
                    system);
        } catch (SQLException e) {
            throw GeoPackageInput.damaged(e);
        }
        for (String text : texts.subList(0, Math.max(0, texts.size() - 1))) {
            try {
                return CrsText.parse(text, found);
            } catch (IOException tryTheNext) {
                Logging.getLogger(GeoPackageLayer.class)
                        .log(Level.FINE, "a CRS is not understood in one of its forms", tryTheNext);
            }
        }
        return FileCrs.of(null, StatedCrs.text(texts.isEmpty() ? "" : texts.get(texts.size() - 1)), found);
    }

    private static List<String> forms(ResultSet system) throws SQLException {
        List<String> texts = new ArrayList<>();
        if (String.valueOf(system.getString("organization")).matches("(?i)epsg|esri")) {
            texts.add(system.getString("organization") + ":" + system.getInt("organization_coordsys_id"));
        }
        for (int i = 1; i <= system.getMetaData().getColumnCount(); i++) {
            if (system.getMetaData().getColumnName(i).startsWith("definition")
                    && String.valueOf(system.getString(i)).contains("[")) {
                texts.add(system.getString(i));
            }
        }
        return texts;
    }

    private Map<String, String> originalNames() throws SQLException {
        Map<String, String> names = new HashMap<>();
        if (sql.hasTable("gpkg_data_columns")) {
            sql.rows(
                            "SELECT column_name, description FROM gpkg_data_columns WHERE table_name = ? AND description <> ''",
                            row -> Map.entry(String.valueOf(row.getString(1)), row.getString(2)),
                            table)
                    .forEach(pair -> names.put(pair.getKey(), pair.getValue()));
        }
        return names;
    }

    Layer layer() {
        return new Layer(type, this);
    }

    @Override
    public OptionalLong count() throws IOException {
        try {
            return OptionalLong.of(sql.number("SELECT count(*) FROM " + SqliteSession.name(table)));
        } catch (SQLException e) {
            throw GeoPackageInput.damaged(e);
        }
    }

    @Override
    public void forEach(FeatureVisitor visitor) throws IOException {
        Warnings pass = new Warnings();
        int first = type.getAttributeCount() - columns.size();
        try (PreparedStatement statement = sql.prepare(query);
                ResultSet rows = statement.executeQuery()) {
            for (long number = 1; rows.next(); number++) {
                long id = rows.getObject(1) instanceof Number key ? key.longValue() : number;
                @Nullable Object[] values = new Object[type.getAttributeCount()];
                if (first > 0) {
                    values[0] = geometry(rows.getBytes(2), id, pass);
                }
                for (int i = first; i < values.length; i++) {
                    values[i] = columns.get(i - first).convert(rows.getObject(i + 2));
                }
                visitor.visit(new SimpleFeatureImpl(values, type, new RowKey(table, id), false));
            }
        } catch (SQLException e) {
            throw GeoPackageInput.damaged(e);
        }
        warnings.addPass(pass);
    }

    private @Nullable Geometry geometry(byte @Nullable [] blob, long id, Warnings pass) throws IOException {
        // Only the measures of a layer that we wrote are known to be chainages.
        boolean ours = type.getUserData().containsKey(Roles.NOTE);
        try {
            return blob == null
                    ? null
                    : GeometryBlobDecoder.decode(
                            blob,
                            tolerance,
                            wanted,
                            (kind, message) -> pass.add(
                                    ours ? kind : WarningKind.GENERAL,
                                    new Warning(table + ": " + message, 1, "row " + id)));
        } catch (IOException e) {
            throw new IOException("row " + id + " of " + table + ": " + e.getMessage(), e);
        }
    }
}
