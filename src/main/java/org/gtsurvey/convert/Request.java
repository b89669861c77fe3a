package org.gtsurvey.convert;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.geotools.api.filter.Filter;
import org.gtsurvey.convert.features.ColumnList;
import org.gtsurvey.convert.features.FeatureQuery;
import org.gtsurvey.convert.features.Formula;
import org.gtsurvey.convert.grids.GridQuery;
import org.gtsurvey.convert.heights.HeightChange;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.Options;
import org.gtsurvey.driver.ReadSettings;
import org.gtsurvey.support.report.InvalidRequest;

/**
 * All that a {@link Conversion} asks for, parsed and checked. It does not change.
 *
 * @param inputs the files, folders and stores, as they were given
 * @param reading how to read them
 * @param features which features to keep
 * @param cells which cells to make, and in which CRS; features go into that CRS too
 * @param zFrom gives features their heights
 * @param heights what else to do with heights
 * @param surface the grid or tin to measure from or to take heights from
 * @param writing how to write the output
 */
record Request(
        List<Endpoint> inputs,
        ReadSettings reading,
        FeatureQuery features,
        GridQuery cells,
        Optional<Formula> zFrom,
        HeightChange heights,
        Optional<SurfaceFile> surface,
        Writing writing) {
    /** The file or folder of a surface, and how to read it. */
    record SurfaceFile(Path path, ReadSettings reading) {}

    /**
     * How to write the output.
     *
     * @param options for its format
     * @param view for a preview
     * @param overwrite whether it may replace what is there
     */
    record Writing(Options options, Options view, boolean overwrite) {}

    /** Refuses what has no meaning for features. */
    void checkForFeatures() {
        if (cells.needsGrid()) {
            throw new InvalidRequest(
                    (cells.newCells().size().isPresent() ? "cell-size" : "resample") + ": only a grid has cells");
        }
    }

    /** Refuses what has no meaning for a grid. */
    void checkForGrid() {
        if (!features.layers().isEmpty() || features.where() != Filter.INCLUDE) {
            throw new InvalidRequest("a grid has no layers and no attributes to filter by");
        }
        if (zFrom.isPresent() || !features.columns().equals(ColumnList.ALL)) {
            throw new InvalidRequest((zFrom.isPresent() ? "z-from" : "select") + ": a grid has no attributes");
        }
        if (heights instanceof HeightChange.Drop) {
            throw new InvalidRequest("2d: a grid is nothing but heights");
        }
        if (surface.isPresent() && !(heights instanceof HeightChange.Drape)) {
            throw new InvalidRequest(
                    "surface: only features have a cover; with --fill-z surface it fills a grid's voids");
        }
    }
}
