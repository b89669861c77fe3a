package org.gtsurvey.host.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.filter.FilterFactory;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.FeatureLayer;
import org.gtsurvey.convert.Conversion;
import org.locationtech.jts.geom.Envelope;

/** The styles of features, in real pixels. */
final class VectorMaps {
    private VectorMaps() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        Path cave = Path.of("testdata/survex/demo.3d");
        for (String crs : List.of("EPSG:27700", "EPSG:3857", "EPSG:4326")) {
            BufferedImage map = fitted(
                    "cave-" + crs.substring(5),
                    cave,
                    crs,
                    folder,
                    "passages",
                    "traverses",
                    "xsections",
                    "walls",
                    "legs",
                    "stations");
            IntStream.of(0xe9dfcb, 0x1b7a2b, 0x3b2f8f, 0x1fa37a, 0xc9372c)
                    .forEach(rgb ->
                            assertThat(Maps.count(map, rgb)).as("%06x", rgb).isGreaterThan(10));
        }
        BufferedImage road = fitted(
                "road",
                Path.of("testdata/12d/road.12da"),
                "",
                folder,
                "polygons",
                "profiles",
                "elements",
                "lines",
                "pipes",
                "alignments",
                "chainages",
                "pits",
                "texts");
        IntStream.of(0xff0000, 0x0000ff, 0xff00ff, 0xbfe3b4, 0x222222)
                .forEach(
                        rgb -> assertThat(Maps.count(road, rgb)).as("%06x", rgb).isGreaterThan(10));
        for (Path sample : List.of(cave, Path.of("testdata/12d/all_types.12da"))) {
            everyPublishedStyleDraws(open(sample));
        }
        secondStylesAndScales(cave, folder);
        textHasItsAngleSizeAndJustification(folder);
        pipesShowTheirDirection(folder);
        System.out.println("passed");
    }

    private static DataStore open(Path file) throws IOException {
        return DataStoreFinder.getDataStore(Map.of("url", file.toUri().toURL()));
    }

    private static BufferedImage fitted(String name, Path file, String crs, Path folder, String... layers)
            throws Exception {
        DataStore store = open(file);
        List<FeatureLayer> drawn = new ArrayList<>();
        for (String layer : layers) {
            Conversion.from(file).layers(layer).overwrite(true).to(folder.resolve("fitted.sld"));
            drawn.add(new FeatureLayer(store.getFeatureSource(layer), Maps.style(folder.resolve("fitted.sld"))));
        }
        return Maps.draw(
                name, Maps.view(store.getFeatureSource(store.getTypeNames()[0]).getBounds(), crs, 1), drawn);
    }

    private static void everyPublishedStyleDraws(DataStore store) throws Exception {
        for (String layer : Stream.of(store.getTypeNames())
                .filter(name -> !name.matches("vertices|segments|traverses"))
                .toList()) {
            SimpleFeatureSource source = store.getFeatureSource(layer);
            assertThat(Maps.inked(Maps.draw(
                                    layer,
                                    Maps.view(source.getBounds(), "", 1),
                                    List.of(new FeatureLayer(source, Maps.published(layer)))))
                            .getArea())
                    .as(layer)
                    .isPositive();
        }
    }

    private static void secondStylesAndScales(Path cave, Path folder) throws Exception {
        DataStore store = open(cave);
        SimpleFeatureSource legs = store.getFeatureSource("legs");
        Path sld = folder.resolve("second.sld");
        for (String style : List.of("date", "error")) {
            Conversion.from(cave)
                    .layers("legs")
                    .writeOption("colour", style)
                    .overwrite(true)
                    .to(sld);
            BufferedImage map = Maps.draw(
                    style, Maps.view(legs.getBounds(), "", 1), List.of(new FeatureLayer(legs, Maps.style(sld))));
            assertThat(Maps.count(map, style.equals("date") ? 0xc9372c : 0x3b2f8f))
                    .as(style)
                    .isGreaterThan(10);
        }
        FilterFactory filters = CommonFactoryFinder.getFilterFactory();
        SimpleFeatureCollection stations = store.getFeatureSource("stations")
                .getFeatures(filters.equals(filters.property("entrance"), filters.literal(false)));
        Conversion.from(cave).layers("stations").overwrite(true).to(sld);
        for (double zoom : new double[] {1, 4}) {
            BufferedImage map = Maps.draw(
                    "stations-" + zoom,
                    Maps.view(legs.getBounds(), "", zoom),
                    List.of(new FeatureLayer(stations, Maps.style(sld))));
            assertThat(Maps.inked(map).getArea() > 0)
                    .as("stations at zoom %s", zoom)
                    .isEqualTo(zoom > 1);
        }
    }

    /** Ten pixels to a metre, with the origin in the middle. */
    private static BufferedImage closeUp(String name, String layer, String text, Path folder) throws IOException {
        SimpleFeatureSource source =
                open(Files.writeString(folder.resolve(name + ".12da"), text)).getFeatureSource(layer);
        return Maps.draw(
                name,
                new ReferencedEnvelope(-40, 40, -40, 40, source.getSchema().getCoordinateReferenceSystem()),
                List.of(new FeatureLayer(source, Maps.published(layer))));
    }

    private static void textHasItsAngleSizeAndJustification(Path folder) throws IOException {
        Envelope text = Maps.inked(closeUp(
                "upright",
                "texts",
                "string text { x 0 y 0 text HHHH worldsize 5 angle 90 justify bottom-right }",
                folder));
        assertThat(text.getWidth()).isCloseTo(50, within(5.0));
        assertThat(text.getMaxX()).isCloseTo(400, within(20.0));
        assertThat(text.getMinY()).isCloseTo(400, within(10.0));
        assertThat(text.getHeight()).isGreaterThan(150);
    }

    /** An arrowhead is widest at its back. */
    private static void pipesShowTheirDirection(Path folder) throws IOException {
        for (int direction = 0; direction < 2; direction++) {
            BufferedImage map = closeUp(
                    "pipe" + direction,
                    "pipes",
                    "string drainage { flow_direction " + direction + " data { -30 0 1 0 0 30 0 1 0 0 } pipe { } }",
                    folder);
            int[] widths = IntStream.range(300, 500)
                    .map(x -> IntStream.range(385, 415)
                            .map(y -> map.getRGB(x, y) >>> 24)
                            .sum())
                    .toArray();
            int widest = IntStream.range(10, 190)
                    .boxed()
                    .max(Comparator.comparingInt(x -> widths[x]))
                    .orElseThrow();
            assertThat(widths[widest + 3] > widths[widest - 3]).isEqualTo(direction == 1);
        }
    }
}
