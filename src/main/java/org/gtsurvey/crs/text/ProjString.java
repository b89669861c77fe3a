package org.gtsurvey.crs.text;

import static org.gtsurvey.crs.projection.ProjectionParameter.AZIMUTH;
import static org.gtsurvey.crs.projection.ProjectionParameter.EASTING;
import static org.gtsurvey.crs.projection.ProjectionParameter.FIRST_PARALLEL;
import static org.gtsurvey.crs.projection.ProjectionParameter.GRID_ANGLE;
import static org.gtsurvey.crs.projection.ProjectionParameter.HEIGHT;
import static org.gtsurvey.crs.projection.ProjectionParameter.LATITUDE;
import static org.gtsurvey.crs.projection.ProjectionParameter.LONGITUDE;
import static org.gtsurvey.crs.projection.ProjectionParameter.NORTHING;
import static org.gtsurvey.crs.projection.ProjectionParameter.SCALE;
import static org.gtsurvey.crs.projection.ProjectionParameter.SECOND_PARALLEL;

import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.gtsurvey.crs.shift.DatumIdentity;
import org.gtsurvey.support.report.Warnings;

/** Reads a PROJ string. */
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

    private ProjString(ProjParameters proj) {
        this.proj = proj;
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
        CoordinateReferenceSystem crs = CrsCodes.decode(code[0], Integer.parseInt(code[1]), warnings);
        if (proj.has("nadgrids")) {
            ProjDatum.warnOfAbsentGrid(proj.text("nadgrids", ""), "some metres", warnings);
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
        WktNode geographic = ProjDatum.geographic(proj, warnings);
        double metres = metresPerUnit(proj);
        if (name.matches("longlat|latlong|lonlat|latlon")) {
            if (axes() != ProjectedDescription.Axes.EAST_NORTH) {
                throw new FactoryException("its axes do not point east and north");
            }
            return identified(geographic.toCrs());
        }
        WktNode spheroid = geographic.get("DATUM").get("SPHEROID");
        boolean sphere = spheroid.number(1) == 6378137 && spheroid.number(2) == 0;
        if (name.equals("merc") && sphere && proj.text("nadgrids", "").equals("@null")) {
            name = "webmerc";
        }
        if (name.equals("webmerc")) {
            geographic = ProjDatum.geographic(new ProjParameters("datum=WGS84"), warnings);
        }
        String title =
                name + " on " + (DatumNames.isUnnamed(geographic.text(0)) ? spheroid.text(0) : geographic.text(0));
        return identified(projection(name).axes(axes()).build(title, geographic, metres));
    }

    /** Finds the system's code, unless the text names a grid for a datum that EPSG does not list. */
    private CoordinateReferenceSystem identified(CoordinateReferenceSystem crs) throws FactoryException {
        String grid = proj.text("nadgrids", "@null");
        return !grid.equals("@null") && Datums.of(crs) instanceof DatumIdentity.Stated
                ? Datums.withGrid(crs, grid.replace("@", ""))
                : EpsgMatch.identify(crs);
    }

    private ProjectedDescription.Axes axes() throws FactoryException {
        return switch (proj.has("czech") ? "wsu" : proj.text("axis", "enu")) {
            case "enu", "neu" -> ProjectedDescription.Axes.EAST_NORTH;
            case "wsu" -> ProjectedDescription.Axes.WEST_SOUTH;
            case "swu" -> ProjectedDescription.Axes.SOUTH_WEST;
            default -> throw new FactoryException("+axis=" + proj.text("axis", "") + " is not supported");
        };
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

    private ProjectedDescription projection(String name) throws FactoryException {
        for (String variant : List.of("guam", "hyperbolic", "no_rot", "R_A")) {
            if (proj.has(variant)) {
                throw new FactoryException("+proj=" + name + " is not supported with +" + variant);
            }
        }
        return switch (name) {
            case "utm" -> utm();
            case "tmerc", "etmerc" -> scaled(ProjectionMethod.TRANSVERSE_MERCATOR);
            case "sterea" -> scaled(ProjectionMethod.DOUBLE_STEREOGRAPHIC);
            case "stere" -> stereographic();
            case "merc", "webmerc" ->
                mercator(name.equals("merc") ? ProjectionMethod.MERCATOR : ProjectionMethod.WEB_MERCATOR);
            case "lcc" -> lambert();
            case "aea" -> conic(ProjectionMethod.ALBERS);
            case "eqdc" -> conic(ProjectionMethod.EQUIDISTANT_CONIC);
            case "cass" -> atOrigin(ProjectionMethod.CASSINI);
            case "poly" -> atOrigin(ProjectionMethod.POLYCONIC);
            case "nzmg" ->
                atOrigin(ProjectionMethod.NEW_ZEALAND)
                        .set(LATITUDE, -41)
                        .set(LONGITUDE, 173)
                        .set(EASTING, 2_510_000)
                        .set(NORTHING, 6_023_150);
            case "laea" -> atOrigin(ProjectionMethod.AZIMUTHAL_EQUAL_AREA);
            case "aeqd" -> atOrigin(ProjectionMethod.AZIMUTHAL_EQUIDISTANT);
            case "cea" -> scaled(ProjectionMethod.CYLINDRICAL_EQUAL_AREA).set(FIRST_PARALLEL, proj.angle("lat_ts", 0));
            case "eqc" ->
                atOrigin(ProjectionMethod.EQUIDISTANT_CYLINDRICAL).set(FIRST_PARALLEL, proj.angle("lat_ts", 0));
            case "somerc" -> scaled(ProjectionMethod.HOTINE_FROM_CENTRE);
            case "omerc" -> obliqueMercator();
            case "krovak" -> krovak();
            case "col_urban" -> atOrigin(ProjectionMethod.COLOMBIA_URBAN).set(HEIGHT, proj.number("h_0", 0));
            case "labrd" -> scaled(ProjectionMethod.LABORDE).set(AZIMUTH, proj.angle("azi", 0));
            case "" -> throw new FactoryException("it has no +proj");
            default -> throw new FactoryException("+proj=" + name + " is not supported");
        };
    }

    private double scale(double otherwise) throws FactoryException {
        return proj.number("k_0", proj.number("k", otherwise));
    }

    private ProjectedDescription atOrigin(ProjectionMethod method) throws FactoryException {
        return new ProjectedDescription(method)
                .set(LATITUDE, proj.angle("lat_0", 0))
                .set(LONGITUDE, proj.angle("lon_0", 0))
                .set(EASTING, proj.number("x_0", 0))
                .set(NORTHING, proj.number("y_0", 0));
    }

    private ProjectedDescription scaled(ProjectionMethod method) throws FactoryException {
        return atOrigin(method).set(SCALE, scale(1));
    }

    private ProjectedDescription conic(ProjectionMethod method) throws FactoryException {
        return atOrigin(method)
                .set(FIRST_PARALLEL, proj.angle("lat_1", 0))
                .set(SECOND_PARALLEL, proj.angle("lat_2", 0));
    }

    private ProjectedDescription utm() throws FactoryException {
        double zone = proj.number("zone", 0);
        if (zone < 1 || zone > 60 || zone != Math.rint(zone)) {
            throw new FactoryException("+zone must be a whole number from 1 to 60");
        }
        return ProjectedDescription.utm((int) zone, proj.has("south") ? 10_000_000 : 0);
    }

    /** PROJ takes no notice of a Mercator's latitude of origin, nor of its scale beside a parallel. */
    private ProjectedDescription mercator(ProjectionMethod method) throws FactoryException {
        ProjectedDescription mercator = scaled(method).set(LATITUDE, 0);
        return proj.has("lat_ts") ? mercator.set(SCALE, 1).set(FIRST_PARALLEL, proj.angle("lat_ts", 0)) : mercator;
    }

    private ProjectedDescription lambert() throws FactoryException {
        double first = proj.angle("lat_1", 0);
        return scaled(ProjectionMethod.LAMBERT)
                .set(LATITUDE, proj.angle("lat_0", proj.has("lat_2") ? 0 : first))
                .set(FIRST_PARALLEL, first)
                .set(SECOND_PARALLEL, proj.angle("lat_2", first));
    }

    private ProjectedDescription stereographic() throws FactoryException {
        ProjectedDescription stereographic = scaled(ProjectionMethod.STEREOGRAPHIC);
        double pole = proj.angle("lat_0", 0);
        return Math.abs(pole) == 90
                ? stereographic.set(FIRST_PARALLEL, Math.copySign(proj.angle("lat_ts", 90), pole))
                : stereographic;
    }

    private ProjectedDescription obliqueMercator() throws FactoryException {
        if (!proj.has("alpha")) {
            throw new FactoryException("+proj=omerc is supported only with +alpha");
        }
        double azimuth = proj.angle("alpha", 0);
        boolean natural = proj.has("no_uoff") || proj.has("no_off");
        return scaled(natural ? ProjectionMethod.HOTINE_FROM_EQUATOR : ProjectionMethod.HOTINE_FROM_CENTRE)
                .set(LONGITUDE, proj.angle("lonc", 0))
                .set(AZIMUTH, azimuth)
                .set(GRID_ANGLE, proj.angle("gamma", azimuth));
    }

    private ProjectedDescription krovak() throws FactoryException {
        // PROJ's cone is fixed, whatever +alpha says.
        proj.has("alpha");
        return atOrigin(ProjectionMethod.KROVAK)
                .set(LATITUDE, proj.angle("lat_0", 49.5))
                .set(LONGITUDE, proj.angle("lon_0", 24 + 50.0 / 60))
                .set(SCALE, scale(0.9999));
    }
}
