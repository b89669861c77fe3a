package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.gtsurvey.crs.CrsText;
import org.gtsurvey.crs.Systems;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The settings of a {@link Conversion}, and how each is parsed. */
final class Request {

    /** A Path, the text of a scheme such as {@code clipboard:}, or an open DataStore. */
    final Object input;

    final List<String> layers = new ArrayList<>();
    final Map<String, String> options = new LinkedHashMap<>();
    String where = "";
    String crs = "";
    String toCrs = "";
    boolean overwrite;
    Progress progress = (stage, fraction) -> {};

    @Nullable
    Envelope box;

    Request(Object input) {
        this.input = input;
    }

    /** A scheme stays text; anything else must be a file. */
    static Object location(String text) {
        if (text.matches("[A-Za-z]{2,}:")) {
            return text.toLowerCase(Locale.ROOT);
        }
        Path file = FileLocations.toPath(text);
        if (file == null) {
            throw new ArgumentException("\"" + text + "\" does not name a local file");
        }
        return file;
    }

    Filter filter() {
        try {
            return where.isBlank() ? Filter.INCLUDE : ECQL.toFilter(where);
        } catch (CQLException | RuntimeException e) {
            throw new ArgumentException("where", e);
        }
    }

    /** Where the caller says that the input is. */
    Optional<CoordinateReferenceSystem> givenCrs(Warnings warnings) {
        return parse("crs", crs, warnings);
    }

    /** The CRS in which to write data that is in another. */
    CoordinateReferenceSystem targetCrs(CoordinateReferenceSystem source, Warnings warnings) throws IOException {
        CoordinateReferenceSystem target = parse("to-crs", toCrs, warnings).orElse(null);
        if (target == null) {
            return Systems.eastingFirst(source);
        }
        if (!Systems.isOnEarth(target)) {
            throw new ArgumentException("to-crs: " + toCrs + " is nowhere on Earth");
        }
        if (!Systems.isOnEarth(source)) {
            throw Messages.about(input, "has no CRS, so it cannot be reprojected; say where it is with --crs");
        }
        return target;
    }

    private static Optional<CoordinateReferenceSystem> parse(String flag, String text, Warnings warnings) {
        try {
            return text.isBlank() ? Optional.empty() : Optional.of(CrsText.parse(text, warnings));
        } catch (IOException e) {
            throw new ArgumentException(flag, e);
        }
    }

    void refuseUnknownOptions(Collection<String> known) {
        for (String key : options.keySet()) {
            if (!known.contains(key)) {
                throw new ArgumentException(
                        "unknown option " + key + "; the options for this input are " + String.join(", ", known));
            }
        }
    }

    /** Fails early and plainly, before any format is asked. */
    void requireInput() throws IOException {
        if (input instanceof Path file && !Files.isReadable(file)) {
            throw Messages.about(file, Files.exists(file) ? "permission denied" : "no such file");
        }
    }
}
