package org.gtsurvey.grid;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What was asked of the cells of a resampled grid.
 *
 * @param size the side of square cells; empty to keep about as many cells as before
 * @param resampling empty to average where the new cells are much coarser, and otherwise to interpolate
 */
public record NewCells(OptionalDouble size, Optional<Resampling> resampling) {
    public static final NewCells USUAL = new NewCells(OptionalDouble.empty(), Optional.empty());
}
