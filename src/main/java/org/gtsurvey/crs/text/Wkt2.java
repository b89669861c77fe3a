package org.gtsurvey.crs.text;

import java.util.Arrays;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.gtsurvey.crs.definition.WktNode;

/** Rewrites the common shapes of WKT 2, which GeoTools does not read, as WKT 1. */
final class Wkt2 {

    private static final double DEGREE = Math.PI / 180;

    private Wkt2() {}

    static WktNode toWkt1(WktNode node) throws FactoryException {
        if (node.is("BOUNDCRS") && !node.get("SOURCECRS").children().isEmpty()) {
            WktNode source = toWkt1(node.get("SOURCECRS").children().get(0));
            WktNode geographic = source.is("GEOGCS") ? source : source.get("GEOGCS");
            WktNode transformation = node.get("ABRIDGEDTRANSFORMATION");
            Optional<WktNode> grid = transformation.find("PARAMETERFILE");
            geographic
                    .get("DATUM")
                    .children()
                    .add(
                            grid.isPresent()
                                    ? WktNode.of(
                                            "EXTENSION",
                                            "PROJ4_GRIDS",
                                            grid.get().text(1))
                                    : shift(transformation));
            return source;
        }
        if (node.is("GEOGCRS", "GEOGRAPHICCRS", "GEODCRS")) {
            WktNode geographic = geographic(node);
            double unit = axisUnit(node, DEGREE);
            geographic.get("UNIT").values().set(1, Double.toString(unit));
            geographic
                    .get("PRIMEM")
                    .values()
                    .set(
                            1,
                            Double.toString(geographic.get("PRIMEM").number(1)
                                    / geographic.get("UNIT").degrees()));
            return geographic;
        }
        if (!node.is("PROJCRS", "PROJECTEDCRS")) {
            throw new FactoryException(node.keyword() + " is neither a projected nor a geographic system");
        }

        double metres = axisUnit(node, 1);
        WktNode conversion = node.get("CONVERSION");
        WktNode projected = WktNode.of(
                "PROJCS",
                node.text(0),
                geographic(node.get("BASEGEOGCRS", "BASEGEODCRS")),
                WktNode.of("PROJECTION", conversion.get("METHOD").text(0)));
        for (WktNode parameter : conversion.children()) {
            if (parameter.is("PARAMETER")) {
                double value = parameter.number(1)
                        * parameter.find("ANGLEUNIT").map(WktNode::degrees).orElse(1.0)
                        * parameter
                                .find("LENGTHUNIT")
                                .map(unit -> unit.number(1) / metres)
                                .orElse(1.0);
                // EPSG's variant B of the Lambert conic has two latitudes, of which the natural one is its parallel.
                boolean parallel = parameter.text(0).equals("Latitude of natural origin")
                        && conversion.parameter("Latitude of false origin").isPresent();
                projected
                        .children()
                        .add(WktNode.of("PARAMETER", parallel ? "standard_parallel_1" : parameter.text(0), value));
            }
        }
        projected.children().add(WktNode.of("UNIT", "unit", metres));
        node.children().stream().filter(child -> child.is("AXIS")).forEach(projected.children()::add);
        return projected;
    }

    private static WktNode geographic(WktNode node) throws FactoryException {
        WktNode datum = node.get("DATUM", "ENSEMBLE", "GEODETICDATUM");
        WktNode ellipsoid = datum.get("ELLIPSOID");
        double metres = ellipsoid.find("LENGTHUNIT").map(unit -> unit.number(1)).orElse(1.0);
        WktNode meridian = node.find("PRIMEM").orElse(WktNode.of("PRIMEM", "Greenwich", 0));
        double longitude = meridian.number(1)
                * meridian.find("ANGLEUNIT").map(WktNode::degrees).orElse(1.0);
        return WktNode.of(
                "GEOGCS",
                node.text(0),
                WktNode.of(
                        "DATUM",
                        datum.text(0),
                        WktNode.of("SPHEROID", ellipsoid.text(0), ellipsoid.number(1) * metres, ellipsoid.number(2))),
                WktNode.of("PRIMEM", meridian.text(0), longitude),
                WktNode.of("UNIT", "degree", DEGREE));
    }

    private static double axisUnit(WktNode node, double otherwise) {
        String[] units = {"LENGTHUNIT", "ANGLEUNIT", "UNIT"};
        return node.find("AXIS")
                .flatMap(axis -> axis.find(units))
                .or(() -> node.find(units))
                .map(unit -> unit.number(1))
                .orElse(otherwise);
    }

    private static WktNode shift(WktNode transformation) throws FactoryException {
        String method = transformation.get("METHOD").text(0);
        if (!method.matches("(?i)(Position Vector|Geocentric translations|Coordinate Frame).*")) {
            throw new FactoryException("its datum shift, " + method + ", is not supported");
        }
        double[] given = transformation.children().stream()
                .filter(child -> child.is("PARAMETER"))
                .mapToDouble(parameter -> parameter.number(1))
                .toArray();
        double[] v = Arrays.copyOf(given, 7);
        double turn = method.regionMatches(true, 0, "Coordinate Frame", 0, 16) ? -1 : 1;
        double ppm = given.length < 7 ? 0 : (v[6] - 1) * 1e6;
        return WktNode.of("TOWGS84", v[0], v[1], v[2], turn * v[3], turn * v[4], turn * v[5], ppm);
    }
}
