package org.gtsurvey.crs.text;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.crs.identity.Datums;
import org.gtsurvey.crs.identity.EpsgMatch;
import org.gtsurvey.crs.projection.Projections;
import org.gtsurvey.crs.shift.DatumIdentity;
import org.gtsurvey.crs.shift.DatumShifts;
import org.gtsurvey.crs.shift.Helmert;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** Reads WKT as GDAL, ESRI, PROJ and GeoTools write it, and weighs the code that it claims against what it describes. */
final class WktReading {
    private WktReading() {}

    static CoordinateReferenceSystem parse(String text, Warnings warnings) throws FactoryException {
        WktNode root = horizontal(WktNode.parse(text));
        if (root.is("LOCAL_CS", "ENGCRS", "ENGINEERINGCRS")) {
            return CrsProperties.NONE;
        }
        Warnings ofClaim = new Warnings();
        CoordinateReferenceSystem claimed = claimed(root, ofClaim);
        CoordinateReferenceSystem described;
        try {
            described = Wkt1.described(root.is("PROJCS", "GEOGCS") ? root : Wkt2.toWkt1(root));
        } catch (FactoryException e) {
            if (claimed == null) {
                throw e;
            }
            described = claimed;
        }
        if (claimed == null || !agrees(described, claimed)) {
            return EpsgMatch.identify(described);
        }
        ofClaim.list().forEach(warning -> warnings.addOnce(warning.message()));
        return claimed;
    }

    /**
     * People edit a parameter and leave the code, so the code counts only while the rest agrees with it. Older programs
     * write one of EPSG's own shifts into every text, which is no edit.
     */
    private static boolean agrees(CoordinateReferenceSystem described, CoordinateReferenceSystem claimed)
            throws FactoryException {
        if (!CrsProperties.isOnEarth(claimed)) {
            return false;
        }
        DatumIdentity own = Datums.of(described);
        boolean sameDatum = !(Datums.of(claimed) instanceof DatumIdentity.Listed listed)
                || (own instanceof DatumIdentity.Listed named
                        ? named.code() == listed.code()
                        : isUsual((DatumIdentity.Stated) own, listed, claimed));
        return sameDatum && (!CrsProperties.isEastNorth(claimed) || Projections.areAlike(described, claimed));
    }

    private static boolean isUsual(
            DatumIdentity.Stated own, DatumIdentity.Listed listed, CoordinateReferenceSystem claimed)
            throws FactoryException {
        Helmert shift = own.shift();
        Helmert geoTools = Datums.ownShift(Projections.base(claimed).getDatum());
        return shift == null
                || (geoTools != null && shift.resembles(geoTools))
                || DatumShifts.isListed(listed.code(), shift);
    }

    private static WktNode horizontal(WktNode node) throws FactoryException {
        boolean compound =
                node.is("COMPD_CS", "COMPOUNDCRS") && !node.children().isEmpty();
        return compound ? horizontal(node.children().get(0)) : node;
    }

    private static @Nullable CoordinateReferenceSystem claimed(WktNode root, Warnings warnings) {
        WktNode id = root.find("AUTHORITY", "ID").orElse(null);
        try {
            return id != null
                            && id.text(0).matches("(?i)epsg|esri")
                            && id.text(1).matches("\\d{1,9}")
                    ? CrsCodes.decode(id.text(0), (int) id.number(1), warnings)
                    : null;
        } catch (FactoryException newerThanOurDatabase) {
            return null;
        }
    }
}
