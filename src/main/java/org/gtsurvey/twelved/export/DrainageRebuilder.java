package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.twelved.format.Fitting;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.locationtech.jts.geom.Coordinate;

/** Rebuilds drainage strings from pits, pipes and connections. Pipe i must join pits i and i + 1, so a network that a filter has cut becomes several strings. */
final class DrainageRebuilder {
    private static final Pattern OF_STRING =
            Pattern.compile("outfall|flow_direction|drainage_sewer|use_pit_con_points|weight|time_.*");
    private static final double SAME_PLACE = 0.01;

    private final List<ExportRow> pits;
    private final List<ExportRow> pipes;
    private final List<ExportRow> connections;
    private final Values shared;
    private final ElementOutput output;

    /** The pits and connections are used up. */
    DrainageRebuilder(List<ExportRow> pits, List<ExportRow> pipes, List<ExportRow> connections, ElementOutput output) {
        this.pits = pits;
        this.pipes = pipes;
        this.connections = connections;
        this.output = output;
        this.shared = ExportRow.sharedAttributes(
                Stream.of(pits, pipes, connections).flatMap(List::stream).toList());
    }

    /** A string that its pipes do not wholly draw has a line too, which is taken from the list if it is used. */
    void write(List<ExportRow> lines) throws IOException {
        if (lines.size() == 1 && (pipes.size() < pits.size() || pits.isEmpty())) {
            ExportRow line = lines.remove(0);
            string(line, List.of(line.points()), List.copyOf(pits), pipes);
            return;
        }
        for (int first = 0; first < pipes.size(); ) {
            int end = first + 1;
            while (end < pipes.size()
                    && last(pipes.get(end - 1)).distance(pipes.get(end).points()[0]) <= SAME_PLACE) {
                end++;
            }
            run(pipes.subList(first, end));
            first = end;
        }
        for (ExportRow pit : List.copyOf(pits)) {
            string(pit, List.of(pit.points()), List.of(pit), List.of());
        }
        for (ExportRow connection : connections) {
            PlainStrings.write(connection, output);
        }
    }

    private static Coordinate last(ExportRow row) {
        return row.points()[row.points().length - 1];
    }

    private void run(List<ExportRow> joined) throws IOException {
        List<Coordinate> path = new ArrayList<>();
        List<Coordinate> joints = new ArrayList<>();
        for (ExportRow pipe : joined) {
            path.addAll(Arrays.asList(pipe.points()).subList(0, pipe.points().length - 1));
            joints.add(pipe.points()[0]);
        }
        path.add(last(joined.get(joined.size() - 1)));
        joints.add(path.get(path.size() - 1));
        List<ExportRow> met = new ArrayList<>();
        for (int i = 0; i < joints.size(); i++) {
            Coordinate joint = joints.get(i);
            ExportRow pipe = joined.get(Math.min(i, joined.size() - 1));
            String name = pipe.text((i < joined.size()) == (pipe.number("flow_direction") != 0) ? "us_pit" : "ds_pit");
            pits.stream()
                    .filter(pit -> pit.points()[0].distance(joint) <= SAME_PLACE)
                    .findFirst()
                    .or(() -> pits.stream()
                            .filter(pit ->
                                    !name.isEmpty() && pit.text("pit_name").equals(name))
                            .findFirst())
                    .ifPresent(pit -> {
                        met.add(pit);
                        pits.remove(pit);
                    });
        }
        // Pipes follow a pit that was moved.
        for (int i = 0; i < met.size() && met.size() == joints.size(); i++) {
            Coordinate pit = met.get(i).points()[0];
            if (pit.distance(joints.get(i)) > SAME_PLACE) {
                path.set(
                        path.indexOf(joints.get(i)),
                        new Coordinate(pit.getX(), pit.getY(), joints.get(i).getZ()));
            }
        }
        if (met.size() == joints.size() || (met.isEmpty() && path.size() == joints.size())) {
            string(joined.get(0), path, met, joined);
            return;
        }
        pits.addAll(met);
        for (ExportRow pipe : joined) {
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
            draft.add(pipe.points(), false);
            new DraftWriter(draft, output).write();
        }
    }

    private void string(ExportRow head, List<Coordinate> path, List<ExportRow> ownPits, List<ExportRow> ownPipes)
            throws IOException {
        output.openString(StringType.DRAINAGE, head, head.colour(), head.number("chainage"), path);
        Map<String, Object> keywords = head.keywords();
        keywords.keySet().removeIf(name -> !OF_STRING.matcher(name).matches());
        output.keywords(keywords);
        output.attributes(shared);
        course(path);
        for (ExportRow pit : ownPits) {
            Coordinate at = pit.points()[0];
            openFitting("pit", "pit", pit, head);
            output.out.field("ip", path.contains(at) ? path.indexOf(at) : null);
            compare(pit, at.getZ(), "top_level");
            place(at, Double.isNaN(pit.number("top_level")) ? at.getZ() : pit.number("top_level"));
            output.out.end();
        }
        for (ExportRow pipe : ownPipes) {
            boolean along = pipe.number("flow_direction") != 0;
            compare(pipe, pipe.points()[0].getZ(), along ? "us_level" : "ds_level");
            compare(pipe, last(pipe).getZ(), along ? "ds_level" : "us_level");
            openFitting("pipe", "pipe", pipe, head);
            output.out.end();
        }
        for (ExportRow connection : connections) {
            boolean house = connection.text("kind").equals(Fitting.Kind.HOUSE_CONNECTION.toString());
            openFitting(
                    (house ? Fitting.Kind.HOUSE_CONNECTION : Fitting.Kind.PROPERTY_CONTROL).toString(),
                    "connection",
                    connection,
                    head);
            if (house) {
                place(connection.points()[0], 0);
            } else {
                course(List.of(connection.points()));
            }
            output.out.end();
        }
        output.out.end();
        pits.removeAll(ownPits);
        connections.clear();
    }

    private void openFitting(String keyword, String noun, ExportRow row, ExportRow head) throws IOException {
        Map<String, Object> keywords = row.keywords();
        keywords.keySet().removeIf(name -> OF_STRING.matcher(name).matches());
        if (!row.identity().equals(head.identity())) {
            output.disagree(row, "the model, name or style of a drainage string", "that of its first pipe");
        }
        output.out.open(keyword);
        output.out.field("name", row.text(noun + "_name"));
        // A shapefile cuts the names of the two columns of a connection alike.
        output.out.field(
                "type", row.text(noun + "_type").equals(row.text("connection")) ? "" : row.text(noun + "_type"));
        output.out.field("colour", row.colour().equals(head.colour()) ? null : row.colour());
        // A pipe has the chainage of its start.
        output.out.field(
                "chainage",
                row.layer() == ArchiveRole.PIPES || Double.isNaN(row.number("chainage"))
                        ? null
                        : row.number("chainage"));
        output.keywords(keywords);
        output.attributes(row.attributesBeyond(name -> shared.get(name) != null));
    }

    private void compare(ExportRow row, double z, String level) {
        if (Math.abs(z - row.number(level)) > CurveFit.TOLERANCE) {
            output.disagree(row, "the height of a pit or pipe", "its level, and not that of its geometry,");
        }
    }

    private void place(Coordinate at, double z) throws IOException {
        output.out.field("x", at.getX());
        output.out.field("y", at.getY());
        output.out.field("z", output.out.height(z));
    }

    private void course(List<Coordinate> points) throws IOException {
        output.out.open("data");
        for (Coordinate point : points) {
            output.out.point(point.getX(), point.getY(), point.getZ(), 0, 0);
        }
        output.out.end();
    }
}
