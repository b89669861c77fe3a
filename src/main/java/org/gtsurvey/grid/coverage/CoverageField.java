package org.gtsurvey.grid.coverage;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.util.Arrays;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.gtsurvey.crs.ForeignCrs;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.GridPlacement;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.NoData;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;

/** The first band of any GeoTools coverage as a heightfield, turned north up and easting first. */
public final class CoverageField implements Heightfield {

    private final GridCoverage2D coverage;
    private final RenderedImage image;
    private final CoordinateReferenceSystem crs;
    private final GridPlacement placement;
    private final double[] noData;

    public CoverageField(GridCoverage2D coverage, Warnings warnings) throws IOException {
        this.coverage = coverage;
        this.image = coverage.getRenderedImage();
        CoordinateReferenceSystem given = coverage.getCoordinateReferenceSystem2D();
        if (!(coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT)
                instanceof AffineTransform stored)) {
            throw new IOException("the grid is warped; resample it north up first");
        }
        AffineTransform grid = new AffineTransform(stored);
        grid.translate(image.getMinX(), image.getMinY());
        if (CrsProperties.isNorthFirst(given)) {
            grid.preConcatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
        }
        crs = CrsProperties.isOnEarth(given)
                ? ForeignCrs.recognised(ForeignCrs.eastingFirst(given))
                : CrsProperties.NONE;
        placement = GridPlacement.of(grid, image.getWidth(), image.getHeight());
        noData = noData(coverage);
        if (coverage.getNumSampleDimensions() > 1) {
            warnings.add("only the first of " + coverage.getNumSampleDimensions() + " bands was taken as heights");
        }
    }

    private static double[] noData(GridCoverage2D coverage) throws IOException {
        Object property = coverage.getProperty(Coverages.NO_DATA_KEY);
        double[] values = coverage.getSampleDimension(0).getNoDataValues();
        if (property instanceof Number number) {
            values = new double[] {number.doubleValue()};
        } else if (property != null && property.getClass().getSimpleName().equals("NoDataContainer")) {
            try {
                // That class is JAI's in GeoTools 33 and ImageN's after it.
                values = new double[] {
                    (Double) property.getClass().getMethod("getAsSingleValue").invoke(property)
                };
            } catch (ReflectiveOperationException e) {
                throw new IOException("the grid's no-data value cannot be read", e);
            }
        }
        boolean floats = coverage.getRenderedImage().getSampleModel().getDataType() == DataBuffer.TYPE_FLOAT;
        return values == null
                ? new double[0]
                : Arrays.stream(values)
                        .map(value -> floats ? (float) value : value)
                        .toArray();
    }

    public CoordinateReferenceSystem crs() {
        return crs;
    }

    @Override
    public Lattice lattice() {
        return placement.lattice();
    }

    @Override
    public boolean needsDoubles() {
        int type = image.getSampleModel().getDataType();
        return type == DataBuffer.TYPE_DOUBLE || type == DataBuffer.TYPE_INT;
    }

    @Override
    public double heightUnit() {
        return CrsProperties.metres(coverage.getSampleDimension(0).getUnits());
    }

    @Override
    public double groundUnit() {
        return coverage.getProperty(Coverages.GROUND_UNIT_KEY) instanceof Double metres ? metres : Double.NaN;
    }

    @Override
    public void read(CellWindow window, double[] heights) throws IOException {
        int span = (window.width() - 1) * window.columnStep() + 1;
        CellWindow stored = placement.stored(window);
        int x = image.getMinX() + stored.column();
        // Rows that are skipped are not fetched; neighbours are fetched together.
        int together = window.rowStep() == 1 ? Math.max(1, (1 << 20) / span) : 1;
        double[] line = new double[span];
        for (int first = 0; first < window.height(); first += together) {
            int rows = Math.min(together, window.height() - first);
            int y = image.getMinY() + stored.row() + first * window.rowStep();
            Raster raster = fetch(new Rectangle(x, y, span, rows));
            for (int row = 0; row < rows; row++) {
                raster.getSamples(x, y + row, span, 1, 0, line);
                for (int i = 0; i < window.width(); i++) {
                    heights[(first + row) * window.width() + i] = height(line[i * window.columnStep()]);
                }
            }
        }
        placement.turn(window, heights);
    }

    private Raster fetch(Rectangle area) throws IOException {
        try {
            return image.getData(area);
        } catch (RuntimeException e) {
            // An image has no other way to report a damaged file.
            throw Messages.about(coverage.getName(), e);
        }
    }

    private double height(double sample) {
        for (double value : noData) {
            if (sample == value) {
                return Double.NaN;
            }
        }
        return NoData.isHeight(sample) ? sample : Double.NaN;
    }
}
