package org.gtsurvey.survex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Date;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.memory.MemoryDataStore;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.convert.Result;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Edits a cave's layers at random and writes them. Either dump3d shows what the layers say, or a warning about that very thing says why not. */
@Tag("crs")
class EditedCavesTest {
    private static final List<String> LAYERS =
            List.of("legs", "stations", "traverses", "xsections", "walls", "passages");
    private static final List<String> SIDES = List.of("dist_left", "dist_right", "dist_up", "dist_down");

    /** These columns are worked out from the others, and the manual says that they are never read. */
    private static final Pattern DERIVED = Pattern.compile(
            "legs\\.(length|bearing|clino|elevation)|stations\\.(survey|elevation)|traverses\\.(traverse|survey|legs|length)|(walls|passages)\\..*");

    @TempDir
    Path folder;

    private final Map<String, List<SimpleFeature>> layers = new LinkedHashMap<>();
    private String story = "";
    private String warnings = "";

    @Test
    void aFewSeeds() throws IOException {
        for (int seed = 0; seed < 8; seed++) {
            editAndWrite(seed, false);
        }
    }

    @Test
    void manySeedsOfWhichSomePassThroughAGeoPackage() throws IOException {
        long first = Outside.sweepSeed().hashCode() * 10_000L;
        for (int i = 0; i < 150; i++) {
            editAndWrite(first + i, i % 20 == 0);
        }
    }

    private void editAndWrite(long seed, boolean throughGeoPackage) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        DataStore cave = Stores.open(Testdata.CAVE);
        for (String name : LAYERS) {
            layers.put(
                    name,
                    new ArrayList<>(Stores.features(cave, name).stream()
                            .map(SimpleFeatureBuilder::copy)
                            .toList()));
        }
        story = "seed " + seed;
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            edit(random);
        }
        DataStore edited = new MemoryDataStore();
        for (String name : LAYERS) {
            Stores.write(
                    edited,
                    cave.getSchema(name),
                    rows(name).stream()
                            .map(row -> row.getAttributes().toArray())
                            .toList());
        }
        Conversion conversion = Conversion.from(edited);
        if (throughGeoPackage) {
            conversion.overwrite(true).to(folder.resolve("edited.gpkg"));
            conversion = Conversion.from(folder.resolve("edited.gpkg"));
        }
        Path file = folder.resolve("edited.3d");
        Result result = conversion.overwrite(true).to(file);
        warnings = result.warnings().toString();
        CaveDump dump = CaveDump.of(file);
        assertThat(result.counts()).as(story).isEqualTo(dump.counts());
        compareLegs(dump);
        compareErrors(dump);
        compareStations(dump);
        compareSections(dump);
        for (String name : List.of("traverses", "walls", "passages")) {
            holds(rows(name).size() == dump.counts().get(name), name, "layer " + name + " no longer matches");
        }
    }

    private List<SimpleFeature> rows(String layer) {
        return layers.get(layer);
    }

    private void edit(SplittableRandom random) {
        String layer = pick(random, random.nextInt(4) == 0 ? LAYERS : List.of("legs", "stations", "xsections"));
        List<SimpleFeature> rows = rows(layer);
        int index = random.nextInt(rows.size());
        SimpleFeature row = rows.get(index);
        List<String> columns = row.getType().getAttributeDescriptors().stream()
                .skip(1)
                .map(AttributeDescriptor::getLocalName)
                .filter(column -> !DERIVED.matcher(layer + "." + column).matches())
                .toList();
        int kind = random.nextInt(columns.isEmpty() ? 5 : 12);
        story += "; edit " + kind + " of " + layer + " " + index;
        switch (kind) {
            case 0 -> rows.remove(index);
            case 1 -> rows.add(SimpleFeatureBuilder.copy(row));
            case 2 -> Collections.swap(rows, index, random.nextInt(rows.size()));
            case 3, 4 -> row.setDefaultGeometry(redrawn(Stores.geometry(row), random));
            default -> {
                String column = pick(random, columns);
                row.setAttribute(
                        column, random.nextInt(5) == 0 ? null : value(column, row, pick(random, rows), random));
                story += " " + column + "=" + row.getAttribute(column);
            }
        }
    }

    private static <T> T pick(SplittableRandom random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Object value(String column, SimpleFeature row, SimpleFeature other, SplittableRandom random) {
        Class<?> type = row.getType().getType(column).getBinding();
        if (type == String.class) {
            return random.nextBoolean()
                    ? other.getAttribute(column)
                    : pick(random, List.of("diving", "curlew.new.1", "two words"));
        }
        if (type == Date.class) {
            return Date.valueOf(
                    LocalDate.of(pick(random, List.of(1850, 1999, 2019, 2030, 2090)), 5, random.nextInt(1, 29)));
        }
        if (type == Boolean.class) {
            return !Boolean.TRUE.equals(row.getAttribute(column));
        }
        return type == Integer.class
                ? (Object) random.nextInt(12)
                : (Object) (pick(random, List.of(-150, 0, 7, 250, 40_000)) / 100.0);
    }

    /** Moves a geometry, moves its last vertex, takes its heights, adds a vertex to it, or empties it. */
    private static Geometry redrawn(Geometry shape, SplittableRandom random) {
        int kind = random.nextInt(5);
        if (shape.isEmpty() || kind == 4) {
            return shape.getFactory().createEmpty(shape.getDimension());
        }
        List<Coordinate> points = new ArrayList<>();
        Stream.of(shape.getCoordinates()).forEach(point -> points.add(new Coordinate(point)));
        if (kind == 3 && shape instanceof LineString) {
            points.add(1, new Coordinate(points.get(0).getX() + 1, points.get(0).getY() - 2, 300));
        }
        int east = random.nextInt(-3, 4);
        int up = random.nextInt(-1, 2);
        for (Coordinate point :
                kind == 1 && shape instanceof LineString ? points.subList(points.size() - 1, points.size()) : points) {
            point.setCoordinate(
                    kind == 2
                            ? new Coordinate(point.getX(), point.getY())
                            : new Coordinate(point.getX() + east, point.getY(), point.getZ() + up));
        }
        Coordinate[] moved = points.toArray(Coordinate[]::new);
        return switch (shape.getDimension()) {
            case 0 -> shape.getFactory().createPoint(moved[0]);
            case 1 -> shape.getFactory().createLineString(moved);
            default -> shape.getFactory().createPolygon(moved);
        };
    }

    private void holds(boolean shown, Object what, String excuse) {
        if (!shown) {
            assertThat(warnings).as("%s: dump3d does not show %s", story, what).containsPattern(excuse);
        }
    }

    /** One leg for each step along a line. */
    private record Shot(SimpleFeature row, Coordinate from, Coordinate to) {}

    private List<Shot> shots() {
        List<Shot> shots = new ArrayList<>();
        for (SimpleFeature row : rows("legs")) {
            Coordinate[] line = Stores.geometry(row).getCoordinates();
            holds(line.length > 0, row, "no geometry");
            for (int i = 1; i < line.length; i++) {
                shots.add(new Shot(row, line[i - 1], line[i]));
            }
        }
        return shots;
    }

    private void compareLegs(CaveDump dump) {
        List<Shot> shots = shots();
        List<String> items = dump.items("LEG");
        assertThat(items).as(story).hasSameSizeAs(shots);
        for (int i = 0; i < shots.size(); i++) {
            Shot shot = shots.get(i);
            SimpleFeature row = shot.row();
            String item = items.get(i);
            assertThat(item)
                    .as(story)
                    .startsWith(place(shot.from()) + " " + place(shot.to()) + " [" + text(row, "survey") + "]");
            compareFlags(row, item, Map.of("surface", "SURFACE", "duplicate", "DUPLICATE", "splay", "SPLAY"));
            String style = text(row, "style").toUpperCase(Locale.ROOT);
            holds(style.isEmpty() ? !item.contains("STYLE=") : item.contains("STYLE=" + style), item, "style");
            compareDates(row, item);
        }
        for (SimpleFeature row : rows("legs")) {
            Coordinate[] line = Stores.geometry(row).getCoordinates();
            for (String column : line.length == 0 ? List.<String>of() : List.of("from_stn", "to_stn")) {
                String node =
                        place(line[column.equals("to_stn") ? line.length - 1 : 0]) + " [" + text(row, column) + "]";
                holds(
                        text(row, column).isEmpty()
                                || dump.items("NODE").stream().anyMatch(item -> item.startsWith(node)),
                        node,
                        "lost its name");
            }
        }
    }

    private void compareErrors(CaveDump dump) {
        List<String> ofLegs = CaveDump.errorOfEachLeg(dump.lines());
        List<Shot> shots = shots();
        for (int i = 0; i < shots.size(); i++) {
            holds(
                    ofLegs.get(i).equals(errors(shots.get(i).row())),
                    "the errors of leg " + i,
                    "errors were left out|only one of error_h");
        }
        for (SimpleFeature row : rows("traverses")) {
            holds(ofLegs.contains(errors(row)), errors(row), "differ in their errors|layer traverses no longer");
        }
    }

    private static String errors(SimpleFeature row) {
        List<Object> errors = Stores.values(row, "error error_h error_v");
        return errors.stream().allMatch(Objects::isNull)
                ? ""
                : String.format(
                        Locale.ROOT,
                        " E %.2f H %.2f V %.2f",
                        errors.stream().map(each -> each == null ? 0.0 : each).toArray());
    }

    private void compareStations(CaveDump dump) {
        List<SimpleFeature> rows = rows("stations").stream()
                .filter(row -> !Stores.geometry(row).isEmpty())
                .toList();
        holds(rows.size() == rows("stations").size(), "an empty station", "no geometry");
        List<String> items = dump.items("NODE");
        assertThat(items).as(story).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            SimpleFeature row = rows.get(i);
            assertThat(items.get(i))
                    .as(story)
                    .startsWith(place(Stores.geometry(row).getCoordinate()) + " [" + text(row, "station") + "]");
            compareFlags(
                    row,
                    items.get(i),
                    Map.of(
                            "surface",
                            "SURFACE",
                            "underground",
                            "UNDERGROUND",
                            "entrance",
                            "ENTRANCE",
                            "exported",
                            "EXPORTED",
                            "fixed",
                            "FIXED",
                            "anonymous",
                            "ANON",
                            "wall",
                            "WALL"));
        }
    }

    private void compareSections(CaveDump dump) {
        List<String> items = new ArrayList<>(dump.items("XSECT"));
        assertThat(items).as(story).hasSameSizeAs(rows("xsections"));
        for (SimpleFeature row : rows("xsections")) {
            List<String> same =
                    items.stream().filter(item -> item.startsWith(section(row))).toList();
            assertThat(same).as("%s: %s", story, section(row)).isNotEmpty();
            compareDates(
                    row,
                    same.stream()
                            .filter(item -> item.endsWith("]" + dates(row)))
                            .findFirst()
                            .orElse(same.get(0)));
            holds(
                    SIDES.stream().noneMatch(side -> row.getAttribute(side) instanceof Double metres && metres < 0),
                    row,
                    "negative");
            List<Coordinate> stations = dump.items("NODE").stream()
                    .filter(item -> CaveDump.name(item).equals(row.getAttribute("station")))
                    .map(item -> item.split(" "))
                    .map(words -> new Coordinate(
                            Double.parseDouble(words[0]), Double.parseDouble(words[1]), Double.parseDouble(words[2])))
                    .toList();
            holds(!stations.isEmpty(), section(row), "without its station");
            Geometry line = Stores.geometry(row);
            holds(
                    stations.isEmpty()
                            || line.isEmpty()
                            || stations.stream()
                                    .anyMatch(at -> line.distance(
                                                            line.getFactory().createPoint(at))
                                                    < 0.03
                                            && !(Math.abs(line.getCoordinate().getZ() - at.getZ()) > 0.03)),
                    section(row),
                    "not on its line|does not match its distances");
            compareNext(row, String.join("\n", dump.lines()));
        }
    }

    /** In a passage whose numbers are all there and all different, each section is followed by the next, or by the end. */
    private void compareNext(SimpleFeature row, String dump) {
        List<SimpleFeature> passage = rows("xsections").stream()
                .filter(other -> text(other, "passage").equals(text(row, "passage")))
                .toList();
        Map<Object, SimpleFeature> bySequence = new HashMap<>();
        passage.forEach(other -> bySequence.put(other.getAttribute("sequence"), other));
        if (bySequence.size() == passage.size() && !bySequence.containsKey(null)) {
            SimpleFeature next = bySequence.get((Integer) row.getAttribute("sequence") + 1);
            assertThat(dump)
                    .as(story)
                    .containsPattern(Pattern.quote(section(row)) + ".*\n"
                            + (next == null ? "XSECT_END" : "XSECT " + Pattern.quote(section(next))));
        }
    }

    private static String section(SimpleFeature row) {
        return SIDES.stream()
                        .map(side -> row.getAttribute(side) instanceof Double metres && metres >= 0
                                ? String.format(Locale.ROOT, "%.2f", metres)
                                : "-0.01")
                        .collect(Collectors.joining(" "))
                + " [" + text(row, "station") + "]";
    }

    private void compareFlags(SimpleFeature row, String item, Map<String, String> words) {
        words.forEach((column, word) -> assertThat(item.contains(" " + word))
                .as("%s: %s in %s", story, word, item)
                .isEqualTo(Boolean.TRUE.equals(row.getAttribute(column))));
    }

    private void compareDates(SimpleFeature row, String item) {
        holds(
                item.replaceFirst("^.*?( \\d{4}\\.\\d\\d\\.[-.\\d]+)?$", "$1").equals(dates(row)),
                item,
                "date.* left out");
        holds(
                text(row, "date_to").isEmpty() || text(row, "date_from").compareTo(text(row, "date_to")) <= 0,
                item,
                "wrong order|date.* left out");
    }

    private static String dates(SimpleFeature row) {
        String from = text(row, "date_from").replace('-', '.');
        String to = text(row, "date_to").replace('-', '.');
        return (from.isEmpty() ? "" : " " + from) + (to.isEmpty() || to.equals(from) ? "" : "-" + to);
    }

    private String place(Coordinate point) {
        holds(!Double.isNaN(point.getZ()), point, "unknown height");
        return String.format(
                Locale.ROOT,
                "%.2f %.2f %.2f",
                point.getX(),
                point.getY(),
                Double.isNaN(point.getZ()) ? 0 : point.getZ());
    }

    private static String text(SimpleFeature row, String column) {
        return Objects.toString(row.getAttribute(column), "");
    }
}
