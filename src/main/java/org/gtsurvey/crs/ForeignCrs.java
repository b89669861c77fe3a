package org.gtsurvey.crs;

import java.io.IOException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.crs.identity.Datums;
import org.gtsurvey.crs.shift.DatumIdentity;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.crs.text.Wkt1;
import org.gtsurvey.support.report.Warnings;

/** Brings a CRS that another GeoTools plugin made into the form that ours have. */
public final class ForeignCrs {
    private ForeignCrs() {}

    /** The horizontal part of a system, with the easting first. Other stores may hand us either order. */
    public static CoordinateReferenceSystem eastingFirst(CoordinateReferenceSystem crs) throws IOException {
        boolean flat = crs.getCoordinateSystem().getDimension() == 2;
        if (!CrsProperties.isOnEarth(crs) || (flat && !CrsProperties.isNorthFirst(crs))) {
            return crs;
        }
        return CrsText.parse(CrsText.format(crs), new Warnings());
    }

    /** Finds the EPSG datum of a system that GeoTools read from ESRI's text, which it does without a shift. The axes stay. */
    public static CoordinateReferenceSystem recognised(CoordinateReferenceSystem crs) {
        try {
            boolean bare = CrsProperties.isOnEarth(crs)
                    && CRS.getAxisOrder(crs) == CRS.AxisOrder.EAST_NORTH
                    && Datums.of(crs) instanceof DatumIdentity.Stated stated
                    && stated.shift() == null
                    && stated.grid() == null;
            return bare ? Wkt1.identified(WktNode.describing(crs)) : crs;
        } catch (FactoryException notOneOfOurs) {
            return crs;
        }
    }
}
