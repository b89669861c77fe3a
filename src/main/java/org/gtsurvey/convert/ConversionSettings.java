package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.CrsText;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The settings of a {@link Conversion}, and how each is parsed. */
final class ConversionSettings {

    final Endpoint input;

    final List<String> layers = new ArrayList<>();
    final Map<String, String> options = new LinkedHashMap<>();
    String where = "";
    String crs = "";
    String toCrs = "";
    boolean overwrite;
    Progress progress = (stage, fraction) -> {};

    @Nullable
    Envelope box;

    ConversionSettings(Endpoint input) {
        this.input = input;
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
            return CrsProperties.eastingFirst(source);
        }
        if (!CrsProperties.isOnEarth(target)) {
            throw new ArgumentException("to-crs: " + toCrs + " is nowhere on Earth");
        }
        if (!CrsProperties.isOnEarth(source)) {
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
        if (input instanceof Endpoint.LocalFile file && !Files.isReadable(file.path())) {
            throw Messages.about(file, Files.exists(file.path()) ? "permission denied" : "no such file");
        }
    }
}
