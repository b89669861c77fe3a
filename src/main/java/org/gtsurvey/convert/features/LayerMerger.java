package org.gtsurvey.convert.features;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.feature.NameImpl;
import org.gtsurvey.layer.FeatureVisitor;
import org.gtsurvey.layer.Features;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.Roles;
import org.gtsurvey.layer.RowKey;
import org.gtsurvey.layer.merge.JoinKeys;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.support.attributes.Schemas;

/**
 * Merges the layers of several inputs by name. That takes two steps, as each input's part of a layer keeps its own CRS until it is
 * reprojected: the parts are first given the same columns, and joined at the end.
 */
public final class LayerMerger {
    /**
     * The layers of one input.
     *
     * @param label its value of {@code source_file}
     * @param layers in its own order
     */
    public record Input(String label, List<Layer> layers) {}

    private record Member(Layer layer, MergedSchema.Origin origin) {}

    private LayerMerger() {}

    /** For each layer, its parts in the order of the inputs. */
    static List<List<Layer>> aligned(List<Input> inputs) throws IOException {
        Map<String, Map<String, Integer>> offsets = keyOffsets(inputs);
        Map<String, List<Member>> byName = new LinkedHashMap<>();
        for (Input input : inputs) {
            for (Layer layer : input.layers()) {
                byName.computeIfAbsent(layer.name().toLowerCase(Locale.ROOT), name -> new ArrayList<>())
                        .add(new Member(
                                layer,
                                new MergedSchema.Origin(
                                        input.label(),
                                        layer.type(),
                                        offsets.getOrDefault(source(layer), Map.of()),
                                        valuesOf(layer))));
            }
        }
        try {
            return byName.values().stream().map(LayerMerger::withSameColumns).toList();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static MergedSchema.ColumnValues valuesOf(Layer layer) {
        return (column, visitor) -> {
            try {
                layer.forEach(feature -> visitor.accept(feature.getAttribute(column)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    /** Those of some layers that came from the same file as one layer, or from the same set of Shapefiles. */
    static List<Layer> ofSameSource(Layer layer, List<Layer> all) {
        String source = source(layer);
        return all.stream().filter(other -> source(other).equals(source)).toList();
    }

    private static String source(Layer layer) {
        return MergedSchema.source(layer.origin().replace(File.separatorChar, '/'));
    }

    /** What is added to each source's keys, so that they run on from those before it. */
    private static Map<String, Map<String, Integer>> keyOffsets(List<Input> inputs) throws IOException {
        Map<String, List<Layer>> sources = inputs.stream()
                .flatMap(input -> input.layers().stream())
                .collect(Collectors.groupingBy(LayerMerger::source, LinkedHashMap::new, Collectors.toList()));
        JoinKeys keys = new JoinKeys();
        Map<String, Map<String, Integer>> offsets = new HashMap<>();
        for (Map.Entry<String, List<Layer>> source : sources.entrySet()) {
            boolean last = offsets.size() + 1 == sources.size();
            offsets.put(source.getKey(), keys.next(last ? Map.of() : highestKeys(source.getValue())));
        }
        return offsets;
    }

    private static Map<String, Integer> highestKeys(List<Layer> layers) throws IOException {
        Map<String, Integer> highest = new HashMap<>();
        for (Layer layer : layers) {
            for (String key : JoinKeys.of(layer.type())) {
                layer.forEach(feature -> highest.merge(
                        key, feature.getAttribute(key) instanceof Number value ? value.intValue() : 0, Math::max));
            }
        }
        return highest;
    }

    private static List<Layer> withSameColumns(List<Member> members) {
        MergedSchema schema =
                new MergedSchema(members.stream().map(Member::origin).toList());
        Layer first = members.get(0).layer();
        boolean spatial = schema.geometryType() != Void.class;
        boolean hasZ = members.stream().anyMatch(member -> member.layer().hasZ());
        SimpleFeatureType type = Schemas.of(
                new NameImpl(first.name()),
                spatial ? new Schemas.Shape(schema.geometryType(), first.crs(), hasZ) : null,
                schema.columns());
        type.getUserData().putAll(schema.userData());
        return members.stream()
                .map(member -> {
                    Layer own = member.layer();
                    MergedSchema.Copier copier = schema.copier(member.origin());
                    return own.derived(ofPart(type, own), schema.unchanged(member.origin()), (from, values) -> {
                                values[0] = from.getDefaultGeometry();
                                copier.copy(from::getAttribute, values, spatial ? 1 : 0);
                            })
                            .placed(own.crs())
                            .with(own.fidelity());
                })
                .toList();
    }

    /** A part keeps its own role and keys until it is joined to others. */
    private static SimpleFeatureType ofPart(SimpleFeatureType merged, Layer part) {
        SimpleFeatureType type = Roles.with(merged, part.role());
        if (RowKey.isDeclared(part.type())) {
            RowKey.declare(type);
        }
        return type;
    }

    /** The parts one after another, numbered anew. Foreign rows among ours do not stop a layer from being what it is. */
    static Layer joined(List<Layer> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        List<Role> roles = parts.stream()
                .map(Layer::role)
                .filter(role -> role != Role.FOREIGN)
                .distinct()
                .toList();
        SimpleFeatureType type = Roles.with(parts.get(0).type(), roles.size() == 1 ? roles.get(0) : Role.FOREIGN);
        RowKey.withdraw(type);
        return parts.get(0)
                .with(type)
                .with(new Features() {
                    @Override
                    public void forEach(FeatureVisitor visitor) throws IOException {
                        long[] number = {0};
                        for (Layer part : parts) {
                            part.forEach(feature -> visitor.visit(Schemas.feature(
                                    type, ++number[0], feature.getAttributes().toArray())));
                        }
                    }

                    @Override
                    public OptionalLong count() throws IOException {
                        long sum = 0;
                        for (Layer part : parts) {
                            OptionalLong count = part.features().count();
                            if (count.isEmpty()) {
                                return count;
                            }
                            sum += count.getAsLong();
                        }
                        return OptionalLong.of(sum);
                    }
                })
                .madeOf(parts.stream()
                        .flatMap(part -> part.provenance().stream())
                        .toList());
    }
}
