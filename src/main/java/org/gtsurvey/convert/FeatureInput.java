package org.gtsurvey.convert;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.gtsurvey.attributes.Schemas;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.MovedBounds;
import org.gtsurvey.crs.Reprojection;
import org.gtsurvey.gis.FeatureOutput;
import org.gtsurvey.gis.LayerFeatures;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.layer.FeatureMover;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The inputs as layers, and those of their layers and features that were asked for. */
final class FeatureInput implements Closeable {
    private final ConversionSettings settings;
    private final InputFiles files;
    private final Warnings warnings;
    private final List<OpenedFeatures> inputs = new ArrayList<>();
    private final Map<List<CoordinateReferenceSystem>, MathTransform> transforms = new HashMap<>();
    private @Nullable Surface surface;
    private CoordinateReferenceSystem crs = CrsProperties.NONE;

    private FeatureInput(ConversionSettings settings, InputFiles files, Warnings warnings) {
        this.settings = settings;
        this.files = files;
        this.warnings = warnings;
    }

    static boolean canOpen(ConversionSettings settings, Endpoint input) {
        return new FeatureOpener(settings, null, false).canOpen(input);
    }

    static FeatureInput open(ConversionSettings settings, InputFiles files, Warnings warnings) throws IOException {
        settings.filter();
        settings.checkHeights();
        if (!Double.isNaN(settings.cellSize)) {
            throw new ArgumentException("cell-size: only a grid has cells");
        }
        FeatureOpener opener =
                new FeatureOpener(settings, settings.givenCrs(warnings).orElse(null), files.merged());
        Set<String> known = new LinkedHashSet<>();
        for (InputFiles.Named file : files.files()) {
            known.addAll(opener.options(file.input()));
        }
        ConversionSettings.refuseUnknown("option", settings.options, known);
        FeatureInput input = new FeatureInput(settings, files, warnings);
        try {
            for (InputFiles.Named file : files.files()) {
                settings.progress.report(
                        "reading",
                        files.merged()
                                ? (double) input.inputs.size() / files.files().size()
                                : Double.NaN);
                input.inputs.add(opener.open(file));
            }
        } catch (IOException | RuntimeException e) {
            input.close();
            throw e;
        }
        return input;
    }

    /** The names of the inputs' formats; empty for a store that has none. */
    String formatName() {
        return inputs.stream().map(OpenedFeatures::format).distinct().collect(Collectors.joining(", "));
    }

    Map<String, Object> facts() {
        return files.merged() ? files.facts() : inputs.get(0).facts().get();
    }

    /** Where the first input lies. It is known once the layers have been selected. */
    CoordinateReferenceSystem crs() {
        return crs;
    }

    /** The layers that were asked for; never none. The output, if it is a file, may have its say in their CRS. */
    List<LayerFeatures> select(@Nullable FeatureOutput output) throws IOException {
        Map<String, List<LayerMerger.Share>> all =
                files.merged() ? LayerMerger.merge(inputs) : LayerMerger.alone(inputs.get(0));
        if (all.isEmpty()) {
            throw Messages.about(files.first(), "has no layers");
        }
        if (!settings.surface.isEmpty() && surface == null) {
            surface = Surface.open(settings, warnings);
        }
        HeightSteps heights = new HeightSteps(settings, surface, warnings);
        all.replaceAll((name, shares) -> heights.apply(shares));
        List<List<LayerMerger.Share>> chosen = LayerChoice.of(all, settings, output, warnings);
        boolean oneCrs = files.merged() || (output != null && output.holdsOneCrs());
        crs = firstCrs(chosen, oneCrs);
        List<LayerFeatures> layers = new ArrayList<>();
        for (List<LayerMerger.Share> shares : chosen) {
            layers.add(layer(
                    shares,
                    oneCrs || !isSpatial(shares.get(0)) ? crs : shares.get(0).crs(),
                    output == null ? null : output.requiredCrs()));
        }
        return layers;
    }

    private static boolean isSpatial(LayerMerger.Share share) {
        return share.layer().type().getGeometryDescriptor() != null;
    }

    /** Data with no place cannot be put among data that has one. */
    private CoordinateReferenceSystem firstCrs(List<List<LayerMerger.Share>> chosen, boolean oneCrs)
            throws IOException {
        IdentityHashMap<OpenedFeatures, Integer> order = new IdentityHashMap<>();
        inputs.forEach(input -> order.put(input, order.size()));
        List<LayerMerger.Share> spatial = chosen.stream()
                .flatMap(List::stream)
                .filter(FeatureInput::isSpatial)
                .sorted(Comparator.comparing(share -> order.getOrDefault(share.input(), 0)))
                .toList();
        CoordinateReferenceSystem first = spatial.stream()
                .map(LayerMerger.Share::crs)
                .filter(CrsProperties::isOnEarth)
                .findFirst()
                .orElse(CrsProperties.NONE);
        for (LayerMerger.Share share : spatial) {
            if (oneCrs && CrsProperties.isOnEarth(first) && !CrsProperties.isOnEarth(share.crs())) {
                throw Messages.about(
                        share.input().file().input(),
                        files.merged()
                                ? InputFiles.UNPLACED
                                : "layer " + share.layer().type().getTypeName()
                                        + " has no CRS, and others have; leave it out with --layer");
            }
        }
        return first;
    }

    /** The box is in the layer's home system, which is also where it goes unless another is asked for. */
    private LayerFeatures layer(
            List<LayerMerger.Share> shares,
            CoordinateReferenceSystem home,
            @Nullable CoordinateReferenceSystem required)
            throws IOException {
        CoordinateReferenceSystem target = settings.targetCrs(files.first(), home, warnings);
        if (required != null && CrsProperties.isOnEarth(home)) {
            if (!settings.toCrs.isBlank()
                    && !CRS.equalsIgnoreMetadata(target, required)
                    && !CrsProperties.text(target).equals("EPSG:4326")) {
                throw new ArgumentException("to-crs: this output is always in " + CrsProperties.label(required));
            }
            target = required;
        }
        Filter where = settings.filter();
        boolean judged =
                LayerChoice.missing(where, shares.get(0).layer().type()).isEmpty();
        List<SelectedFeatures.Part> parts = new ArrayList<>();
        for (LayerMerger.Share share : shares) {
            SimpleFeatureType type = share.layer().type();
            MathTransform transform = isSpatial(share) ? transform(share.crs(), target) : IdentityTransform.create(2);
            noteHeightUnit(share, target);
            parts.add(new SelectedFeatures.Part(
                    share.input().file().input(),
                    share.layer(),
                    box(share, home),
                    judged ? where : Filter.INCLUDE,
                    transform.isIdentity() ? null : new FeatureMover(type, share.crs(), target, transform)));
        }
        return new SelectedFeatures(parts, target, judged, settings.progress);
    }

    /** Whoever reads the output will take its heights to be in the unit of its CRS. */
    private void noteHeightUnit(LayerMerger.Share share, CoordinateReferenceSystem target) {
        Schemas.Shape shape = Schemas.Shape.of(share.layer().type(), share.crs());
        double from = share.layer().type().getUserData().containsKey(Schemas.HEIGHTS_IN_METRES)
                ? 1
                : CrsProperties.metresPerUnit(share.crs());
        if (shape != null
                && shape.hasZ()
                && Math.abs(from / CrsProperties.metresPerUnit(target) - 1) > 0.01
                && !share.crs().equals(target)) {
            warnings.addOnce("heights were not converted, though the coordinates went from " + HeightUnits.name(from)
                    + " to " + HeightUnits.name(CrsProperties.metresPerUnit(target)));
        }
    }

    private Filter box(LayerMerger.Share share, CoordinateReferenceSystem home) throws IOException {
        Envelope box = settings.box(home);
        if (box.isNull() || !isSpatial(share)) {
            return Filter.INCLUDE;
        }
        MathTransform back = Reprojection.between(home, share.crs(), new Warnings());
        FilterFactory filters = CommonFactoryFinder.getFilterFactory();
        PropertyName geometry =
                filters.property(share.layer().type().getGeometryDescriptor().getLocalName());
        List<Filter> boxes =
                MovedBounds.everyTurn(back.isIdentity() ? box : MovedBounds.of(box, back, share.crs()), share.crs())
                        .stream()
                        .<Filter>map(each -> filters.bbox(geometry, new ReferencedEnvelope(each, null)))
                        .toList();
        return boxes.size() == 1 ? boxes.get(0) : filters.or(boxes);
    }

    private MathTransform transform(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws IOException {
        MathTransform transform = transforms.get(List.of(source, target));
        if (transform == null) {
            transform = Reprojection.between(source, target, settings.grids, warnings);
            transforms.put(List.of(source, target), transform);
        }
        return transform;
    }

    /** Those of reading come first, and are complete once the layers have been read. */
    Warnings warnings() {
        Warnings all = new Warnings();
        inputs.forEach(input -> files.report(input.file(), input.warnings(), all));
        // A store that is told the caller's CRS repeats what was said of it.
        all.addPass(warnings);
        if (surface != null) {
            all.addPass(surface.findings());
        }
        return all;
    }

    @Override
    public void close() throws IOException {
        for (OpenedFeatures input : inputs) {
            input.resources().close();
        }
        if (surface != null) {
            surface.close();
        }
    }
}
