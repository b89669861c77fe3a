package org.gtsurvey.gis.sld;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.style.FittedStyle;
import org.gtsurvey.style.LayerSld;

/** Writes the style of one layer, fitted to its features. */
public final class LayerSldDriver implements FeatureDriver {
    @Override
    public FileFormat format() {
        return FileFormat.named("SLD", FileFormat.PrjUse.IGNORED).writing(".sld");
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
        FittedStyle style = Role.styleOf(layers.get(0).type());
        layers.get(0).forEach(style::add);
        Files.writeString(request.file(), LayerSld.text(style));
    }
}
