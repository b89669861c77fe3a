package org.gtsurvey.report;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.logging.Logger;
import org.geotools.util.logging.Logging;
import org.gtsurvey.Warning;

/** Counts warnings by kind and remembers the first place of each. The formats see it as a plain consumer. */
public final class Warnings implements BiConsumer<String, String> {

    /** A file can invent kinds without end, as each unknown keyword is one. */
    private static final int MAX_KINDS = 200;

    private static final Logger LOGGER = Logging.getLogger("org.gtsurvey");

    private final Map<String, Warning> kinds = new LinkedHashMap<>();
    private final Set<String> withdrawn = new HashSet<>();

    @Override
    public void accept(String message, String place) {
        add(new Warning(message, 1, place));
    }

    public void add(String message) {
        accept(message, "");
    }

    /** For what is true of the whole run, however often it is met. */
    public synchronized void addOnce(String message) {
        if (!kinds.containsKey(message)) {
            add(message);
        }
    }

    public synchronized void add(Warning warning) {
        Warning kept = kinds.size() < MAX_KINDS || kinds.containsKey(warning.message())
                ? warning
                : new Warning("other warnings, of too many kinds to list", warning.count(), warning.firstPlace());
        kinds.merge(kept.message(), kept, (a, b) -> new Warning(a.message(), a.count() + b.count(), a.firstPlace()));
    }

    /** Takes in what one more pass over the same data found, without counting twice what an earlier pass did. */
    public synchronized void addPass(Warnings pass) {
        for (Warning warning : pass.list()) {
            if (!kinds.containsKey(warning.message())) {
                add(warning);
            }
        }
    }

    /** Says that a warning of the input's does not hold, as the output has kept what the reader passed over. */
    public synchronized void withdraw(String message) {
        withdrawn.add(message);
    }

    public synchronized boolean holds(Warning warning) {
        return !withdrawn.contains(warning.message());
    }

    public synchronized List<Warning> list() {
        return List.copyOf(kinds.values());
    }

    public void log(Object file) {
        list().forEach(warning -> LOGGER.warning(Messages.printable(file + ": " + warning)));
    }
}
