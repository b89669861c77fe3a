package org.gtsurvey.crs.text;

import static org.gtsurvey.crs.projection.ProjectionParameter.EASTING;
import static org.gtsurvey.crs.projection.ProjectionParameter.FIRST_PARALLEL;
import static org.gtsurvey.crs.projection.ProjectionParameter.LATITUDE;
import static org.gtsurvey.crs.projection.ProjectionParameter.LONGITUDE;
import static org.gtsurvey.crs.projection.ProjectionParameter.NORTHING;
import static org.gtsurvey.crs.projection.ProjectionParameter.SCALE;
import static org.gtsurvey.crs.projection.ProjectionParameter.SECOND_PARALLEL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.crs.identity.EpsgCodes;
import org.gtsurvey.crs.identity.EpsgMatch;
import org.gtsurvey.crs.projection.ProjectedDescription;
import org.gtsurvey.crs.projection.ProjectionMethod;
import org.gtsurvey.crs.projection.ProjectionParameter;
import org.gtsurvey.support.report.Warnings;

/** Reads the {@code .prj} of keywords, one to a line, that ArcInfo and ArcGIS write beside an ASCII grid. */
final class ArcInfoText {
    /** EPSG's geographic systems, by ArcInfo's names for their datums. */
    private static final Map<String, Integer> DATUMS = Map.ofEntries(
            Map.entry("WGS84", 4326),
            Map.entry("WGS72", 4322),
            Map.entry("NAD83", 4269),
            Map.entry("NAD27", 4267),
            Map.entry("EUR", 4230),
            Map.entry("ED50", 4230),
            Map.entry("GDA94", 4283),
            Map.entry("OGB", 4277));

    private final Map<String, String> keywords = new HashMap<>();
    private final List<Double> parameters = new ArrayList<>();

    private ArcInfoText(String text) {
        for (String line : text.toUpperCase(Locale.ROOT).lines().toList()) {
            String[] words = line.replaceAll("/\\*.*", "").strip().split("\\s+", -1);
            if (!keywords.containsKey("PARAMETERS")) {
                keywords.put(words[0], words.length > 1 ? words[1] : "");
            } else if (!words[0].isEmpty()) {
                // An angle is degrees, minutes and seconds.
                double size = IntStream.range(0, words.length)
                        .mapToDouble(i -> Math.abs(Double.parseDouble(words[i])) / Math.pow(60, i))
                        .sum();
                parameters.add(words[0].startsWith("-") ? -size : size);
            }
        }
    }

    static boolean matches(String text) {
        return text.matches("(?is)Projection\\s.*");
    }

    static CoordinateReferenceSystem parse(String text, Warnings warnings) throws FactoryException {
        return new ArcInfoText(text).read(warnings);
    }

    private String word(String keyword) {
        return keywords.getOrDefault(keyword, "");
    }

    private double number(String keyword) {
        return word(keyword).isEmpty() ? 0 : Double.parseDouble(word(keyword));
    }

    private CoordinateReferenceSystem read(Warnings warnings) throws FactoryException {
        String name = word("PROJECTION");
        WktNode geographic = geographic(warnings);
        if (name.equals("GEOGRAPHIC")) {
            if (!word("UNITS").matches("DD|")) {
                throw new FactoryException(
                        "its coordinates are not in degrees; convert it first, with: gdal_translate IN OUT.tif");
            }
            return EpsgMatch.identify(geographic.toCrs());
        }
        double zone = number("ZONE");
        ProjectedDescription projection = switch (name) {
            case "UTM" -> utm(zone);
            case "TRANSVERSE" ->
                listed(ProjectionMethod.TRANSVERSE_MERCATOR, SCALE, LONGITUDE, LATITUDE, EASTING, NORTHING);
            case "LAMBERT", "ALBERS" ->
                listed(
                        name.equals("ALBERS") ? ProjectionMethod.ALBERS : ProjectionMethod.LAMBERT,
                        FIRST_PARALLEL,
                        SECOND_PARALLEL,
                        LONGITUDE,
                        LATITUDE,
                        EASTING,
                        NORTHING);
            default ->
                throw new FactoryException(
                        "ArcInfo's projection " + name + " is not supported; give the system's EPSG code");
        };
        if (number("XSHIFT") != 0 || (number("YSHIFT") != 0 && !name.equals("UTM"))) {
            throw new FactoryException("its Xshift or Yshift is not supported");
        }
        return EpsgMatch.identify(projection.build(name, geographic, metresPerUnit()));
    }

    /** The south has a negative zone, or a shift of ten million metres. */
    private ProjectedDescription utm(double zone) throws FactoryException {
        if (Math.abs(zone) < 1 || Math.abs(zone) > 60) {
            throw new FactoryException("its Zone must be from 1 to 60");
        }
        return ProjectedDescription.utm(
                (int) Math.abs(zone), zone < 0 ? 10_000_000 : number("YSHIFT") * metresPerUnit());
    }

    private ProjectedDescription listed(ProjectionMethod method, ProjectionParameter... order) throws FactoryException {
        if (parameters.size() != order.length) {
            throw new FactoryException("its projection needs " + order.length + " parameters");
        }
        ProjectedDescription description = new ProjectedDescription(method);
        IntStream.range(0, order.length).forEach(i -> description.set(order[i], parameters.get(i)));
        return description;
    }

    private double metresPerUnit() throws FactoryException {
        return switch (word("UNITS")) {
            case "METERS", "" -> 1;
            case "FEET" -> 1200.0 / 3937;
            default -> 1 / ProjParameters.parseNumber("Units", word("UNITS"));
        };
    }

    private WktNode geographic(Warnings warnings) throws FactoryException {
        Integer code = DATUMS.get(word("DATUM").replaceAll("_[A-Z]$", ""));
        if (code != null) {
            return EpsgCodes.geographic(code);
        }
        String ellipsoid = switch (word("SPHEROID")) {
            case "WGS84", "GRS80", "WGS72", "BESSEL", "AIRY" -> word("SPHEROID");
            case "GRS1980" -> "GRS80";
            case "INT1909", "INTERNATIONAL1909" -> "intl";
            case "CLARKE1866" -> "clrk66";
            case "KRASOVSKY", "KRASSOVSKY" -> "krass";
            default ->
                throw new FactoryException("it names no datum or spheroid that is known; give the system's EPSG code");
        };
        return ProjDatum.geographic(new ProjParameters("ellps=" + ellipsoid), warnings);
    }
}
