package org.gtsurvey.store;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.support.parameters.ParameterValues;
import org.gtsurvey.support.report.WarningKind;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * A file and the parameters with which to read or write it.
 *
 * @param file the file
 * @param parameters as the host gave them: typed, or as text from a form
 */
public record FileRequest(Path file, Map<String, ?> parameters) {
    /** A parameter by which a conversion says that it will write no heights. */
    static final String FLAT = "gtsurvey.flat";

    /** A parameter by which a conversion says what its output holds of lines. */
    static final String LINE_DETAIL = "gtsurvey.lineDetail";

    private static final String FALLBACK_CRS = "gtsurvey.fallbackCrs";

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

    public boolean isFlat() {
        return parameters.containsKey(FLAT);
    }

    /** What lines are to carry beside their vertices. That is nothing, unless a conversion asks. */
    public Set<LineDetail.Kind> lineDetail() {
        return Stream.of(LineDetail.Kind.values())
                .filter(kind -> parameters.get(LINE_DETAIL) instanceof Set<?> wanted && wanted.contains(kind))
                .collect(Collectors.toUnmodifiableSet());
    }

    public boolean lenient() throws IOException {
        return get(FileStoreFactory.LENIENT, Boolean.class);
    }

    /** Null leaves the encoding to be detected. */
    public @Nullable Charset charset() throws IOException {
        String name = optional(FileStoreFactory.CHARSET, String.class);
        return name == null ? null : Charset.forName(name.strip());
    }

    /** The {@code crs} parameter, else a sidecar, else what the file states, else the CRS for files that state none. */
    public CoordinateReferenceSystem crs(String stated, Warnings warnings) throws IOException {
        Optional<CoordinateReferenceSystem> given = givenCrs(FileStoreFactory.CRS_TEXT.key, warnings);
        if (given.isPresent()) {
            return FileCrs.given(given.get(), file, StatedCrs.text(stated), warnings);
        }
        CoordinateReferenceSystem own = FileCrs.of(file, StatedCrs.text(stated), warnings);
        // A file that states something which is not understood is not thereby in the other files' system.
        if (CrsProperties.isOnEarth(own) || !stated.isBlank()) {
            return own;
        }
        Optional<CoordinateReferenceSystem> borrowed = givenCrs(FALLBACK_CRS, warnings);
        borrowed.ifPresent(crs -> warnings.add(
                new WarningKind.LocalCoordinates(),
                "a file that states no CRS lies at the origin of " + CrsProperties.label(crs)
                        + ", so it is probably in local coordinates; if it belongs there, put a .prj beside it"));
        return borrowed.orElse(own);
    }

    /** The system that the caller named, whatever the file states; else the file's. */
    public CoordinateReferenceSystem namedCrs(String stated, Warnings warnings) throws IOException {
        Optional<CoordinateReferenceSystem> named =
                givenCrs(isMember() ? FALLBACK_CRS : FileStoreFactory.CRS_TEXT.key, warnings);
        return named.isPresent() ? named.get() : crs(stated, warnings);
    }

    /** Whether the file is one of several that are read with one set of parameters. */
    public boolean isMember() {
        return parameters.containsKey(FALLBACK_CRS);
    }

    Optional<CoordinateReferenceSystem> givenCrs(String key, Warnings warnings) throws IOException {
        Object given = parameters.get(key);
        return given == null || given.toString().isBlank()
                ? Optional.empty()
                : Optional.of(CrsText.parse(
                        given instanceof CoordinateReferenceSystem crs ? CrsText.format(crs) : given.toString(),
                        warnings));
    }

    /** The request for one of several files. There {@code crs} applies only to a file that states no CRS. */
    FileRequest forMember(Path member) {
        Map<String, Object> own = new HashMap<>(parameters);
        own.put(FALLBACK_CRS, Objects.requireNonNullElse(own.remove(FileStoreFactory.CRS_TEXT.key), ""));
        return new FileRequest(member, own);
    }

    /** Refuses a bad value now, which would otherwise be blamed on each file. */
    void check(Param[] known) throws IOException {
        for (Param param : known) {
            if (parameters.get(param.key) instanceof String text && !text.isBlank()) {
                ParameterValues.parse(param, text);
            }
        }
    }
}
