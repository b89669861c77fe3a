package org.gtsurvey.survex.layers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Section;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * Places cross-sections and joins them into passages, as Aven does.
 *
 * <p>A section lies square to the mean of the steps into and out of it. Where those cancel or are vertical, it keeps
 * the direction of the section before. A section whose station is not in the file breaks its passage.
 */
final class PlacedSections {

    /** Only an extended elevation has one name in several places, and then in a few. */
    private static final int MAX_NAMESAKES = 16;

    /**
     * A section in its place.
     *
     * @param section the item itself
     * @param passage the number of the section's passage, from 1
     * @param sequence the section's place in that passage, from 1
     * @param station null if the file lacks the station that the section names
     * @param east the direction of travel, a unit vector; zero for a section on its own
     * @param north the same
     */
    record PlacedSection(
            Section section,
            int passage,
            int sequence,
            @Nullable Position station,
            double east,
            double north) {

        Coordinate left() {
            return offset(-Math.max(0, section.left()) / 100.0);
        }

        Coordinate right() {
            return offset(Math.max(0, section.right()) / 100.0);
        }

        /** The ceiling or the floor, in a drawing whose y is the height. */
        Coordinate upright(boolean ceiling) {
            Position at = Objects.requireNonNull(station);
            double level = at.height() + (ceiling ? Math.max(0, section.up()) : -Math.max(0, section.down())) / 100.0;
            return new Coordinate(at.east(), level, level);
        }

        Coordinate offset(double toRight) {
            Position at = Objects.requireNonNull(station);
            return new Coordinate(at.east() + toRight * north, at.north() - toRight * east, at.height());
        }
    }

    private final List<PlacedSection> cuts = new ArrayList<>();
    private final List<List<PlacedSection>> runs = new ArrayList<>();
    private final Warnings warnings;

    PlacedSections(SelectedSurvey survey, Warnings warnings) {
        this.warnings = warnings;
        Map<String, List<Position>> places = places(survey.cave());
        List<PlacedSection> run = new ArrayList<>();
        int passage = 1;
        int sequence = 1;
        for (Section section : survey.cave().sections()) {
            List<Position> candidates = places.getOrDefault(section.station(), List.of());
            boolean kept = survey.keeps(section.station());
            if (kept && !candidates.isEmpty()) {
                run.add(new PlacedSection(section, passage, sequence, nearest(candidates, run), 0, 0));
            }
            if (section.last() || !kept || candidates.isEmpty()) {
                finish(run);
            }
            if (kept && candidates.isEmpty()) {
                warnings.accept(
                        "a cross-section has no geometry, as its station is not in the file",
                        "station " + section.station());
                cuts.add(new PlacedSection(section, passage, sequence, null, 0, 0));
            }
            passage += section.last() ? 1 : 0;
            sequence = section.last() ? 1 : sequence + 1;
        }
        finish(run);
    }

    private static Map<String, List<Position>> places(Cave cave) {
        Map<String, List<Position>> places = new HashMap<>();
        cave.sections().forEach(section -> places.putIfAbsent(section.station(), new ArrayList<>(1)));
        places.remove("");
        for (int i = 0; i < cave.stationCount() && !places.isEmpty(); i++) {
            List<Position> found = places.get(cave.name(i));
            if (found != null && found.size() < MAX_NAMESAKES) {
                found.add(cave.position(i));
            }
        }
        return places;
    }

    private static Position nearest(List<Position> candidates, List<PlacedSection> run) {
        if (run.isEmpty() || candidates.size() == 1) {
            return candidates.get(0);
        }
        Coordinate previous = run.get(run.size() - 1).offset(0);
        return Collections.min(
                candidates,
                Comparator.comparingDouble(
                        at -> previous.distance3D(new Coordinate(at.east(), at.north(), at.height()))));
    }

    /** Gives each section of a run its direction and stores the section, and then empties the run. */
    private void finish(List<PlacedSection> run) {
        if (run.size() == 1) {
            warnings.accept(
                    "a cross-section with no neighbour has no direction, so its line has no length",
                    "station " + run.get(0).section().station());
            cuts.add(run.get(0));
        } else if (run.size() > 1) {
            List<PlacedSection> turned = new ArrayList<>();
            Vector2D heading = new Vector2D(0, 1);
            for (int i = 0; i < run.size(); i++) {
                Vector2D sum = step(run, i - 1).add(step(run, i));
                heading = sum.length() > 1e-9 ? sum.normalize() : heading;
                PlacedSection cut = run.get(i);
                turned.add(new PlacedSection(
                        cut.section(), cut.passage(), cut.sequence(), cut.station(), heading.getX(), heading.getY()));
            }
            cuts.addAll(turned);
            addRuns(turned);
        }
        run.clear();
    }

    /** Between two sections with nothing measured there is no passage to draw. */
    private void addRuns(List<PlacedSection> joined) {
        int first = 0;
        for (int end = 1; end <= joined.size(); end++) {
            if (end == joined.size()
                    || !(joined.get(end - 1).section().isMeasured()
                            || joined.get(end).section().isMeasured())) {
                if (end - first > 1) {
                    runs.add(joined.subList(first, end));
                }
                first = end;
            }
        }
    }

    private static Vector2D step(List<PlacedSection> run, int from) {
        return from < 0 || from + 1 >= run.size()
                ? new Vector2D()
                : new Vector2D(run.get(from).offset(0), run.get(from + 1).offset(0)).normalize();
    }

    /** Every section, in file order. */
    List<PlacedSection> cuts() {
        return cuts;
    }

    /** The unbroken runs of two or more. */
    List<List<PlacedSection>> runs() {
        return runs;
    }
}
