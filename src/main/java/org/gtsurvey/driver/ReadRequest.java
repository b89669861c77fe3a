package org.gtsurvey.driver;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.ForeignCrs;
import org.gtsurvey.crs.GivenCrs;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.support.files.Resources;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * One input to open.
 *
 * @param input which it is
 * @param settings how to read it
 * @param warnings of this input alone; each is counted once, however often the input is read
 * @param resources takes whatever the driver opens, as soon as it is open, and closes it when the conversion ends or fails
 */
public record ReadRequest(Endpoint input, ReadSettings settings, Warnings warnings, Resources resources) {
    /** The option that names the encoding of a file's text. */
    public static final Param CHARSET =
            new Param("charset", String.class, "Encoding of the file's text; detected when blank", false);

    /** The input of a driver that recognises only files. */
    public Path file() {
        return input.file().orElseThrow();
    }

    public Options options() {
        return settings.options();
    }

    /** The encoding that the user named; null leaves it to be detected. */
    public @Nullable Charset charset() {
        options().check(List.of(CHARSET));
        return options()
                .get(CHARSET.key, String::strip)
                .filter(name -> !name.isEmpty())
                .map(Charset::forName)
                .orElse(null);
    }

    /** The given CRS, unless it is only for the inputs that state none. */
    public Optional<GivenCrs> overridingCrs() {
        return settings.crs().filter(given -> !settings.hints().contains(ReadSettings.Hint.ONE_OF_SEVERAL));
    }

    /** Where data lies. What its file states is read only if the given CRS does not override it, so it need not be understood. */
    public CoordinateReferenceSystem place(StatedCrs stated) throws IOException {
        CoordinateReferenceSystem own = overridingCrs().isPresent() ? CrsProperties.NONE : stated.read(warnings);
        return CrsProperties.isOnEarth(own)
                ? ForeignCrs.recognised(own)
                : settings.crs().map(GivenCrs::system).orElse(CrsProperties.NONE);
    }
}
