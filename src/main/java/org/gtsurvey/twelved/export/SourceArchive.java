package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gtsurvey.store.FileRequest;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.files.FileVersion;
import org.gtsurvey.support.report.WarningKind;
import org.gtsurvey.twelved.format.Archive;
import org.gtsurvey.twelved.format.ElementCopier;
import org.gtsurvey.twelved.format.Place;
import org.gtsurvey.twelved.format.Settings;
import org.gtsurvey.twelved.format.Tin;
import org.gtsurvey.twelved.format.Values;

/** A file as it was read, from which elements can be copied for as long as it does not change. */
public final class SourceArchive {
    /** A string or a tin. */
    private record Element(Place place, Settings settings, Values attributes, String name, boolean tin, int id) {}

    /** Writes the strings that come before one of this number. */
    interface Earlier {
        void write(int stringId) throws IOException;
    }

    private final FileRequest request;
    private final FileVersion version;
    private final Archive archive;
    private final List<LayerTable<?>> layers;

    private SourceArchive(FileRequest request, FileVersion version, Archive archive, List<LayerTable<?>> layers) {
        this.request = request;
        this.version = version;
        this.archive = archive;
        this.layers = layers;
    }

    /** Ties each layer to the file, which had this version before it was read. */
    public static void link(FileRequest request, FileVersion version, Archive archive, List<LayerTable<?>> layers) {
        SourceArchive source = new SourceArchive(request, version, archive, layers);
        layers.forEach(layer -> layer.userData(Map.of(SourceLayerLink.class, new SourceLayerLink(source, layer))));
    }

    boolean isUnchanged() {
        return FileVersion.of(request.file()).equals(version);
    }

    /** The kind of the warnings that do not hold for a copy of its elements. */
    WarningKind elementWarnings() {
        return new WarningKind.InsideElement(request.file());
    }

    List<LayerTable<?>> layers() {
        return layers;
    }

    /** A string's key is its number. Tins have none. */
    static Object tinKey(String model, String name) {
        return List.of(model, name);
    }

    private static Object key(Tin tin) {
        return tinKey(tin.settings().model(), tin.name());
    }

    /** Copies the elements whose keys are wanted, and with a super tin those of its members that nothing else writes. */
    void copy(Predicate<Object> wanted, Predicate<Object> writtenElsewhere, ElementOutput output, Earlier earlier)
            throws IOException {
        List<Element> elements = new ArrayList<>();
        archive.strings().stream()
                .filter(string -> wanted.test(string.id()))
                .forEach(string -> elements.add(new Element(
                        string.place(),
                        string.settings(),
                        string.attributes(),
                        string.fields().text("name", ""),
                        false,
                        string.id())));
        Set<String> members = members(wanted);
        archive.tins().stream()
                .filter(tin -> wanted.test(key(tin))
                        || (members.contains(tin.name().toLowerCase(Locale.ROOT)) && !writtenElsewhere.test(key(tin))))
                .forEach(tin ->
                        elements.add(new Element(tin.place(), tin.settings(), tin.attributes(), tin.name(), true, 0)));
        elements.sort(Comparator.comparingLong(element -> element.place().tokens()));
        output.project(archive.project());
        output.forgetModels();
        new ElementCopier(output.out, elements.stream().map(Element::place).toList(), index -> {
                    Element element = elements.get(index);
                    earlier.write(element.id());
                    output.noteName(element.tin(), element.name());
                    output.restore(
                            element.settings(),
                            archive.models().getOrDefault(element.settings().model(), Values.NONE),
                            element.attributes());
                })
                .copy(request.file(), request.charset(), request.lenient());
    }

    /** The names, in lower case, of all that the wanted super tins are made of. */
    private Set<String> members(Predicate<Object> wanted) {
        Map<String, List<Tin>> byName = archive.tins().stream()
                .collect(Collectors.groupingBy(tin -> tin.name().toLowerCase(Locale.ROOT)));
        Set<String> names = new HashSet<>();
        Deque<Tin> waiting = archive.tins().stream()
                .filter(tin -> wanted.test(key(tin)))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            waiting.pop().members().stream()
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .filter(names::add)
                    .forEach(name -> waiting.addAll(byName.getOrDefault(name, List.of())));
        }
        return names;
    }
}
