package org.gtsurvey.crs.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.crs.identity.DatumNames;
import org.gtsurvey.crs.identity.Datums;
import org.gtsurvey.crs.identity.EpsgMatch;
import org.gtsurvey.crs.projection.ProjectedDescription;
import org.gtsurvey.crs.projection.ProjectionMethod;
import org.gtsurvey.crs.projection.ProjectionParameter;

/** Builds the system that WKT 1 describes, taking no notice of the code that it claims. */
public final class Wkt1 {
    /** These parameters say nothing of where a point lies on the map. */
    private static final String WITHOUT_EFFECT = "semi major, semi minor, vertical shift, direction";

    private Wkt1() {}

    /** The described system, with EPSG's code if it equals one of EPSG's. */
    public static CoordinateReferenceSystem identified(WktNode root) throws FactoryException {
        return root.is("LOCAL_CS") ? CrsProperties.NONE : EpsgMatch.identify(described(root));
    }

    static CoordinateReferenceSystem described(WktNode root) throws FactoryException {
        WktNode geographic = root.is("GEOGCS") ? root : root.get("GEOGCS");
        String grid = geographic
                .get("DATUM")
                .find("EXTENSION")
                .filter(extension -> extension.text(0).equals("PROJ4_GRIDS"))
                .map(extension -> extension.text(1))
                .orElse("");
        tidy(geographic);
        CoordinateReferenceSystem crs = root.is("GEOGCS") ? root.toCrs() : projected(root, geographic);
        return grid.equals("@null") ? crs : Datums.withGrid(crs, grid);
    }

    /** Makes a GEOGCS fit for GeoTools, with EPSG's datum if it names one and else with no code. */
    static void tidy(WktNode geographic) throws FactoryException {
        geographic.children().removeIf(child -> child.is("AUTHORITY", "LINUNIT"));
        geographic.remove(child -> child.is("AXIS", "EXTENSION"));
        // GDAL and ESRI give the prime meridian in degrees, whatever the unit; GeoTools takes it in the unit.
        WktNode meridian = geographic.get("PRIMEM");
        if (Math.abs(geographic.get("UNIT").degrees() - 0.9) < 1e-9
                && Math.abs(meridian.number(1) - 2.33722917) < 1e-6) {
            meridian.values().set(1, "2.5969213");
        }
        WktNode datum = geographic.get("DATUM");
        Optional<WktNode> shift = datum.find("TOWGS84");
        if (shift.isPresent()) {
            datum.children().removeIf(child -> child.is("AUTHORITY"));
            // GeoTools, and PROJ too, take a datum by its name when they know that.
            datum.rename(datum.text(0).replaceAll(", shifted by .*", "") + ", shifted by "
                    + String.join(",", shift.get().values()));
        }
        DatumNames.resolve(geographic);
    }

    private static CoordinateReferenceSystem projected(WktNode root, WktNode geographic) throws FactoryException {
        String name = root.get("PROJECTION").text(0);
        boolean onSphere = root.find("EXTENSION")
                .filter(proj ->
                        proj.text(1).contains("+proj=merc") && proj.text(1).contains("@null"))
                .isPresent();
        if (ProjectionMethod.named(name).isEmpty()) {
            // GeoTools may still name it, which is all that a copy needs. Projections.toDegrees decides about the rest.
            root.children().removeIf(child -> child.is("AUTHORITY", "AXIS", "EXTENSION"));
            try {
                return root.toCrs();
            } catch (FactoryException e) {
                throw new FactoryException("the projection " + name + " is not supported", e);
            }
        }
        ProjectionMethod method = onSphere ? ProjectionMethod.WEB_MERCATOR : ProjectionMethod.require(name);
        ProjectedDescription description = new ProjectedDescription(method).axes(axes(root, method));
        double metres = root.get("UNIT").number(1);
        boolean esriHeight = ProjectionParameter.isAmong(name, "IGAC Plano Cartesiano");
        for (WktNode each : root.children()) {
            if (each.is("PARAMETER") && hasEffect(each, method)) {
                ProjectionParameter parameter = ProjectedDescription.parameter(each.text(0));
                double unit =
                        parameter.isAngle() ? geographic.get("UNIT").degrees() : parameter.isLength() ? metres : 1;
                description.set(
                        parameter, each.number(1) * (esriHeight && parameter == ProjectionParameter.HEIGHT ? 1 : unit));
            }
        }
        return description.build(root.text(0), geographic, metres);
    }

    private static boolean hasEffect(WktNode parameter, ProjectionMethod method) {
        String name = parameter.text(0);
        return !ProjectionParameter.isAmong(name, WITHOUT_EFFECT)
                && !(method == ProjectionMethod.KROVAK
                        && ProjectionParameter.isAmong(name, "X Scale, Y Scale, XY Plane Rotation"))
                && !(name.equalsIgnoreCase("Auxiliary_Sphere_Type") && parameter.number(1) == 0);
    }

    /** Without axes WKT means east and north. Those that point west or south are part of the definition. */
    private static ProjectedDescription.Axes axes(WktNode root, ProjectionMethod method) throws FactoryException {
        String directions = root.children().stream()
                .filter(child -> child.is("AXIS"))
                .limit(2)
                .map(axis -> axis.text(1).toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
        if (method == ProjectionMethod.KROVAK
                && root.parameter("X_Scale").isPresent()
                && !directions.contains("WEST")) {
            List<Double> turn = Stream.of("X_Scale", "Y_Scale", "XY_Plane_Rotation")
                    .map(name -> root.parameter(name, 0))
                    .toList();
            // GeoTools writes the plain values, with axes, for a grid that points east and north.
            boolean plain = turn.equals(List.of(1.0, 1.0, 0.0));
            if (!plain && !turn.equals(List.of(-1.0, 1.0, 90.0))) {
                throw new FactoryException("its Krovak axes are turned in a way that is not supported");
            }
            directions = plain && directions.isEmpty() ? "SOUTH WEST" : "";
        }
        return switch (directions) {
            case "WEST SOUTH" -> ProjectedDescription.Axes.WEST_SOUTH;
            case "SOUTH WEST" -> ProjectedDescription.Axes.SOUTH_WEST;
            case "WEST NORTH", "NORTH WEST", "EAST SOUTH", "SOUTH EAST" ->
                throw new FactoryException("its axes, " + directions + ", are not supported");
            default -> ProjectedDescription.Axes.EAST_NORTH;
        };
    }
}
