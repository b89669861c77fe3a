package org.gtsurvey.crs.text;

import java.io.IOException;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.epsg.EpsgSystems;
import org.gtsurvey.crs.identity.EpsgCodes;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;

/** Reads a CRS from any of the texts that PROJ accepts. */
public final class CrsText {

    public static final int MAX_LENGTH = 65_536;

    private static final Pattern CODE = Pattern.compile(
            "(?i)(?:urn:ogc:def:crs:)?(?:(epsg|esri) ?:(?:[\\d.]*:)? ?)?(\\d{1,9})(?:\\+(?:epsg:)?\\d{1,9})?");
    private static final Pattern WKT = Pattern.compile("[A-Za-z_]{5,20}\\s*[\\[(]\\s*(\"|SOURCECRS)");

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
            return CrsCodes.decode(
                    code.group(1) == null ? "EPSG" : code.group(1), Integer.parseInt(code.group(2)), warnings);
        }
        if (WKT.matcher(text).lookingAt()) {
            return WktReading.parse(text, warnings);
        }
        if (ArcInfoText.matches(text)) {
            return ArcInfoText.parse(text, warnings);
        }
        if (text.contains("=")) {
            return ProjString.parse(text, warnings);
        }
        if (text.matches("(?i)(urn:ogc:def:crs:)?(OGC:([\\d.]*:)?)?(CRS:?84|WGS84)")) {
            return EpsgCodes.decode(4326);
        }
        String horizontal = text.split(" \\+ ", 2)[0];
        int named = EpsgSystems.codeOfName(horizontal)
                .orElseThrow(() -> new FactoryException("it is no code, PROJ string, WKT or EPSG name"));
        return CrsCodes.decode("EPSG", named, warnings);
    }

    /** A system's EPSG code, or its WKT if it has no code. */
    public static String format(CoordinateReferenceSystem crs) {
        if (!CrsProperties.isOnEarth(crs)) {
            return "EPSG:" + CrsProperties.NO_CRS_CODE;
        }
        OptionalInt code = CrsProperties.epsgCode(crs);
        return code.isPresent() ? "EPSG:" + code.getAsInt() : WktWriting.format(crs);
    }
}
