package org.gtsurvey;

import java.util.List;
import java.util.Map;

/** Tells what a file holds and what was skipped. Every gt-survey data store, coverage reader and coverage writer implements this. */
public interface Diagnostics {

    /** {@return what was skipped or approximated, with one entry for each kind, in the order first met} */
    List<Warning> getWarnings();

    /** {@return what the file says of itself, such as its title and version, as text, numbers, booleans or lists} */
    default Map<String, Object> getFacts() {
        return Map.of();
    }
}
