package org.gtsurvey.convert;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.Internal;
import org.gtsurvey.Warning;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.report.Warnings;

/** What a conversion did. */
public final class Result {

    private final Map<String, Long> counts;
    private final String summary;
    private final Warnings warnings;

    private Result(Map<String, Long> counts, String summary, Warnings warnings) {
        this.counts = Collections.unmodifiableMap(counts);
        this.summary = summary;
        this.warnings = warnings;
    }

    static Result ofFeatures(List<Layer> layers, Map<String, Long> counts, Warnings warnings) {
        String written = counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
        String systems = layers.stream()
                .map(layer -> CrsProperties.label(layer.isSpatial() ? layer.crs() : Layer.crsOf(layers)))
                .distinct()
                .collect(Collectors.joining(", "));
        return new Result(counts, written + "; " + systems, warnings);
    }

    static Result ofGrid(Lattice cells, CoordinateReferenceSystem crs, Warnings warnings) {
        return new Result(
                Map.of(), cells.width() + " x " + cells.height() + " cells; " + CrsProperties.label(crs), warnings);
    }

    /** {@return the number of features written, by layer name; empty for a grid} */
    public Map<String, Long> counts() {
        return counts;
    }

    /** {@return what was skipped or approximated, in reading or in writing} */
    public List<Warning> warnings() {
        return warnings.list();
    }

    /**
     * Whether the user can do nothing about one of the warnings.
     *
     * @hidden
     */
    @Internal
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know Javadoc's tag for hiding a member.
    public boolean isMinor(Warning warning) {
        return warnings.isMinor(warning);
    }

    /** {@return one line for people, which says what was written and in which CRS} */
    @Override
    public String toString() {
        return summary;
    }
}
