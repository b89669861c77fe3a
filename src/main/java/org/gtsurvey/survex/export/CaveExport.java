package org.gtsurvey.survex.export;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.layer.FeatureTest;
import org.gtsurvey.layer.FeatureVisitor;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.Selection;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Station;
import org.gtsurvey.survex.layers.CaveRole;
import org.gtsurvey.survex.layers.StationsLayer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Turns features into a cave. Our own layers come back whole; any other lines and points become legs and stations. Where the legs were filtered, the stations and sections are those of the legs that passed.
 */
public final class CaveExport {
    private static final List<String> NAME_COLUMNS =
            List.of("station", "name", "Name", "NAME", "point_id", "string_name");

    private final Map<Role, List<Layer>> tables;
    private final List<Layer> all;
    private final Map<String, Long> counts = new HashMap<>();
    private final Cave.Builder cave;
    private final LegExport legs;
    private final ItemValues values;
    private final Warnings warnings;
    private final @Nullable KeptLegs kept;

    /** Stations that are written when no layer of them is. */
    private final Set<Station> implied = new LinkedHashSet<>();

    /** Kept only where it is needed: after a filter, and for several files. */
    private final Map<String, Position> places = new HashMap<>();

    /** Prepares to make one cave, which takes the file's name if no layer has a title. */
    public CaveExport(String fileName, List<Layer> all, Warnings warnings) throws IOException {
        this.all = all;
        CaveNotes notes = new CaveNotes(all);
        this.tables = all.stream().collect(Collectors.groupingBy(table -> table.role()));
        this.cave = new Cave.Builder(notes.header(fileName));
        this.legs = new LegExport(cave, notes, warnings, of(CaveRole.STATIONS).isEmpty() ? implied::add : null);
        this.values = new ItemValues(warnings);
        this.warnings = warnings;
        this.kept =
                of(CaveRole.LEGS).stream().anyMatch(table -> table.selection().isNarrowed())
                        ? new KeptLegs(of(CaveRole.LEGS))
                        : null;
    }

    /** How many features were written of each layer whose features follow the legs, and not the filter. */
    public Map<String, Long> counts() {
        return counts;
    }

    private List<Layer> of(Role layer) {
        return tables.getOrDefault(layer, List.of());
    }

    public Cave build() throws IOException {
        if (tables.keySet().equals(Set.of(CaveRole.SURVEYS))) {
            throw new IOException(
                    "a .3d file has no place for the figures of surveys, and there is no other layer to write");
        }
        boolean hasLegs = !of(CaveRole.LEGS).isEmpty();
        for (Layer table : hasLegs ? of(CaveRole.TRAVERSES) : List.<Layer>of()) {
            table.selection().whole().forEach(legs::describe);
        }
        for (Layer table : all) {
            Role layer = table.role();
            if (layer == CaveRole.SURVEYS) {
                counts.put(table.name(), 0L);
            } else if (layer == CaveRole.STATIONS && kept != null) {
                stationsOfLegs(table, kept);
            } else if (layer != CaveRole.XSECTIONS
                    && !(layer == CaveRole.TRAVERSES && hasLegs)
                    && !((layer == CaveRole.WALLS || layer == CaveRole.PASSAGES)
                            && !of(CaveRole.XSECTIONS).isEmpty())) {
                if (layer != CaveRole.LEGS
                        && layer != CaveRole.STATIONS
                        && table.type().getAttributeCount() > 1) {
                    warnings.accept(
                            "a .3d file has no place for attributes other than Survex's own",
                            "layer " + table.type().getTypeName());
                }
                table.forEach(feature -> draw(feature));
                legs.closeLoop();
            }
        }
        if (!of(CaveRole.XSECTIONS).isEmpty()) {
            implied.forEach(station -> places.put(station.name(), station.position()));
        }
        for (Layer table : of(CaveRole.XSECTIONS)) {
            sections(table);
        }
        implied.forEach(cave::add);
        return cave.build();
    }

    private void draw(SimpleFeature feature) throws IOException {
        for (Geometry part : AttributeValues.parts(feature, warnings)) {
            if (part instanceof Point point) {
                station(feature, values.position(feature, point.getCoordinate()));
            } else if (part instanceof Polygon polygon) {
                warnings.accept("a polygon was written as the legs of its outline", feature.getID());
                for (LinearRing ring : Geometries.rings(polygon)) {
                    legs.add(feature, ring.getCoordinates());
                }
            } else {
                legs.add(feature, part.getCoordinates());
            }
        }
    }

    /** Also kept are those that pass a filter themselves; if it cannot judge them, those that never had a leg. */
    private void stationsOfLegs(Layer table, KeptLegs legsKept) throws IOException {
        Set<List<Object>> passed = new HashSet<>();
        table.forEach(feature -> passed.add(List.of(AttributeValues.text(feature, "station"), place(feature))));
        write(
                table.selection().whole(),
                feature -> {
                    Optional<Position> at = place(feature);
                    return at.filter(legsKept::meet).isPresent()
                            || (passed.contains(List.of(AttributeValues.text(feature, "station"), at))
                                    && (table.selection().where() != Selection.Where.INAPPLICABLE
                                            || at.filter(legsKept::neverMet).isPresent()));
                },
                feature -> draw(feature));
    }

    private void write(Layer table, FeatureTest wanted, FeatureVisitor writer) throws IOException {
        counts.put(table.name(), 0L);
        table.forEach(feature -> {
            if (wanted.passes(feature)) {
                counts.merge(table.name(), 1L, Long::sum);
                writer.visit(feature);
            }
        });
    }

    private static Optional<Position> place(SimpleFeature feature) throws IOException {
        List<Geometry> parts = AttributeValues.parts(feature);
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(ItemValues.rounded(parts.get(0).getCoordinate()));
    }

    private void station(SimpleFeature feature, Position position) {
        String name = "";
        for (int i = 0; i < NAME_COLUMNS.size() && name.isEmpty(); i++) {
            name = AttributeValues.text(feature, NAME_COLUMNS.get(i));
        }
        name = values.name(
                feature, name.isEmpty() && feature.getType().indexOf("anonymous") < 0 ? feature.getID() : name);
        cave.add(new Station(name, position, ItemValues.flags(feature, StationsLayer.FLAGS)));
        boolean merged = feature.getType().indexOf(MergedSchema.SOURCE_FILE) >= 0;
        Position namesake = !name.isEmpty() && (merged || kept != null) ? places.put(name, position) : null;
        if (merged && namesake != null && !namesake.equals(position)) {
            warnings.accept(
                    "stations in different places have the same name, so Aven may draw cross-sections at the wrong one",
                    "station " + name);
        }
    }

    private void sections(Layer table) throws IOException {
        SectionExport sections = new SectionExport(
                cave,
                warnings,
                (one, other) -> kept != null
                        && places.containsKey(one)
                        && places.containsKey(other)
                        && kept.areParted(places.get(one), places.get(other)));
        boolean ownStations = of(CaveRole.STATIONS).isEmpty();
        write(
                kept == null ? table : table.selection().inBox(),
                feature -> kept == null || places.containsKey(AttributeValues.text(feature, "station")),
                feature -> {
                    sections.add(feature);
                    String name = AttributeValues.text(feature, "station");
                    // A section can be drawn only if its station is in the file.
                    for (Geometry line : ownStations && !places.containsKey(name)
                            ? AttributeValues.parts(feature)
                            : List.<Geometry>of()) {
                        Station station = new Station(
                                values.name(feature, name),
                                ItemValues.rounded(SectionExport.station(feature, line.getCoordinates())),
                                Station.UNDERGROUND);
                        implied.add(station);
                        places.put(name, station.position());
                    }
                });
        sections.finish();
    }
}
