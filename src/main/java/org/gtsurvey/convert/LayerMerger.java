package org.gtsurvey.convert;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.NameImpl;
import org.gtsurvey.attributes.Schemas;
import org.gtsurvey.gis.SourceLayer;
import org.gtsurvey.merge.JoinKeys;
import org.gtsurvey.merge.MergedSchema;
import org.gtsurvey.report.Messages;

/** Groups the layers of several inputs by name, and gives the members of each group the same columns. */
final class LayerMerger {
    /** One input's share of a layer. */
    record Share(OpenedFeatures input, SourceLayer layer, CoordinateReferenceSystem crs) {}

    private LayerMerger() {}

    /** Each layer of one input, as it is. */
    static Map<String, List<Share>> alone(OpenedFeatures input) {
        Map<String, List<Share>> layers = new LinkedHashMap<>();
        input.layers()
                .forEach(layer ->
                        layers.put(layer.type().getTypeName(), List.of(new Share(input, layer, input.crs(layer)))));
        return layers;
    }

    static Map<String, List<Share>> merge(List<OpenedFeatures> inputs) throws IOException {
        Map<String, Map<Share, MergedSchema.Origin>> groups = new LinkedHashMap<>();
        JoinKeys keys = new JoinKeys();
        Map<String, List<OpenedFeatures>> sources = inputs.stream()
                .collect(Collectors.groupingBy(LayerMerger::source, LinkedHashMap::new, Collectors.toList()));
        Map<String, Map<String, Integer>> offsetsBySource = new HashMap<>();
        for (Map.Entry<String, List<OpenedFeatures>> source : sources.entrySet()) {
            offsetsBySource.put(
                    source.getKey(),
                    keys.next(
                            offsetsBySource.size() + 1 == sources.size() ? Map.of() : highestKeys(source.getValue())));
        }
        for (OpenedFeatures input : inputs) {
            Map<String, Integer> offsets = offsetsBySource.getOrDefault(source(input), Map.of());
            for (SourceLayer layer : input.layers()) {
                groups.computeIfAbsent(
                                layer.type().getTypeName().toLowerCase(Locale.ROOT), name -> new LinkedHashMap<>())
                        .put(
                                new Share(input, layer, input.crs(layer)),
                                new MergedSchema.Origin(input.file().label(), layer.type(), offsets));
            }
        }
        Map<String, List<Share>> layers = new LinkedHashMap<>();
        for (Map<Share, MergedSchema.Origin> group : groups.values()) {
            List<Share> shares = merge(group);
            layers.put(shares.get(0).layer().type().getTypeName(), shares);
        }
        return layers;
    }

    private static List<Share> merge(Map<Share, MergedSchema.Origin> group) {
        MergedSchema schema = new MergedSchema(List.copyOf(group.values()));
        Share first = group.keySet().iterator().next();
        boolean hasZ = group.keySet().stream()
                .map(share -> Schemas.Shape.of(share.layer().type(), share.crs()))
                .anyMatch(shape -> shape != null && shape.hasZ());
        boolean spatial = schema.geometryType() != Void.class;
        SimpleFeatureType type = Schemas.of(
                new NameImpl(first.layer().type().getTypeName()),
                spatial ? new Schemas.Shape(schema.geometryType(), first.crs(), hasZ) : null,
                schema.columns());
        type.getUserData().putAll(schema.userData());
        List<Share> shares = new ArrayList<>();
        group.forEach((share, origin) -> {
            MergedSchema.Copier copier = schema.copier(origin);
            shares.add(new Share(
                    share.input(),
                    new DerivedLayer(share.layer(), type, (from, values) -> {
                        values[0] = from.getDefaultGeometry();
                        copier.copy(from::getAttribute, values, spatial ? 1 : 0);
                    }),
                    share.crs()));
        });
        return shares;
    }

    private static String source(OpenedFeatures input) {
        return MergedSchema.source(input.file().input().toString().replace(File.separatorChar, '/'));
    }

    private static Map<String, Integer> highestKeys(List<OpenedFeatures> source) throws IOException {
        Map<String, Integer> highest = new HashMap<>();
        for (OpenedFeatures input : source) {
            for (SourceLayer layer : input.layers()) {
                List<String> keys = JoinKeys.of(layer.type());
                try {
                    if (!keys.isEmpty()) {
                        layer.read(feature -> keys.forEach(key -> highest.merge(
                                key,
                                feature.getAttribute(key) instanceof Number value ? value.intValue() : 0,
                                Math::max)));
                    }
                } catch (IOException e) {
                    throw Messages.about(input.file().input(), e);
                }
            }
        }
        return highest;
    }
}
