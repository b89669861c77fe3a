package org.gtsurvey.store;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Map;
import org.geotools.api.data.DataAccessFactory.Param;
import org.gtsurvey.support.files.FileLocations;
import org.jspecify.annotations.Nullable;

/**
 * The parameter {@code folder}. GeoServer's file sandbox checks only parameters of type File or URL, and this one gives
 * it the very folder that the store will open, however that was written.
 *
 * <p>The type is not File, because GeoServer's form would then rewrite a path in its data directory as a relative one,
 * which it does not resolve again under this key.
 */
final class FolderParameter extends Param {
    FolderParameter() {
        super("folder", URL.class, "The folder, by its full path", true);
    }

    @Override
    public @Nullable Object lookUp(Map<String, ?> params) throws IOException {
        Object given = params.get(key);
        return given == null || given instanceof String ? super.lookUp(params) : url(given);
    }

    @Override
    public URL parse(String text) throws IOException {
        return url(text);
    }

    private static URL url(Object given) throws IOException {
        Path folder = FileLocations.toPath(given);
        if (folder == null) {
            throw new IOException("folder must be the full path of a folder, not " + given);
        }
        return folder.toUri().toURL();
    }
}
