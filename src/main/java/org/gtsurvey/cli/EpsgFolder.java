package org.gtsurvey.cli;

import java.io.File;
import java.io.IOException;
import java.util.Objects;

/** Chooses where GeoTools unpacks the EPSG database. Left without a temporary folder, GeoTools takes the working folder. */
final class EpsgFolder {
    static final String ADVICE = "; name another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER";

    private static final String PROPERTY = "EPSG-HSQL.directory";

    private EpsgFolder() {}

    /** Leaves GeoTools its usual folder if that can be made, and otherwise gives it the user's cache. */
    static void choose() throws IOException {
        String named = System.getProperty(PROPERTY);
        File temporary = new File(System.getProperty("java.io.tmpdir"));
        if ((named != null && make(new File(named)))
                || (temporary.isDirectory() && make(new File(temporary, "GeoTools/Databases/HSQL")))) {
            return;
        }
        String caches = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        File cache = new File(caches.isEmpty() ? System.getProperty("user.home") + "/.cache" : caches, "gt-survey");
        // Java gives "?" as the home of a user who has none.
        if (!cache.isAbsolute() || !make(cache) || !cache.canWrite()) {
            throw new IOException("the EPSG database can be unpacked neither in " + cache
                    + " nor in the temporary folder " + temporary + ADVICE);
        }
        System.setProperty(PROPERTY, cache.getPath());
    }

    private static boolean make(File folder) {
        return folder.mkdirs() || folder.isDirectory();
    }
}
