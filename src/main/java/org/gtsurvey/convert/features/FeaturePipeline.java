package org.gtsurvey.convert.features;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.TargetSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.driver.OutputLimits;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.RowKey;
import org.gtsurvey.layer.Selection;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;

/** Puts the steps in their order: merge, box, heights, filter, select, reproject. No feature is read until the output asks for it. */
public final class FeaturePipeline {
    /**
     * The layers for an output.
     *
     * @param layers at least one
     * @param inputCrs where the first input lies
     */
    public record Product(List<Layer> layers, CoordinateReferenceSystem inputCrs) {}

    private final FeatureQuery query;
    private final FeatureHeights heights;
    private final OutputLimits output;
    private final Reprojector reprojector;
    private final Warnings warnings;

    /** The layers of all the inputs, chosen or not. */
    private final List<Layer> companions = new ArrayList<>();

    public FeaturePipeline(FeatureQuery query, FeatureHeights heights, OutputLimits output, Warnings warnings) {
        this.query = query;
        this.heights = heights;
        this.output = output;
        this.reprojector = new Reprojector(heights.target(), output.requiredCrs(), warnings);
        this.warnings = warnings;
    }

    /** From the layers of one input. Each keeps its own CRS, if the output allows. */
    public Product of(List<Layer> layers) throws IOException {
        List<List<Layer>> chosen = chosen(layers.stream().map(List::of).toList());
        CoordinateReferenceSystem first = Layer.crsOf(
                layers.stream().filter(layer -> chosen.contains(List.of(layer))).toList());
        List<Layer> results = new ArrayList<>();
        for (List<Layer> alone : chosen) {
            Layer layer = alone.get(0);
            boolean needsPlace =
                    output.holdsOneCrs() || heights.target().asked().isPresent();
            if (needsPlace && lacksPlace(layer, first)) {
                throw Messages.about(
                        layer.origin(),
                        "layer " + layer.name() + " has no CRS, and others have; leave it out with --layer");
            }
            results.add(selected(alone, output.holdsOneCrs() || !layer.isSpatial() ? first : layer.crs()));
        }
        return new Product(results, first);
    }

    /** From several inputs, which all go into the CRS of the first. */
    public Product merged(List<LayerMerger.Input> inputs) throws IOException {
        List<List<Layer>> chosen = chosen(LayerMerger.aligned(inputs));
        Map<String, List<Layer>> byOrigin =
                chosen.stream().flatMap(List::stream).collect(Collectors.groupingBy(Layer::origin));
        List<Layer> inOrder = inputs.stream()
                .flatMap(input -> input.layers().stream())
                .map(Layer::origin)
                .distinct()
                .flatMap(origin -> byOrigin.getOrDefault(origin, List.of()).stream())
                .toList();
        CoordinateReferenceSystem first = Layer.crsOf(inOrder);
        for (Layer part : inOrder) {
            if (lacksPlace(part, first)) {
                throw TargetSystem.unplaced(part.origin());
            }
        }
        List<Layer> results = new ArrayList<>();
        for (List<Layer> parts : chosen) {
            if (parts.stream().anyMatch(part -> part.role() == Role.FOREIGN)
                    && LayerMerger.joined(parts).role() != Role.FOREIGN) {
                warnings.accept(
                        "other data was merged into one of our layers, whose keys and directions its columns will be taken for from now on",
                        "layer " + parts.get(0).name());
            }
            if (output.keepsKeys()
                    && parts.size() > 1
                    && parts.stream().anyMatch(part -> RowKey.isDeclared(part.type()))) {
                warnings.accept(
                        "merged rows were given new keys (fid), so other tables no longer join on them; --select \"*, fid AS old_fid\" keeps the old ones beside source_file",
                        "layer " + parts.get(0).name());
            }
            results.add(selected(parts, first));
        }
        return new Product(results, first);
    }

    private static boolean lacksPlace(Layer layer, CoordinateReferenceSystem ofOthers) {
        return layer.isSpatial() && CrsProperties.isOnEarth(ofOthers) && !CrsProperties.isOnEarth(layer.crs());
    }

    /** The choice is made with {@code cover} among the columns, as the filter may name it. */
    private List<List<Layer>> chosen(List<List<Layer>> all) {
        all.forEach(companions::addAll);
        Map<String, List<Layer>> byName = all.stream()
                .collect(Collectors.toMap(parts -> parts.get(0).name(), parts -> parts, (one, other) -> one));
        List<List<Layer>> chosen =
                LayerChoice.of(all.stream().map(this::asFiltered).toList(), query, output, warnings).stream()
                        .map(name -> Objects.requireNonNull(byName.get(name)))
                        .toList();
        List<List<Layer>> seen = chosen.stream()
                .map(parts -> parts.stream()
                        .map(part -> heights.apply(part, companions, warnings))
                        .toList())
                .toList();
        heights.formula()
                .ifPresent(formula -> formula.check("z-from", seen, "its heights were left as they were", warnings));
        query.columns()
                .formulas()
                .forEach(formula -> formula.check("select", seen, "it has no column for " + formula, warnings));
        return chosen;
    }

    /** A layer with the columns that the filter sees. */
    private Layer asFiltered(List<Layer> parts) {
        return heights.apply(LayerMerger.joined(parts), companions, warnings);
    }

    /** The home system is that of the box's corners, and the one that the layer goes into unless another is asked for. */
    private Layer selected(List<Layer> parts, CoordinateReferenceSystem home) throws IOException {
        Selection.Where where = query.where() == Filter.INCLUDE
                ? Selection.Where.ABSENT
                : query.missingIn(asFiltered(parts)).isEmpty() ? Selection.Where.APPLIED : Selection.Where.INAPPLICABLE;
        List<Layer> boxed = new ArrayList<>();
        for (Layer part : parts) {
            boxed.add(part.filtered(query.boxFor(part, home)));
        }

        List<Layer> kept = where == Selection.Where.INAPPLICABLE
                ? unreported(boxed)
                : boxed.stream()
                        .map(part -> heights.apply(part, companions, warnings).filtered(query.where()))
                        .toList();
        Optional<ColumnChoice> columns = query.columns().equals(ColumnList.ALL)
                ? Optional.empty()
                : Optional.of(new ColumnChoice(query.columns(), kept));
        Layer selected = finished(kept, home, columns, warnings);
        if (where == Selection.Where.ABSENT && query.box().isEmpty()) {
            return selected;
        }
        Layer whole = finished(unreported(parts), home, columns, new Warnings());
        return selected.with(new Selection(
                whole,
                query.box().isEmpty() ? whole : finished(unreported(boxed), home, columns, new Warnings()),
                where));
    }

    /** Some of these features will not be written, so nothing is said of their heights. */
    private List<Layer> unreported(List<Layer> parts) {
        FeatureHeights steps = heights.unreported();
        return parts.stream()
                .map(part -> steps.apply(part, companions, new Warnings()))
                .toList();
    }

    private Layer finished(
            List<Layer> parts, CoordinateReferenceSystem home, Optional<ColumnChoice> columns, Warnings ofColumns)
            throws IOException {
        List<Layer> moved = new ArrayList<>();
        for (Layer part : parts) {
            moved.add(reprojector.apply(
                    part,
                    home,
                    turned -> columns.map(choice -> choice.apply(turned, ofColumns))
                            .orElse(turned)));
        }
        return LayerMerger.joined(moved);
    }
}
