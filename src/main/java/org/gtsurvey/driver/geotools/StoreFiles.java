package org.gtsurvey.driver.geotools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.ServiceInfo;
import org.geotools.data.directory.DirectoryDataStore;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.report.Messages;
import org.jspecify.annotations.Nullable;

/** Finds the files behind a data store, so that none is overwritten from itself. GeoTools has no one way to ask. */
public final class StoreFiles {
    /** gt-shapefile names its file only in its text. */
    private static final Pattern SHAPEFILE = Pattern.compile("ShapefileDataStore \\[file=(.*?), charset=");

    private static final String SQLITE = "jdbc:sqlite:";

    private StoreFiles() {}

    /** The files that exist, and that hold any of some layers of a store. Other databases than SQLite have none. */
    public static List<Path> of(DataStore store, Predicate<String> layers) throws IOException {
        List<Path> files = new ArrayList<>();
        if (store instanceof DirectoryDataStore folder) {
            for (String name : folder.getTypeNames()) {
                if (layers.test(name)) {
                    files.addAll(of(folder.getDataStore(name), layers));
                }
            }
            return files;
        }
        Matcher shapefile = SHAPEFILE.matcher(store.toString());
        Object location = shapefile.lookingAt()
                ? shapefile.group(1)
                : Optional.ofNullable(store.getInfo())
                        .map(ServiceInfo::getSource)
                        .orElse(null);
        return Stream.ofNullable(FileLocations.toPath(location == null ? sqliteFile(store) : location))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** The class of database stores is not in every build, so it is asked by name. */
    private static @Nullable String sqliteFile(DataStore store) throws IOException {
        try {
            if (!(store.getClass().getMethod("getDataSource").invoke(store) instanceof javax.sql.DataSource source)) {
                return null;
            }
            try (Connection connection = source.getConnection()) {
                String url = connection.getMetaData().getURL();
                return url != null && url.startsWith(SQLITE) ? url.substring(SQLITE.length()) : null;
            }
        } catch (ReflectiveOperationException noDatabase) {
            return null;
        } catch (SQLException e) {
            throw new IOException("the store's database cannot be opened: " + Messages.cause(e), e);
        }
    }
}
