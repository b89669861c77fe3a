package org.gtsurvey.preview;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.PixelInCell;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.GridDriver;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.support.report.InvalidRequest;

/** Draws a grid coloured by height and lit from the north-west. */
public final class HillshadePicture implements GridDriver {

    private static final int MAX_SIDE = MapCanvas.MAP_WIDTH;

    private final String title;
    private final View view;

    public HillshadePicture(String title, View view) {
        this.view = view;
        this.title = title;
    }

    @Override
    public FileFormat format() {
        return FileFormat.named("PNG", FileFormat.PrjUse.IGNORED).writing(".png");
    }

    @Override
    public void write(Heightfield whole, CoordinateReferenceSystem crs, WriteRequest request) throws IOException {
        if (view != View.PLAN) {
            throw new InvalidRequest("option: a grid has no elevation view");
        }
        Lattice full = whole.lattice();
        double thinning = Math.ceil((double) Math.max(full.width(), full.height()) / MAX_SIDE);
        CellWindow window = Objects.requireNonNullElse(
                full.window(full.envelope(), thinning * full.cellWidth(), thinning * full.cellHeight()), full.all());
        Lattice lattice = full.of(window);
        double[] heights = new double[window.size()];
        whole.read(window, heights);
        DoubleSummaryStatistics range =
                Arrays.stream(heights).filter(Double::isFinite).summaryStatistics();

        boolean unitKnown = CrsProperties.isOnEarth(crs) || !Double.isNaN(whole.groundUnit());
        double groundUnit = Double.isNaN(whole.groundUnit()) ? CrsProperties.metresPerUnit(crs) : whole.groundUnit();
        double metres = Double.isNaN(groundUnit) ? MapCanvas.METRES_PER_DEGREE : groundUnit;
        double heightUnit =
                Double.isNaN(whole.heightUnit()) ? (Double.isNaN(groundUnit) ? 1 : metres) : whole.heightUnit();
        double squeeze = Double.isNaN(groundUnit)
                ? Math.cos(Math.toRadians(lattice.envelope().centre().getY()))
                : 1;
        double dx = lattice.cellWidth() * squeeze * metres / heightUnit;
        double dy = lattice.cellHeight() * metres / heightUnit;

        BufferedImage shaded = new BufferedImage(lattice.width(), lattice.height(), BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < heights.length; i++) {
            int column = i % lattice.width();
            int row = i / lattice.width();
            if (!Double.isNaN(heights[i])) {
                double east = slope(heights, i, 1, column > 0, column + 1 < lattice.width()) / dx;
                double south = slope(heights, i, lattice.width(), row > 0, row + 1 < lattice.height()) / dy;
                shaded.setRGB(
                        column,
                        row,
                        Shading.lit(
                                        Shading.along(
                                                Shading.TERRAIN,
                                                (heights[i] - range.getMin()) / (range.getMax() - range.getMin())),
                                        east,
                                        south)
                                .getRGB());
            }
        }
        MapCanvas canvas = new MapCanvas(lattice.envelope(), groundUnit, 1, request.warnings());
        AffineTransform placed = new AffineTransform(canvas.toPixels);
        placed.concatenate((AffineTransform) lattice.gridToWorld(PixelInCell.CELL_CORNER));
        canvas.graphics.drawImage(shaded, placed, null);
        if (range.getCount() > 0) {
            canvas.key(Shading.TERRAIN, range.getMin(), range.getMax(), HeightUnits.name(whole.heightUnit()));
        }
        canvas.title(title);
        canvas.northArrow();
        canvas.save(request.file(), unitKnown);
    }

    /** The rise over one cell, from whichever neighbours there are. */
    private static double slope(double[] heights, int at, int step, boolean hasBefore, boolean hasAfter) {
        int from = hasBefore && !Double.isNaN(heights[at - step]) ? at - step : at;
        int to = hasAfter && !Double.isNaN(heights[at + step]) ? at + step : at;
        return from == to ? 0 : (heights[to] - heights[from]) * step / (to - from);
    }
}
