package org.gtsurvey.crs.text;

import static org.gtsurvey.crs.projection.ProjectionParameter.AZIMUTH;
import static org.gtsurvey.crs.projection.ProjectionParameter.EASTING;
import static org.gtsurvey.crs.projection.ProjectionParameter.FIRST_PARALLEL;
import static org.gtsurvey.crs.projection.ProjectionParameter.GRID_ANGLE;
import static org.gtsurvey.crs.projection.ProjectionParameter.LATITUDE;
import static org.gtsurvey.crs.projection.ProjectionParameter.LONGITUDE;
import static org.gtsurvey.crs.projection.ProjectionParameter.NORTHING;
import static org.gtsurvey.crs.projection.ProjectionParameter.SCALE;
import static org.gtsurvey.crs.projection.ProjectionParameter.SECOND_PARALLEL;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.gtsurvey.crs.projection.ProjectedDescription;
import org.gtsurvey.crs.projection.ProjectionMethod;
import org.gtsurvey.crs.projection.ProjectionParameter;
import org.gtsurvey.support.report.Warnings;

/** The projection of a user-defined GeoTIFF system, which has a key for its method and one for each parameter. */
final class GeoTiffProjection {
    private static final int LAMBERT_WITH_TWO_PARALLELS = 8;
    private static final int SCALE_AT_CENTRE = 3093;

    private final int methodCode;
    private final ProjectionMethod method;
    private final Map<Integer, double[]> numbers;

    GeoTiffProjection(int methodCode, Map<Integer, double[]> numbers) throws FactoryException {
        this.methodCode = methodCode;
        this.numbers = numbers;
        this.method = switch (methodCode) {
            case 1 -> ProjectionMethod.TRANSVERSE_MERCATOR;
            case 3 -> ProjectionMethod.HOTINE_FROM_EQUATOR;
            case 4 -> ProjectionMethod.LABORDE;
            case 7 -> ProjectionMethod.MERCATOR;
            case 8, 9 -> ProjectionMethod.LAMBERT;
            case 10 -> ProjectionMethod.AZIMUTHAL_EQUAL_AREA;
            case 11 -> ProjectionMethod.ALBERS;
            case 12 -> ProjectionMethod.AZIMUTHAL_EQUIDISTANT;
            case 13 -> ProjectionMethod.EQUIDISTANT_CONIC;
            case 14 -> ProjectionMethod.STEREOGRAPHIC;
            case 15 -> ProjectionMethod.POLAR_STEREOGRAPHIC;
            case 16 -> ProjectionMethod.DOUBLE_STEREOGRAPHIC;
            case 17 -> ProjectionMethod.EQUIDISTANT_CYLINDRICAL;
            case 18 -> ProjectionMethod.CASSINI;
            case 22 -> ProjectionMethod.POLYCONIC;
            case 26 -> ProjectionMethod.NEW_ZEALAND;
            case 27 -> ProjectionMethod.SOUTH_ORIENTATED;
            case 28 -> ProjectionMethod.CYLINDRICAL_EQUAL_AREA;
            case 9815 -> ProjectionMethod.HOTINE_FROM_CENTRE;
            default ->
                throw new FactoryException("the projection with GeoTIFF's number " + methodCode + " is not supported");
        };
    }

    /** Warns of a missing or surplus key that programs treat differently. */
    ProjectedDescription describe(double metresPerUnit, Warnings warnings) {
        ProjectedDescription description = new ProjectedDescription(method);
        // The standard has angles in the geographic system's unit. GDAL, which writes most files, has them in degrees.
        for (ProjectionParameter parameter : ProjectionParameter.values()) {
            value(parameter)
                    .ifPresent(value -> description.set(parameter, value * (parameter.isLength() ? metresPerUnit : 1)));
        }
        String missing = names(needed().filter(parameter -> value(parameter).isEmpty()));
        if (!missing.isEmpty()) {
            warnings.add("the GeoTIFF keys lack the " + missing
                    + " of their projection, so the grid may lie far from its true place, and from where GDAL puts it;"
                    + " give its CRS");
        }
        String surplus = names(surplus());
        if (!surplus.isEmpty()) {
            warnings.add("the GeoTIFF keys give a " + surplus
                    + " that their projection does not have; it was used, where GDAL ignores it, so check the place");
        }
        return description;
    }

    private static String names(Stream<ProjectionParameter> parameters) {
        return parameters
                .map(parameter -> parameter.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(Collectors.joining(" and "));
    }

    /** The parameters that belong to another variant of the method, and that would move the grid. */
    private Stream<ProjectionParameter> surplus() {
        if (methodCode == LAMBERT_WITH_TWO_PARALLELS) {
            return value(SCALE).orElse(1) == 1 ? Stream.empty() : Stream.of(SCALE);
        }
        double origin = value(LATITUDE).orElse(0);
        return method == ProjectionMethod.LAMBERT || method == ProjectionMethod.POLAR_STEREOGRAPHIC
                ? Stream.of(FIRST_PARALLEL, SECOND_PARALLEL)
                        .filter(parallel -> value(parallel).orElse(origin) != origin)
                : Stream.empty();
    }

    private OptionalDouble value(ProjectionParameter parameter) {
        return keys(parameter)
                .mapToObj(key -> numbers.getOrDefault(key, new double[0]))
                .filter(values -> values.length > 0)
                .mapToDouble(values -> values[0])
                .findFirst();
    }

    /** Writers differ in which key they use for an origin, so each is looked for under all that GDAL tries, in its order. */
    private IntStream keys(ProjectionParameter parameter) {
        return switch (parameter) {
            case LONGITUDE ->
                method == ProjectionMethod.POLAR_STEREOGRAPHIC
                        ? IntStream.of(3095, 3080, 3084, 3088)
                        : IntStream.of(3080, 3084, 3088);
            case LATITUDE -> IntStream.of(3081, 3085, 3089);
            case EASTING -> IntStream.of(3082, 3090, 3086);
            case NORTHING -> IntStream.of(3083, 3091, 3087);
            case FIRST_PARALLEL -> IntStream.of(3078);
            case SECOND_PARALLEL -> IntStream.of(3079);
            case SCALE ->
                method == ProjectionMethod.MERCATOR || method == ProjectionMethod.STEREOGRAPHIC
                        ? IntStream.of(3092)
                        : IntStream.of(3092, SCALE_AT_CENTRE);
            case AZIMUTH -> IntStream.of(3094);
            case GRID_ANGLE -> IntStream.of(3096);
            case HEIGHT -> IntStream.empty();
        };
    }

    /** Writers leave out a false origin of 0, a scale of 1 and a cylinder's equator, and all readers assume those. */
    private Stream<ProjectionParameter> needed() {
        List<ProjectionParameter> ofMethod = switch (method) {
            case HOTINE_FROM_EQUATOR, HOTINE_FROM_CENTRE -> List.of(LONGITUDE, LATITUDE, AZIMUTH, GRID_ANGLE);
            case LABORDE -> List.of(LONGITUDE, LATITUDE, AZIMUTH);
            case ALBERS, EQUIDISTANT_CONIC -> List.of(LONGITUDE, LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL);
            case NEW_ZEALAND -> List.of(LONGITUDE, LATITUDE, EASTING, NORTHING);
            case TRANSVERSE_MERCATOR, SOUTH_ORIENTATED, MERCATOR, EQUIDISTANT_CYLINDRICAL, CYLINDRICAL_EQUAL_AREA ->
                List.of(LONGITUDE);
            default ->
                methodCode == LAMBERT_WITH_TWO_PARALLELS
                        ? List.of(LONGITUDE, LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL)
                        : List.of(LONGITUDE, LATITUDE);
        };
        // A scale under a key that this method does not read shows that the writer meant one.
        return Stream.concat(
                ofMethod.stream(), numbers.containsKey(SCALE_AT_CENTRE) ? Stream.of(SCALE) : Stream.empty());
    }
}
