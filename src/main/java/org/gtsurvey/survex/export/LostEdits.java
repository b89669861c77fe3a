package org.gtsurvey.survex.export;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.layer.Fidelity;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.layers.CaveRole;
import org.gtsurvey.survex.layers.StationsLayer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/** Reports what our layers say that a .3d file does not store, because its reader works that out from the rest. */
final class LostEdits {
    /** The columns of legs, stations and cross-sections, apart from the flags of stations, and the two that a conversion adds. */
    private static final List<String> OWN_COLUMNS = List.of(
            ("survey from_stn to_stn style duplicate splay date_from date_to length bearing clino elevation traverse error error_h error_v"
                            + " station passage dist_left dist_right dist_up dist_down sequence source_file cover")
                    .split(" "));

    /** The outline of a pitch lies half a centimetre outside its corners. */
    private static final double NEAR = 0.02;

    private final Warnings warnings;

    LostEdits(Warnings warnings) {
        this.warnings = warnings;
    }

    /** A layer that comes straight from a .3d file needs no checks, even if it was filtered or reprojected. */
    static boolean mayBeEdited(Layer layer) {
        return layer.provenance().stream().anyMatch(run -> run.unmoved().fidelity() == Fidelity.UNKNOWN);
    }

    /** Checks the columns of a layer whose rows are written. */
    void ofColumns(Layer layer) {
        long own = Set.<Role>of(CaveRole.LEGS, CaveRole.STATIONS, CaveRole.XSECTIONS)
                        .contains(layer.role())
                ? Stream.concat(OWN_COLUMNS.stream(), StationsLayer.FLAGS.stream())
                        .filter(column -> Schemas.indexOf(layer.type(), column) >= 0)
                        .count()
                : 0;
        if (layer.columns().length > own) {
            warnings.accept("a .3d file has no place for attributes other than Survex's own", "layer " + layer.name());
        }
    }

    /** Checks that the stations which legs name are at their ends. */
    void ofEnds(Layer legs, StationExport stations) throws IOException {
        legs.forEach(leg -> {
            for (Geometry line : AttributeValues.parts(leg)) {
                for (Map.Entry<String, Position> end : LegExport.ends(line.getCoordinates())) {
                    if (!AttributeValues.text(leg, end.getKey()).isEmpty()
                            && !stations.named(leg, end.getKey()).contains(end.getValue())) {
                        warnings.accept(
                                "the end of a leg lost its name, as no station of that name is there", leg.getID());
                    }
                }
            }
        });
    }

    /** Checks that the cross-sections and passages that passed a filter still have their stations, which follow the legs. */
    void ofSelected(Layer layer, StationExport stations) throws IOException {
        List<String> columns = layer.role() == CaveRole.PASSAGES ? List.of("from_stn", "to_stn") : List.of("station");
        if (layer.role() == CaveRole.PASSAGES || layer.role() == CaveRole.XSECTIONS) {
            layer.forEach(feature -> {
                if (columns.stream()
                        .anyMatch(column -> stations.named(feature, column).isEmpty())) {
                    warnings.accept(
                            "a cross-section or passage passed the filter, but was left out because its legs did not; a GeoPackage would keep it",
                            feature.getID());
                }
            });
        }
    }

    /** Checks a layer that is drawn from others: its vertices must be on theirs, and it must have as many features as the file gives, if no leg was dropped. */
    void ofDerived(Layer derived, List<Layer> sources, OptionalLong written) throws IOException {
        STRtree vertices = new STRtree();
        for (Layer source : sources) {
            source.selection()
                    .whole()
                    .forEach(
                            feature -> vertices(feature).forEach(point -> vertices.insert(new Envelope(point), point)));
        }
        long[] count = {0};
        boolean strays = derived.find(feature -> {
                    count[0]++;
                    return !vertices(feature).allMatch(point -> isAmong(point, vertices));
                })
                .isPresent();
        boolean narrowed = Stream.concat(Stream.of(derived), sources.stream())
                .anyMatch(layer -> layer.selection().isNarrowed());
        if (strays || (!narrowed && count[0] != written.orElse(count[0]))) {
            warnings.add("layer " + derived.name() + " no longer matches layer "
                    + sources.get(0).name() + ", from which a .3d file draws it");
        }
    }

    private static Stream<Coordinate> vertices(SimpleFeature feature) {
        return AttributeValues.parts(feature).stream().flatMap(part -> Stream.of(part.getCoordinates()));
    }

    private static boolean isAmong(Coordinate point, STRtree vertices) {
        Envelope around = new Envelope(point);
        around.expandBy(NEAR);
        List<?> near = vertices.query(around);
        return near.stream().anyMatch(other -> !(Math.abs(((Coordinate) other).getZ() - point.getZ()) > NEAR));
    }
}
