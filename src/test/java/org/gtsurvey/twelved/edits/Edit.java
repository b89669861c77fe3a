package org.gtsurvey.twelved.edits;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** The edits that QGIS makes. Each changes one layer and leaves the others as they were, unless it says otherwise. */
enum Edit {
    MOVE_VERTEX,
    /** With topological editing, which moves the vertex in every layer. */
    MOVE_SHARED_VERTEX,
    INSERT_VERTEX,
    DELETE_VERTEX,
    SPLIT,
    JOIN,
    REVERSE,
    COPY,
    DELETE,
    CHANGE_COLUMN,
    ADD_COLUMN,
    REORDER;

    private static final List<String> NUMBERS = List.of("diameter", "Size_m", "us_level", "top_level", "size", "angle");
    private static final List<String> WORDS =
            List.of("Owner", "style", "text", "point_id", "Code", "Side", "pit_name", "pipe_name");

    /** Edits one of some rows in place. False, having changed nothing, if QGIS would not offer the edit for that row. */
    boolean apply(Feature row, List<Feature> rows, Random random) {
        List<Coordinate> points = row.points();
        int last = points.size() - 1;
        int inner = last > 1 ? 1 + random.nextInt(last - 1) : -1;
        switch (this) {
            case MOVE_VERTEX, MOVE_SHARED_VERTEX -> {
                Coordinate from = points.get(random.nextInt(points.size())).copy();
                shift(
                        (this == MOVE_VERTEX ? Stream.of(row) : rows.stream())
                                .flatMap(each -> each.points().stream())
                                .filter(at -> at.distance(from) < 1e-6)
                                .toList(),
                        random);
            }
            case INSERT_VERTEX -> {
                if (last == 0) {
                    return false;
                }
                int side = random.nextInt(last);
                points.add(side + 1, partWay(points, side));
                shift(random.nextBoolean() ? List.of(points.get(side + 1)) : List.of(), random);
            }
            case DELETE_VERTEX -> {
                if (last < (row.isRing() ? 4 : 2)) {
                    return false;
                }
                points.remove(row.isRing() ? inner : random.nextInt(points.size()));
            }
            case SPLIT -> {
                if (!row.isLine()) {
                    return false;
                }
                int at = inner;
                if (at < 0 || random.nextBoolean()) {
                    at = 1 + random.nextInt(last);
                    points.add(at, partWay(points, at - 1));
                }
                rows.add(row.with(points.subList(at, points.size())));
                points.subList(at + 1, points.size()).clear();
            }
            case JOIN -> {
                return row.isLine() && join(row, rows);
            }
            case REVERSE -> {
                Collections.reverse(points);
                return last > 0;
            }
            case COPY -> {
                Feature copy = row.copy();
                shift(random.nextInt(4) > 0 ? copy.points() : List.of(), random);
                rows.add(copy);
            }
            case DELETE -> rows.removeIf(each -> each == row);
            case CHANGE_COLUMN -> change(row, random);
            case ADD_COLUMN -> {
                String name = List.of("material", "checked", "depth").get(random.nextInt(3));
                row.values().put(name, name.equals("depth") ? (Object) 1.25 : "RCP");
            }
            case REORDER -> Collections.shuffle(rows, random);
        }
        return true;
    }

    private static void shift(List<Coordinate> points, Random random) {
        double east = random.nextDouble(0.3, 1.5);
        double north = random.nextDouble(-1.5, 1.5);
        double up = random.nextInt(4) == 0 ? 0.4 : 0;
        points.forEach(at -> at.setCoordinate(new Coordinate(at.x + east, at.y + north, at.z + up)));
    }

    private static Coordinate partWay(List<Coordinate> points, int side) {
        Coordinate from = points.get(side);
        Coordinate to = points.get(side + 1);
        return new Coordinate(
                from.x + 0.4 * (to.x - from.x), from.y + 0.4 * (to.y - from.y), from.z + 0.4 * (to.z - from.z));
    }

    /** Takes in the nearest other row of the layer, which may be another string's, and keeps the values of the first. */
    private static boolean join(Feature row, List<Feature> rows) {
        Coordinate end = row.points().get(row.points().size() - 1);
        Optional<Feature> next = rows.stream()
                .filter(other -> other != row && other.layer().equals(row.layer()))
                .min(Comparator.comparingDouble(other -> other.points().get(0).distance(end)));
        next.ifPresent(other -> {
            row.points()
                    .addAll(other.points()
                            .subList(
                                    other.points().get(0).equals2D(end) ? 1 : 0,
                                    other.points().size()));
            rows.removeIf(each -> each == other);
        });
        return next.isPresent();
    }

    /** In a row of detail, only what is the row's own is changed. */
    private static void change(Feature row, Random random) {
        List<String> columns = Stream.of(NUMBERS, WORDS, List.of("colour", row.nameColumn()))
                .flatMap(List::stream)
                .filter(name -> row.values().get(name) != null && Oracle.isMeant(row, name))
                .toList();
        if (columns.isEmpty()) {
            return;
        }
        String column = columns.get(random.nextInt(columns.size()));
        Object old = row.values().get(column);
        Object changed = old instanceof Number number ? (Object) (number.doubleValue() + 0.25) : old + " new";
        row.values().put(column, column.equals("colour") ? "magenta" : changed);
    }
}
