package org.gtsurvey.host.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.coverage.grid.io.GridFormatFinder;
import org.geotools.gce.imagemosaic.ImageMosaicReader;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.GridReaderLayer;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.gtsurvey.convert.Conversion;

/** Shaded terrain, contours and mosaics. */
final class RasterMaps {
    private static final Path HILL = Path.of("testdata/leveller/hill.ter");
    private static final Path HILL_WITH_TARN = Path.of("testdata/leveller/hill.hf");

    private RasterMaps() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        Path tin = Files.copy(Path.of("testdata/12d/road.12da"), folder.resolve("road.12da"));
        Files.writeString(folder.resolve("road.prj"), "EPSG:28356");
        for (Path grid : List.of(HILL_WITH_TARN, HILL, tin)) {
            for (String crs : List.of("", "EPSG:3857", "EPSG:4326", grid.equals(tin) ? "EPSG:3112" : "EPSG:3035")) {
                for (double zoom : new double[] {0.2, 1}) {
                    voidsAreClear(grid, crs, zoom, "nearest", folder);
                    voidsAreClear(grid, crs, zoom, Maps.BILINEAR, folder);
                }
            }
        }
        for (Path grid : List.of(HILL_WITH_TARN, HILL)) {
            BufferedImage contours = Maps.draw(
                    "contours-" + Maps.BILINEAR + "-" + grid.getFileName(),
                    Maps.view(open(grid).getOriginalEnvelope(), "EPSG:3857", 1),
                    List.of(new GridReaderLayer(open(grid), Maps.published("contours"))));
            assertThat(Maps.count(contours, 0xa9713a)).isBetween(5000L, 100_000L);
        }
        aMosaicHasTheHeights(HILL, Files.createDirectory(folder.resolve("documents")), ".ter");
        aMosaicHasTheHeights(HILL_WITH_TARN, Files.createDirectory(folder.resolve("blocks")), ".hf");
        System.out.println("passed");
        System.exit(0);
    }

    static GridCoverage2DReader open(Path file) {
        return GridFormatFinder.findFormat(file.toFile()).getReader(file.toFile());
    }

    private static void voidsAreClear(Path grid, String crs, double zoom, String interpolation, Path folder)
            throws Exception {
        Conversion.from(grid).writeOption("style", "shaded").overwrite(true).to(folder.resolve("terrain.sld"));
        String name = grid.getFileName() + "-" + crs.replace(":", "") + "-" + zoom + "-" + interpolation;
        ReferencedEnvelope view = Maps.view(open(grid).getOriginalEnvelope(), crs, zoom);
        BufferedImage map = Maps.draw(
                name, view, List.of(new GridReaderLayer(open(grid), Maps.style(folder.resolve("terrain.sld")))));
        assertThat(Maps.count(
                        map,
                        colour -> colour.getAlpha() > 0 && colour.getRed() + colour.getGreen() + colour.getBlue() < 30))
                .as("black in " + name)
                .isZero();
        assertThat(Maps.count(map, colour -> colour.getAlpha() == 255))
                .as("ground in " + name)
                .isGreaterThan(500);
        if (grid.equals(HILL_WITH_TARN) && zoom == 1) {
            ReferencedEnvelope tarn = new ReferencedEnvelope(
                            540_200, 540_200, 6_004_800, 6_004_800, CRS.decode("EPSG:32630"))
                    .transform(view.getCoordinateReferenceSystem(), true);
            assertThat(map.getRGB((int) (Maps.SIDE * (tarn.getMinX() - view.getMinX()) / view.getWidth()), (int)
                                    (Maps.SIDE * (view.getMaxY() - tarn.getMinY()) / view.getHeight()))
                            >>> 24)
                    .as("tarn in " + name)
                    .isZero();
        }
    }

    /** A mosaic reads its granules either at once or as their tiles are needed. */
    static GridCoverage2D read(ImageMosaicReader mosaic, boolean deferred) throws IOException {
        ParameterValue<?> how = mosaic.getFormat().getReadParameters().values().stream()
                .filter(each -> each.getDescriptor().getName().getCode().matches("USE_.*_IMAGEREAD"))
                .map(ParameterValue.class::cast)
                .findFirst()
                .orElseThrow();
        how.setValue(deferred);
        return mosaic.read(new GeneralParameterValue[] {how});
    }

    static double[] samples(GridCoverage2D coverage) {
        Raster cells = coverage.getRenderedImage().getData();
        return cells.getSamples(
                cells.getMinX(), cells.getMinY(), cells.getWidth(), cells.getHeight(), 0, (double[]) null);
    }

    private static void aMosaicHasTheHeights(Path whole, Path folder, String extension) throws Exception {
        ReferencedEnvelope box = ReferencedEnvelope.reference(open(whole).getOriginalEnvelope());
        Conversion.from(whole)
                .bbox(box.getMinX(), box.getMinY(), box.getMedian(0), box.getMaxY())
                .to(folder.resolve("west" + extension));
        Conversion.from(whole)
                .bbox(box.getMedian(0), box.getMinY(), box.getMaxX(), box.getMaxY())
                .to(folder.resolve("east" + extension));
        ImageMosaicReader mosaic = new ImageMosaicReader(folder.toFile(), new Hints());
        for (boolean deferred : List.of(true, false)) {
            GridCoverage2D joined = read(mosaic, deferred);
            assertThat(samples(joined)).containsExactly(samples(open(whole).read(new GeneralParameterValue[0])));
            assertThat(joined.getSampleDimension(0).getNoDataValues()).containsExactly(-9999);
        }
        assertThat(Maps.count(
                        Maps.draw(
                                "mosaic" + extension,
                                Maps.view(box, "EPSG:3857", 0.1),
                                List.of(new GridReaderLayer(mosaic, Maps.published("heightfield")))),
                        colour -> colour.getAlpha() > 0 && colour.getGreen() > 60))
                .isGreaterThan(2000);
    }
}
