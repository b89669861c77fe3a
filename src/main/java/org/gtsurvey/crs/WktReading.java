package org.gtsurvey.crs;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/** Reads WKT as GDAL, ESRI and PROJ write it. */
final class WktReading {

    private WktReading() {}

    static CoordinateReferenceSystem parse(String text) throws FactoryException {
        WktNode root = horizontal(WktNode.parse(text));
        if (root.is("LOCAL_CS", "ENGCRS", "ENGINEERINGCRS")) {
            return CrsProperties.NONE;
        }
        CoordinateReferenceSystem claimed = claimed(root);
        CoordinateReferenceSystem described;
        try {
            described = described(root.is("PROJCS", "GEOGCS") ? root : Wkt2.toWkt1(root));
        } catch (FactoryException e) {
            if (claimed == null) {
                throw e;
            }
            return claimed;
        }
        // People edit a parameter and leave the code, so the code counts only while the parameters agree with it.
        boolean agrees =
                claimed != null && (!CrsProperties.isEastNorth(claimed) || EpsgMatch.projectsAlike(described, claimed));
        return claimed != null && agrees ? claimed : EpsgMatch.identify(described);
    }

    private static WktNode horizontal(WktNode node) throws FactoryException {
        boolean compound =
                node.is("COMPD_CS", "COMPOUNDCRS") && !node.children().isEmpty();
        return compound ? horizontal(node.children().get(0)) : node;
    }

    private static @Nullable CoordinateReferenceSystem claimed(WktNode root) {
        WktNode id = root.find("AUTHORITY", "ID").orElse(null);
        try {
            return id != null
                            && id.text(0).matches("(?i)epsg|esri")
                            && id.text(1).matches("\\d{1,9}")
                    ? CrsText.decode(id.text(0), id.text(1))
                    : null;
        } catch (FactoryException newerThanOurDatabase) {
            return null;
        }
    }

    private static CoordinateReferenceSystem described(WktNode root) throws FactoryException {
        boolean onSphere = root.find("EXTENSION")
                .filter(proj ->
                        proj.text(1).contains("+proj=merc") && proj.text(1).contains("@null"))
                .isPresent();
        root.children().removeIf(child -> child.is("AUTHORITY"));
        // Without axes WKT means east and north. Those that point west or south are part of the definition.
        boolean reversed = root.children().stream()
                .filter(child -> child.is("AXIS"))
                .map(axis -> axis.text(1).toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet())
                .equals(Set.of("WEST", "SOUTH"));
        List<WktNode> axes =
                root.children().stream().filter(child -> child.is("AXIS")).toList();
        root.remove(child -> child.is("AXIS", "EXTENSION"));
        if (reversed) {
            root.children().addAll(axes);
        }
        WktNode geographic = root.is("GEOGCS") ? root : root.get("GEOGCS");
        // GDAL and ESRI give the prime meridian in degrees, whatever the unit; GeoTools takes it in the unit.
        double degreesPerUnit = Math.toDegrees(geographic.get("UNIT").number(1));
        WktNode meridian = geographic.get("PRIMEM");
        if (Math.abs(degreesPerUnit - 0.9) < 1e-9 && Math.abs(meridian.number(1) - 2.33722917) < 1e-6) {
            meridian.values().set(1, "2.5969213");
        }
        if (root.is("PROJCS")) {
            translateProjection(root, onSphere);
        }
        return CRS.parseWKT(root.toString());
    }

    /** ESRI's way to say that a Krovak grid points east and north, as GeoTools' does without being told. */
    private static boolean isTurnedEastNorth(WktNode root) {
        return Stream.of("X_Scale", "Y_Scale", "XY_Plane_Rotation")
                .map(name -> root.parameter(name, 0))
                .toList()
                .equals(List.of(-1.0, 1.0, 90.0));
    }

    private static void translateProjection(WktNode root, boolean onSphere) throws FactoryException {
        WktNode projection = root.get("PROJECTION");
        String name = projection.text(0).toLowerCase(Locale.ROOT);
        double latitude = root.parameter("latitude_of_origin", 90);
        if (onSphere) {
            projection.rename("Popular Visualisation Pseudo Mercator");
        } else if (name.equals("krovak") && root.parameter("X_Scale").isPresent()) {
            if (!isTurnedEastNorth(root)) {
                throw new FactoryException(
                        "its Krovak axes do not point east and north; name it by code, such as EPSG:5513");
            }
            root.remove(p -> p.is("PARAMETER") && p.text(0).matches("(?i)[XY]_Scale|XY_Plane_Rotation"));
        } else if (name.equals("gauss_kruger")) {
            projection.rename("Transverse_Mercator");
        } else if (name.equals("polar_stereographic") && Math.abs(latitude) != 90) {
            // GDAL's name for both variants; its latitude of origin is then the latitude of true scale.
            projection.rename("Polar Stereographic (variant B)");
            root.parameter("latitude_of_origin").ifPresent(p -> p.rename("Standard_Parallel_1"));
            root.parameter("scale_factor").ifPresent(root.children()::remove);
        }
    }
}
