package org.gtsurvey.gis.geojson;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.layer.FeatureVisitor;
import org.gtsurvey.layer.Features;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.files.FileBytes;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.TextFiles;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Envelope;

/**
 * GeoJSON. A file is read once to find its columns and then once for each pass. It is one layer, unless we wrote it from several:
 * then each feature's id starts with the name of its layer, which is also its first property.
 */
public final class GeoJsonDriver implements FeatureDriver {
    private static final int MAX_LAYERS = 1000;

    @Override
    public FileFormat format() {
        return FileFormat.named("GeoJSON", FileFormat.PrjUse.IGNORED)
                .reading(".geojson", ".json", ".geojsonl", ".geojsons")
                .soughtAs(".geojson")
                .writing(".geojson", ".json");
    }

    @Override
    public List<String> readOptions() {
        return List.of(ReadRequest.CHARSET.key);
    }

    @Override
    public Optional<CoordinateReferenceSystem> requiredCrs() {
        return Optional.of(DefaultGeographicCRS.WGS84);
    }

    @Override
    public void write(List<Layer> layers, WriteRequest request) throws IOException {
        new GeoJsonOutput().write(layers, request.file(), request.warnings());
    }

    @Override
    public Opened open(ReadRequest request) throws IOException {
        Path file = request.file();
        Charset marked = TextFiles.charset(FileBytes.start(file, 4));
        boolean eightBit = marked.equals(StandardCharsets.UTF_8);
        try {
            return open(file, eightBit ? Objects.requireNonNullElse(request.charset(), marked) : marked, request);
        } catch (CharacterCodingException e) {
            if (!eightBit || request.charset() != null) {
                throw new IOException(
                        "byte " + Files.size(file) + ": its text is cut short, or not in the encoding "
                                + (eightBit ? request.charset() : marked),
                        e);
            }
        }
        request.warnings()
                .add("text that is not UTF-8 was read as Windows-1252; if that is wrong, give --option charset=NAME");
        try {
            return open(file, Charset.forName("windows-1252"), request);
        } catch (CharacterCodingException e) {
            throw new IOException(
                    "byte 0: its text is in neither UTF-8 nor Windows-1252; give --option charset=NAME", e);
        }
    }

    private static Opened open(Path file, Charset charset, ReadRequest request) throws IOException {
        GeoJsonFile features = new GeoJsonFile(file, charset);
        Map<String, GeoJsonSchema> schemas = new LinkedHashMap<>();
        Envelope bounds = new Envelope();
        features.read(entry -> {
            GeoJsonSchema schema = schemas.computeIfAbsent(layerOf(entry), name -> new GeoJsonSchema(!name.isEmpty()));
            schema.include(entry);
            if (schemas.size() > MAX_LAYERS) {
                throw new IOException("it has more layers than the limit of " + MAX_LAYERS);
            }
            if (entry.geometry() != null) {
                bounds.expandToInclude(entry.geometry().getEnvelopeInternal());
            }
        });
        request.warnings().addAll(features.warnings());
        if (schemas.isEmpty()) {
            schemas.put("", new GeoJsonSchema(false));
        }
        CoordinateReferenceSystem crs = request.place(found -> crs(features.crs(), bounds, found));
        UniqueNames names = new UniqueNames(List.of());
        List<Layer> layers = new ArrayList<>();
        schemas.forEach((key, schema) -> {
            SimpleFeatureType type = schema.type(
                    names.claim(key.isEmpty() ? FileLocations.stem(file) : key),
                    crs,
                    features.geometries().hadHeights());
            layers.add(new Layer(type, new FileLayer(features, key, schema, type)));
        });
        return new Opened(layers);
    }

    /** The layer that a feature names, if we wrote it from one of several layers; else empty. */
    private static String layerOf(GeoJsonFile.Entry entry) {
        Map.Entry<?, ?> first =
                entry.properties().entrySet().stream().findFirst().orElse(null);
        return first != null
                        && first.getKey().toString().startsWith(GeoJsonOutput.LAYER)
                        && first.getValue() instanceof String name
                        && entry.id() instanceof String id
                        && id.startsWith(name + ".")
                ? name
                : "";
    }

    private static CoordinateReferenceSystem crs(String stated, Envelope bounds, Warnings warnings) throws IOException {
        CoordinateReferenceSystem crs =
                FileCrs.of(null, StatedCrs.text(stated.isEmpty() ? "EPSG:4326" : stated), warnings);
        if (crs instanceof GeographicCRS && !bounds.isNull() && !new Envelope(-360, 360, -100, 100).covers(bounds)) {
            warnings.add(
                    "its coordinates cannot be the degrees that it claims, so the data has no CRS until you give one");
            return CrsProperties.NONE;
        }
        return crs;
    }

    private record FileLayer(GeoJsonFile file, String key, GeoJsonSchema schema, SimpleFeatureType type)
            implements Features {
        @Override
        public OptionalLong count() {
            return OptionalLong.of(schema.size());
        }

        @Override
        public void forEach(FeatureVisitor visitor) throws IOException {
            long[] number = {0};
            file.read(entry -> {
                if (layerOf(entry).equals(key)) {
                    visitor.visit(Schemas.feature(type, ++number[0], schema.values(entry)));
                }
            });
        }
    }
}
