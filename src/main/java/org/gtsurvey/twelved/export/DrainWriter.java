package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.twelved.export.DrainageNetwork.Pipe;
import org.gtsurvey.twelved.export.DrainageRebuilder.Drain;
import org.gtsurvey.twelved.export.DrainageRebuilder.Stop;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.Fitting;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.format.Values;
import org.locationtech.jts.geom.Coordinate;

/** Writes the drainage strings that were made from the rows of one string, with their pits, pipes and connections. */
final class DrainWriter {
    private static final Pattern OF_STRING =
            Pattern.compile("outfall|flow_direction|drainage_sewer|use_pit_con_points|weight|time_.*");

    /** Map scales differ by less than this, and a reprojection leaves the column of chainages as it is. */
    private static final double SCALES = 0.005;

    private final Values shared;
    private final DrainArcs arcs;
    private final ElementOutput output;
    private final ArchiveWriter out;
    private final Set<ExportRow> writtenPits = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The shared attributes are written on each string, and on none of its fittings. */
    DrainWriter(Values shared, DrainArcs arcs, ElementOutput output) {
        this.arcs = arcs;
        this.shared = shared;
        this.output = output;
        this.out = output.out;
    }

    void write(Drain drain, double chainage, List<ExportRow> connections) throws IOException {
        ExportRow head = drain.head();
        List<Coordinate> heights = new ArrayList<>(drain.course().vertices());
        drain.pits().forEach(stop -> heights.add(stop.pit().points()[0]));
        drain.pipes().forEach(pipe -> heights.addAll(pipe.course().vertices()));
        output.openString(StringType.DRAINAGE, head, head.colour(), chainage, heights);
        Map<String, Object> keywords = head.keywords();
        keywords.keySet()
                .removeIf(name -> head.isDrainage() && !OF_STRING.matcher(name).matches());
        if (!drain.pipes().isEmpty()) {
            keywords.compute(
                    "flow_direction",
                    (name, old) -> drain.statesFlow() ? (drain.pipes().get(0).along() ? 1 : 0) : null);
        }
        output.keywords(keywords);
        output.attributes(head.isDrainage() ? shared : head.attributes());
        drain.course().write(out);
        for (Stop stop : drain.pits()) {
            pit(stop, head);
            chainage(stop, drain.course(), chainage);
            out.end();
        }
        for (int i = 0; i < drain.pipes().size(); i++) {
            pipe(drain, i);
        }
        for (ExportRow connection : connections) {
            connection(connection, drain);
            double position = drain.course().nearest(connection.points()[0]).position();
            chainage(new Stop(connection, position), drain.course(), chainage);
            out.end();
        }
        out.end();
    }

    private void pit(Stop stop, ExportRow head) throws IOException {
        ExportRow pit = stop.pit();
        Coordinate at = pit.points()[0];
        if (!writtenPits.add(pit)) {
            output.warnings.accept(
                    "a pit where pipes branch, meet or close a loop was written once for each, as a drainage string is a single chain",
                    pit.id());
        }
        openFitting(DrainageRebuilder.notes(pit).pit(pit.text("pit_name")), pit, pit.keywords(), head);
        out.field("ip", (int) stop.position());
        out.field("ratio", stop.position() % 1);
        compare(pit, at.getZ(), "top_level");
        place(at, Double.isNaN(pit.number("top_level")) ? at.getZ() : pit.number("top_level"));
    }

    private void pipe(Drain drain, int index) throws IOException {
        Pipe pipe = drain.pipes().get(index);
        Map<String, Object> keywords = pipe.row().keywords();
        for (int joint = index; joint <= index + 1; joint++) {
            boolean start = joint == index;
            String level = start ? pipe.startColumn("level") : pipe.endColumn("level");
            double drawn = (start ? pipe.course().first() : pipe.course().last()).getZ();
            double ofString = drain.course()
                    .height(
                            drain.pits().isEmpty()
                                    ? joint
                                    : drain.pits().get(joint).position());
            int neighbour = start ? index - 1 : index + 1;
            boolean cut = neighbour >= 0
                    && neighbour < drain.pipes().size()
                    && pipe.wasSplitFrom(drain.pipes().get(neighbour));
            // A piece of a split pipe has the levels of the whole, and a pipe with no level has the height of its
            // string.
            if (!Double.isNaN(drawn) && (keywords.containsKey(level) ? cut : !CurveFit.isNear(drawn, ofString))) {
                keywords.put(level, drawn);
            } else {
                compare(pipe.row(), drawn, level);
            }
        }
        openFitting(Fitting.Kind.PIPE, pipe.row(), keywords, drain.head());
        out.end();
    }

    private void connection(ExportRow row, Drain drain) throws IOException {
        Map<String, Object> keywords = row.keywords();
        Coordinate[] points = row.points();
        if (!row.text("kind").equals(Fitting.Kind.HOUSE_CONNECTION.toString())) {
            openFitting(Fitting.Kind.PROPERTY_CONTROL, row, keywords, drain.head());
            arcs.course(row).write(out);
            return;
        }
        // Left and right change places if the string now runs the other way.
        DrainCourse.Nearest house = drain.course().nearest(points[points.length - 1]);
        String side = house.left() ? "left" : "right";
        if (row.text("side").matches("(?i)left|right")
                && !row.text("side").equalsIgnoreCase(side)
                && row.number("length") > 0) {
            output.disagree(row, "the side of a house connection", "that of its line");
            keywords.put("side", side);
        }
        openFitting(Fitting.Kind.HOUSE_CONNECTION, row, keywords, drain.head());
        place(points[0], 0);
    }

    /** Writes the chainage of a pit or connection that has one. If its string was reversed, it is counted from the other end. */
    private void chainage(Stop stop, DrainCourse course, double ofString) throws IOException {
        double given = stop.pit().number("chainage");
        if (Double.isNaN(given)) {
            return;
        }
        double start = Double.isNaN(ofString) ? 0 : ofString;
        double length = course.lengthTo(course.arcs().size());
        double along = course.lengthTo(stop.position());
        double error = Math.abs(given - start - along);
        double errorBackwards = Math.abs(given - start - (length - along));
        if (Math.min(error, errorBackwards) > DrainageNetwork.reach(stop.pit()) + SCALES * length) {
            output.warnings.accept(
                    "the chainage of a pit or connection is not its distance along its string, and was written as it is",
                    stop.pit().id());
            out.field("chainage", given);
        } else {
            out.field("chainage", errorBackwards + CurveFit.TOLERANCE < error ? start + along : given);
        }
    }

    private void openFitting(Fitting.Kind kind, ExportRow row, Map<String, Object> keywords, ExportRow head)
            throws IOException {
        String noun = kind.isPit() ? "pit" : kind == Fitting.Kind.PIPE ? "pipe" : "connection";
        Map<String, Object> ofLine = head.isDrainage() ? Map.of() : head.keywords();
        keywords.entrySet()
                .removeIf(each -> OF_STRING.matcher(each.getKey()).matches()
                        || each.getValue().equals(ofLine.get(each.getKey())));
        if (!row.text("model").isEmpty() && !row.identity().equals(head.identity())) {
            output.disagree(row, "the model, name or style of a drainage string", "that of its first pipe");
        }
        out.open(kind.toString());
        out.field("name", row.text(noun + "_name"));
        // A shapefile cuts the names of the two columns of a connection alike.
        String type = row.text(noun + "_type");
        out.field("type", type.isEmpty() || type.equals(row.text("connection")) ? null : type);
        out.field("colour", row.text("colour").isEmpty() || row.colour().equals(head.colour()) ? null : row.colour());
        output.keywords(keywords);
        if (row.attributesOfString().stream().anyMatch(name -> shared.get(name) == null)) {
            output.warnings.accept(
                    "an attribute of a drainage string differs between its rows, and was written on each pit, pipe and connection that has it",
                    row.id());
        }
        output.attributes(row.attributesBeyond(name -> shared.get(name) != null));
    }

    private void compare(ExportRow row, double z, String level) {
        if (Math.abs(z - row.number(level)) > CurveFit.TOLERANCE) {
            output.disagree(row, "the height of a pit or pipe", "its level, and not that of its geometry,");
        }
    }

    private void place(Coordinate at, double z) throws IOException {
        out.field("x", at.getX());
        out.field("y", at.getY());
        out.field("z", out.height(z));
    }

    /** Writes a pipe that no drainage string can hold. */
    void writeLoose(ExportRow pipe, DrainCourse course) throws IOException {
        output.warnings.accept(
                "a pipe without a pit at each end was written as a super string with its diameter and attributes",
                pipe.id());
        Values.Builder rest = new Values.Builder().addAll("", pipe.attributes());
        Stream.of("pipe_name", "pipe_type", "us_pit", "ds_pit")
                .filter(column -> !pipe.text(column).isEmpty())
                .forEach(column -> rest.add(column, pipe.text(column)));
        pipe.keywords()
                .forEach((name, value) ->
                        rest.add(name, value instanceof Double ? value : AttributeValues.plainText(value)));
        StringDraft draft = new StringDraft(pipe, rest.build());
        draft.keywords.keySet().retainAll(Set.of("diameter"));
        draft.keywords.putAll(
                new TreeMap<>(Map.of("justify", "invert", "vertex_tinable", false, "segment_tinable", false)));
        draft.add(course.vertices().toArray(Coordinate[]::new), false);
        IntStream.range(0, course.arcs().size())
                .filter(i -> course.arcs().get(i).radius() != 0)
                .forEach(i -> draft.arcs.put(i, course.arcs().get(i)));
        new DraftWriter(draft, output).write();
    }
}
