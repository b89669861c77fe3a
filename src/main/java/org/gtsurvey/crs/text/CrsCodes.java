package org.gtsurvey.crs.text;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.crs.epsg.EpsgSystems;
import org.gtsurvey.crs.identity.Datums;
import org.gtsurvey.crs.identity.EpsgCodes;
import org.gtsurvey.crs.identity.EpsgMatch;
import org.gtsurvey.support.report.Warnings;

/** Reads a code that a user or a file gives. */
final class CrsCodes {
    /** GeoTools mirrors ESRI's Krovak grids, and once it has decoded one it mirrors others that share its parameters. */
    private static final Map<Integer, Integer> KROVAK_TWINS = Map.of(102065, 5513, 102066, 5221, 102067, 5514);

    private CrsCodes() {}

    /** The system of an EPSG or ESRI code, with a warning if EPSG has withdrawn the code. */
    static CoordinateReferenceSystem decode(String authority, int code, Warnings warnings) throws FactoryException {
        if (KROVAK_TWINS.containsKey(code)) {
            return EpsgCodes.decode(KROVAK_TWINS.get(code));
        }
        if (code == CrsProperties.NO_CRS_CODE) {
            return CrsProperties.NONE;
        }
        if (authority.equalsIgnoreCase("ESRI") || code >= CrsProperties.FIRST_PRIVATE_CODE) {
            // These definitions are ESRI's texts, which GeoTools reads without their datums.
            WktNode wkt = WktNode.describing(
                    EpsgMatch.horizontal(EpsgCodes.lookUp(authority.toUpperCase(Locale.ROOT) + ":" + code)));
            if (wkt.toString().contains("Cylindrical_Equal_Area")) {
                // GeoTools gives each of these the parallel of whichever it met first.
                throw new FactoryException(
                        "ESRI's codes for the cylindrical equal area are not supported; give its WKT");
            }
            return Wkt1.identified(wkt);
        }
        CoordinateReferenceSystem crs = EpsgCodes.decode(code);
        if (EpsgSystems.isDeprecated(code)) {
            String replacements = EpsgSystems.replacements(code).stream()
                    .map(other -> "EPSG:" + other)
                    .collect(Collectors.joining(" or "));
            boolean redated = CrsProperties.isOnEarth(crs)
                    && !Datums.of(EpsgCodes.current(crs)).equals(Datums.of(crs));
            warnings.addOnce("EPSG:" + code + " is deprecated"
                    + (replacements.isEmpty() ? ", with no replacement" : " and replaced by " + replacements)
                    + (redated
                            ? ", whose datum shift we apply, as GDAL does. Survex may have applied none, and then a point fixed by GPS will be hundreds of metres out"
                            : ""));
        }
        return crs;
    }
}
