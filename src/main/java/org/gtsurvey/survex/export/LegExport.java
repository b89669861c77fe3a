package org.gtsurvey.survex.export;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.layer.Role;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Dates;
import org.gtsurvey.survex.format.Leg;
import org.gtsurvey.survex.format.Misclosure;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Station;
import org.gtsurvey.survex.format.Style;
import org.gtsurvey.survex.layers.CaveRole;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Adds lines to a cave as legs, with the misclosure after each run of one traverse. A traverse that was cut becomes pieces, each of its own length. */
final class LegExport {
    private static final List<String> FLAGS = List.of("surface", "duplicate", "splay");

    private record WholeTraverse(double legs, double length, List<Double> errors) {}

    private final Cave.Builder cave;
    private final CaveNotes notes;
    private final ItemValues values;

    private final @Nullable Consumer<Station> namedEnds;
    private final Map<Integer, WholeTraverse> traverses = new HashMap<>();
    private @Nullable SimpleFeature loopStart;
    private @Nullable Position reached;
    private int loopLegs;
    private double loopLength;
    private boolean styled;

    /** The ends that legs name are handed on, unless there is a layer of stations. */
    LegExport(Cave.Builder cave, CaveNotes notes, ItemValues values, @Nullable Consumer<Station> namedEnds) {
        this.cave = cave;
        this.notes = notes;
        this.values = values;
        this.namedEnds = namedEnds;
    }

    void describe(SimpleFeature traverse) {
        traverses.put(
                (int) AttributeValues.number(traverse, "traverse"),
                new WholeTraverse(
                        AttributeValues.number(traverse, "legs"),
                        AttributeValues.number(traverse, "length"),
                        errors(traverse)));
    }

    private static List<Double> errors(SimpleFeature feature) {
        return List.of(
                AttributeValues.number(feature, "error"),
                AttributeValues.number(feature, "error_h"),
                AttributeValues.number(feature, "error_v"));
    }

    /** The two ends of a line, each by the column that names it. */
    static List<Map.Entry<String, Position>> ends(Coordinate[] line) throws IOException {
        return List.of(
                Map.entry("from_stn", ItemValues.rounded(line[0])),
                Map.entry("to_stn", ItemValues.rounded(line[line.length - 1])));
    }

    void add(SimpleFeature feature, Role role, Coordinate[] line) throws IOException {
        Style style = Style.ofLabel(AttributeValues.text(feature, "style")).orElse(null);
        if (style == null
                && role == CaveRole.LEGS
                && !AttributeValues.text(feature, "style").isEmpty()) {
            values.warn("a style that Survex does not have was left out", feature);
        } else if (styled && style == null) {
            values.warn("a leg with no style after one with a style was written as normal", feature);
        }
        styled |= style != null;
        String survey = values.survey(
                feature,
                feature.getType().indexOf("survey") >= 0
                        ? AttributeValues.text(feature, "survey")
                        : feature.getType().getTypeName());
        int flags = ItemValues.flags(feature, FLAGS);
        Dates dates = values.dates(feature);
        Position start = values.position(feature, line[0]);
        follow(feature, role, start);
        Position from = start;
        for (int i = 1; i < line.length; i++) {
            Leg leg = new Leg(from, values.position(feature, line[i]), survey, flags, style, dates);
            cave.add(leg);
            loopLegs++;
            loopLength += leg.length();
            from = leg.to();
        }
        reached = from;
        nameEnd(feature, "from_stn", start, flags);
        nameEnd(feature, "to_stn", from, flags);
    }

    private void follow(SimpleFeature feature, Role role, Position start) throws IOException {
        double traverse = AttributeValues.number(feature, "traverse");
        if (loopStart != null
                && (AttributeValues.number(loopStart, "traverse") != traverse
                        || !start.equals(reached)
                        || !errors(loopStart).equals(errors(feature)))) {
            closeLoop();
        }
        boolean inLoop = traverse > 0 && !Double.isNaN(AttributeValues.number(feature, "error"));
        if (!inLoop && role == CaveRole.LEGS && errors(feature).stream().anyMatch(Double::isFinite)) {
            values.warn("a leg's errors were left out, as it lacks traverse or error", feature);
        }
        if (loopStart == null && inLoop) {
            loopStart = feature;
            loopLegs = 0;
            loopLength = 0;
            cave.breakRun();
        }
    }

    private void nameEnd(SimpleFeature feature, String column, Position position, int legFlags) {
        if (namedEnds != null && !AttributeValues.text(feature, column).isEmpty()) {
            namedEnds.accept(new Station(
                    values.station(feature, AttributeValues.text(feature, column)),
                    position,
                    (legFlags & Leg.SURFACE) != 0 ? Station.SURFACE : Station.UNDERGROUND));
        }
    }

    void closeLoop() throws IOException {
        SimpleFeature first = loopStart;
        if (first == null) {
            return;
        }
        loopStart = null;
        int error = ItemValues.hundredths(first, "error", 0);
        WholeTraverse whole = traverses.get((int) AttributeValues.number(first, "traverse"));
        List<Double> errors = errors(first);
        if (whole != null && !whole.errors().equals(errors)) {
            values.warn("a traverse and its legs differ in their errors, and those of the legs were written", first);
        }
        if (errors.get(1).isNaN() != errors.get(2).isNaN()) {
            values.warn(
                    "a leg has only one of error_h and error_v, which a .3d file holds together or not at all", first);
        }
        double length = whole != null && whole.legs() == loopLegs && whole.length() >= 0 ? whole.length() : loopLength;
        cave.add(
                errors.get(1).isNaN()
                        ? notes.partial(loopLegs, error)
                        : new Misclosure(
                                loopLegs,
                                Position.centimetres(length),
                                error,
                                ItemValues.hundredths(first, "error_h", 0),
                                ItemValues.hundredths(first, "error_v", 0)));
    }
}
