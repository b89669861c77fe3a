package org.gtsurvey.survex.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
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
public final class PlacedSections {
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
        this(survey.cave(), survey::keeps, warnings);
    }

    private PlacedSections(Cave cave, Predicate<String> keeps, Warnings warnings) {
        this.warnings = warnings;
        Namesakes stations = new Namesakes(cave);
        List<PlacedSection> run = new ArrayList<>();
        int passage = 1;
        int sequence = 1;
        for (Section section : cave.sections()) {
            PlacedSection unplaced = new PlacedSection(section, passage, sequence, null, 0, 0);
            int places = stations.of(section).size();
            boolean kept = keeps.test(section.station());
            if (kept && places > 0) {
                run.add(unplaced);
            }
            if (section.last() || !kept || places == 0) {
                finish(run, stations);
                run.clear();
            }
            if (kept && places == 0) {
                warnings.accept(
                        "a cross-section has no geometry, as its station is not in the file",
                        "station " + section.station());
                cuts.add(unplaced);
            } else if (kept && places > 1 && !cave.header().extended()) {
                warnings.addMinor(
                        "a cross-section names a station that is in several places, and was put at the one that best continues its passage",
                        "station " + section.station());
            }
            passage += section.last() ? 1 : 0;
            sequence = section.last() ? 1 : sequence + 1;
        }
        finish(run, stations);
    }

    /** Places all the sections of a cave, with no warnings. */
    public static PlacedSections of(Cave cave) {
        return new PlacedSections(cave, station -> true, new Warnings());
    }

    /** Where the section with an index is drawn; empty if its station is missing. */
    public Optional<Position> stationOf(int section) {
        return Optional.ofNullable(cuts.get(section).station());
    }

    /** The number of features in the layer of walls. */
    public long wallCount() {
        return 2L * runs.size();
    }

    /** The number of features in the layer of passages. */
    public long stepCount() {
        return runs.stream().mapToLong(run -> run.size() - 1).sum();
    }

    /** Gives each section of a run its station and its direction, and stores it. */
    private void finish(List<PlacedSection> unplaced, Namesakes stations) {
        List<Position> places =
                stations.along(unplaced.stream().map(PlacedSection::section).toList());
        List<PlacedSection> run = new ArrayList<>();
        for (PlacedSection cut : unplaced) {
            run.add(new PlacedSection(cut.section(), cut.passage(), cut.sequence(), places.get(run.size()), 0, 0));
        }
        if (run.size() == 1) {
            warnings.addMinor(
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
