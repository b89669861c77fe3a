package org.gtsurvey.preview;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.gis.GridOutput;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.report.Warnings;

/** Draws a grid coloured by height and lit from the north-west. */
public final class HillshadePicture implements GridOutput {

    private static final int MAX_SIDE = 1100;

    @Override
    public PrjUse prjUse() {
        return PrjUse.IGNORED;
    }

    @Override
    public void write(Heightfield whole, CoordinateReferenceSystem crs, Path file, Warnings warnings)
            throws IOException {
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
                double light = Math.max(
                        0, (0.5 * east + 0.5 * south + Math.sqrt(0.5)) / Math.sqrt(1 + east * east + south * south));
                shaded.setRGB(
                        column,
                        row,
                        lit(MapCanvas.ramp((heights[i] - range.getMin()) / (range.getMax() - range.getMin())), light));
            }
        }
        MapCanvas canvas = new MapCanvas(lattice.envelope(), groundUnit, warnings);
        AffineTransform placed = new AffineTransform(canvas.toPixels);
        placed.concatenate((AffineTransform) lattice.gridToWorld(false));
        canvas.graphics.drawImage(shaded, placed, null);
        if (range.getCount() > 0) {
            canvas.key(range.getMin(), range.getMax(), HeightUnits.name(whole.heightUnit()));
        }
        canvas.save(file, unitKnown);
    }

    /** The rise over one cell, from whichever neighbours there are. */
    private static double slope(double[] heights, int at, int step, boolean hasBefore, boolean hasAfter) {
        int from = hasBefore && !Double.isNaN(heights[at - step]) ? at - step : at;
        int to = hasAfter && !Double.isNaN(heights[at + step]) ? at + step : at;
        return from == to ? 0 : (heights[to] - heights[from]) * step / (to - from);
    }

    private static int lit(Color colour, double light) {
        IntUnaryOperator channel = value -> (int) Math.min(255, (0.7 * value + 70) * (0.25 + 0.95 * light));
        return new Color(
                        channel.applyAsInt(colour.getRed()),
                        channel.applyAsInt(colour.getGreen()),
                        channel.applyAsInt(colour.getBlue()))
                .getRGB();
    }
}
