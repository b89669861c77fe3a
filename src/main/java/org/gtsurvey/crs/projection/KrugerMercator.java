package org.gtsurvey.crs.projection;

import java.awt.geom.Point2D;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.referencing.operation.projection.ProjectionException;

/**
 * The transverse Mercator by Krüger's series, which holds to a millimetre for thousands of kilometres. GeoTools' series
 * is centimetres out at 10 degrees from the central meridian, and metres out at 20.
 */
final class KrugerMercator extends FormulaProjection {
    static final ParameterDescriptorGroup PARAMETERS =
            describe("Transverse_Mercator", AbstractProvider.LATITUDE_OF_ORIGIN, AbstractProvider.SCALE_FACTOR);

    private static final long serialVersionUID = 1;

    /** About 60 degrees from the central meridian on the equator, beyond which the series fails. */
    private static final double REACH = 1.35;

    private final double radius;
    private final double[] forward;
    private final double[] backward;
    private final double[] toLatitude;
    private final double origin;

    KrugerMercator(ParameterValueGroup values) {
        super(values);
        double n = (semiMajor - semiMinor) / (semiMajor + semiMinor);
        double n2 = n * n;
        double n3 = n2 * n;
        double n4 = n2 * n2;
        radius = (1 + n2 / 4 + n4 / 64) / (1 + n);
        forward = new double[] {
            n / 2 - n2 * 2 / 3 + n3 * 5 / 16 + n4 * 41 / 180,
            n2 * 13 / 48 - n3 * 3 / 5 + n4 * 557 / 1440,
            n3 * 61 / 240 - n4 * 103 / 140,
            n4 * 49561 / 161280
        };
        backward = new double[] {
            -n / 2 + n2 * 2 / 3 - n3 * 37 / 96 + n4 / 360,
            -n2 / 48 - n3 / 15 + n4 * 437 / 1440,
            -n3 * 17 / 480 + n4 * 37 / 840,
            -n4 * 4397 / 161280
        };
        toLatitude = new double[] {
            2 * n - n2 * 2 / 3 - 2 * n3 + n4 * 116 / 45,
            n2 * 7 / 3 - n3 * 8 / 5 - n4 * 227 / 45,
            n3 * 56 / 15 - n4 * 136 / 35,
            n4 * 4279 / 630
        };
        origin = series(forward, 0, Math.atan(Math.sinh(isometric(latitudeOfOrigin))))
                .getY();
    }

    @Override
    Point2D project(double longitude, double latitude) {
        double slope = Math.sinh(isometric(latitude));
        double east = artanh(Math.sin(longitude) / Math.sqrt(1 + slope * slope));
        Point2D at =
                series(forward, Math.abs(east) > REACH ? Double.NaN : east, Math.atan2(slope, Math.cos(longitude)));
        at.setLocation(radius * at.getX(), radius * (at.getY() - origin));
        return at;
    }

    @Override
    Point2D unproject(double x, double y) throws ProjectionException {
        if (Math.abs(x) > REACH + 0.05 || Math.abs(y / radius + origin) > Math.PI) {
            throw new ProjectionException("the point lies outside the projection");
        }
        Point2D at = series(backward, x / radius, y / radius + origin);
        double across = Math.sinh(at.getX());
        double along = Math.cos(at.getY());
        double conformal = Math.atan2(Math.sin(at.getY()), Math.sqrt(across * across + along * along));
        at.setLocation(
                Math.atan2(across, along), series(toLatitude, 0, conformal).getY());
        return at;
    }

    /** Adds a series of sines of the complex angle y + ix, by Clenshaw's recurrence. */
    private static Point2D series(double[] terms, double x, double y) {
        double sin = Math.sin(2 * y);
        double cos = Math.cos(2 * y);
        double grown = Math.exp(2 * x);
        double sinh = (grown - 1 / grown) / 2;
        double cosh = (grown + 1 / grown) / 2;
        double real = 0;
        double imaginary = 0;
        double earlierReal = 0;
        double earlierImaginary = 0;
        for (int i = terms.length - 1; i >= 0; i--) {
            double nextReal = 2 * (cos * cosh * real + sin * sinh * imaginary) - earlierReal + terms[i];
            double nextImaginary = 2 * (cos * cosh * imaginary - sin * sinh * real) - earlierImaginary;
            earlierReal = real;
            earlierImaginary = imaginary;
            real = nextReal;
            imaginary = nextImaginary;
        }
        return new Point2D.Double(
                x + sin * cosh * imaginary + cos * sinh * real, y + sin * cosh * real - cos * sinh * imaginary);
    }

    @Override
    public ParameterDescriptorGroup getParameterDescriptors() {
        return PARAMETERS;
    }
}
