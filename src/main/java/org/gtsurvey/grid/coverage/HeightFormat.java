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
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know Javadoc's tag for hiding a member.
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

    /**
     * Opens a reader as {@code getReader} does, but with the failure as a checked exception.
     *
     * @hidden
     */
    @Internal
    public abstract GridSourceReader open(Object source, @Nullable Hints hints) throws IOException;

    /**
     * Opens a reader, with no hints.
     *
     * @param source the data to read, in any form that the format accepts
     * @return a reader, which also implements {@link org.gtsurvey.Diagnostics}
     * @throws UncheckedIOException if the source cannot be read; the message names the file and the cause
     */
    @Override
    public final HeightReader getReader(Object source) {
        return getReader(source, null);
    }

    /**
     * Opens a reader. Unlike GeoTools' own formats, which give null for a damaged file, this one says what is wrong.
     *
     * @param source the data to read, in any form that the format accepts
     * @param hints may be null. {@code DEFAULT_COORDINATE_REFERENCE_SYSTEM} overrides a {@code .prj} and the file's own
     *     CRS
     * @return a reader, which also implements {@link org.gtsurvey.Diagnostics}
     * @throws UncheckedIOException if the source cannot be read; the message names the file and the cause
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

    /**
     * Makes a writer, with no hints.
     *
     * @param destination where to write, in any form that the format's writer takes
     * @return a writer, which has not yet touched the destination
     * @throws UnsupportedOperationException if the format cannot be written
     */
    @Override
    public final GridCoverageWriter getWriter(Object destination) {
        return getWriter(destination, null);
    }

    /**
     * Refuses to make a writer. A format that can be written overrides this method.
     *
     * @param destination ignored
     * @param hints ignored
     * @return never
     * @throws UnsupportedOperationException always
     */
    @Override
    public GridCoverageWriter getWriter(Object destination, @Nullable Hints hints) {
        throw new UnsupportedOperationException(getName() + " cannot be written");
    }

    /** {@return null, because these formats are not written through ImageIO} */
    @Override
    public final @Nullable GeoToolsWriteParams getDefaultImageIOWriteParameters() {
        return null;
    }
}
