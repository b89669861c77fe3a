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
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.store.FileRequest;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.files.FileVersion;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.WarningKind;
import org.gtsurvey.twelved.format.Archive;
import org.gtsurvey.twelved.format.ElementCopier;
import org.gtsurvey.twelved.format.Place;
import org.gtsurvey.twelved.format.Settings;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.Tin;
import org.gtsurvey.twelved.format.UnreadElement;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.move.ElementMover;
import org.gtsurvey.twelved.move.MoveReport;
import org.gtsurvey.twelved.move.PlaneMove;

/** A file as it was read, from which elements can be copied for as long as it does not change. */
public final class SourceArchive {
    /** Something to copy. */
    private sealed interface Element {
        Place place();
    }

    private record OfString(Place place, StringElement string) implements Element {}

    private record OfTin(Place place, Tin tin) implements Element {}

    private record OfUnread(Place place, UnreadElement unread) implements Element {}

    /** Which elements are to be copied. */
    interface Choice {
        /** Takes the key of a string or tin. */
        boolean isWanted(Object key);

        /** Whether a tin is written from its rows. */
        boolean isWrittenElsewhere(Object key);

        /** Whether nothing was filtered out, so that the elements which have no rows are wanted too. */
        boolean isWhole();
    }

    /** Writes the strings that come before one of this number. */
    interface Earlier {
        void write(int stringId) throws IOException;
    }

    private final FileRequest request;
    private final FileVersion version;
    private final Archive archive;
    private final double tolerance;
    private List<LayerTable<?>> layers = List.of();
    private Predicate<String> keepsModel = model -> true;

    /** The file had this version before it was read. A moved curve may depart by the tolerance without a warning. */
    public SourceArchive(FileRequest request, FileVersion version, Archive archive, double tolerance) {
        this.request = request;
        this.version = version;
        this.archive = archive;
        this.tolerance = tolerance;
    }

    /** Ties to the file each layer that was made of some of its models. */
    public void link(List<LayerTable<?>> made, Predicate<String> models) {
        layers = made;
        keepsModel = models;
        made.forEach(layer -> layer.userData(Map.of(SourceLayerLink.class, new SourceLayerLink(this, layer))));
    }

    /** The keys of the elements that a move would distort, and that must therefore be written from their rows. */
    Set<Object> distortedBy(MathTransform move) {
        Set<Object> keys = new HashSet<>();
        if (!move.isIdentity()) {
            PlaneMove plane = new PlaneMove(move);
            archive.strings().stream()
                    .filter(string -> !ElementMover.canMove(string, plane))
                    .forEach(string -> keys.add(string.id()));
            archive.tins().stream()
                    .filter(tin -> !ElementMover.canMove(tin, plane))
                    .forEach(tin -> keys.add(key(tin)));
        }
        return keys;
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

    /** Copies the chosen elements, moved, and with a super tin those of its members that nothing else writes. */
    void copy(Choice choice, MathTransform move, ElementOutput output, Earlier earlier) throws IOException {
        List<Element> elements = new ArrayList<>();
        archive.strings().stream()
                .filter(string -> choice.isWanted(string.id()))
                .forEach(string -> elements.add(new OfString(string.place(), string)));
        Predicate<Tin> wanted = tin ->
                choice.isWanted(key(tin)) && keepsModel.test(tin.settings().model());
        Set<String> members = members(wanted);
        archive.tins().stream()
                .filter(tin -> wanted.test(tin)
                        || (members.contains(tin.name().toLowerCase(Locale.ROOT))
                                && !choice.isWrittenElsewhere(key(tin))))
                .forEach(tin -> elements.add(new OfTin(tin.place(), tin)));
        for (UnreadElement unread : archive.unread()) {
            if (choice.isWhole()) {
                elements.add(new OfUnread(unread.place(), unread));
            } else {
                output.warnings.accept(
                        "an element that we do not read was left out, as only whole models bring such elements",
                        unread.place().toString());
            }
        }
        elements.sort(Comparator.comparingLong(element -> element.place().tokens()));
        output.project(archive.project());
        output.forgetModels();
        MoveReport report = new MoveReport(output.warnings, tolerance);
        Optional<ElementMover> mover =
                move.isIdentity() ? Optional.empty() : Optional.of(new ElementMover(new PlaneMove(move), report));
        new ElementCopier(output.out, elements.stream().map(Element::place).toList(), (index, text) -> {
                    Element element = elements.get(index);
                    if (element instanceof OfString own) {
                        earlier.write(own.string().id());
                    }
                    introduce(element, output);
                    if (mover.isPresent()) {
                        move(element, text, mover.get(), output);
                    } else {
                        text.copy();
                    }
                })
                .copy(request.file(), request.charset(), request.lenient());
        report.finish();
    }

    private void introduce(Element element, ElementOutput output) throws IOException {
        if (element instanceof OfString own) {
            output.noteName(false, own.string().fields().text("name", ""));
            restore(own.string().settings(), own.string().attributes(), output);
        } else if (element instanceof OfTin own) {
            output.noteName(true, own.tin().name());
            restore(own.tin().settings(), own.tin().attributes(), output);
        } else if (element instanceof OfUnread own) {
            restore(own.unread().settings(), Values.NONE, output);
        }
    }

    private void restore(Settings settings, Values attributes, ElementOutput output) throws IOException {
        output.restore(settings, archive.models().getOrDefault(settings.model(), Values.NONE), attributes);
    }

    private void move(Element element, ElementCopier.Text text, ElementMover mover, ElementOutput output)
            throws IOException {
        mover.report().begin(element.place());
        try {
            if (element instanceof OfString own) {
                mover.write(own.string(), text, output.out);
            } else if (element instanceof OfTin) {
                mover.writeTin(text);
            } else if (element instanceof OfUnread own) {
                text.skip();
                mover.report().leftOut(own.unread().kind());
            }
        } catch (IOException e) {
            throw Messages.about(request.file() + ": " + element.place(), e);
        }
    }

    /** The names, in lower case, of all that the wanted super tins are made of. */
    private Set<String> members(Predicate<Tin> wanted) {
        Map<String, List<Tin>> byName = archive.tins().stream()
                .collect(Collectors.groupingBy(tin -> tin.name().toLowerCase(Locale.ROOT)));
        Set<String> names = new HashSet<>();
        Deque<Tin> waiting = archive.tins().stream().filter(wanted).collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            waiting.pop().members().stream()
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .filter(names::add)
                    .forEach(name -> waiting.addAll(byName.getOrDefault(name, List.of())));
        }
        return names;
    }
}
