package org.gtsurvey.grid.coverage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.geotools.api.coverage.grid.GridCoverageWriter;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.imageio.GeoToolsWriteParams;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.parameter.ParameterGroup;
import org.geotools.util.factory.Hints;
import org.geotools.util.logging.Logging;
import org.gtsurvey.Internal;
import org.gtsurvey.grid.HeightReader;
import org.jspecify.annotations.Nullable;

/** What all our grid formats share. */
public abstract class HeightFormat extends AbstractGridFormat {

    private static final Logger LOGGER = Logging.getLogger("org.gtsurvey");

    protected HeightFormat(
            String name,
            String description,
            List<ParameterDescriptor<?>> ownParameters,
            List<ParameterDescriptor<?>> forWriting) {
        mInfo = new HashMap<>(Map.of(
                "name", name, "description", description, "vendor", "gt-survey", "docURL", "", "version", "1.0"));
        GeneralParameterDescriptor[] descriptors = Stream.concat(Stream.of(READ_GRIDGEOMETRY2D), ownParameters.stream())
                .toArray(GeneralParameterDescriptor[]::new);
        readParameters = new ParameterGroup(new DefaultParameterDescriptorGroup(Map.of("name", name), descriptors));
        writeParameters = new ParameterGroup(new DefaultParameterDescriptorGroup(
                Map.of("name", name), forWriting.toArray(GeneralParameterDescriptor[]::new)));
    }

    /** Like {@code getReader}, but with the failure as a checked exception. */
    @Internal
    public abstract GridSourceReader open(Object source, @Nullable Hints hints) throws IOException;

    @Override
    public final HeightReader getReader(Object source) {
        return getReader(source, null);
    }

    /**
     * Opens a reader. GeoTools' own formats give null for a damaged file, which hides the cause from an administrator.
     *
     * @throws UncheckedIOException naming the file and the cause
     */
    @Override
    public final HeightReader getReader(Object source, @Nullable Hints hints) {
        try {
            return open(source, hints);
        } catch (IOException e) {
            LOGGER.log(Level.FINE, "cannot open a grid", e);
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    @Override
    public final GridCoverageWriter getWriter(Object destination) {
        return getWriter(destination, null);
    }

    @Override
    public GridCoverageWriter getWriter(Object destination, @Nullable Hints hints) {
        throw new UnsupportedOperationException(getName() + " cannot be written");
    }

    @Override
    public final @Nullable GeoToolsWriteParams getDefaultImageIOWriteParameters() {
        return null;
    }
}
