package org.gtsurvey.survex.export;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Dates;
import org.gtsurvey.survex.format.Leg;
import org.gtsurvey.survex.format.Misclosure;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Station;
import org.gtsurvey.survex.format.Style;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Adds lines to a cave as legs, with the misclosure after each run of one traverse. A traverse that was cut becomes pieces, each of its own length. */
final class LegExport {
    private static final List<String> FLAGS = List.of("surface", "duplicate", "splay");

    private record WholeTraverse(double legs, double length) {}

    private final Cave.Builder cave;
    private final CaveNotes notes;
    private final ItemValues values;
    private final Warnings warnings;
    private final @Nullable Consumer<Station> namedEnds;
    private final Map<Integer, WholeTraverse> traverses = new HashMap<>();
    private @Nullable SimpleFeature loopStart;
    private @Nullable Position reached;
    private int loopLegs;
    private double loopLength;
    private boolean styled;

    /** The ends that legs name are handed on, unless there is a layer of stations. */
    LegExport(Cave.Builder cave, CaveNotes notes, Warnings warnings, @Nullable Consumer<Station> namedEnds) {
        this.cave = cave;
        this.notes = notes;
        this.values = new ItemValues(warnings);
        this.warnings = warnings;
        this.namedEnds = namedEnds;
    }

    void describe(SimpleFeature traverse) {
        traverses.put(
                (int) AttributeValues.number(traverse, "traverse"),
                new WholeTraverse(
                        AttributeValues.number(traverse, "legs"), AttributeValues.number(traverse, "length")));
    }

    void add(SimpleFeature feature, Coordinate[] line) throws IOException {
        Style style = Style.ofLabel(AttributeValues.text(feature, "style")).orElse(null);
        if (styled && style == null) {
            warnings.accept("a leg with no style after one with a style was written as normal", feature.getID());
        }
        styled |= style != null;
        String survey = values.name(
                feature,
                feature.getType().indexOf("survey") >= 0
                        ? AttributeValues.text(feature, "survey")
                        : feature.getType().getTypeName());
        int flags = ItemValues.flags(feature, FLAGS);
        Dates dates = values.dates(feature);
        Position start = values.position(feature, line[0]);
        follow(feature, start);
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

    private void follow(SimpleFeature feature, Position start) throws IOException {
        double traverse = AttributeValues.number(feature, "traverse");
        if (loopStart != null
                && (AttributeValues.number(loopStart, "traverse") != traverse || !start.equals(reached))) {
            closeLoop();
        }
        if (loopStart == null && traverse > 0 && !Double.isNaN(AttributeValues.number(feature, "error"))) {
            loopStart = feature;
            loopLegs = 0;
            loopLength = 0;
            cave.breakRun();
        }
    }

    private void nameEnd(SimpleFeature feature, String column, Position position, int legFlags) {
        if (namedEnds != null && !AttributeValues.text(feature, column).isEmpty()) {
            namedEnds.accept(new Station(
                    values.name(feature, AttributeValues.text(feature, column)),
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
        double length = whole != null && whole.legs() == loopLegs && whole.length() >= 0 ? whole.length() : loopLength;
        cave.add(
                Double.isNaN(AttributeValues.number(first, "error_h"))
                        ? notes.partial(loopLegs, error)
                        : new Misclosure(
                                loopLegs,
                                Position.centimetres(length),
                                error,
                                ItemValues.hundredths(first, "error_h", 0),
                                ItemValues.hundredths(first, "error_v", 0)));
    }
}
