package org.gtsurvey.gis.sld;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.style.FittedStyle;
import org.gtsurvey.style.LayerSld;

/** Writes the style of one layer, fitted to its features. */
public final class LayerSldDriver implements FeatureDriver {
    private static final String COLOUR = "colour";

    @Override
    public FileFormat format() {
        return FileFormat.named("SLD", FileFormat.PrjUse.IGNORED).writing(".sld");
    }

    @Override
    public List<String> writeOptions() {
        return List.of(COLOUR);
    }

    @Override
    public boolean takes(Layer layer) {
        return layer.isSpatial();
    }

    @Override
    public boolean holdsOneLayer() {
        return true;
    }

    @Override
    public void write(List<Layer> layers, WriteRequest request) throws IOException {
        SimpleFeatureType type = layers.get(0).type();
        Map<String, FittedStyle> styles = new LinkedHashMap<>(Map.of("default", Role.styleOf(type)));
        Role.themesOf(type).forEach(theme -> styles.put(theme.id(), theme.recolour(Role.styleOf(type))));
        FittedStyle style =
                Objects.requireNonNull(styles.get(request.options().choice(COLOUR, List.copyOf(styles.keySet()))));
        layers.get(0).forEach(style::add);
        Files.writeString(request.file(), LayerSld.text(style));
    }
}
