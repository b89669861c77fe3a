package org.gtsurvey.crs.projection;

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

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.crs.epsg.EpsgDefinitions;

/**
 * A projected system as any form describes it, in degrees and metres. This is the one place that knows how GeoTools
 * wants each projection spelt. A parameter that the projection has no use for is refused unless it changes nothing.
 */
public final class ProjectedDescription {
    /** Where the first and second coordinates grow. */
    public enum Axes {
        EAST_NORTH,
        WEST_SOUTH,
        SOUTH_WEST
    }

    private final ProjectionMethod method;
    private final Map<ProjectionParameter, Double> given = new EnumMap<>(ProjectionParameter.class);
    private final Set<ProjectionParameter> used = EnumSet.noneOf(ProjectionParameter.class);
    private final Map<String, Double> spelt = new LinkedHashMap<>();
    private final Set<String> angles = new HashSet<>();
    private Axes axes;

    public ProjectedDescription(ProjectionMethod method) {
        this.method = method;
        this.axes = method == ProjectionMethod.SOUTH_ORIENTATED ? Axes.WEST_SOUTH : Axes.EAST_NORTH;
    }

    public static ProjectedDescription utm(int zone, double falseNorthing) {
        return new ProjectedDescription(ProjectionMethod.TRANSVERSE_MERCATOR)
                .set(LONGITUDE, zone * 6 - 183)
                .set(SCALE, 0.9996)
                .set(EASTING, 500_000)
                .set(NORTHING, falseNorthing);
    }

    /** The description of a projection that EPSG lists. */
    public static ProjectedDescription of(EpsgDefinitions.Conversion conversion) throws FactoryException {
        ProjectedDescription description = new ProjectedDescription(ProjectionMethod.require(conversion.method()));
        Map<String, Double> values = conversion.parameters();
        boolean twoLatitudes = values.containsKey("Latitude of false origin");
        for (Map.Entry<String, Double> each : values.entrySet()) {
            boolean parallel = twoLatitudes && each.getKey().equals("Latitude of natural origin");
            description.set(parallel ? FIRST_PARALLEL : parameter(each.getKey()), each.getValue());
        }
        return conversion.method().equals("Krovak") ? description.axes(Axes.SOUTH_WEST) : description;
    }

    public static ProjectionParameter parameter(String name) throws FactoryException {
        return ProjectionParameter.named(name)
                .orElseThrow(() -> new FactoryException("the parameter " + name + " is not supported"));
    }

    public ProjectedDescription set(ProjectionParameter parameter, double value) {
        given.put(parameter, value);
        return this;
    }

    public ProjectedDescription axes(Axes directions) {
        axes = directions;
        return this;
    }

    /** Builds the described system on a GEOGCS. The result has no code. */
    public ProjectedCRS build(String name, WktNode geographic, double metresPerUnit) throws FactoryException {
        spell("false_easting", EASTING, value(EASTING, 0));
        spell("false_northing", NORTHING, value(NORTHING, 0));
        String projection = spell();
        for (Map.Entry<ProjectionParameter, Double> each : given.entrySet()) {
            if (!used.contains(each.getKey()) && each.getValue() != (each.getKey() == SCALE ? 1 : 0)) {
                throw new FactoryException(projection + " with such a "
                        + each.getKey().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " is not supported");
            }
        }
        boolean own = OwnProjections.has(projection);
        WktNode wkt = WktNode.of(
                "PROJCS", name, geographic, WktNode.of("PROJECTION", own ? "Transverse_Mercator" : projection));
        double degrees = geographic.get("UNIT").degrees();
        for (Map.Entry<String, Double> each : own ? Map.<String, Double>of().entrySet() : spelt.entrySet()) {
            double unit =
                    angles.contains(each.getKey()) ? degrees : each.getKey().startsWith("false") ? metresPerUnit : 1;
            wkt.children().add(WktNode.of("PARAMETER", each.getKey(), each.getValue() / unit));
        }
        wkt.children().add(WktNode.of("UNIT", metresPerUnit == 1 ? "m" : "unit", metresPerUnit));
        if (axes != Axes.EAST_NORTH) {
            List<WktNode> both =
                    List.of(WktNode.parse("AXIS[\"Westing\",WEST]"), WktNode.parse("AXIS[\"Southing\",SOUTH]"));
            wkt.children().addAll(axes == Axes.WEST_SOUTH ? both : List.of(both.get(1), both.get(0)));
        }
        ProjectedCRS parsed = (ProjectedCRS) wkt.toCrs();
        return own ? OwnProjections.replace(parsed, projection, spelt) : parsed;
    }

    private double value(ProjectionParameter parameter, double otherwise) {
        used.add(parameter);
        return given.getOrDefault(parameter, otherwise);
    }

    private void spell(String name, ProjectionParameter meaning, double value) {
        spelt.put(
                name,
                meaning == LONGITUDE || meaning == AZIMUTH || meaning == GRID_ANGLE
                        ? within(value, meaning == LONGITUDE ? 180 : 360)
                        : value);
        if (meaning.isAngle()) {
            angles.add(name);
        }
    }

    private static double within(double degrees, double limit) {
        return Math.abs(degrees) > limit ? Math.IEEEremainder(degrees, 360) : degrees;
    }

    /** Gathers one parameter under GeoTools' name for it, and returns the projection's name so that calls can nest. */
    private String with(String projection, String name, ProjectionParameter meaning, double otherwise) {
        spell(name, meaning, value(meaning, otherwise));
        return projection;
    }

    /** Gathers the parameters, and gives GeoTools' name for the projection. */
    private String spell() throws FactoryException {
        return switch (method) {
            case TRANSVERSE_MERCATOR -> transverseMercator();
            case SOUTH_ORIENTATED -> southOrientated();
            case LAMBERT -> lambert();
            case BELGIAN_LAMBERT -> parallels(origin("Lambert_Conformal_Conic_2SP_Belgium"));
            case ALBERS -> parallels(origin("Albers_Conic_Equal_Area"));
            case EQUIDISTANT_CONIC -> parallels(origin("Equidistant_Conic"));
            case CASSINI -> origin("Cassini_Soldner");
            case POLYCONIC -> origin("Polyconic");
            case NEW_ZEALAND -> origin("New_Zealand_Map_Grid");
            case AZIMUTHAL_EQUAL_AREA -> centre("Lambert_Azimuthal_Equal_Area");
            case AZIMUTHAL_EQUIDISTANT -> centre("Azimuthal_Equidistant");
            case DOUBLE_STEREOGRAPHIC ->
                Math.abs(value(LATITUDE, 0)) == 90 ? polar() : scaled(origin("Oblique_Stereographic"));
            case STEREOGRAPHIC -> Math.abs(value(LATITUDE, 0)) == 90 ? polar() : scaled(origin("Stereographic"));
            case POLAR_STEREOGRAPHIC -> polar();
            case MERCATOR ->
                value(FIRST_PARALLEL, 0) == 0 ? scaled(meridian("Mercator_1SP")) : parallel(meridian("Mercator_2SP"));
            case WEB_MERCATOR -> meridian("Popular Visualisation Pseudo Mercator");
            case HOTINE_FROM_EQUATOR -> hotine("Hotine_Oblique_Mercator");
            case HOTINE_FROM_CENTRE -> hotine("Oblique_Mercator");
            case KROVAK ->
                with(
                        with(scaled(centre("Krovak")), "azimuth", AZIMUTH, 30.28813975277778),
                        "pseudo_standard_parallel_1",
                        FIRST_PARALLEL,
                        78.5);
            case CYLINDRICAL_EQUAL_AREA -> parallel(meridian("Cylindrical_Equal_Area"));
            case EQUIDISTANT_CYLINDRICAL -> parallel(meridian("Equidistant_Cylindrical"));
            case COLOMBIA_URBAN -> with(origin("Colombia Urban"), "Projection plane origin height", HEIGHT, 0);
            case LABORDE -> with(scaled(origin("Laborde_Oblique_Mercator")), "azimuth", AZIMUTH, 0);
        };
    }

    private String meridian(String projection) {
        return with(projection, "central_meridian", LONGITUDE, 0);
    }

    private String origin(String projection) {
        return with(meridian(projection), "latitude_of_origin", LATITUDE, 0);
    }

    private String centre(String projection) {
        return with(with(projection, "latitude_of_center", LATITUDE, 0), "longitude_of_center", LONGITUDE, 0);
    }

    private String scaled(String projection) {
        return with(projection, "scale_factor", SCALE, 1);
    }

    private String parallel(String projection) {
        return with(projection, "standard_parallel_1", FIRST_PARALLEL, 0);
    }

    private String parallels(String projection) {
        return with(parallel(projection), "standard_parallel_2", SECOND_PARALLEL, value(FIRST_PARALLEL, 0));
    }

    private String transverseMercator() throws FactoryException {
        // ESRI turns a grid to the west and south by a negative scale.
        if (value(SCALE, 1) < 0) {
            set(SCALE, -value(SCALE, 1)).axes(Axes.WEST_SOUTH);
        }
        return axes == Axes.WEST_SOUTH ? southOrientated() : scaled(origin("Transverse_Mercator"));
    }

    private String southOrientated() throws FactoryException {
        if (value(EASTING, 0) != 0 || value(NORTHING, 0) != 0) {
            throw new FactoryException("a grid that points west and south is not supported with a false origin");
        }
        axes = Axes.WEST_SOUTH;
        return scaled(origin("Transverse Mercator (South Orientated)"));
    }

    private String lambert() {
        double origin = value(LATITUDE, 0);
        double first = value(FIRST_PARALLEL, origin);
        if (first == origin && value(SECOND_PARALLEL, first) == first) {
            return scaled(origin("Lambert_Conformal_Conic_1SP"));
        }
        parallels(origin(""));
        return value(SCALE, 1) == 1 ? "Lambert_Conformal_Conic_2SP" : scaled("Lambert_Conformal_Conic");
    }

    /** GDAL gives the latitude of true scale as the latitude of origin. */
    private String polar() {
        double origin = value(LATITUDE, 90);
        double trueScale = value(FIRST_PARALLEL, origin);
        if (Math.abs(trueScale) == 90) {
            set(LATITUDE, trueScale);
            return scaled(origin("Polar_Stereographic"));
        }
        spell("Standard_Parallel_1", FIRST_PARALLEL, trueScale);
        return meridian("Polar Stereographic (variant B)");
    }

    private String hotine(String projection) {
        with(scaled(centre(projection)), "azimuth", AZIMUTH, 90);
        return with(projection, "rectified_grid_angle", GRID_ANGLE, value(AZIMUTH, 90));
    }
}
