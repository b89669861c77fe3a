package org.gtsurvey;

import java.util.List;
import java.util.Map;

/** Implemented by every gt-survey data store, coverage reader and coverage writer. */
public interface Diagnostics {

    /** What was skipped or approximated, one entry per kind, in the order first met. */
    List<Warning> getWarnings();

    /** What the file says of itself, such as its title and version. Values are text, numbers, booleans or lists. */
    default Map<String, Object> getFacts() {
        return Map.of();
    }
}
