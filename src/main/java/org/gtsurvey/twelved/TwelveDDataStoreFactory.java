package org.gtsurvey.twelved;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.data.Parameter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.Internal;
import org.gtsurvey.Warning;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.store.Dataset;
import org.gtsurvey.store.FileRequest;
import org.gtsurvey.store.FileStoreFactory;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.FileVersion;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.WarningKind;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.export.ArchiveExport;
import org.gtsurvey.twelved.export.SourceArchive;
import org.gtsurvey.twelved.format.Archive;
import org.gtsurvey.twelved.format.ArchiveReader;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.Settings;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.Tin;
import org.gtsurvey.twelved.layers.ArchiveLayers;
import org.gtsurvey.twelved.layers.ArchiveNotes;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.gtsurvey.twelved.strings.DrawingRules;
import org.gtsurvey.twelved.strings.PointStrings;
import org.gtsurvey.twelved.strings.SortedElements;
import org.gtsurvey.twelved.tin.TinSurface;

/** Opens and creates 12d archives. {@code DataStoreFinder} and {@code FileDataStoreFinder} find it. */
public final class TwelveDDataStoreFactory extends FileStoreFactory {

    /** {@code tolerance}: the largest gap between a chord and its curve, in plan and in height. The default is 0.001. */
    public static final Param TOLERANCE = new Param(
            "tolerance",
            Double.class,
            "Largest gap between a chord and its curve",
            false,
            0.001,
            Map.of(Parameter.MIN, 1e-9));

    /** {@code interval}: the distance between the points of the {@code chainages} layer. The default is 10. */
    public static final Param INTERVAL = new Param(
            "interval", Double.class, "Distance between chainage points", false, 10.0, Map.of(Parameter.MIN, 1e-4));

    /** {@code models}: names or globs of the models to read, with commas between. By default all are read. */
    public static final Param MODELS =
            new Param("models", String.class, "Models to read: names or globs, separated by commas", false);

    /** {@code byModel}: true gives each model its own layers, named as in {@code MODEL_lines}. */
    public static final Param BY_MODEL =
            new Param("byModel", Boolean.class, "A set of layers for each model", false, false);

    /** {@code pointStrings}: whether strings of {@code breakline point} are read as {@code points} or {@code lines}. The default is {@code auto}. */
    public static final Param POINT_STRINGS = new Param(
            "pointStrings",
            String.class,
            "Whether strings with breakline point are read as points or as lines",
            false,
            "auto",
            // The list is mutable because GeoServer sorts it in place.
            Map.of(Parameter.OPTIONS, new ArrayList<>(List.of("auto", "lines", "points"))));

    static final List<String> EXTENSIONS = List.of(".12da", ".12daz", ".4da");

    /** Makes the factory. GeoTools calls this when it scans for plugins. */
    public TwelveDDataStoreFactory() {
        super(EXTENSIONS, List.of(TOLERANCE, INTERVAL, MODELS, BY_MODEL, POINT_STRINGS));
    }

    @Internal
    @Override
    protected List<ArchiveRole> roles() {
        return List.of(ArchiveRole.values());
    }

    /** {@return the name of this kind of store, {@code 12d}} */
    @Override
    public String getDisplayName() {
        return "12d";
    }

    /** {@return one line that describes the format, for a host's list of stores} */
    @Override
    public String getDescription() {
        return "12d Model archive (*.12da, *.12daz, *.4da)";
    }

    @Override
    protected Dataset read(FileRequest request, Warnings warnings) throws IOException {
        ModelFilter models = new ModelFilter(request.optional(MODELS, String.class));
        DrawingRules rules = new DrawingRules(
                        request.get(TOLERANCE, Double.class),
                        request.get(INTERVAL, Double.class),
                        PointStrings.valueOf(
                                request.get(POINT_STRINGS, String.class).toUpperCase(Locale.ROOT)),
                        warnings)
                .keeping(request.lineDetail());
        boolean byModel = request.get(BY_MODEL, Boolean.class);
        CoordinateReferenceSystem crs = request.crs("", warnings);
        FileVersion version = FileVersion.of(request.file());
        WarningKind inside = new WarningKind.InsideElement(request.file());
        Archive archive = new ArchiveReader(request.charset(), request.lenient(), models, warnings)
                .warningOfElements((message, place) -> warnings.add(inside, new Warning(message, 1, place)))
                .read(request.file());
        models.unmatched(archive.models().keySet()).forEach(pattern -> warnings.add("no model matches " + pattern));

        Map<String, SortedElements> groups = new LinkedHashMap<>();
        Function<Settings, SortedElements> group = settings -> groups.computeIfAbsent(
                byModel ? settings.model() : "", model -> new SortedElements(rules, archive.models()));
        for (StringElement string : archive.strings()) {
            group.apply(string.settings()).add(string);
        }
        for (TinSurface surface : TinSurface.all(archive.tins(), warnings)) {
            if (models.test(surface.tin().settings().model())) {
                group.apply(surface.tin().settings()).add(surface);
            }
        }
        List<LayerTable<?>> layers = new ArrayList<>();
        layers.add(ArchiveLayers.empty(rules));
        UniqueNames prefixes = new UniqueNames(List.of());
        groups.forEach((model, elements) -> layers.addAll(
                ArchiveLayers.of(elements, byModel ? prefixes.claim(UniqueNames.safe(model)) + "_" : "")));
        ArchiveNotes.describe(archive, models, layers);
        new SourceArchive(request, version, archive, rules.tolerance).link(layers, models);
        Map<String, Object> facts = facts(archive);
        return new Dataset(FileLocations.stem(request.file()), layers, crs, () -> facts, Map.of());
    }

    private static Map<String, Object> facts(Archive archive) {
        Map<String, Object> facts = new LinkedHashMap<>(archive.header());
        facts.put("strings", archive.strings().size());
        facts.put("models", List.copyOf(archive.models().keySet()));
        facts.put("tins", archive.tins().stream().map(Tin::name).toList());
        for (int i = 0; i < archive.project().size(); i++) {
            facts.put(
                    "project/" + archive.project().name(i),
                    Objects.requireNonNullElse(archive.project().value(i), ""));
        }
        return facts;
    }

    @Override
    protected Map<String, Long> write(List<Layer> layers, FileRequest request, Warnings warnings) throws IOException {
        warnings.withdraw(WarningKind.MeasuresLeftOut.class::isInstance);
        Path file = request.file();
        String member = FileLocations.extension(file).equals(".12daz") ? FileLocations.stem(file) + ".12da" : null;
        Map<String, Long> counts;
        try (OutputStream out = Files.newOutputStream(file);
                ArchiveWriter writer = new ArchiveWriter(out, member, request.charset(), warnings)) {
            counts = new ArchiveExport(writer, warnings).write(layers);
        }
        FileCrs.writeSidecar(file, Layer.crsOf(layers));
        return counts;
    }
}
