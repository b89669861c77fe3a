package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.io.StringReader;
import java.sql.SQLException;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.Roles;
import org.gtsurvey.layer.Selection;
import org.gtsurvey.support.json.JsonReader;
import org.gtsurvey.support.json.JsonText;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the notes in a feature type's user data, such as its role and a cave's title, in the standard's metadata tables, so that they
 * are there when the layer goes back to its own format.
 */
final class LayerNotes {
    private static final String STANDARD = "urn:gt-survey:layer-notes";

    /** When ogr2ogr copies a table, it wraps the notes in its own XML. */
    private static final Pattern COPIED_BY_GDAL =
            Pattern.compile("<MDI key=\"GPKG_METADATA_ITEM_\\d+\">(\\{(?:\"|&quot;)(?:12d|gtsurvey)\\.[^<]*)</MDI>");

    private LayerNotes() {}

    static void write(SqliteSession sql, String table, Layer layer) throws IOException, SQLException {
        SimpleFeatureType type = layer.type();
        Map<Object, Object> notes = new TreeMap<>();
        type.getUserData().forEach((key, value) -> {
            if (key instanceof String && (value instanceof String || value instanceof Boolean)) {
                notes.put(key, value);
            }
        });
        if (Role.of(type) != Role.FOREIGN) {
            notes.put(Roles.NOTE, Role.of(type).id());
            if (layer.selection().isNarrowed()) {
                notes.put(Selection.NARROWED, true);
            }
        }
        if (notes.isEmpty()) {
            return;
        }
        if (!sql.hasTable("gpkg_metadata")) {
            sql.script("metadata.sql", Map.of());
        }
        sql.run(
                "INSERT INTO gpkg_metadata (md_standard_uri, mime_type, metadata) VALUES (?, 'application/json', ?)",
                STANDARD,
                JsonText.append(new StringBuilder(), notes).toString());
        sql.run(
                "INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) VALUES ('table', ?, last_insert_rowid())",
                table);
    }

    static void read(SqliteSession sql, String table, SimpleFeatureType into) throws IOException, SQLException {
        if (!sql.hasTable("gpkg_metadata") || !sql.hasTable("gpkg_metadata_reference")) {
            return;
        }
        String query =
                "SELECT md_standard_uri, metadata FROM gpkg_metadata JOIN gpkg_metadata_reference ON id = md_file_id WHERE table_name = ?";
        for (String text : sql.rows(query, row -> notesIn(row.getString(1), String.valueOf(row.getString(2))), table)) {
            if (!text.isEmpty() && new JsonReader(new StringReader(text)).value() instanceof Map<?, ?> notes) {
                notes.entrySet().stream()
                        .filter(note -> note.getValue() != null)
                        .forEach(note -> into.getUserData().put(note.getKey(), note.getValue()));
            }
        }
    }

    /** Empty for anybody else's metadata. */
    private static String notesIn(@Nullable String standard, String metadata) {
        Matcher copied = COPIED_BY_GDAL.matcher(metadata);
        if (STANDARD.equals(standard)) {
            return metadata;
        }
        return copied.find()
                ? copied.group(1)
                        .replace("&quot;", "\"")
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&amp;", "&")
                : "";
    }
}
