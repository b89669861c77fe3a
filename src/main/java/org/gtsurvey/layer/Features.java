package org.gtsurvey.layer;

import java.io.IOException;
import java.util.OptionalLong;
import org.geotools.api.filter.Filter;

/** The features of a layer. They can be read any number of times, come in the same order each time, and need not be in memory. */
public interface Features {
    void forEach(FeatureVisitor visitor) throws IOException;

    /** Gives the features that pass a filter. A source with an index can do better than to test each one. */
    default void forEach(Filter filter, FeatureVisitor visitor) throws IOException {
        forEach(FeatureFilters.passing(filter, visitor));
    }

    /** How many there are; empty if only reading them would tell. */
    default OptionalLong count() throws IOException {
        return OptionalLong.empty();
    }
}
