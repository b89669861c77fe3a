/**
 * The one data store behind every vector format: queries, the index, paging, reloading and writing. A format adds a
 * {@link org.gtsurvey.store.FileStoreFactory} that turns a file into {@link org.gtsurvey.store.LayerTable}s.
 */
@Internal
@NullMarked
package org.gtsurvey.store;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
