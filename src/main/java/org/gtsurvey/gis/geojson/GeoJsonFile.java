package org.gtsurvey.gis.geojson;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gtsurvey.support.json.JsonReader;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The features of a collection, of a lone feature or geometry, or of a sequence of those, read one at a time. */
final class GeoJsonFile {
    /**
     * A feature as the file has it.
     *
     * @param id null if it has none
     * @param properties by name
     * @param geometry null if it has none
     */
    record Entry(
            @Nullable Object id,
            Map<?, ?> properties,
            @Nullable Geometry geometry) {}

    interface Visitor {
        void visit(Entry entry) throws IOException;
    }

    private final Path file;
    private final Charset charset;
    private final Warnings warnings = new Warnings();
    private final GeoJsonGeometries geometries = new GeoJsonGeometries(this::warn);
    private long number;
    private String crs = "";

    GeoJsonFile(Path file, Charset charset) {
        this.file = file;
        this.charset = charset;
    }

    GeoJsonGeometries geometries() {
        return geometries;
    }

    /** What has been left out, counted once for each time that the file was read. */
    Warnings warnings() {
        return warnings;
    }

    private void warn(String message) {
        warnings.accept(message, "feature " + number);
    }

    /** What the {@code crs} member of GeoJSON's first edition named, once the file has been read; else empty. */
    String crs() {
        return crs;
    }

    /** Text that is not in the charset gives a CharacterCodingException. */
    void read(Visitor visitor) throws IOException {
        try (Reader text = new InputStreamReader(Files.newInputStream(file), charset.newDecoder())) {
            JsonReader json = new JsonReader(text);
            do {
                readObject(json, visitor);
            } while (json.peek() >= 0);
        }
    }

    private void readObject(JsonReader json, Visitor visitor) throws IOException {
        Map<String, @Nullable Object> members = new HashMap<>();
        boolean collection = false;
        for (json.open('{'); json.more('}'); ) {
            String name = json.name();
            if (name.equals("features") && json.peek() == '[') {
                collection = true;
                for (json.open('['); json.more(']'); ) {
                    visitor.visit(entry(json.value(), json));
                }
            } else {
                members.put(name, json.value());
            }
        }
        if (members.get("crs") instanceof Map<?, ?> stated && stated.get("properties") instanceof Map<?, ?> named) {
            crs = Stream.of("name", "code", "urn", "href")
                    .map(named::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(Object::toString)
                    .orElse(named.toString());
        }
        if (!collection) {
            visitor.visit(entry(members, json));
        } else if (!"FeatureCollection".equalsIgnoreCase(String.valueOf(members.get("type")))
                && Stream.of("geometry", "coordinates", "geometries").anyMatch(name -> members.get(name) != null)) {
            throw json.error("an object has both a geometry and a list of features, and GeoJSON allows only one");
        }
    }

    private static boolean isFeature(Map<?, ?> object) {
        return "Feature".equalsIgnoreCase(String.valueOf(object.get("type")));
    }

    /** An object that states its type may have any other members. Esri's features state none, and have {@code attributes}. */
    private static boolean isGeoJson(Map<?, ?> object) {
        return isFeature(object)
                || (Stream.of("geometry", "properties", "coordinates", "geometries")
                                .anyMatch(object::containsKey)
                        && (object.containsKey("type") || !object.containsKey("attributes")));
    }

    private Entry entry(@Nullable Object value, JsonReader json) throws IOException {
        if (!(value instanceof Map<?, ?> object) || !isGeoJson(object)) {
            throw json.error("this is JSON but not GeoJSON; ogr2ogr converts Esri's JSON and TopoJSON");
        }
        number++;
        Object stated = object.get("properties");
        // PHP writes an empty object as an empty list.
        if (stated != null && !(stated instanceof Map) && !stated.equals(List.of())) {
            warn("properties that are no JSON object were left out");
        }
        try {
            boolean bare =
                    !isFeature(object) && (object.containsKey("coordinates") || object.containsKey("geometries"));
            Object geometry = bare ? object : object.get("geometry");
            return new Entry(
                    object.get("id"),
                    stated instanceof Map<?, ?> properties ? properties : Map.of(),
                    geometry == null ? null : geometries.read(geometry));
        } catch (IllegalArgumentException e) {
            throw json.error(Messages.cause(e));
        }
    }
}
