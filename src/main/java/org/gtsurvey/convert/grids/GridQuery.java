package org.gtsurvey.convert.grids;

import java.util.Optional;
import java.util.OptionalDouble;
import org.gtsurvey.crs.TargetSystem;
import org.gtsurvey.crs.move.CornerBox;

/**
 * Which cells were asked for.
 *
 * @param box a box in the CRS of the first input
 * @param cellSize the side of square cells, in the units of the output
 * @param target the output's CRS
 */
public record GridQuery(Optional<CornerBox> box, OptionalDouble cellSize, TargetSystem target) {}
