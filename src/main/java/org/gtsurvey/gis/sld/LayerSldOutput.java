package org.gtsurvey.gis.sld;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.gis.FeatureOutput;
import org.gtsurvey.gis.LayerFeatures;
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
    public boolean takes(SimpleFeatureType layer) {
        return layer.getGeometryDescriptor() != null;
    }

    @Override
    public boolean holdsOneLayer() {
        return true;
    }

    @Override
    public void write(List<LayerFeatures> layers, Path file, Warnings warnings) throws IOException {
        FittedStyle style = Role.styleOf(layers.get(0).type());
        layers.get(0).forEach(style::add);
        Files.writeString(file, LayerSld.text(style));
    }
}
