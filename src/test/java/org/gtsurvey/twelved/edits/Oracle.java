package org.gtsurvey.twelved.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** Judges whether the features of a string came back. It shares no code with the writer's own check. */
final class Oracle {
    /** Twice the chords' tolerance, and a little more. The smallest edit is a hundred times this. */
    private static final double CLOSE = 0.003;

    private static final Pattern FOLLOWS = Pattern.compile(
            "fid|source_file|string_id|string_typ.*|rgb|curved|part|vertex|segment|[ud]s_pit|end_ch|radius|flow_dire.*|[xyz](centre|start|end|origin)");

    /** What the random strings and edits say of single vertices, segments and labels. */
    private static final Pattern OF_DETAIL =
            Pattern.compile("text|angle|size|point_id|tinable|mode|Code|Side|diameter|material|checked|depth");

    private static final Pattern ADDED = Pattern.compile("material|checked|depth");

    private Oracle() {}

    static boolean isMeant(Feature row, String column) {
        if (isOfAlignment(row)) {
            return ADDED.matcher(column).matches();
        }
        if (row.isDetail()) {
            return OF_DETAIL.matcher(column).matches()
                    || (column.equals("colour")
                            && row.layer().equals("segments")
                            && !String.valueOf(row.values().get(column)).matches("red|green|blue"));
        }
        return !FOLLOWS.matcher(column).matches()
                && !(column.equals("chainage") && row.layer().matches("pipes|alignments"));
    }

    /** Whether a row only draws a stretch or a point of its alignment again. */
    private static boolean isOfAlignment(Feature row) {
        return row.layer().matches("elements|profiles|chainages");
    }

    /** Empty if all came back. */
    static Optional<String> difference(List<Feature> edited, List<Feature> read) {
        List<Feature> unused = new ArrayList<>(read);
        for (Feature row : edited) {
            boolean saysNothing = row.isDetail()
                    && row.values().keySet().stream()
                            .noneMatch(name -> row.values().get(name) != null && isMeant(row, name));
            if (!saysNothing && !(row.layer().equals("segments") ? hasSegment(row, read) : take(row, unused))) {
                return Optional.of("missing " + row);
            }
        }
        return unused.stream()
                .filter(row -> !row.isDetail() || row.layer().equals("texts"))
                .filter(row -> !row.isDetail()
                        || edited.stream().noneMatch(other -> other.layer().equals("texts") && hasValues(other, row)))
                .findFirst()
                .map(row -> "extra " + row);
    }

    private static boolean take(Feature row, List<Feature> unused) {
        for (int i = 0; i < unused.size(); i++) {
            Feature other = unused.get(i);
            if (family(row).equals(family(other)) && hasValues(row, other) && hasShape(row, other)) {
                unused.remove(i);
                return true;
            }
        }
        return false;
    }

    /** Whether a ring is valid decides between lines and polygons, and whether a vertex is alone between points and vertices. */
    private static String family(Feature row) {
        return row.layer().replace("polygons", "lines").replace("vertices", "points");
    }

    /** A segment's values must be at both its ends, whatever was inserted between them. */
    private static boolean hasSegment(Feature row, List<Feature> read) {
        List<Feature> alike = read.stream()
                .filter(other -> other.layer().matches("segments|lines") && hasValues(row, other))
                .toList();
        if (row.points().size() > 2) {
            return row.points().stream().allMatch(at -> alike.stream().anyMatch(other -> liesOn(at, other)));
        }
        return row.points().stream()
                .allMatch(end -> alike.stream()
                        .anyMatch(other -> meet(end, other.points().get(0)) || meet(end, last(other))));
    }

    private static Coordinate last(Feature row) {
        return row.points().get(row.points().size() - 1);
    }

    private static boolean hasValues(Feature row, Feature other) {
        return row.values().entrySet().stream()
                .filter(cell -> isMeant(row, cell.getKey()))
                .allMatch(cell -> {
                    String name = cell.getKey();
                    if (cell.getValue() == null) {
                        return other.values().get(name) == null || name.matches("tinable|visible|mode|angle|model_.*");
                    }
                    // A shapefile has ten letters for a name, and ends with a number those that it would cut alike.
                    return other.values().entrySet().stream()
                            .anyMatch(its ->
                                    (its.getKey().replaceFirst("^vertex_", "").equals(name)
                                                    || (name.length() == 10
                                                            && its.getKey().startsWith(name.substring(0, 8))))
                                            && isEqual(name, cell.getValue(), its.getValue()));
                });
    }

    private static boolean isEqual(String column, Object one, Object other) {
        if (digit(one) instanceof Number first && digit(other) instanceof Number second) {
            double gap = first.doubleValue() - second.doubleValue();
            return Math.abs(column.equals("angle") ? Math.IEEEremainder(gap, 360) : gap) < 1e-6;
        }
        return String.valueOf(one).equals(String.valueOf(other));
    }

    private static Object digit(Object value) {
        return value instanceof Boolean flag ? Integer.valueOf(flag ? 1 : 0) : value;
    }

    private static boolean hasShape(Feature row, Feature other) {
        boolean eitherWay = row.layer().equals("pipes") || row.points().get(0).equals2D(last(row));
        if (!eitherWay && !(meet(row.points().get(0), other.points().get(0)) && meet(last(row), last(other)))) {
            return false;
        }
        boolean same = row.points().size() == other.points().size()
                && IntStream.range(0, row.points().size())
                        .allMatch(i -> meet(row.points().get(i), other.points().get(i)));
        return same
                || (row.points().stream().allMatch(at -> liesOn(at, other))
                        && other.points().stream().allMatch(at -> liesOn(at, row)));
    }

    private static boolean liesOn(Coordinate at, Feature row) {
        List<Coordinate> points = row.points();
        for (int i = 1; i < points.size(); i++) {
            Coordinate from = points.get(i - 1);
            Coordinate to = points.get(i);
            if (Distance.pointToSegment(at, from, to) < CLOSE
                    && isLevel(at.z, from.z + (to.z - from.z) * from.distance(at) / from.distance(to))) {
                return true;
            }
        }
        return points.stream().anyMatch(each -> meet(at, each));
    }

    private static boolean meet(Coordinate one, Coordinate other) {
        return one.distance(other) < CLOSE && isLevel(one.z, other.z);
    }

    private static boolean isLevel(double one, double other) {
        return Double.isNaN(one) ? Double.isNaN(other) : Math.abs(one - other) < CLOSE;
    }
}
