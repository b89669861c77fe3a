package org.gtsurvey.crs.text;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.geotools.api.referencing.FactoryException;
import org.gtsurvey.crs.definition.WktNode;

/**
 * Rewrites a Lambert conic with two parallels and a scale factor as the equal one with one parallel. PROJ ignores a
 * scale factor beside two parallels in WKT, which would move the data by metres.
 */
final class ScaledLambert {
    private ScaledLambert() {}

    static void rewrite(WktNode root) throws FactoryException {
        double radians = root.get("GEOGCS").get("UNIT").number(1);
        WktNode spheroid = root.get("GEOGCS").get("DATUM").get("SPHEROID");
        double flattening = spheroid.number(2) == 0 ? 0 : 1 / spheroid.number(2);
        double e = Math.sqrt(flattening * (2 - flattening));
        // The letters are those of Snyder's "Map Projections: A Working Manual".
        DoubleUnaryOperator m = phi -> Math.cos(phi) / Math.sqrt(1 - Math.pow(e * Math.sin(phi), 2));
        DoubleUnaryOperator t = phi ->
                Math.tan(Math.PI / 4 - phi / 2) * Math.pow((1 + e * Math.sin(phi)) / (1 - e * Math.sin(phi)), e / 2);
        double first = root.parameter("standard_parallel_1", 0) * radians;
        double second = root.parameter("standard_parallel_2", 0) * radians;
        double n = first == second
                ? Math.sin(first)
                : Math.log(m.applyAsDouble(first) / m.applyAsDouble(second))
                        / Math.log(t.applyAsDouble(first) / t.applyAsDouble(second));
        DoubleUnaryOperator rho = phi -> root.parameter("scale_factor", 0)
                * m.applyAsDouble(first)
                / n
                * Math.pow(t.applyAsDouble(phi) / t.applyAsDouble(first), n);
        double parallel = Math.asin(n);
        double northward =
                rho.applyAsDouble(root.parameter("latitude_of_origin", 0) * radians) - rho.applyAsDouble(parallel);
        Map<String, Double> changed = Map.of(
                "latitude_of_origin", parallel / radians,
                "scale_factor", n * rho.applyAsDouble(parallel) / m.applyAsDouble(parallel),
                "false_northing",
                        root.parameter("false_northing", 0)
                                + northward
                                        * spheroid.number(1)
                                        / root.get("UNIT").number(1));
        changed.forEach((name, number) ->
                root.parameter(name).ifPresent(found -> found.values().set(1, number.toString())));
        root.remove(child -> child.is("PARAMETER") && child.text(0).startsWith("standard_parallel"));
        root.get("PROJECTION").rename("Lambert_Conformal_Conic_1SP");
    }
}
