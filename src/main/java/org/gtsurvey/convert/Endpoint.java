package org.gtsurvey.convert;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.geotools.api.data.DataStore;
import org.gtsurvey.files.FileLocations;

/** What a conversion reads or writes. Its text names it in messages. */
sealed interface Endpoint {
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
            throw new ArgumentException("\"" + text + "\" does not name a local file");
        }
        return new LocalFile(file);
    }

    /** Empty for what is not a file. */
    default Optional<Path> file() {
        return this instanceof LocalFile local ? Optional.of(local.path()) : Optional.empty();
    }
}
