package org.gtsurvey.store;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.CrsText;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.parameters.ParameterValues;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * A file and the parameters with which to read it.
 *
 * @param file the file
 * @param parameters as the host gave them: typed, or as text from a form
 */
public record ReadRequest(Path file, Map<String, ?> parameters) {

    /** A parameter's value or its default; null when it has neither. Blank text, as forms send it, is no value. */
    public <V> @Nullable V optional(Param param, Class<V> type) throws IOException {
        Object given = parameters.get(param.key);
        if (given == null || given.toString().isBlank()) {
            return type.cast(param.sample);
        }
        return type.cast(ParameterValues.parse(param, given.toString()));
    }

    /** The value of a parameter that has a default. */
    public <V> V get(Param param, Class<V> type) throws IOException {
        return Objects.requireNonNull(optional(param, type));
    }

    public boolean lenient() throws IOException {
        return get(FileStoreFactory.LENIENT, Boolean.class);
    }

    /** Null leaves the encoding to be detected. */
    public @Nullable Charset charset() throws IOException {
        String name = optional(FileStoreFactory.CHARSET, String.class);
        return name == null ? null : Charset.forName(name.strip());
    }

    /** The {@code crs} parameter, else a sidecar, else what the file states. */
    public CoordinateReferenceSystem crs(String stated, Warnings warnings) throws IOException {
        Object given = parameters.get(FileStoreFactory.CRS_TEXT.key);
        if (given == null || given.toString().isBlank()) {
            return FileCrs.of(file, StatedCrs.text(stated), warnings);
        }
        return CrsText.parse(
                given instanceof CoordinateReferenceSystem crs ? CrsProperties.text(crs) : given.toString(), warnings);
    }
}
