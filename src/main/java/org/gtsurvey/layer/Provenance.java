package org.gtsurvey.layer;

import org.geotools.api.referencing.operation.MathTransform;

/**
 * A run of a layer's features as it was before it was reprojected. A writer that can copy from the input's own file needs this
 * to move what defines a feature, in place of its chords.
 *
 * @param unmoved the same features, with the same columns, in the CRS of their input
 * @param move what was then done to them; the identity if nothing was
 */
public record Provenance(Layer unmoved, MathTransform move) {}
