package org.gtsurvey.survex.export;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.attributes.AttributeValues;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.CrsText;
import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.store.FeatureTable;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Dates;
import org.gtsurvey.survex.format.Header;
import org.gtsurvey.survex.format.Leg;
import org.gtsurvey.survex.format.Misclosure;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Section;
import org.gtsurvey.survex.format.Station;
import org.gtsurvey.survex.format.Style;
import org.gtsurvey.survex.layers.StationsLayer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Turns features into a cave. Our own layers are known by their attributes and come back whole; any other lines and
 * points become legs and stations.
 */
public final class CaveExport {

    /** Keys of a feature type's user data, by which a header survives a rewrite. */
    public static final String TITLE = "survex.title";

    public static final String SEPARATOR = "survex.separator";
    public static final String EXTENDED = "survex.extended";
    public static final String CRS_TEXT = "survex.crs";

    private static final List<String> NAME_COLUMNS =
            List.of("station", "name", "Name", "NAME", "point_id", "string_name");

    private final Cave.Builder cave;
    private final Warnings warnings;
    private final Map<Integer, Double> traverseLengths = new HashMap<>();

    /** Leg ends by name, which are written as stations when no layer of stations is. */
    private final Set<Station> namedEnds = new LinkedHashSet<>();

    private final List<Leg> loop = new ArrayList<>();
    private @Nullable SimpleFeature loopStart;
    private boolean styled;

    private CaveExport(Header header, Warnings warnings) {
        this.cave = new Cave.Builder(header);
        this.warnings = warnings;
    }

    public static Cave toCave(String fileName, List<FeatureTable> tables, Warnings warnings) throws IOException {
        CaveExport export = new CaveExport(header(fileName, tables), warnings);
        boolean hasLegs = tables.stream().anyMatch(CaveExport::isLegs);
        boolean hasSections = tables.stream().anyMatch(CaveExport::isSections);
        List<FeatureTable> drawn = new ArrayList<>();
        for (FeatureTable table : tables) {
            if (hasLegs && table.has("traverse", "legs", "length", "error")) {
                table.list()
                        .forEach(feature -> export.traverseLengths.put(
                                (int) AttributeValues.number(feature, "traverse"),
                                AttributeValues.number(feature, "length")));
            } else if (isSections(table)) {
                export.sections(table.list());
            } else if (!hasSections || !(table.has("passage", "side") || table.has("passage", "floor", "ceiling"))) {
                drawn.add(table);
            }
        }
        for (FeatureTable table : drawn) {
            export.draw(table);
        }
        if (tables.stream().noneMatch(CaveExport::isStations)) {
            export.namedEnds.forEach(export.cave::add);
        }
        return export.cave.build();
    }

    private static boolean isLegs(FeatureTable table) {
        return table.has("survey", "from_stn", "to_stn", "splay");
    }

    private static boolean isStations(FeatureTable table) {
        return table.has("station", "underground", "entrance");
    }

    private static boolean isSections(FeatureTable table) {
        return table.has("station", "passage", "dist_left", "dist_right", "dist_up", "dist_down");
    }

    private static Header header(String fileName, List<FeatureTable> tables) {
        Map<Object, Object> kept = new HashMap<>();
        tables.forEach(table -> table.type().getUserData().forEach(kept::putIfAbsent));
        return new Header(
                "v8",
                kept.getOrDefault(TITLE, fileName).toString(),
                crsText(
                        FeatureTable.crs(tables),
                        kept.getOrDefault(CRS_TEXT, "").toString()),
                (kept.getOrDefault(SEPARATOR, "") + ".").charAt(0),
                "@" + Instant.now().getEpochSecond(),
                kept.getOrDefault(EXTENDED, false).equals(true));
    }

    /** The original text while it still holds, as it may name a vertical datum or a grid that the CRS lacks. */
    private static String crsText(CoordinateReferenceSystem crs, String original) {
        String own = CrsProperties.isOnEarth(crs) ? CrsProperties.text(crs) : "";
        try {
            boolean holds = !original.isEmpty()
                    && CrsProperties.text(CrsText.parse(original, new Warnings()))
                            .equals(own);
            return holds ? original : own;
        } catch (IOException notUnderstood) {
            return own.isEmpty() ? original : own;
        }
    }

    private void draw(FeatureTable table) throws IOException {
        if (!isLegs(table) && !isStations(table) && table.type().getAttributeCount() > 1) {
            warnings.accept(
                    "a .3d file has no place for attributes other than Survex's own",
                    "layer " + table.type().getTypeName());
        }
        for (SimpleFeature feature : table.list()) {
            for (Geometry part : table.parts(feature, warnings)) {
                if (part instanceof Point point) {
                    station(feature, position(feature, point.getCoordinate()));
                } else if (part instanceof Polygon polygon) {
                    warnings.accept("a polygon was written as the legs of its outline", feature.getID());
                    for (LinearRing ring : Geometries.rings(polygon)) {
                        legs(feature, ring);
                    }
                } else {
                    legs(feature, part);
                }
            }
        }
        closeLoop();
    }

    private Position position(SimpleFeature feature, Coordinate point) throws IOException {
        if (Double.isNaN(point.getZ())) {
            warnings.accept(
                    "an unknown height was written as 0, as a .3d file has no unknown heights", feature.getID());
        }
        return Position.ofMetres(point.getX(), point.getY(), Double.isNaN(point.getZ()) ? 0 : point.getZ());
    }

    private void station(SimpleFeature feature, Position position) {
        String name = NAME_COLUMNS.stream()
                .map(column -> AttributeValues.text(feature, column))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(feature.getType().indexOf("anonymous") >= 0 ? "" : feature.getID());
        cave.add(new Station(name(feature, name), position, flags(feature, StationsLayer.FLAGS)));
    }

    private String name(SimpleFeature feature, String name) {
        if (name.indexOf(0) >= 0) {
            warnings.accept("a NUL character in a name was written as a space", feature.getID());
        }
        return name.replace('\0', ' ');
    }

    private static int flags(SimpleFeature feature, List<String> columns) {
        return IntStream.range(0, columns.size())
                .map(bit -> AttributeValues.flag(feature, columns.get(bit)) ? 1 << bit : 0)
                .sum();
    }

    private void legs(SimpleFeature feature, Geometry line) throws IOException {
        Style style = Style.ofLabel(AttributeValues.text(feature, "style")).orElse(null);
        if (styled && style == null) {
            warnings.accept("a leg with no style after one with a style was written as normal", feature.getID());
        }
        styled |= style != null;
        boolean hasSurvey = feature.getType().indexOf("survey") >= 0;
        String survey = name(
                feature,
                hasSurvey
                        ? AttributeValues.text(feature, "survey")
                        : feature.getType().getTypeName());
        int flags = flags(feature, List.of("surface", "duplicate", "splay"));
        Dates dates = dates(feature);
        List<Position> points = new ArrayList<>();
        for (Coordinate point : line.getCoordinates()) {
            points.add(position(feature, point));
        }
        if (loopStart != null
                && (AttributeValues.number(loopStart, "traverse") != AttributeValues.number(feature, "traverse")
                        || !loop.get(loop.size() - 1).to().equals(points.get(0)))) {
            closeLoop();
        }
        if (loopStart == null
                && AttributeValues.number(feature, "traverse") > 0
                && !Double.isNaN(AttributeValues.number(feature, "error"))) {
            loopStart = feature;
            cave.breakRun();
        }
        for (int i = 1; i < points.size(); i++) {
            Leg leg = new Leg(points.get(i - 1), points.get(i), survey, flags, style, dates);
            cave.add(leg);
            if (loopStart != null) {
                loop.add(leg);
            }
        }
        int side = (flags & Leg.SURFACE) != 0 ? Station.SURFACE : Station.UNDERGROUND;
        nameEnd(name(feature, AttributeValues.text(feature, "from_stn")), points.get(0), side);
        nameEnd(name(feature, AttributeValues.text(feature, "to_stn")), points.get(points.size() - 1), side);
    }

    private void nameEnd(String name, Position position, int flags) {
        if (!name.isEmpty()) {
            namedEnds.add(new Station(name, position, flags));
        }
    }

    private void closeLoop() throws IOException {
        if (loopStart != null) {
            double length = traverseLengths.getOrDefault(
                    (int) AttributeValues.number(loopStart, "traverse"),
                    loop.stream().mapToDouble(Leg::length).sum());
            cave.add(new Misclosure(
                    loop.size(),
                    Position.centimetres(length),
                    hundredths(loopStart, "error", 0),
                    hundredths(loopStart, "error_h", 0),
                    hundredths(loopStart, "error_v", 0)));
        }
        loopStart = null;
        loop.clear();
    }

    private static int hundredths(SimpleFeature feature, String column, int missing) throws IOException {
        double value = AttributeValues.number(feature, column);
        return Double.isNaN(value) ? missing : Position.centimetres(value);
    }

    private @Nullable Dates dates(SimpleFeature feature) {
        LocalDate from = AttributeValues.day(feature, "date_from");
        Dates dates = from == null
                ? null
                : new Dates(from, Objects.requireNonNullElse(AttributeValues.day(feature, "date_to"), from));
        if (dates != null && !dates.fit()) {
            warnings.accept("a date before 1900 or after 2079 was left out", feature.getID());
            return null;
        }
        return dates;
    }

    private void sections(List<SimpleFeature> features) throws IOException {
        for (int i = 0; i < features.size(); i++) {
            SimpleFeature feature = features.get(i);
            boolean last = i + 1 == features.size()
                    || !AttributeValues.text(features.get(i + 1), "passage")
                            .equals(AttributeValues.text(feature, "passage"));
            cave.add(new Section(
                    name(feature, AttributeValues.text(feature, "station")),
                    hundredths(feature, "dist_left", -1),
                    hundredths(feature, "dist_right", -1),
                    hundredths(feature, "dist_up", -1),
                    hundredths(feature, "dist_down", -1),
                    dates(feature),
                    last));
        }
    }
}
