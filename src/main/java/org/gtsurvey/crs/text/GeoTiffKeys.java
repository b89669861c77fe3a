package org.gtsurvey.crs.text;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.crs.epsg.EpsgDefinitions;
import org.gtsurvey.crs.epsg.EpsgSystems;
import org.gtsurvey.crs.identity.DatumNames;
import org.gtsurvey.crs.identity.EpsgCodes;
import org.gtsurvey.crs.identity.EpsgMatch;
import org.gtsurvey.crs.projection.ProjectedDescription;
import org.gtsurvey.crs.shift.DatumShifts;
import org.gtsurvey.crs.shift.Helmert;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import si.uom.SI;

/** Reads the CRS of a GeoTIFF from its keys, as GDAL does. */
public final class GeoTiffKeys {
    private static final int MODEL = 1024;
    private static final int CITATION = 1026;
    private static final int GEOGRAPHIC = 2048;
    private static final int GEOGRAPHIC_CITATION = 2049;
    private static final int DATUM = 2050;
    private static final int MERIDIAN = 2051;
    private static final int ANGULAR_UNIT = 2054;
    private static final int ANGULAR_UNIT_SIZE = 2055;
    private static final int ELLIPSOID = 2056;
    private static final int SEMI_MAJOR = 2057;
    private static final int SEMI_MINOR = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int MERIDIAN_LONGITUDE = 2061;
    private static final int TO_WGS84 = 2062;
    private static final int PROJECTED = 3072;
    private static final int PROJECTED_CITATION = 3073;
    private static final int PROJECTION = 3074;
    private static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int LINEAR_UNIT_SIZE = 3077;
    private static final int VERTICAL = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final int USER_DEFINED = 32767;
    private static final String WKT_LABEL = "ESRI PE String = ";

    private final Map<Integer, double[]> numbers;
    private final Map<Integer, String> texts;

    public GeoTiffKeys(Map<Integer, double[]> numbers, Map<Integer, String> texts) {
        this.numbers = numbers;
        this.texts = texts;
    }

    public double number(int key, double otherwise) {
        double[] values = numbers.get(key);
        return values == null || values.length == 0 ? otherwise : values[0];
    }

    /** EPSG's code in a key; 0 if it is absent or user-defined. */
    private int code(int key) {
        int code = (int) number(key, 0);
        return code == USER_DEFINED ? 0 : code;
    }

    /** The system that the keys describe; EPSG:404000 if they give no place on Earth. */
    public CoordinateReferenceSystem crs(Warnings warnings) throws IOException {
        try {
            return read(warnings);
        } catch (FactoryException | RuntimeException | AssertionError e) {
            throw new IOException(
                    "the coordinate system in the GeoTIFF keys is not understood: " + Messages.cause(e), e);
        }
    }

    /** The length of the unit of a local system, in metres; NaN if the keys give none. */
    public double groundUnit() {
        return code(LINEAR_UNIT) == 0
                ? number(LINEAR_UNIT_SIZE, Double.NaN)
                : EpsgDefinitions.unit(code(LINEAR_UNIT)).orElse(Double.NaN);
    }

    /** Whether the keys name a system of heights. */
    public boolean hasVerticalSystem() {
        return numbers.containsKey(VERTICAL) || numbers.containsKey(VERTICAL_UNIT);
    }

    /** The length of the unit of heights, in metres; NaN if the keys give none. */
    public double heightUnit(Warnings warnings) {
        double ofSystem = code(VERTICAL) == 0 ? Double.NaN : VerticalSystem.unit(code(VERTICAL), warnings);
        return code(VERTICAL_UNIT) == 0
                ? ofSystem
                : EpsgDefinitions.unit(code(VERTICAL_UNIT)).orElse(ofSystem);
    }

    private CoordinateReferenceSystem read(Warnings warnings) throws FactoryException {
        String citation = texts.getOrDefault(PROJECTED_CITATION, "");
        if (code(PROJECTED) != 0) {
            return inStatedUnit(CrsCodes.decode("EPSG", code(PROJECTED), warnings));
        }
        if (citation.startsWith(WKT_LABEL)) {
            return WktReading.parse(citation.substring(WKT_LABEL.length()), warnings);
        }
        boolean projected = code(PROJECTION) != 0 || code(METHOD) != 0;
        if (!projected
                && (number(MODEL, 2) != 2
                        || Stream.of(GEOGRAPHIC, DATUM, ELLIPSOID, SEMI_MAJOR).noneMatch(numbers::containsKey))) {
            if (number(MODEL, 0) == 1 && numbers.containsKey(GEOGRAPHIC)) {
                throw new FactoryException("they name no projection");
            }
            return CrsProperties.NONE;
        }
        if (!projected) {
            return code(GEOGRAPHIC) != 0 && !numbers.containsKey(TO_WGS84)
                    ? CrsCodes.decode("EPSG", code(GEOGRAPHIC), warnings)
                    : EpsgMatch.identify(geographic().toCrs());
        }
        double metres = Double.isNaN(groundUnit()) ? 1 : groundUnit();
        WktNode geographic = geographic();
        ProjectedDescription projection = code(METHOD) == 0
                ? EpsgCodes.projection(code(PROJECTION))
                : new GeoTiffProjection(code(METHOD), numbers).describe(metres, warnings);
        String name = texts.getOrDefault(CITATION, citation).replaceAll("^PCS Name = |\\|.*", "");
        return EpsgMatch.identify(projection.build(name.isBlank() ? "unnamed" : name, geographic, metres));
    }

    /** American DEMs often give the code of a system in metres, and a unit of feet. */
    private CoordinateReferenceSystem inStatedUnit(CoordinateReferenceSystem crs) throws FactoryException {
        Optional<EpsgDefinitions.Projected> parts = Math.abs(groundUnit() / CrsProperties.metresPerUnit(crs) - 1) > 1e-9
                ? EpsgDefinitions.projected(code(PROJECTED))
                : Optional.empty();
        return parts.isEmpty()
                ? crs
                : EpsgMatch.identify(EpsgCodes.projection(parts.get().conversion())
                        .build(
                                parts.get().name(),
                                EpsgCodes.geographic(parts.get().base()),
                                groundUnit()));
    }

    private WktNode geographic() throws FactoryException {
        WktNode geographic = code(GEOGRAPHIC) != 0 ? EpsgCodes.geographic(code(GEOGRAPHIC)) : spelt();
        double[] shift = numbers.get(TO_WGS84);
        OptionalInt datumCode = DatumNames.code(geographic.get("DATUM"));
        // Older GDALs wrote one of EPSG's own shifts beside every datum's code, and newer ones ignore it.
        if (shift != null && (datumCode.isEmpty() || !DatumShifts.isListed(datumCode.getAsInt(), Helmert.of(shift)))) {
            geographic.remove(child -> child.is("TOWGS84"));
            geographic
                    .get("DATUM")
                    .children()
                    .add(1, WktNode.of("TOWGS84", Helmert.of(shift).terms().toArray()));
            Wkt1.tidy(geographic);
        } else if (code(GEOGRAPHIC) == 0) {
            Wkt1.tidy(geographic);
        }
        return geographic;
    }

    /** The geographic system of keys that give its parts and not its code. */
    private WktNode spelt() throws FactoryException {
        double radians = code(ANGULAR_UNIT) == 0 || code(ANGULAR_UNIT) > 9105
                ? number(ANGULAR_UNIT_SIZE, Math.PI / 180)
                : EpsgCodes.unit(code(ANGULAR_UNIT));
        WktNode unit = WktNode.of("UNIT", "unit", radians);
        List<EpsgSystems.Base> bases = code(DATUM) == 0 ? List.of() : EpsgSystems.basesOfDatum(code(DATUM));
        WktNode listed =
                bases.isEmpty() ? null : EpsgCodes.geographic(bases.get(0).code());
        WktNode datum = listed == null ? WktNode.of("DATUM", cited("Datum"), spheroid()) : listed.get("DATUM");
        datum.remove(child -> child.is("TOWGS84"));
        double meridian = number(MERIDIAN_LONGITUDE, 0);
        if (!numbers.containsKey(MERIDIAN_LONGITUDE) && code(MERIDIAN) != 0) {
            PrimeMeridian known = ReferencingFactoryFinder.getDatumAuthorityFactory("EPSG", null)
                    .createPrimeMeridian("EPSG:" + code(MERIDIAN));
            meridian =
                    known.getAngularUnit().getConverterTo(SI.RADIAN).convert(known.getGreenwichLongitude()) / radians;
        } else if (!numbers.containsKey(MERIDIAN_LONGITUDE) && listed != null) {
            meridian = listed.get("PRIMEM").number(1) * listed.get("UNIT").number(1) / radians;
        }
        return WktNode.of(
                "GEOGCS",
                cited("GCS Name"),
                datum,
                WktNode.of("PRIMEM", meridian == 0 ? "Greenwich" : cited("Primem"), meridian),
                unit);
    }

    private WktNode spheroid() throws FactoryException {
        double major = number(SEMI_MAJOR, 0);
        double minor = number(SEMI_MINOR, major);
        if (major == 0 && code(ELLIPSOID) == 0) {
            throw new FactoryException("they name no datum or ellipsoid");
        }
        if (major == 0) {
            Ellipsoid known = ReferencingFactoryFinder.getDatumAuthorityFactory("EPSG", null)
                    .createEllipsoid("EPSG:" + code(ELLIPSOID));
            major = known.getSemiMajorAxis() * CrsProperties.metres(known.getAxisUnit());
            minor = known.getSemiMinorAxis() * CrsProperties.metres(known.getAxisUnit());
        }
        return WktNode.of(
                "SPHEROID",
                cited("Ellipsoid"),
                major,
                number(INVERSE_FLATTENING, major == minor ? 0 : major / (major - minor)));
    }

    /** GDAL keeps the names of a user-defined system in its citation, as {@code Datum = name|}. */
    private String cited(String label) {
        String citation = texts.getOrDefault(GEOGRAPHIC_CITATION, "");
        Matcher found = Pattern.compile(label + " = ([^|]+)").matcher(citation);
        return found.find() ? found.group(1) : label.equals("GCS Name") && !citation.isBlank() ? citation : "unknown";
    }
}
