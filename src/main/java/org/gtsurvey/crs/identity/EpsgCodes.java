package org.gtsurvey.crs.identity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.CRS;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.util.factory.Hints;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.crs.epsg.EpsgDefinitions;
import org.gtsurvey.crs.epsg.EpsgSystems;
import org.gtsurvey.crs.projection.ProjectedDescription;
import org.gtsurvey.crs.projection.Projections;

/** Turns codes into systems, with the same axes whatever the JVM's own setting is. */
public final class EpsgCodes {
    private EpsgCodes() {}

    /** The replacement of a deprecated system that had only its datum wrong. Any other system is returned as it is. */
    public static CoordinateReferenceSystem current(CoordinateReferenceSystem crs) {
        OptionalInt code = CrsProperties.epsgCode(crs);
        List<Integer> replacements = code.isPresent() && EpsgSystems.isDeprecated(code.getAsInt())
                ? EpsgSystems.replacements(code.getAsInt())
                : List.of();
        try {
            return replacements.size() == 1 && Projections.areAlike(crs, decode(replacements.get(0)))
                    ? decode(replacements.get(0))
                    : crs;
        } catch (FactoryException unsupported) {
            return crs;
        }
    }

    /** The horizontal part of an EPSG system, with the easting first if it has one. */
    public static CoordinateReferenceSystem decode(int code) throws FactoryException {
        CoordinateReferenceSystem crs;
        try {
            crs = horizontal(lookUp(code));
        } catch (FactoryException e) {
            return assemble(code, EpsgDefinitions.projected(code).orElseThrow(() -> e));
        }
        if (crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.WEST)) {
            // South-west grids have no easting; PROJ and GDAL keep the authority's order for them.
            Hints ownOrder = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, false);
            return horizontal(ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", ownOrder)
                    .createCoordinateReferenceSystem("EPSG:" + code));
        }
        return crs;
    }

    /** The whole system of an EPSG code, with the longitude first. */
    public static CoordinateReferenceSystem lookUp(int code) throws FactoryException {
        Optional<CoordinateReferenceSystem> tabled = TabledSystems.find(code);
        return tabled.isPresent() ? tabled.get() : lookUp("EPSG:" + code);
    }

    /** The system of a code such as {@code ESRI:102013}, as GeoTools makes it, with the longitude first. */
    public static CoordinateReferenceSystem lookUp(String code) throws FactoryException {
        try {
            return CRS.decode(code, true);
        } catch (NoSuchAuthorityCodeException e) {
            throw new FactoryException("GeoTools knows no code " + code, e);
        }
    }

    /** A three-dimensional geographic system gives way to the first two-dimensional one that EPSG lists for its datum. */
    private static CoordinateReferenceSystem horizontal(CoordinateReferenceSystem crs) throws FactoryException {
        CoordinateReferenceSystem flat = CrsProperties.horizontal(crs);
        if (flat instanceof GeographicCRS geographic && flat.getIdentifiers().isEmpty()) {
            OptionalInt twin = CrsProperties.epsgCode(geographic.getDatum()).stream()
                    .flatMap(datum -> EpsgSystems.basesOfDatum(datum).stream().mapToInt(EpsgSystems.Base::code))
                    .min();
            return twin.isPresent() ? decode(twin.getAsInt()) : flat;
        }
        return flat;
    }

    /** A system whose projection GeoTools lacks, or knows by another name. */
    private static CoordinateReferenceSystem assemble(int code, EpsgDefinitions.Projected parts)
            throws FactoryException {
        ProjectedCRS crs =
                projection(parts.conversion()).build(parts.name(), geographic(parts.base()), unit(parts.unit()));
        return CrsProperties.withProperties(
                crs,
                Map.of(
                        IdentifiedObject.NAME_KEY,
                        parts.name(),
                        IdentifiedObject.IDENTIFIERS_KEY,
                        new NamedIdentifier(Citations.EPSG, Integer.toString(code))));
    }

    /** The GEOGCS of a geographic EPSG system, without its axes. */
    public static WktNode geographic(int code) throws FactoryException {
        WktNode wkt = WktNode.describing(decode(code));
        if (!wkt.is("GEOGCS")) {
            throw new FactoryException("EPSG:" + code + " is no geographic system");
        }
        wkt.remove(child -> child.is("AXIS"));
        return wkt;
    }

    /** The projection that EPSG lists under the code of a conversion. */
    public static ProjectedDescription projection(int code) throws FactoryException {
        return ProjectedDescription.of(EpsgDefinitions.conversion(code)
                .orElseThrow(() -> new FactoryException("EPSG has no projection " + code)));
    }

    /** The size of one of EPSG's units, in metres or radians. */
    public static double unit(int code) throws FactoryException {
        return EpsgDefinitions.unit(code).orElseThrow(() -> new FactoryException("EPSG has no unit " + code));
    }
}
