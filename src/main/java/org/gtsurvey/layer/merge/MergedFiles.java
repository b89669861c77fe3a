package org.gtsurvey.layer.merge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gtsurvey.support.report.Warnings;

/** Judges whether files belong in one merge, by the notes of their layers. A conversion and a folder store both ask. */
public final class MergedFiles {
    /** The note that is false for a plan, and anything else for an extended elevation. */
    public static final String EXTENDED = "survex.extended";

    /** The note that holds an {@link Anchoring}. */
    public static final String ANCHORING = "gtsurvey.anchoring";

    /**
     * What one of several files made of the anchor that was given for them all. It is no text, so no output stores it.
     *
     * @param station the name that the anchor gives
     * @param place where the file had the station, in words that are equal only for one place; empty if the file was not moved
     */
    public record Anchoring(String station, Optional<String> place) {}

    private final Map<String, List<Map<?, ?>>> notes = new LinkedHashMap<>();

    /** Adds the notes of a file, or of one of its layers. */
    public void add(String label, Map<?, ?> more) {
        notes.computeIfAbsent(label, key -> new ArrayList<>()).add(more);
    }

    /** The labels of the extended elevations, if there are plans too. Each gets a warning that it was left out. */
    public List<String> leaveOutElevations(Warnings warnings) {
        List<String> elevations = new ArrayList<>();
        notes.forEach((label, all) -> {
            if (all.stream()
                    .allMatch(each ->
                            each.containsKey(EXTENDED) && !"false".equals(String.valueOf(each.get(EXTENDED))))) {
                elevations.add(label);
            }
        });
        if (elevations.size() == notes.size()) {
            return List.of();
        }
        elevations.forEach(
                label -> warnings.accept("an extended elevation was left out, as it has no place among plans", label));
        return elevations;
    }

    /** The labels of the files that the anchor moved. */
    public List<String> anchored() {
        return anchorings().entrySet().stream()
                .filter(file -> file.getValue().place().isPresent())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Refuses an anchor whose station is in several places, as it would stack the caves, and warns of one that moved nothing. */
    public void checkAnchor(Warnings warnings) throws IOException {
        Collection<Anchoring> all = anchorings().values();
        long places =
                all.stream().flatMap(each -> each.place().stream()).distinct().count();
        String station = all.stream().map(Anchoring::station).findFirst().orElse("");
        if (places > 1) {
            throw new IOException("anchor: the station " + station + " is in " + places + " places, in "
                    + String.join(", ", anchored()) + "; choose another, or place that cave on its own first");
        }
        if (places == 0 && !all.isEmpty()) {
            warnings.add("the anchor moved nothing, as no plan has a station " + station);
        }
    }

    private Map<String, Anchoring> anchorings() {
        Map<String, Anchoring> found = new LinkedHashMap<>();
        notes.forEach((label, all) -> {
            if (all.get(0).get(ANCHORING) instanceof Anchoring anchoring) {
                found.put(label, anchoring);
            }
        });
        return found;
    }
}
