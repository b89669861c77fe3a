package org.gtsurvey.layer;

import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.filter.identity.FeatureIdImpl;

/** The id of a feature that has a key in its file. Other tables may join on the key, so a format that has keys keeps it. */
public final class RowKey extends FeatureIdImpl {
    /** In a feature type's user data: the ids of all its features are row keys. */
    private static final Object KEYED = RowKey.class;

    private final long key;

    public RowKey(String layer, long key) {
        super(layer + "." + key);
        this.key = key;
    }

    /** Says that every feature of a type has a key. */
    public static void declare(SimpleFeatureType type) {
        type.getUserData().put(KEYED, true);
    }

    /** Takes that back, for a copy of the type whose features get other ids. */
    public static void withdraw(SimpleFeatureType type) {
        type.getUserData().remove(KEYED);
    }

    public static boolean isDeclared(SimpleFeatureType type) {
        return type.getUserData().containsKey(KEYED);
    }

    /** The key of a feature whose type declares one. */
    public static long of(SimpleFeature feature) {
        return ((RowKey) feature.getIdentifier()).key;
    }
}
