package org.gtsurvey.crs.identity;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.ReferenceSystem;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.metadata.iso.extent.ExtentImpl;
import org.geotools.metadata.iso.extent.GeographicBoundingBoxImpl;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.crs.epsg.EpsgSystems;
import org.gtsurvey.crs.epsg.EpsgTable;
import org.gtsurvey.crs.projection.ProjectionMethod;
import org.gtsurvey.crs.projection.Projections;

/**
 * The systems that the {@link EpsgTable} holds, each as GeoTools' own WKT and its area of use. It holds only those that come back
 * from that text exactly as the database gives them.
 */
public final class TabledSystems {
    private static final int CODES_PER_PAGE = 32;

    /** A system is parsed once, since transforms are kept by the identity of their systems. */
    private static final Map<Integer, CoordinateReferenceSystem> PARSED = new ConcurrentHashMap<>();

    private TabledSystems() {}

    /** The system of a code, with the longitude or easting first; empty if the database must be asked. */
    static Optional<CoordinateReferenceSystem> find(int code) throws FactoryException {
        if (!PARSED.containsKey(code)) {
            for (List<String> row : EpsgTable.read(page(code)).orElse(List.of())) {
                if (Integer.parseInt(row.get(0)) == code) {
                    PARSED.putIfAbsent(code, parse(row));
                }
            }
        }
        return Optional.ofNullable(PARSED.get(code));
    }

    private static String page(int code) {
        return "systems/" + code / CODES_PER_PAGE;
    }

    private static CoordinateReferenceSystem parse(List<String> row) throws FactoryException {
        CoordinateReferenceSystem crs = CRS.parseWKT(row.get(1));
        ExtentImpl area = new ExtentImpl();
        area.getGeographicElements()
                .add(new GeographicBoundingBoxImpl(
                        Double.parseDouble(row.get(2)),
                        Double.parseDouble(row.get(3)),
                        Double.parseDouble(row.get(4)),
                        Double.parseDouble(row.get(5))));
        Map<String, Object> properties = new HashMap<>(AbstractIdentifiedObject.getProperties(crs));
        properties.put(ReferenceSystem.DOMAIN_OF_VALIDITY_KEY, area);
        return CrsProperties.withProperties(crs, properties);
    }

    /** Copies the systems from the database into a table under the given folder. */
    public static void tabulate(Path root) throws IOException {
        Map<String, List<List<String>>> pages = new TreeMap<>();
        for (int code : EpsgSystems.horizontalCodes()) {
            row(code)
                    .ifPresent(row -> pages.computeIfAbsent(page(code), page -> new ArrayList<>())
                            .add(row));
        }
        for (Map.Entry<String, List<List<String>>> page : pages.entrySet()) {
            EpsgTable.write(root, page.getKey(), page.getValue());
        }
    }

    private static Optional<List<String>> row(int code) {
        try {
            CoordinateReferenceSystem listed = CRS.decode("EPSG:" + code, true);
            GeographicBoundingBox area = CRS.getGeographicBoundingBox(listed);
            if (area == null || !CrsProperties.isEastNorth(listed) || !canBeCompared(listed)) {
                return Optional.empty();
            }
            List<String> row = List.of(
                    Integer.toString(code),
                    WktNode.source(listed),
                    Double.toString(area.getWestBoundLongitude()),
                    Double.toString(area.getEastBoundLongitude()),
                    Double.toString(area.getSouthBoundLatitude()),
                    Double.toString(area.getNorthBoundLatitude()));
            return areSame(listed, parse(row)) ? Optional.of(row) : Optional.empty();
        } catch (FactoryException unsupported) {
            return Optional.empty();
        }
    }

    /** GeoTools takes projections of these two kinds to be equal when they are not. */
    private static boolean canBeCompared(CoordinateReferenceSystem crs) {
        return !(crs instanceof ProjectedCRS projected)
                || ProjectionMethod.named(Projections.methodName(projected))
                        .filter(method ->
                                method != ProjectionMethod.KROVAK && method != ProjectionMethod.CYLINDRICAL_EQUAL_AREA)
                        .isPresent();
    }

    private static boolean areSame(CoordinateReferenceSystem listed, CoordinateReferenceSystem parsed) {
        // GeoTools' parser drops the code of a projection, which we never write.
        String text = WktNode.source(listed).replaceFirst("(PROJECTION\\[\"[^\"]*\"), AUTHORITY\\[[^]]*]", "$1");
        return text.equals(WktNode.source(parsed))
                && CRS.getEllipsoid(listed).getSemiMinorAxis()
                        == CRS.getEllipsoid(parsed).getSemiMinorAxis()
                && CRS.equalsIgnoreMetadata(listed, parsed)
                && (!(listed instanceof ProjectedCRS one && parsed instanceof ProjectedCRS other)
                        || one.getConversionFromBase()
                                .getMathTransform()
                                .equals(other.getConversionFromBase().getMathTransform()));
    }
}
