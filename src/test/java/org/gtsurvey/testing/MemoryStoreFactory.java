package org.gtsurvey.testing;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFactorySpi;

/** Stands for anybody's store on the class path. Its one parameter names a store that the test has put there. */
public final class MemoryStoreFactory implements DataStoreFactorySpi {
    public static final Map<String, DataStore> STORES = new ConcurrentHashMap<>();

    @Override
    public String getDisplayName() {
        return "Memory";
    }

    @Override
    public String getDescription() {
        return "For tests";
    }

    @Override
    public Param[] getParametersInfo() {
        return new Param[] {new Param("memory", String.class)};
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public DataStore createDataStore(Map<String, ?> params) {
        return STORES.get((String) params.get("memory"));
    }

    @Override
    public DataStore createNewDataStore(Map<String, ?> params) {
        return createDataStore(params);
    }
}
