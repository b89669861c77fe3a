package org.gtsurvey.crs;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;

/** Reads a CRS from any of the texts that PROJ accepts. */
public final class CrsText {

    static final int MAX_LENGTH = 65_536;

    private static final Pattern CODE = Pattern.compile(
            "(?i)(?:urn:ogc:def:crs:)?(?:(epsg|esri) ?:(?:[\\d.]*:)? ?)?(\\d{1,9})(?:\\+(?:epsg:)?\\d{1,9})?");
    private static final Pattern WKT = Pattern.compile("[A-Za-z_]{5,20}\\s*[\\[(]\\s*(\"|SOURCECRS)");

    /** GeoTools mirrors ESRI's Krovak grids, and once it has decoded one it mirrors others that share its parameters. */
    private static final Map<String, String> KROVAK_TWINS =
            Map.of("102065", "5513", "102066", "5221", "102067", "5514");

    private CrsText() {}

    /** The horizontal, easting-first CRS of a code, a name, a PROJ string or WKT. */
    public static CoordinateReferenceSystem parse(String text, Warnings warnings) throws IOException {
        String trimmed = text.replace('\0', ' ')
                .replace('\uFEFF', ' ')
                .replace('\u001A', ' ')
                .strip();
        try {
            if (trimmed.length() > MAX_LENGTH) {
                throw new FactoryException("it is longer than " + MAX_LENGTH + " characters");
            }
            return resolve(trimmed, warnings);
        } catch (FactoryException | RuntimeException | AssertionError e) {
            // GeoTools refuses bad parameters with a range of unchecked exceptions, and absurd ones with assertions.
            String shown = trimmed.length() > 160 ? trimmed.substring(0, 160) + "..." : trimmed;
            throw new IOException(
                    "the coordinate system \"" + shown.replaceAll("\\s+", " ") + "\" is not understood: "
                            + Messages.cause(e),
                    e);
        }
    }

    private static CoordinateReferenceSystem resolve(String text, Warnings warnings) throws FactoryException {
        Matcher code = CODE.matcher(text);
        if (code.matches()) {
            return decode(code.group(1) == null ? "EPSG" : code.group(1), code.group(2));
        }
        if (WKT.matcher(text).lookingAt()) {
            return WktReading.parse(text);
        }
        if (text.contains("=")) {
            return ProjString.parse(text, warnings);
        }
        if (text.matches("(?i)(urn:ogc:def:crs:)?(OGC:([\\d.]*:)?)?(CRS:?84|WGS84)")) {
            return decode("EPSG", "4326");
        }
        String horizontal = text.split(" \\+ ", 2)[0];
        int named = EpsgDatabase.codeOfName(horizontal)
                .orElseThrow(() -> new FactoryException("it is no code, PROJ string, WKT or EPSG name"));
        return decode("EPSG", Integer.toString(named));
    }

    static CoordinateReferenceSystem decode(String authority, String code) throws FactoryException {
        if (KROVAK_TWINS.containsKey(code)) {
            return decode("EPSG", KROVAK_TWINS.get(code));
        }
        String full = authority.toUpperCase(Locale.ROOT) + ":" + code;
        if (full.equals("EPSG:" + CrsProperties.NO_CRS_CODE)) {
            return CrsProperties.NONE;
        }
        CoordinateReferenceSystem crs;
        try {
            crs = CrsProperties.horizontal(CRS.decode(full, true));
        } catch (NoSuchAuthorityCodeException e) {
            throw new FactoryException("GeoTools knows no code " + full, e);
        }
        if (crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.WEST)) {
            // South-west grids have no easting; PROJ and GDAL keep the authority's order for them.
            return CrsProperties.horizontal(CRS.decode(full, false));
        }
        // ESRI's definitions carry no datum shift, which the EPSG twin or base supplies.
        boolean esri = full.startsWith("ESRI") || Integer.parseInt(code) >= CrsProperties.FIRST_PRIVATE_CODE;
        return esri ? EpsgMatch.identify(crs) : crs;
    }
}
