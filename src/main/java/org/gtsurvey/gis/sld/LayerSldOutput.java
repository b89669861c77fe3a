package org.gtsurvey.gis.sld;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gtsurvey.gis.FeatureOutput;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.style.FittedStyle;
import org.gtsurvey.style.LayerSld;

/** Writes the style of one layer, fitted to its features. */
public final class LayerSldOutput implements FeatureOutput {
    @Override
    public PrjUse prjUse() {
        return PrjUse.IGNORED;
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
    public void write(List<Layer> layers, Path file, Warnings warnings) throws IOException {
        FittedStyle style = Role.styleOf(layers.get(0).type());
        layers.get(0).forEach(style::add);
        Files.writeString(file, LayerSld.text(style));
    }
}
