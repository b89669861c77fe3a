package org.gtsurvey.convert;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.gtsurvey.Warning;
import org.gtsurvey.report.Warnings;

/** What a conversion did. */
public final class Result {

    private final Map<String, Long> counts;
    private final String summary;
    private final List<Warning> warnings;

    Result(Map<String, Long> counts, String summary, Warnings warnings) {
        this.counts = Collections.unmodifiableMap(counts);
        this.summary = summary;
        this.warnings = warnings.list();
    }

    /** The features written, by layer; empty for a grid. */
    public Map<String, Long> counts() {
        return counts;
    }

    /** What was skipped or approximated, in reading or in writing. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** One line for people. */
    @Override
    public String toString() {
        return summary;
    }
}
