package org.gtsurvey.crs.projection;

import java.util.Optional;
import java.util.stream.Stream;

/** What a projection's parameter means, under all its names: OGC's, ESRI's and EPSG's. */
public enum ProjectionParameter {
    LATITUDE("latitude of origin, latitude of center, latitude of natural origin,"
            + " latitude of false origin, latitude of projection centre, central parallel"),
    LONGITUDE("central meridian, longitude of center, longitude of origin, longitude of natural origin,"
            + " longitude of false origin, longitude of projection centre"),
    FIRST_PARALLEL("standard parallel 1, latitude of 1st standard parallel, latitude of standard parallel,"
            + " pseudo standard parallel 1, latitude of pseudo standard parallel"),
    SECOND_PARALLEL("standard parallel 2, latitude of 2nd standard parallel"),
    AZIMUTH("azimuth, azimuth of initial line, azimuth at projection centre, co-latitude of cone axis"),
    GRID_ANGLE("rectified grid angle, angle from rectified to skew grid, xy plane rotation"),
    SCALE("scale factor, scale factor at natural origin, scale factor on initial line,"
            + " scale factor at projection centre, scale factor on pseudo standard parallel, ellipsoid scaling factor"),
    EASTING("false easting, easting at false origin, easting at projection centre"),
    NORTHING("false northing, northing at false origin, northing at projection centre"),
    HEIGHT("height, projection plane origin height");

    private final String names;

    ProjectionParameter(String names) {
        this.names = names;
    }

    static Optional<ProjectionParameter> named(String name) {
        return Stream.of(values())
                .filter(parameter -> isAmong(name, parameter.names))
                .findFirst();
    }

    /** Whether a list with commas has a name, whatever its case and punctuation. */
    public static boolean isAmong(String name, String list) {
        return ("," + letters(list) + ",").contains("," + letters(name.replace(',', ' ')) + ",");
    }

    private static String letters(String text) {
        StringBuilder kept = new StringBuilder();
        text.chars()
                .filter(c -> c == ',' || Character.isLetterOrDigit(c))
                .forEach(c -> kept.append((char) Character.toLowerCase(c)));
        return kept.toString();
    }

    public boolean isAngle() {
        return compareTo(SCALE) < 0;
    }

    public boolean isLength() {
        return compareTo(SCALE) > 0;
    }
}
