package org.gtsurvey.support.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.logging.Logger;
import org.geotools.util.logging.Logging;
import org.gtsurvey.Warning;

/** Counts warnings by their message and remembers the first place of each. The formats see it as a plain consumer. */
public final class Warnings implements BiConsumer<String, String> {
    /** A file can invent messages without end, as each unknown keyword makes one. */
    private static final int MAX_MESSAGES = 200;

    private static final Logger LOGGER = Logging.getLogger("org.gtsurvey");

    private final Map<String, Map<WarningKind, Warning>> byMessage = new LinkedHashMap<>();
    private final List<Predicate<WarningKind>> withdrawn = new ArrayList<>();

    @Override
    public void accept(String message, String place) {
        add(WarningKind.GENERAL, new Warning(message, 1, place));
    }

    /** Adds a warning that concerns a whole file. */
    public void add(String message) {
        accept(message, "");
    }

    public void add(WarningKind kind, String message) {
        add(kind, new Warning(message, 1, ""));
    }

    public void addMinor(String message, String place) {
        add(new WarningKind.Minor(), new Warning(message, 1, place));
    }

    public void add(Warning warning) {
        add(WarningKind.GENERAL, warning);
    }

    public synchronized void add(WarningKind kind, Warning given) {
        Warning warning = kind instanceof WarningKind.OutsideArea ? wordedAsFirst(kind, given) : given;
        Warning kept = byMessage.size() < MAX_MESSAGES || byMessage.containsKey(warning.message())
                ? warning
                : new Warning("other warnings, of too many kinds to list", warning.count(), warning.firstPlace());
        byMessage
                .computeIfAbsent(kept.message(), message -> new LinkedHashMap<>(2))
                .merge(kind, kept, Warnings::sum);
    }

    /** A warning with the message of the first one of its kind, so that the two are counted together. */
    private Warning wordedAsFirst(WarningKind kind, Warning warning) {
        return byMessage.entrySet().stream()
                .filter(each -> each.getValue().containsKey(kind))
                .findFirst()
                .map(first -> new Warning(first.getKey(), warning.count(), warning.firstPlace()))
                .orElse(warning);
    }

    private static Warning sum(Warning first, Warning later) {
        return new Warning(first.message(), first.count() + later.count(), first.firstPlace());
    }

    /** Adds what is true of the whole run, however often it is met. */
    public synchronized void addOnce(String message) {
        if (!byMessage.containsKey(message)) {
            add(message);
        }
    }

    /** Takes in the warnings of one of several files, with the file's name before each place. */
    public void addAll(Warnings ofFile, String fileName) {
        ofFile.forEach((kind, warning) -> add(kind, warning.within(fileName)));
    }

    public void addAll(Warnings others) {
        others.forEach(this::add);
    }

    /** Takes in what one more pass over the same data found or withdrew, without counting twice what an earlier pass found. */
    public synchronized void addPass(Warnings pass) {
        Set<String> known = Set.copyOf(byMessage.keySet());
        pass.forEach((kind, warning) -> {
            if (!known.contains(warning.message())) {
                add(kind, warning);
            }
        });
        withdrawn.addAll(pass.withdrawn);
    }

    /** Withdraws all warnings of some kinds, including any that are added later. */
    public synchronized void withdraw(Predicate<WarningKind> kinds) {
        withdrawn.add(kinds);
    }

    /** Whether there is a warning of a kind that has not been withdrawn. */
    public synchronized boolean has(WarningKind kind) {
        return withdrawn.stream().noneMatch(test -> test.test(kind))
                && byMessage.values().stream().anyMatch(kinds -> kinds.containsKey(kind));
    }

    /** Visits each warning that has not been withdrawn, with its kind. */
    public synchronized void forEach(BiConsumer<WarningKind, Warning> visitor) {
        byMessage
                .values()
                .forEach(kinds -> kinds.forEach((kind, warning) -> {
                    if (withdrawn.stream().noneMatch(test -> test.test(kind))) {
                        visitor.accept(kind, warning);
                    }
                }));
    }

    /** One warning for each message, in the order first met. */
    public List<Warning> list() {
        Map<String, Warning> summed = new LinkedHashMap<>();
        forEach((kind, warning) -> summed.merge(warning.message(), warning, Warnings::sum));
        return List.copyOf(summed.values());
    }

    /** Whether a listed warning was only ever given as a minor one. */
    public synchronized boolean isMinor(Warning warning) {
        return byMessage.getOrDefault(warning.message(), Map.of()).keySet().equals(Set.of(new WarningKind.Minor()));
    }

    public Warnings copy() {
        Warnings copy = new Warnings();
        copy.addAll(this);
        return copy;
    }

    public void log(Object file) {
        list().forEach(warning -> LOGGER.warning(Messages.printable(file + ": " + warning)));
    }
}
