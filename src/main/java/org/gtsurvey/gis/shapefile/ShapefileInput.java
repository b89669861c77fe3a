package org.gtsurvey.gis.shapefile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.gis.FeatureFileFormat;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.names.UniqueNames;
import org.gtsurvey.report.Messages;

/** Reads a shapefile, or a ZIP of them. */
public final class ShapefileInput implements FeatureFileFormat {
    @Override
    public String name() {
        return "Shapefile";
    }

    @Override
    public List<String> extensions() {
        return List.of(".shp", ".zip", ".shz");
    }

    @Override
    public Opened open(Path file, Reading reading) throws IOException {
        if (FileLocations.extension(file).equals(".shp")) {
            return new Opened(List.of(new ShapefileLayer(file, FileLocations.stem(file), reading).layer()));
        }
        ZippedShapefiles zip = new ZippedShapefiles(file);
        UniqueNames names = new UniqueNames(List.of());
        List<Layer> layers = new ArrayList<>();
        for (Map.Entry<Path, String> each : zip.layers().entrySet()) {
            try {
                layers.add(new ShapefileLayer(each.getKey(), names.claim(each.getValue()), reading).layer());
            } catch (IOException e) {
                zip.close();
                throw new IOException(Messages.cause(e).replace(each.getKey().getParent() + File.separator, ""), e);
            }
        }
        return new Opened(layers, zip);
    }
}
