package org.gtsurvey.gis;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/** A GIS format of features that we read ourselves, streaming, whatever else is on the class path. */
public interface FeatureFileFormat {
    /**
     * A file that is open.
     *
     * @param layers in its own order
     * @param resources to be closed when the layers have been read
     */
    record Opened(List<Layer> layers, Closeable resources) {
        public Opened(List<Layer> layers) {
            this(layers, () -> {});
        }
    }

    /**
     * How a file is to be read.
     *
     * @param charset of its text; null to go by the file
     * @param placed whether the caller says where it lies, so that its own CRS need not be understood
     * @param warnings each kind is counted once, however often the layers are read
     */
    record Reading(@Nullable Charset charset, boolean placed, Warnings warnings) {}

    String name();

    /** In lower case, with their dots. The first is the one that is looked for in a folder. */
    List<String> extensions();

    Opened open(Path file, Reading reading) throws IOException;
}
