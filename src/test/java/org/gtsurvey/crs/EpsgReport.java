package org.gtsurvey.crs;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.identity.Datums;
import org.gtsurvey.crs.projection.Projections;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.crs.text.WktWriting;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Envelope;

/** Prints what we make of EPSG's systems, to the last bit, so that two class paths can be compared. */
public final class EpsgReport {
    private EpsgReport() {}

    /** The argument is the step from one code to the next. */
    public static void main(String[] args) {
        int step = Integer.parseInt(args[0]);
        for (int code = 2000; code < CrsProperties.FIRST_PRIVATE_CODE; code += step) {
            Warnings warnings = new Warnings();
            try {
                System.out.println(
                        code + " " + report(CrsText.parse("EPSG:" + code, warnings), warnings) + warnings.list());
            } catch (IOException | FactoryException | TransformException e) {
                System.out.println(code + " refused: " + e.getMessage());
            }
        }
    }

    private static List<Object> report(CoordinateReferenceSystem crs, Warnings warnings)
            throws IOException, FactoryException, TransformException {
        String wkt = WktWriting.format(crs);
        if (!CrsProperties.isOnEarth(crs)) {
            return List.of(wkt);
        }
        Envelope area = Projections.areaOfUse(crs);
        double[] points = {
            area.getMinX(), area.getMinY(), area.centre().getX(), area.centre().getY(), 0, 0
        };
        MathTransform toDegrees = Projections.toDegrees(crs, warnings);
        toDegrees.inverse().transform(points, 0, points, 0, 2);
        toDegrees.transform(points, 2, points, 4, 1);
        // Without its codes, the text must be searched for.
        String found = CrsText.format(CrsText.parse(wkt.replaceAll(",AUTHORITY\\[[^]]*]", ""), warnings));
        return List.of(wkt, area, Arrays.toString(points), Datums.of(crs), CrsProperties.metresPerUnit(crs), found);
    }
}
