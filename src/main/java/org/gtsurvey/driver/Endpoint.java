package org.gtsurvey.driver;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.geotools.api.data.DataStore;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.report.InvalidRequest;

/** What a conversion reads or writes. Its text names it in messages. */
public sealed interface Endpoint {
    record LocalFile(Path path) implements Endpoint {
        @Override
        public String toString() {
            return path.toString();
        }
    }

    /** A place that is no file, such as {@code clipboard:}. The name is in lower case, with its colon. */
    record Scheme(String name) implements Endpoint {
        @Override
        public String toString() {
            return name;
        }
    }

    /** A store that the caller opened, and will close. */
    record OpenStore(DataStore store) implements Endpoint {
        @Override
        public String toString() {
            return store.toString();
        }
    }

    static Endpoint parse(String text) {
        if (text.matches("[A-Za-z]{2,}:")) {
            return new Scheme(text.toLowerCase(Locale.ROOT));
        }
        Path file = FileLocations.toPath(text);
        if (file == null) {
            throw new InvalidRequest("\"" + text + "\" does not name a local file");
        }
        return new LocalFile(file);
    }

    /** What chooses a format: a file's extension in lower case, or a scheme's name. */
    default String suffix() {
        return this instanceof Scheme scheme
                ? scheme.name()
                : file().map(FileLocations::extension).orElse("");
    }

    /** Empty for what is not a file. */
    default Optional<Path> file() {
        return this instanceof LocalFile local ? Optional.of(local.path()) : Optional.empty();
    }
}
