package org.gtsurvey.gis.shapefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geotools.geometry.jts.JTS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.valid.IsValidOp;

/** Builds valid polygons, takes them apart into rings, and expects the same polygons back. */
class RingAssemblerTest {
    private static final GeometryFactory JTS = new GeometryFactory();
    private static final int MAX_DEPTH = 4;

    /** A ring and those directly inside it. Outlines have an even depth, and holes an odd one. */
    private record Nest(LinearRing ring, List<Nest> inside) {}

    @Property(seed = "1", tries = 150)
    void ringsInAnyOrderAndDirectionGiveBackTheirPolygons(@ForAll long seed) {
        Random random = new Random(seed);
        List<Polygon> built = new ArrayList<>();
        collect(fill(random, new Envelope(500_000, 565_536, -32_768, 32_768), 0), built);
        Geometry expected = JTS.createMultiPolygon(built.toArray(Polygon[]::new));
        assertThat(new IsValidOp(expected).getValidationError()).isNull();

        List<LinearRing> rings = new ArrayList<>();
        for (Polygon polygon : built) {
            rings.add(redrawn(random, polygon.getExteriorRing()));
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                rings.add(redrawn(random, polygon.getInteriorRingN(i)));
            }
        }
        Collections.shuffle(rings, random);
        Geometry assembled = JTS.createMultiPolygon(
                RingAssembler.polygons(rings, warning -> {}).toArray(Polygon[]::new));
        assertThat(assembled.norm().toText()).isEqualTo(expected.norm().toText());
    }

    /** The rows are overlapping outlines, a hole that crosses its outline, and islands that cross or fill a lake. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (0 0, 0 100, 10 100, 10 10, 100 10, 100 0, 0 0), (20 9.5, 20 39.5, 50 39.5, 50 9.5, 20 9.5) | 2 | 2800 | 0
            (0 0, 0 10, 10 10, 10 0, 0 0), (11 2, 11 4, 5 4, 5 2, 11 2)                                 | 1 | 88   | 1
            (0 0, 0 10, 10 10, 10 0, 0 0), (2 2, 8 2, 8 8, 2 8, 2 2), (1 3, 1 5, 5 5, 5 3, 1 3)         | 2 | 72   | 0
            (0 0, 0 10, 10 10, 10 0, 0 0), (2 2, 4 2, 4 4, 2 4, 2 2), (2 2, 2 4, 4 4, 4 2, 2 2)         | 2 | 100  | 0
            (0 0, 0 10, 10 10, 10 0, 0 0), (2 2, 2 4, 4 4, 4 2, 2 2), (2 2, 4 2, 4 4, 2 4, 2 2)         | 2 | 100  | 0
            """)
    void windingDecidesWhereRingsCross(String rings, int count, double area, int warned) throws ParseException {
        Geometry lines = new WKTReader().read("MULTILINESTRING (" + rings + ")");
        List<String> warnings = new ArrayList<>();
        List<Polygon> polygons = RingAssembler.polygons(
                IntStream.range(0, lines.getNumGeometries())
                        .mapToObj(
                                i -> JTS.createLinearRing(lines.getGeometryN(i).getCoordinates()))
                        .toList(),
                warnings::add);
        assertThat(polygons).hasSize(count);
        assertThat(polygons.stream().mapToDouble(Polygon::getArea).sum()).isEqualTo(area);
        assertThat(warnings).hasSize(warned);
    }

    /** Puts a ring in one half of a box or in both. Boxes are cut into eighths, so that touching points are exact. */
    private static List<Nest> fill(Random random, Envelope box, int depth) {
        List<Nest> nests = new ArrayList<>();
        for (int half = random.nextInt(2); half < 2 && depth <= MAX_DEPTH; half++) {
            Envelope cell = part(box, 1 + 4 * half, 1, 3 + 4 * half, 7);
            LinearRing rectangle = ring(cell, 0, 0, 8, 0, 8, 8, 0, 8);
            switch (random.nextInt(5)) {
                case 0 -> nests.add(new Nest(rectangle, List.of()));
                case 1 -> {
                    // What lies in the bay of a U is within the U's box, but outside the U.
                    LinearRing letterU = ring(cell, 0, 0, 8, 0, 8, 8, 6, 8, 6, 2, 2, 2, 2, 8, 0, 8);
                    nests.add(new Nest(letterU, fill(random, part(cell, 0, 0, 2, 8), depth + 1)));
                    if (depth % 2 == 0) {
                        // An outline may touch its neighbour with every vertex.
                        nests.add(new Nest(ring(cell, 2, 3, 6, 3, 4, 2), List.of()));
                    }
                    nests.addAll(fill(random, part(cell, 2, 4, 6, 8), depth));
                }
                case 2 -> {
                    // An island may touch its lake with every vertex, but a hole may touch its outline only once.
                    LinearRing touching =
                            depth % 2 == 1 ? ring(cell, 4, 0, 8, 4, 4, 8, 0, 4) : ring(cell, 0, 0, 6, 2, 2, 6);
                    nests.add(new Nest(rectangle, List.of(new Nest(touching, List.of()))));
                }
                default -> nests.add(new Nest(rectangle, fill(random, cell, depth + 1)));
            }
        }
        return nests;
    }

    private static void collect(List<Nest> outlines, List<Polygon> polygons) {
        for (Nest outline : outlines) {
            polygons.add(JTS.createPolygon(
                    outline.ring(), outline.inside().stream().map(Nest::ring).toArray(LinearRing[]::new)));
            outline.inside().forEach(hole -> collect(hole.inside(), polygons));
        }
    }

    private static Coordinate at(Envelope box, int eighthsEast, int eighthsNorth) {
        return new Coordinate(
                box.getMinX() + box.getWidth() * eighthsEast / 8, box.getMinY() + box.getHeight() * eighthsNorth / 8);
    }

    private static Envelope part(Envelope box, int... eighths) {
        return new Envelope(at(box, eighths[0], eighths[1]), at(box, eighths[2], eighths[3]));
    }

    private static LinearRing ring(Envelope box, int... eighths) {
        List<Coordinate> corners = new ArrayList<>();
        for (int i = 0; i < eighths.length; i += 2) {
            corners.add(at(box, eighths[i], eighths[i + 1]));
        }
        return closed(corners);
    }

    /** Starts a ring at any of its vertices, and runs it in either direction. */
    private static LinearRing redrawn(Random random, LinearRing ring) {
        List<Coordinate> corners =
                new ArrayList<>(List.of(ring.getCoordinates()).subList(1, ring.getNumPoints()));
        Collections.rotate(corners, random.nextInt(corners.size()));
        if (random.nextBoolean()) {
            Collections.reverse(corners);
        }
        return closed(corners);
    }

    private static LinearRing closed(List<Coordinate> corners) {
        corners.add(corners.get(0).copy());
        return JTS.createLinearRing(corners.toArray(Coordinate[]::new));
    }
}
