package org.gtsurvey.crs.text;

import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.crs.identity.Datums;
import org.gtsurvey.crs.shift.DatumIdentity;

/** Writes WKT 1 as GDAL reads it. GeoTools' own text names several projections in ways that GDAL misreads. */
public final class WktWriting {

    private WktWriting() {}

    /** The WKT of a system, without the codes of its parts if it would be longer than wanted. */
    public static String format(CoordinateReferenceSystem crs, int wantedLength) {
        String full = format(crs);
        return full.length() <= wantedLength ? full : full.replaceAll(",AUTHORITY\\[[^]]*](?!]$)", "");
    }

    /** The WKT of a system in one line, with the easting first. */
    public static String format(CoordinateReferenceSystem crs) {
        String text = WktNode.source(crs);
        try {
            WktNode root = WktNode.parse(text);
            WktNode whole = root.is("COMPD_CS") ? root.children().get(0) : root;

            List<WktNode> axes =
                    whole.children().stream().filter(child -> child.is("AXIS")).toList();
            whole.remove(child -> child.is("AXIS"));
            if (!CrsProperties.isEastNorth(crs)) {
                int authority = whole.find("AUTHORITY").isPresent() ? 1 : 0;
                whole.children().addAll(whole.children().size() - authority, axes);
            }
            if (whole.is("PROJCS", "GEOGCS")) {
                WktNode geographic = whole.is("GEOGCS") ? whole : whole.get("GEOGCS");
                translateGeographic(geographic);
                if (Datums.of(CrsProperties.horizontal(crs)) instanceof DatumIdentity.Stated stated
                        && stated.grid() != null) {
                    geographic.get("DATUM").children().add(WktNode.of("EXTENSION", "PROJ4_GRIDS", stated.grid()));
                }
            }
            if (whole.is("PROJCS")) {
                translateProjection(whole);
            }
            return whole.toString();
        } catch (FactoryException notWkt1) {
            return text;
        }
    }

    private static void addEastNorth(WktNode root) throws FactoryException {
        int at = root.children().indexOf(root.get("UNIT")) + 1;
        root.children().add(at, WktNode.parse("AXIS[\"Northing\",NORTH]"));
        root.children().add(at, WktNode.parse("AXIS[\"Easting\",EAST]"));
    }

    private static void translateGeographic(WktNode geographic) throws FactoryException {
        double degreesPerUnit = Math.toDegrees(geographic.get("UNIT").number(1));
        WktNode meridian = geographic.get("PRIMEM");
        if (Math.abs(degreesPerUnit - 1) > 1e-9) {
            meridian.values().set(1, Double.toString(meridian.number(1) * degreesPerUnit));
        }
        // Readers prefer a stated shift to the better ones that they know for an EPSG datum.
        WktNode datum = geographic.get("DATUM");
        if (datum.find("AUTHORITY").isPresent()) {
            datum.remove(child -> child.is("TOWGS84"));
        }
    }

    private static void translateProjection(WktNode root) throws FactoryException {
        WktNode projection = root.get("PROJECTION");
        projection.children().clear();
        switch (projection.text(0)) {
            case "Oblique_Mercator" -> projection.rename("Hotine_Oblique_Mercator_Azimuth_Center");
            case "Transverse Mercator (South Orientated)" -> projection.rename("Transverse_Mercator_South_Orientated");
            case "CT_Equidistant_Conic" -> projection.rename("Equidistant_Conic");
            case "Polar Stereographic (variant B)" -> {
                projection.rename("Polar_Stereographic");
                root.parameter("Standard_Parallel_1").ifPresent(p -> p.rename("latitude_of_origin"));
            }
            case "Albers_Conic_Equal_Area" -> {
                root.parameter("central_meridian").ifPresent(p -> p.rename("longitude_of_center"));
                root.parameter("latitude_of_origin").ifPresent(p -> p.rename("latitude_of_center"));
            }
            case "Krovak" -> {
                root.remove(p -> p.is("PARAMETER") && p.text(0).matches("[XY]_Scale|XY_Plane_Rotation"));
                root.parameter("Co-latitude of cone axis").ifPresent(p -> p.rename("azimuth"));
                if (root.find("AXIS").isEmpty()) {
                    // Only the axes tell GDAL which of the two Krovak grids this is.
                    addEastNorth(root);
                }
            }
            // GDAL would put the northing first in some.
            case "Polar_Stereographic" -> addEastNorth(root);
            default -> {}
        }
        root.remove(p -> p.is("PARAMETER") && p.text(0).equals("semi_minor"));
        if (projection.text(0).matches("Lambert_Conformal_Conic_2SP|Cassini_Soldner")) {
            root.parameter("scale_factor").filter(p -> p.number(1) == 1).ifPresent(root.children()::remove);
        }
        if (projection.text(0).equals("Lambert_Conformal_Conic_2SP")
                && root.parameter("scale_factor").isPresent()) {
            ScaledLambert.rewrite(root);
        }
    }
}
