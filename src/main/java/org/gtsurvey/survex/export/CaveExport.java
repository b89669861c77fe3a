package org.gtsurvey.survex.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.layer.Features;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.Selection;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Header;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Station;
import org.gtsurvey.survex.layers.CaveRole;
import org.gtsurvey.survex.layers.PlacedSections;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Turns features into a cave. Our own layers come back whole; any other lines and points become legs and stations. Where the legs were filtered, the stations and sections are those of the legs that passed.
 */
public final class CaveExport {
    private final List<Layer> all;
    private final Map<String, Long> counts = new HashMap<>();
    private final Cave.Builder cave;
    private final SurveyPrefixes prefixes;
    private final ItemValues values;
    private final LegExport legs;
    private final StationExport stations;
    private final SectionExport sections;
    private final LostEdits lost;
    private final Warnings warnings;
    private final @Nullable KeptLegs kept;

    /** The ends of legs, which are written as stations when no layer of stations is. */
    private final Set<Station> implied = new LinkedHashSet<>();

    /** The names of the stations that were dropped with their legs. */
    private final Set<String> dropped = new HashSet<>();

    /** Prepares to make one cave, which takes the file's name if no layer has a title. */
    public CaveExport(String fileName, List<Layer> all, Warnings warnings) throws IOException {
        this.all = all;
        this.warnings = warnings;
        CaveNotes notes = new CaveNotes(all);
        Header header = notes.header(fileName, warnings);
        this.cave = new Cave.Builder(header);
        this.prefixes = new SurveyPrefixes(header.separator());
        this.values = new ItemValues(prefixes, warnings);
        this.legs = new LegExport(cave, notes, values, of(CaveRole.STATIONS).isEmpty() ? implied::add : null);
        this.stations = new StationExport(cave, values);
        this.sections = new SectionExport(cave, values, warnings);
        this.lost = new LostEdits(warnings);
        this.kept =
                of(CaveRole.LEGS).stream().anyMatch(table -> table.selection().isNarrowed())
                        ? new KeptLegs(of(CaveRole.LEGS))
                        : null;
    }

    /** How many features of each layer the cave holds. */
    public Map<String, Long> counts() {
        return counts;
    }

    private List<Layer> of(Role role) {
        return role.among(all);
    }

    /** The layers from which a reader draws a layer again. There are none if the layer has to be written itself. */
    private List<Layer> sourcesOf(Layer table) {
        if (table.role() == CaveRole.WALLS || table.role() == CaveRole.PASSAGES) {
            return of(CaveRole.XSECTIONS);
        }
        return table.role() == CaveRole.TRAVERSES ? of(CaveRole.LEGS) : List.of();
    }

    public Cave build() throws IOException {
        if (!all.isEmpty() && of(CaveRole.SURVEYS).size() == all.size()) {
            throw new IOException(
                    "a .3d file has no place for the figures of surveys, and there is no other layer to write");
        }
        List<Layer> drawn = new ArrayList<>();
        for (Layer table : all) {
            counts.put(table.name(), 0L);
            if (table.role() != CaveRole.SURVEYS && sourcesOf(table).isEmpty()) {
                lost.ofColumns(table);
                Layer chosen = table.role() == CaveRole.STATIONS && kept != null ? stationsOfLegs(table, kept) : table;
                if (Schemas.indexOf(table.type(), MergedSchema.SOURCE_FILE) >= 0) {
                    chosen.forEach(feature -> noteNames(feature, table.role()));
                }
                if (table.role() != CaveRole.XSECTIONS) {
                    drawn.add(chosen);
                }
            } else if (table.role() == CaveRole.TRAVERSES) {
                table.selection().whole().forEach(legs::describe);
            }
        }
        prefixes.settle(warnings);
        for (Layer table : drawn) {
            table.forEach(feature -> counts.merge(table.name(), draw(feature, table.role()), Long::sum));
            legs.closeLoop();
        }
        implied.forEach(cave::add);
        for (Layer table : of(CaveRole.XSECTIONS)) {
            addSections(table);
        }
        Cave built = cave.build();
        review(built);
        return built;
    }

    private void noteNames(SimpleFeature feature, Role role) throws IOException {
        boolean implies = of(CaveRole.STATIONS).isEmpty();
        for (Geometry part : AttributeValues.parts(feature)) {
            Coordinate[] points = part.getCoordinates();
            if (part instanceof Point) {
                prefixes.note(feature, StationExport.nameOf(feature), ItemValues.rounded(points[0]));
            } else if (role != CaveRole.XSECTIONS) {
                for (Map.Entry<String, Position> end : LegExport.ends(points)) {
                    prefixes.note(feature, implies ? AttributeValues.text(feature, end.getKey()) : "", end.getValue());
                }
            } else if (implies && kept == null) {
                prefixes.note(
                        feature, AttributeValues.text(feature, "station"), SectionExport.station(feature, points));
            }
        }
    }

    /** Gives what a feature adds to its layer's count: the legs that it became, if it is a leg, and otherwise one if it was written. */
    private long draw(SimpleFeature feature, Role role) throws IOException {
        int before = cave.build().legCount();
        List<Geometry> parts = AttributeValues.parts(feature, warnings);
        for (Geometry part : parts) {
            if (part instanceof Point point) {
                stations.add(feature, point.getCoordinate());
            } else if (part instanceof Polygon polygon) {
                warnings.accept("a polygon was written as the legs of its outline", feature.getID());
                for (LinearRing ring : Geometries.rings(polygon)) {
                    legs.add(feature, role, ring.getCoordinates());
                }
            } else {
                legs.add(feature, role, part.getCoordinates());
            }
        }
        return role == CaveRole.LEGS ? cave.build().legCount() - before : Math.min(1, parts.size());
    }

    /** Besides the ends of the kept legs, a station stays if it passes the filter; or, if the filter cannot judge it, if it never had a leg. */
    private Layer stationsOfLegs(Layer table, KeptLegs legsKept) throws IOException {
        Set<List<Object>> passed = new HashSet<>();
        table.forEach(feature -> passed.add(List.of(AttributeValues.text(feature, "station"), place(feature))));
        Features chosen = visitor -> table.selection().whole().forEach(feature -> {
            String name = AttributeValues.text(feature, "station");
            Optional<Position> at = place(feature);
            if (at.filter(legsKept::meet).isPresent()
                    || (passed.contains(List.of(name, at))
                            && (table.selection().where() != Selection.Where.INAPPLICABLE
                                    || at.filter(legsKept::neverMet).isPresent()))) {
                visitor.visit(feature);
            } else {
                dropped.add(name);
            }
        });
        return table.with(chosen);
    }

    private static Optional<Position> place(SimpleFeature feature) throws IOException {
        List<Geometry> parts = AttributeValues.parts(feature);
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(ItemValues.rounded(parts.get(0).getCoordinate()));
    }

    private void addSections(Layer table) throws IOException {
        boolean implies = of(CaveRole.STATIONS).isEmpty();
        List<SimpleFeature> chosen = new ArrayList<>();
        (kept == null ? table : table.selection().inBox()).forEach(section -> {
            if (kept == null || keptStation(section).isPresent()) {
                chosen.add(section);
            } else if (!implies && !dropped.contains(AttributeValues.text(section, "station"))) {
                warnings.accept("a cross-section was left out, as its station is missing", section.getID());
            }
            // A section can be drawn only if its station is in the file.
            List<Geometry> line = kept == null && implies ? AttributeValues.parts(section) : List.of();
            if (!line.isEmpty() && stations.named(section, "station").isEmpty()) {
                cave.add(new Station(
                        values.lookedUp(section, "station"),
                        SectionExport.station(section, line.get(0).getCoordinates()),
                        Station.UNDERGROUND));
            }
        });
        counts.put(table.name(), (long) chosen.size());
        sections.add(
                chosen,
                (one, other) -> kept != null
                        && kept.areParted(
                                keptStation(one).orElseThrow(),
                                keptStation(other).orElseThrow()));
    }

    /** The station of a section, if the filter kept it. A section does not move to a namesake of a station that was dropped. */
    private Optional<Position> keptStation(SimpleFeature section) {
        List<Position> named = stations.named(section, "station");
        return named.stream()
                .filter(place -> SectionExport.passesThrough(section, place))
                .findFirst()
                .or(() -> dropped.contains(AttributeValues.text(section, "station"))
                        ? Optional.empty()
                        : named.stream().findFirst());
    }

    /** Counts what a reader will draw from the finished cave, and reports where that differs from the layers. */
    private void review(Cave built) throws IOException {
        PlacedSections placed = PlacedSections.of(built);
        sections.check(placed);
        boolean edited =
                all.stream().anyMatch(table -> table.role() instanceof CaveRole && LostEdits.mayBeEdited(table));
        for (Layer table : all) {
            if (kept != null && table.selection().where() == Selection.Where.APPLIED) {
                lost.ofSelected(table, stations);
            }
            List<Layer> sources = sourcesOf(table);
            if (!sources.isEmpty()) {
                long count = table.role() == CaveRole.TRAVERSES
                        ? built.traverses().size()
                        : table.role() == CaveRole.WALLS ? placed.wallCount() : placed.stepCount();
                counts.put(table.name(), count);
                if (edited) {
                    lost.ofDerived(table, sources, kept == null ? OptionalLong.of(count) : OptionalLong.empty());
                }
            } else if (edited && table.role() == CaveRole.LEGS) {
                lost.ofEnds(table, stations);
            }
        }
    }
}
