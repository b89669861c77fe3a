package org.gtsurvey.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.gtsurvey.report.Warnings;

/** Reads a PROJ string by writing the same projection as WKT. */
final class ProjString {

    private static final Map<String, Double> UNITS = Map.ofEntries(
            Map.entry("m", 1.0),
            Map.entry("km", 1000.0),
            Map.entry("dm", 0.1),
            Map.entry("cm", 0.01),
            Map.entry("mm", 0.001),
            Map.entry("ft", 0.3048),
            Map.entry("us-ft", 1200.0 / 3937),
            Map.entry("ind-ft", 0.30479841),
            Map.entry("yd", 0.9144),
            Map.entry("us-yd", 3600.0 / 3937),
            Map.entry("ind-yd", 0.91439523),
            Map.entry("mi", 1609.344),
            Map.entry("us-mi", 6336000.0 / 3937),
            Map.entry("fath", 1.8288),
            Map.entry("ch", 20.1168),
            Map.entry("link", 0.201168));

    /** Parameters that leave horizontal positions as they are. */
    private static final Set<String> HARMLESS = Set.of(
            "no_defs",
            "wktext",
            "type",
            "title",
            "vunits",
            "vto_meter",
            "geoidgrids",
            "geoid_crs",
            "over",
            "north",
            "approx",
            "algo");

    private final ProjParameters proj;
    private final List<WktNode> parameters = new ArrayList<>();
    private double falseEasting;
    private double falseNorthing;

    private ProjString(ProjParameters proj) throws FactoryException {
        this.proj = proj;
        falseEasting = proj.number("x_0", 0);
        falseNorthing = proj.number("y_0", 0);
    }

    static CoordinateReferenceSystem parse(String text, Warnings warnings) throws FactoryException {
        ProjParameters proj = new ProjParameters(text);
        CoordinateReferenceSystem crs =
                proj.has("init") ? initialised(proj, warnings) : new ProjString(proj).described(warnings);
        for (String key : proj.unread()) {
            if (!HARMLESS.contains(key)) {
                warnings.add("the PROJ parameter +" + key + " was ignored");
            }
        }
        return crs;
    }

    private static CoordinateReferenceSystem initialised(ProjParameters proj, Warnings warnings)
            throws FactoryException {
        String[] code = proj.text("init", "").split("[:+]", -1);
        if (code.length < 2 || !code[0].matches("(?i)epsg|esri") || !code[1].matches("\\d{1,9}")) {
            throw new FactoryException("+init takes an EPSG or ESRI code");
        }
        CoordinateReferenceSystem crs = CrsText.decode(code[0], code[1]);
        if (proj.has("nadgrids")) {
            warnings.add("the datum shift grid " + proj.text("nadgrids", "")
                    + " is not available, so reprojection may be some metres out");
        }
        boolean overridden = Stream.of("x_0", "y_0", "towgs84", "lat_0", "lon_0", "k", "k_0", "zone", "ellps", "datum")
                .anyMatch(proj::has);
        if (overridden || (proj.has("units") && metresPerUnit(proj) != CrsProperties.metresPerUnit(crs))) {
            throw new FactoryException("it changes parameters of its +init code; write the system out in full");
        }
        return crs;
    }

    private CoordinateReferenceSystem described(Warnings warnings) throws FactoryException {
        String name = proj.text("proj", "");
        if (!proj.text("axis", "enu").equals("enu") || proj.has("czech")) {
            throw new FactoryException("its axes do not point east and north");
        }
        WktNode geographic = ProjDatum.geographic(proj, warnings);
        double metres = metresPerUnit(proj);
        if (name.matches("longlat|latlong|lonlat|latlon")) {
            return EpsgMatch.identify(CRS.parseWKT(geographic.toString()));
        }
        String method = method(name);
        WktNode spheroid = geographic.get("DATUM").get("SPHEROID");
        boolean sphere = spheroid.number(1) == 6378137 && spheroid.number(2) == 0;
        if (name.equals("webmerc")
                || (name.equals("merc") && sphere && proj.text("nadgrids", "").equals("@null"))) {
            geographic = ProjDatum.geographic(new ProjParameters("datum=WGS84"), warnings);
            method = "Popular Visualisation Pseudo Mercator";
        }
        add("false_easting", falseEasting / metres);
        add("false_northing", falseNorthing / metres);
        String title = name + " on " + geographic.text(0).replace("unknown", spheroid.text(0));
        WktNode projected = WktNode.of("PROJCS", title, geographic, WktNode.of("PROJECTION", method));
        projected.children().addAll(parameters);
        projected.children().add(WktNode.of("UNIT", metres == 1 ? "m" : proj.text("units", "unit"), metres));
        return EpsgMatch.identify(CRS.parseWKT(projected.toString()));
    }

    private static double metresPerUnit(ProjParameters proj) throws FactoryException {
        Double named = UNITS.get(proj.text("units", "m"));
        if (named == null) {
            throw new FactoryException("+units=" + proj.text("units", "") + " is unknown");
        }
        double metres = proj.number("to_meter", named);
        if (metres <= 0) {
            throw new FactoryException("+to_meter must be above zero");
        }
        return metres;
    }

    /** Gathers the parameters of a projection and gives GeoTools' name for it. */
    private String method(String name) throws FactoryException {
        return switch (name) {
            case "utm" -> utm();
            case "tmerc", "etmerc" -> scaled(atOrigin("Transverse_Mercator"));
            case "sterea" -> scaled(atOrigin("Oblique_Stereographic"));
            case "stere" -> stereographic();
            case "merc", "webmerc" -> mercator();
            case "lcc" -> lambert();
            case "aea" -> withParallels(atOrigin("Albers_Conic_Equal_Area"), 0);
            case "cass" -> atOrigin("Cassini_Soldner");
            case "poly" -> atOrigin("Polyconic");
            case "nzmg" -> newZealand();
            case "laea" -> atCentre("Lambert_Azimuthal_Equal_Area", "lon_0");
            case "aeqd" -> atCentre("Azimuthal_Equidistant", "lon_0");
            case "somerc" -> oblique(atCentre("Oblique_Mercator", "lon_0"), 90, 90);
            case "omerc" -> obliqueMercator();
            case "krovak" -> krovak();
            case "" -> throw new FactoryException("it has no +proj");
            default -> throw new FactoryException("+proj=" + name + " is not supported");
        };
    }

    private void add(String name, double value) {
        parameters.add(WktNode.of("PARAMETER", name, value));
    }

    private double scale(double otherwise) throws FactoryException {
        return proj.number("k_0", proj.number("k", otherwise));
    }

    private String atOrigin(String method) throws FactoryException {
        add("latitude_of_origin", proj.angle("lat_0", 0));
        add("central_meridian", proj.angle("lon_0", 0));
        return method;
    }

    private String atCentre(String method, String longitude) throws FactoryException {
        add("latitude_of_center", proj.angle("lat_0", 0));
        add("longitude_of_center", proj.angle(longitude, 0));
        return method;
    }

    private String scaled(String method) throws FactoryException {
        add("scale_factor", scale(1));
        return method;
    }

    private String withParallels(String method, double usualSecond) throws FactoryException {
        add("standard_parallel_1", proj.angle("lat_1", 0));
        add("standard_parallel_2", proj.angle("lat_2", usualSecond));
        return method;
    }

    private String utm() throws FactoryException {
        double zone = proj.number("zone", 0);
        if (zone < 1 || zone > 60 || zone != Math.rint(zone)) {
            throw new FactoryException("+zone must be a whole number from 1 to 60");
        }
        add("latitude_of_origin", 0);
        add("central_meridian", zone * 6 - 183);
        add("scale_factor", 0.9996);
        falseEasting = 500_000;
        falseNorthing = proj.has("south") ? 10_000_000 : 0;
        return "Transverse_Mercator";
    }

    private String newZealand() throws FactoryException {
        add("latitude_of_origin", proj.angle("lat_0", -41));
        add("central_meridian", proj.angle("lon_0", 173));
        falseEasting = 2_510_000;
        falseNorthing = 6_023_150;
        return "New_Zealand_Map_Grid";
    }

    private String mercator() throws FactoryException {
        add("central_meridian", proj.angle("lon_0", 0));
        double scale = scale(1);
        if (proj.angle("lat_ts", 0) != 0) {
            add("standard_parallel_1", proj.angle("lat_ts", 0));
            return "Mercator_2SP";
        }
        add("scale_factor", proj.has("lat_ts") ? 1 : scale);
        return "Mercator_1SP";
    }

    private String lambert() throws FactoryException {
        double first = proj.angle("lat_1", 0);
        double origin = proj.angle("lat_0", proj.has("lat_2") ? 0 : first);
        add("latitude_of_origin", origin);
        add("central_meridian", proj.angle("lon_0", 0));
        if (proj.angle("lat_2", first) == first && origin == first) {
            return scaled("Lambert_Conformal_Conic_1SP");
        }
        return scaled(withParallels("Lambert_Conformal_Conic_2SP", first));
    }

    private String stereographic() throws FactoryException {
        double pole = proj.angle("lat_0", 0);
        if (Math.abs(pole) != 90) {
            return scaled(atOrigin("Stereographic"));
        }
        double trueScale = Math.abs(proj.angle("lat_ts", 90));
        if (trueScale == 90) {
            return scaled(atOrigin("Polar_Stereographic"));
        }
        if (scale(1) != 1) {
            throw new FactoryException("+lat_ts and +k contradict each other");
        }
        add("Standard_Parallel_1", Math.copySign(trueScale, pole));
        add("central_meridian", proj.angle("lon_0", 0));
        return "Polar Stereographic (variant B)";
    }

    private String obliqueMercator() throws FactoryException {
        if (!proj.has("alpha") || proj.has("no_rot")) {
            throw new FactoryException("+proj=omerc is supported with +alpha and without +no_rot");
        }
        double azimuth = proj.angle("alpha", 0);
        boolean natural = proj.has("no_uoff") || proj.has("no_off");
        String method = atCentre(natural ? "Hotine_Oblique_Mercator" : "Oblique_Mercator", "lonc");
        return oblique(method, azimuth, proj.angle("gamma", azimuth));
    }

    private String oblique(String method, double azimuth, double gridAngle) throws FactoryException {
        add("azimuth", azimuth);
        add("rectified_grid_angle", gridAngle);
        return scaled(method);
    }

    private String krovak() throws FactoryException {
        add("latitude_of_center", proj.angle("lat_0", 49.5));
        add("longitude_of_center", proj.angle("lon_0", 24 + 50.0 / 60));
        // PROJ's cone is fixed, whatever +alpha says.
        proj.has("alpha");
        add("azimuth", 30.28813975277778);
        add("pseudo_standard_parallel_1", 78.5);
        add("scale_factor", scale(0.9999));
        return "Krovak";
    }
}
