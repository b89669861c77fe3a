package org.gtsurvey.convert.grids;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.convert.heights.Surface;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.crs.shift.ShiftGrids;
import org.gtsurvey.grid.TileSet;
import org.gtsurvey.grid.WarpedField;
import org.gtsurvey.support.report.Warnings;

/** Makes one surface of the grids that {@code --surface} names. */
public final class SurfaceTiles {
    private SurfaceTiles() {}

    /** Where tiles overlap, the later one that has a height wins. */
    public static Surface join(String name, List<InputGrid> grids, ShiftGrids shifts, Warnings warnings)
            throws IOException {
        CoordinateReferenceSystem crs = InputGrid.commonCrs(grids);
        GridPipeline.warnOfMixedUnits(grids, warnings);
        List<WarpedField.Input> tiles = new ArrayList<>();
        for (InputGrid grid : grids) {
            tiles.add(new WarpedField.Input(
                    grid.field(), grid.crs(), Reprojection.between(grid.crs(), crs, shifts, warnings)));
        }
        return new Surface(name, new TileSet(tiles, crs), crs, shifts);
    }
}
