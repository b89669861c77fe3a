package org.gtsurvey.crs.move;

import java.io.IOException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Envelope;

/** A box as the user gave it, by two corners. In degrees, one from 179 to -179 crosses the antimeridian. */
public record CornerBox(double x0, double y0, double x1, double y1) {
    /** The envelope of the corners, taken as coordinates of the given system. */
    public Envelope in(CoordinateReferenceSystem system) {
        double turn = CrsProperties.fullTurn(system);
        double back = x0 - x1;
        return new Envelope(x0, x1 + (back > turn / 2 && back < turn ? turn : 0), y0, y1);
    }

    /** The bounds of the box in the wanted system, when its corners are given in another. */
    public Envelope moved(CoordinateReferenceSystem ofCorners, CoordinateReferenceSystem wanted) throws IOException {
        MathTransform transform = Reprojection.between(ofCorners, wanted, new Warnings());
        return transform.isIdentity() ? in(ofCorners) : MovedBounds.of(in(ofCorners), transform, wanted);
    }
}
