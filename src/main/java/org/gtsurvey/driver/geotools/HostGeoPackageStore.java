package org.gtsurvey.driver.geotools;

import java.io.IOException;
import java.util.List;
import java.util.logging.Level;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.util.logging.Logging;

/** What a copy into GeoTools' own gt-geopkg must do to lose nothing. */
final class HostGeoPackageStore {
    private HostGeoPackageStore() {}

    /** gt-geopkg drops Z unless it finds its own entry class in the type's user data. */
    static void askForZ(DataStore target, SimpleFeatureType type) throws IOException {
        try {
            Class<?> entryClass = Class.forName(
                    "org.geotools.geopkg.FeatureEntry", true, target.getClass().getClassLoader());
            Object entry = entryClass.getConstructor().newInstance();
            entryClass.getMethod("setZ", boolean.class).invoke(entry, true);
            for (String setter : List.of("setTableName", "setIdentifier", "setDescription")) {
                entryClass.getMethod(setter, String.class).invoke(entry, type.getTypeName());
            }
            type.getUserData().put(entryClass, entry);
        } catch (ClassNotFoundException absent) {
            Logging.getLogger(HostGeoPackageStore.class)
                    .log(Level.FINEST, "gt-geopkg is not on the class path", absent);
        } catch (ReflectiveOperationException e) {
            throw new IOException("gt-geopkg cannot be asked to keep heights", e);
        }
    }
}
