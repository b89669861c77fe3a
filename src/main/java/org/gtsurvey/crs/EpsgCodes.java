package org.gtsurvey.crs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.CRS;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.util.factory.Hints;
import org.gtsurvey.crs.epsg.EpsgDefinitions;
import org.gtsurvey.crs.epsg.EpsgSystems;
import org.gtsurvey.support.report.Warnings;

/** Turns codes into systems, with the same axes whatever the JVM's own setting is. */
final class EpsgCodes {
    /** GeoTools mirrors ESRI's Krovak grids, and once it has decoded one it mirrors others that share its parameters. */
    private static final Map<Integer, Integer> KROVAK_TWINS = Map.of(102065, 5513, 102066, 5221, 102067, 5514);

    private EpsgCodes() {}

    /** The same, with a warning for a code that EPSG has withdrawn. */
    static CoordinateReferenceSystem decode(String authority, int code, Warnings warnings) throws FactoryException {
        if (KROVAK_TWINS.containsKey(code)) {
            return decode(KROVAK_TWINS.get(code));
        }
        if (code == CrsProperties.NO_CRS_CODE) {
            return CrsProperties.NONE;
        }
        if (authority.equalsIgnoreCase("ESRI") || code >= CrsProperties.FIRST_PRIVATE_CODE) {
            // These definitions are ESRI's texts, which GeoTools reads without their datums.
            String text =
                    WktNode.source(CrsProperties.horizontal(lookUp(authority.toUpperCase(Locale.ROOT) + ":" + code)));
            if (text.contains("Cylindrical_Equal_Area")) {
                // GeoTools gives each of these the parallel of whichever it met first.
                throw new FactoryException(
                        "ESRI's codes for the cylindrical equal area are not supported; give its WKT");
            }
            return WktReading.unclaimed(WktNode.parse(text));
        }
        CoordinateReferenceSystem crs = decode(code);
        if (EpsgSystems.isDeprecated(code)) {
            String replacements = EpsgSystems.replacements(code).stream()
                    .map(other -> "EPSG:" + other)
                    .collect(Collectors.joining(" or "));
            boolean redated =
                    CrsProperties.isOnEarth(crs) && !Datums.of(current(crs)).equals(Datums.of(crs));
            warnings.addOnce("EPSG:" + code + " is deprecated"
                    + (replacements.isEmpty() ? ", with no replacement" : " and replaced by " + replacements)
                    + (redated
                            ? ", whose datum shift we apply, as GDAL does. Survex may have applied none, and then a point fixed by GPS will be hundreds of metres out"
                            : ""));
        }
        return crs;
    }

    /** The replacement of a deprecated system that only had the wrong datum; else the system itself. */
    static CoordinateReferenceSystem current(CoordinateReferenceSystem crs) {
        OptionalInt code = CrsProperties.epsgCode(crs);
        List<Integer> replacements = code.isPresent() && EpsgSystems.isDeprecated(code.getAsInt())
                ? EpsgSystems.replacements(code.getAsInt())
                : List.of();
        try {
            return replacements.size() == 1 && EpsgMatch.projectsAlike(crs, decode(replacements.get(0)))
                    ? decode(replacements.get(0))
                    : crs;
        } catch (FactoryException unsupported) {
            return crs;
        }
    }

    static CoordinateReferenceSystem decode(int code) throws FactoryException {
        CoordinateReferenceSystem crs;
        try {
            crs = CrsProperties.horizontal(lookUp("EPSG:" + code));
        } catch (FactoryException e) {
            return assemble(code, EpsgDefinitions.projected(code).orElseThrow(() -> e));
        }
        if (crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.WEST)) {
            // South-west grids have no easting; PROJ and GDAL keep the authority's order for them.
            Hints ownOrder = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, false);
            return CrsProperties.horizontal(ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", ownOrder)
                    .createCoordinateReferenceSystem("EPSG:" + code));
        }
        return crs;
    }

    private static CoordinateReferenceSystem lookUp(String code) throws FactoryException {
        try {
            return CRS.decode(code, true);
        } catch (NoSuchAuthorityCodeException e) {
            throw new FactoryException("GeoTools knows no code " + code, e);
        }
    }

    /** A system whose projection GeoTools lacks, or knows by another name. */
    private static CoordinateReferenceSystem assemble(int code, EpsgDefinitions.Projected parts)
            throws FactoryException {
        ProjectedCRS crs =
                projection(parts.conversion()).build(parts.name(), geographic(parts.base()), unit(parts.unit()));
        return Datums.withProperties(
                crs,
                Map.of(
                        IdentifiedObject.NAME_KEY,
                        parts.name(),
                        IdentifiedObject.IDENTIFIERS_KEY,
                        new NamedIdentifier(Citations.EPSG, Integer.toString(code))));
    }

    static WktNode geographic(int code) throws FactoryException {
        WktNode wkt = WktNode.parse(WktNode.source(decode(code)));
        if (!wkt.is("GEOGCS")) {
            throw new FactoryException("EPSG:" + code + " is no geographic system");
        }
        wkt.remove(child -> child.is("AXIS"));
        return wkt;
    }

    static ProjectedDescription projection(int code) throws FactoryException {
        return ProjectedDescription.of(EpsgDefinitions.conversion(code)
                .orElseThrow(() -> new FactoryException("EPSG has no projection " + code)));
    }

    /** In metres or radians. */
    static double unit(int code) throws FactoryException {
        return EpsgDefinitions.unit(code).orElseThrow(() -> new FactoryException("EPSG has no unit " + code));
    }
}
