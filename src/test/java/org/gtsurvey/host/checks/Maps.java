package org.gtsurvey.host.checks;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.geometry.Bounds;
import org.geotools.api.style.Style;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.map.Layer;
import org.geotools.map.MapContent;
import org.geotools.referencing.CRS;
import org.geotools.renderer.RenderListener;
import org.geotools.renderer.lite.StreamingRenderer;
import org.geotools.xml.styling.SLDParser;
import org.locationtech.jts.geom.Envelope;

/** Draws maps as GeoServer's WMS does, on a clear background. */
final class Maps {
    static final int SIDE = 800;

    /** In the name of a map that is drawn so. GeoServer takes the nearest cell unless it is told otherwise. */
    static final String BILINEAR = "bilinear";

    /** In the name of a map whose lines are neither thinned nor snapped, which would move them by up to a pixel. */
    static final String EXACT = "exact";

    private Maps() {}

    static Style style(Path sld) throws IOException {
        return new SLDParser(CommonFactoryFinder.getStyleFactory(), sld.toFile()).readXML()[0];
    }

    static Style published(String name) throws IOException {
        return style(Path.of("docs/styles", name + ".sld"));
    }

    /** A square around a box, in any system. */
    static ReferencedEnvelope view(Bounds bounds, String crs, double zoom) throws Exception {
        ReferencedEnvelope box = ReferencedEnvelope.reference(bounds);
        box = crs.isEmpty() ? box : box.transform(CRS.decode(crs), true);
        double half = Math.max(box.getWidth(), box.getHeight()) * 0.55 / zoom;
        return new ReferencedEnvelope(
                box.getMedian(0) - half,
                box.getMedian(0) + half,
                box.getMedian(1) - half,
                box.getMedian(1) + half,
                box.getCoordinateReferenceSystem());
    }

    static BufferedImage draw(String name, ReferencedEnvelope view, List<? extends Layer> layers) throws IOException {
        BufferedImage image = paint(name, view, SIDE, layers);
        save(name, image);
        return image;
    }

    static void save(String name, BufferedImage image) throws IOException {
        ImageIO.write(image, "png", new File("target/host/" + name + ".png"));
    }

    static BufferedImage paint(String name, ReferencedEnvelope view, int side, List<? extends Layer> layers)
            throws IOException {
        MapContent map = new MapContent();
        map.addLayers(layers);
        StreamingRenderer renderer = new StreamingRenderer();
        List<Exception> errors = new ArrayList<>();
        renderer.addRenderListener(new RenderListener() {
            @Override
            public void featureRenderer(SimpleFeature feature) {}

            @Override
            public void errorOccurred(Exception error) {
                errors.add(error);
            }
        });
        renderer.setMapContent(map);
        if (name.contains(EXACT)) {
            renderer.setGeneralizationDistance(0);
        }
        renderer.setRendererHints(new HashMap<>(Map.of(
                StreamingRenderer.ADVANCED_PROJECTION_HANDLING_KEY,
                true,
                StreamingRenderer.CONTINUOUS_MAP_WRAPPING,
                true,
                StreamingRenderer.SCALE_COMPUTATION_METHOD_KEY,
                StreamingRenderer.SCALE_OGC)));
        renderer.setJava2DHints(new RenderingHints(Map.of(
                RenderingHints.KEY_ANTIALIASING,
                RenderingHints.VALUE_ANTIALIAS_ON,
                RenderingHints.KEY_STROKE_CONTROL,
                name.contains(EXACT) ? RenderingHints.VALUE_STROKE_PURE : RenderingHints.VALUE_STROKE_DEFAULT,
                RenderingHints.KEY_INTERPOLATION,
                name.contains(BILINEAR)
                        ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
                        : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR)));
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_4BYTE_ABGR);
        renderer.paint(image.createGraphics(), new Rectangle(side, side), view);

        map.dispose();
        if (!errors.isEmpty()) {
            throw new IOException(name, errors.get(0));
        }
        return image;
    }

    static long count(BufferedImage image, Predicate<Color> test) {
        return Arrays.stream(image.getRGB(0, 0, SIDE, SIDE, null, 0, SIDE))
                .mapToObj(pixel -> new Color(pixel, true))
                .filter(test)
                .count();
    }

    static long count(BufferedImage image, int rgb) {
        Color wanted = new Color(rgb);
        return count(
                image,
                colour -> colour.getAlpha() > 100
                        && Math.abs(colour.getRed() - wanted.getRed())
                                        + Math.abs(colour.getGreen() - wanted.getGreen())
                                        + Math.abs(colour.getBlue() - wanted.getBlue())
                                < 40);
    }

    /** Around all that was drawn, in pixels. */
    static Envelope inked(BufferedImage image) {
        Envelope box = new Envelope();
        IntStream.range(0, SIDE * SIDE)
                .filter(i -> image.getRGB(i % SIDE, i / SIDE) >>> 24 > 100)
                .forEach(i -> box.expandToInclude(i % SIDE, i / SIDE));
        return box;
    }
}
