package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.text.WktWriting;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Geometry;

/**
 * Writes an OGC GeoPackage 1.3: ISO geometries, extents, R-trees and default QGIS styles. GeoTools' own module is not
 * in every build, and marks heights in a way that is not the standard's.
 */
final class GeoPackageOutput {

    private static final int UNDEFINED_CARTESIAN = -1;
    private static final int FIRST_OWN_SRS = 100_000;
    private static final int LARGE_ROWS = 50_000;

    private GeoPackageOutput() {}

    static void write(List<Layer> layers, Path file, Set<LineDetail.Kind> wanted, Warnings warnings)
            throws IOException {
        try (SqliteSession sql = SqliteSession.open(FileLocations.hostlessUri(file.toUri()))) {
            if (isLarge(layers)) {
                sql.run("PRAGMA page_size = 16384");
            }
            sql.script("geopackage.sql", Map.of());
            Map<String, Integer> systems = new HashMap<>();
            UniqueNames tables = new UniqueNames(List.of("layer_styles"));
            for (Layer layer : layers) {
                String table = tables.claim(
                        layer.name().matches("(?is)(gpkg|sqlite|rtree).*") ? "_" + layer.name() : layer.name());
                if (!table.equals(layer.name())) {
                    warnings.add("layer " + layer.name() + " is named " + table);
                }
                GeometryBlobEncoder blobs =
                        new GeometryBlobEncoder(srs(sql, layer.crs(), systems), layer.hasZ(), detailOf(layer, wanted));
                new GeoPackageTableWriter(sql, layer, table, blobs, warnings).write(file.resolveSibling("boxes"));
                LayerNotes.write(sql, table, layer);
            }
            if (wanted.contains(LineDetail.Kind.MEASURES)
                    && sql.number("SELECT count(*) FROM gpkg_geometry_columns WHERE m > 0") == 0) {
                warnings.add(
                        "no measures were written, as only the lines and alignments of a 12d archive, and a GeoPackage's lines with M, have any");
            }
            sql.run("COMMIT");
        } catch (SQLException e) {
            throw SqliteSession.failure(e);
        }
    }

    /** Large pages save a large file a tenth of its time. They would treble the size of a small one, which has many short tables. */
    private static boolean isLarge(List<Layer> layers) throws IOException {
        long rows = 0;
        for (Layer layer : layers) {
            rows += layer.features().count().orElse(0);
        }
        return rows >= LARGE_ROWS;
    }

    /** A table's type is declared before its rows are written, and only a layer that has an arc is declared as curves. */
    private static Set<LineDetail.Kind> detailOf(Layer layer, Set<LineDetail.Kind> wanted) throws IOException {
        Set<LineDetail.Kind> detail = new HashSet<>(wanted);
        if (wanted.contains(LineDetail.Kind.ARCS)
                && layer.find(feature ->
                                feature.getDefaultGeometry() instanceof Geometry shape && LineDetail.hasArcs(shape))
                        .isEmpty()) {
            detail.remove(LineDetail.Kind.ARCS);
        }
        return detail;
    }

    private static int srs(SqliteSession sql, CoordinateReferenceSystem crs, Map<String, Integer> known)
            throws SQLException {
        if (!CrsProperties.isOnEarth(crs)) {
            return UNDEFINED_CARTESIAN;
        }
        OptionalInt code = CrsProperties.epsgCode(crs);
        String wkt = WktWriting.format(crs);
        int next = code.orElse(FIRST_OWN_SRS + known.size());
        int id = known.computeIfAbsent(wkt, key -> next);
        sql.run(
                "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
                crs.getName().getCode(),
                id,
                code.isPresent() ? "EPSG" : "NONE",
                id,
                wkt);
        return id;
    }
}
