package org.gtsurvey.twelved.export;

import org.gtsurvey.store.LayerTable;

/**
 * In the user data of a layer's type: where its features came from, so that a new archive can hold their elements as they were.
 *
 * @param archive the file
 * @param layer the layer as it was read
 */
public record SourceLayerLink(SourceArchive archive, LayerTable<?> layer) {
    @Override
    public String toString() {
        return layer.name();
    }
}
