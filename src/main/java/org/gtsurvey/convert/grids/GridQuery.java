package org.gtsurvey.convert.grids;

import java.util.Optional;
import org.gtsurvey.crs.TargetSystem;
import org.gtsurvey.crs.move.CornerBox;
import org.gtsurvey.grid.NewCells;

/**
 * Which cells were asked for.
 *
 * @param box a box in the CRS of the first input
 * @param newCells their size, in the units of the output, and how they get their heights
 * @param target the output's CRS
 */
public record GridQuery(Optional<CornerBox> box, NewCells newCells, TargetSystem target) {
    /** Whether anything was asked that only a grid can give. */
    public boolean needsGrid() {
        return !newCells.equals(NewCells.USUAL);
    }
}
