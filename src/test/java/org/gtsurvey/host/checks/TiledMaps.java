package org.gtsurvey.host.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.style.Style;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.filter.function.EnvFunction;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.GridReaderLayer;
import org.geotools.referencing.CRS;
import org.gtsurvey.convert.Conversion;

/** A map made of tiles must be the map that is drawn whole, at any zoom. */
final class TiledMaps {
    private static final int TILE = 128;
    private static final int SIDE = 2 * TILE;
    private static final String MERCATOR = "EPSG:3857";

    /** The middle of the tin, which is a plane that has the height of a contour there. */
    private static final int EAST = 500_000;

    private static final int NORTH = 6_900_000;

    private record Scene(Path grid, Style style, ReferencedEnvelope view) {
        static Scene of(Path grid, Style style, String crs, double zoom) throws Exception {
            GridCoverage2DReader reader = RasterMaps.open(grid);
            return new Scene(grid, style, Maps.view(reader.getOriginalEnvelope(), crs, zoom));
        }

        BufferedImage paint(ReferencedEnvelope box, int side) throws IOException {
            return Maps.paint(
                    Maps.BILINEAR + Maps.EXACT, box, side, List.of(new GridReaderLayer(RasterMaps.open(grid), style)));
        }

        BufferedImage whole() throws IOException {
            return paint(view, SIDE);
        }

        BufferedImage tiled() throws IOException {
            BufferedImage map = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_4BYTE_ABGR);
            double size = view.getWidth() / 2;
            for (int i = 0; i < 4; i++) {
                double west = view.getMinX() + i % 2 * size;
                double north = view.getMaxY() - i / 2 * size;
                ReferencedEnvelope box = new ReferencedEnvelope(
                        west, west + size, north - size, north, view.getCoordinateReferenceSystem());
                map.getRaster()
                        .setRect(i % 2 * TILE, i / 2 * TILE, paint(box, TILE).getRaster());
            }
            return map;
        }
    }

    private TiledMaps() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        Path tin = writeTin(folder);
        for (Path grid : List.of(tin, Path.of("testdata/leveller/hill.hf"))) {
            Style terrain = fitted(grid, "terrain", folder);
            Style contours = fitted(grid, "contours", folder);
            for (String crs : List.of("", MERCATOR)) {
                for (double zoom : new double[] {0.17, 0.33, 1, 8, grid.equals(tin) ? 100 : 3}) {
                    String name = "tiles-" + grid.getFileName() + "-" + crs.replace(":", "") + "-" + zoom;
                    tilesEqualTheWhole(name + "-terrain", Scene.of(grid, terrain, crs, zoom), 0);
                    // For another system, GeoTools resamples the heights for each request before it traces them.
                    Scene lines = Scene.of(grid, contours, crs, zoom);
                    BufferedImage map = tilesEqualTheWhole(name + "-contours", lines, crs.isEmpty() ? 0 : 1);
                    if (grid.equals(tin) && zoom >= 8) {
                        contoursAreAtTheirHeights(map, lines.view());
                    }
                }
            }
        }
        listedLevelsAreQuickAndGiveWayToARequest(Scene.of(tin, fitted(tin, "contours", folder), "", 0.4));
        System.out.println("passed");
        System.exit(0);
    }

    private static double height(double x, double y) {
        return 10 + 0.02 * (x - EAST) + 0.005 * (y - NORTH);
    }

    /** Its 3 m of relief ask for contours at 0.1 m, and its missing corner gives voids, as a real tin has. */
    private static Path writeTin(Path folder) throws IOException {
        StringBuilder points = new StringBuilder();
        StringBuilder triangles = new StringBuilder();
        for (int row = 0; row <= 120; row++) {
            for (int column = 0; column <= 120; column++) {
                int x = EAST - 60 + column;
                int y = NORTH - 60 + row;
                points.append(x + " " + y + " " + height(x, y) + "\n");
                int at = 121 * row + column + 1;
                if (row < 120 && column < 120 && row + column < 160) {
                    triangles.append(at + " " + (at + 121) + " " + (at + 122) + " " + at + " " + (at + 122) + " "
                            + (at + 1) + "\n");
                }
            }
        }
        Files.writeString(folder.resolve("plane.prj"), "EPSG:28356");
        return Files.writeString(
                folder.resolve("plane.12da"),
                "tin { name plane points { " + points + " } triangles { " + triangles + " } }");
    }

    /** Labels are left out, as each request places its own. */
    private static Style fitted(Path grid, String name, Path folder) throws IOException {
        Path sld = folder.resolve(name + ".sld");
        Conversion.from(grid).writeOption("style", name).overwrite(true).to(sld);
        Style style = Maps.style(sld);
        style.featureTypeStyles()
                .get(0)
                .rules()
                .forEach(rule -> rule.symbolizers().removeIf(TextSymbolizer.class::isInstance));
        return style;
    }

    private static BufferedImage tilesEqualTheWhole(String name, Scene scene, int reach) throws IOException {
        BufferedImage whole = scene.whole();
        BufferedImage tiled = scene.tiled();
        Maps.save(name + "-whole", whole);
        Maps.save(name, tiled);
        assertThat(inked(whole).count()).as("ink in " + name).isGreaterThan(200);
        // Rounding can move a pixel into a void or out of it.
        assertThat(unmatched(whole, tiled, reach) + unmatched(tiled, whole, reach))
                .as("unequal pixels in " + name)
                .isLessThan(20);
        return tiled;
    }

    private static IntStream inked(BufferedImage map) {
        return IntStream.range(0, SIDE * SIDE).filter(i -> map.getRGB(i % SIDE, i / SIDE) >>> 24 > 64);
    }

    /** Counts the inked pixels whose colour is nowhere within so many pixels in the other map. */
    private static long unmatched(BufferedImage map, BufferedImage other, int reach) {
        return inked(map)
                .filter(i -> !hasNear(other, i, map.getRGB(i % SIDE, i / SIDE), reach))
                .count();
    }

    private static boolean hasNear(BufferedImage map, int pixel, int colour, int reach) {
        for (int y = Math.max(0, pixel / SIDE - reach); y <= Math.min(SIDE - 1, pixel / SIDE + reach); y++) {
            for (int x = Math.max(0, pixel % SIDE - reach); x <= Math.min(SIDE - 1, pixel % SIDE + reach); x++) {
                int found = map.getRGB(x, y);
                // A line that has moved shares its ink among other pixels.
                boolean inked = reach == 0 ? Math.abs((found >>> 24) - (colour >>> 24)) < 32 : found >>> 24 > 0;
                if (inked
                        && IntStream.of(0, 8, 16)
                                .allMatch(shift -> Math.abs((found >> shift & 255) - (colour >> shift & 255)) <= 3)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void contoursAreAtTheirHeights(BufferedImage map, ReferencedEnvelope view) throws Exception {
        MathTransform toTin =
                CRS.findMathTransform(view.getCoordinateReferenceSystem(), CRS.decode("EPSG:28356"), true);
        double pixel = view.getWidth() / SIDE;
        for (int i : inked(map).toArray()) {
            double[] at = {view.getMinX() + (i % SIDE + 0.5) * pixel, view.getMaxY() - (i / SIDE + 0.5) * pixel};
            toTin.transform(at, 0, at, 0, 1);
            double metresOff = Math.abs(Math.IEEEremainder(height(at[0], at[1]), 0.1)) / Math.hypot(0.02, 0.005);
            assertThat(metresOff / pixel).as("pixels from a true contour").isLessThan(2);
        }
    }

    private static void listedLevelsAreQuickAndGiveWayToARequest(Scene scene) throws IOException {
        long start = System.nanoTime();
        BufferedImage listed = scene.whole();
        long listedTime = System.nanoTime() - start;
        EnvFunction.setLocalValue("interval", "0.1");
        BufferedImage counted = scene.whole();
        long countedTime = System.nanoTime() - start - listedTime;
        assertThat(unmatched(counted, listed, 1) + unmatched(listed, counted, 1))
                .isLessThan(10);
        assertThat(listedTime).isLessThan(countedTime / 3);
        EnvFunction.setLocalValue("interval", "0.5");
        assertThat(inked(scene.whole()).count()).isBetween(100L, inked(listed).count() / 2);
    }
}
