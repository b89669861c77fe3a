package org.gtsurvey.grid.coverage;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.Category;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.util.NumberRange;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.NoData;

/** Makes a GeoTools coverage of a heightfield. */
final class Coverages {

    static final String NO_DATA_KEY = "GC_NODATA";

    /** The coverage property that holds {@link Heightfield#groundUnit}. */
    static final String GROUND_UNIT_KEY = "gtsurvey.groundUnit";

    private Coverages() {}

    /** The container that GeoTools wants, whose class is JAI's in one version and ImageN's in the next. */
    static Object noDataProperty(double noData) {
        Map<String, Object> properties = new HashMap<>();
        CoverageUtilities.setNoDataProperty(properties, Double.valueOf(noData));
        return Objects.requireNonNull(properties.get(NO_DATA_KEY));
    }

    static GridCoverage2D create(
            String name, HeightImage image, CoordinateReferenceSystem crs, GridSampleDimension band) {
        Heightfield field = image.field();
        Map<String, Object> properties = new HashMap<>();
        properties.put(NO_DATA_KEY, image.getProperty(NO_DATA_KEY));
        if (!Double.isNaN(field.groundUnit())) {
            properties.put(GROUND_UNIT_KEY, field.groundUnit());
        }
        GridGeometry2D geometry = new GridGeometry2D(
                new GridEnvelope2D(0, 0, image.getWidth(), image.getHeight()),
                field.lattice().gridToWorld(PixelInCell.CELL_CENTER),
                crs);
        return new GridCoverageFactory()
                .create(name, image, geometry, new GridSampleDimension[] {band}, null, properties);
    }

    /** GeoServer takes null values only from a category named "no data", and needs a second beside it. */
    static GridSampleDimension band(Heightfield field, DoubleSummaryStatistics range) {
        // The cells hold the heights as rounded to the band's type.
        DoubleUnaryOperator stored = height -> field.needsDoubles() ? height : (float) height;
        double low = range.getCount() == 0 ? 0 : Math.max(NoData.EXTREME / 2, stored.applyAsDouble(range.getMin()));
        double high = range.getCount() == 0 ? 0 : Math.max(low, stored.applyAsDouble(range.getMax()));
        double none = NoData.below(low, NoData.USUAL);
        Category[] categories = {
            new Category(
                    Category.NODATA.getName(), new Color[] {new Color(0, true)}, NumberRange.create(none, none), false),
            new Category("height", new Color[] {Color.BLACK, Color.WHITE}, NumberRange.create(low, high), true)
        };
        return new GridSampleDimension("height", categories, HeightUnits.unit(field.heightUnit()));
    }
}
