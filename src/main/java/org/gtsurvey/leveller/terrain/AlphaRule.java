package org.gtsurvey.leveller.terrain;

import java.awt.Cursor;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.leveller.format.Bytes;
import org.gtsurvey.leveller.format.Samples;
import org.gtsurvey.leveller.format.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * Which value of an alpha channel makes a cell void. The specification says the maximum. VTBuilder writes the reverse,
 * and is known by having its own void height in every cell of alpha 0.
 */
final class AlphaRule {

    private static final double VTBUILDER_VOID = -32768;

    private final AlphaMeaning rule;
    private final Terrain terrain;

    /** The alpha of a void, found on first use. Threads that race to find it all get the same answer. */
    private volatile @Nullable Double voidAlpha;

    AlphaRule(AlphaMeaning rule, Terrain terrain) {
        this.rule = rule;
        this.terrain = terrain;
    }

    /** Sets to NaN the voids among the heights of one row, which start at an index. The cells are counted as they are stored. */
    void apply(Bytes bytes, CellWindow cells, double[] heights, int at) throws IOException {
        int row = cells.row();
        int column = cells.column();
        int step = cells.columnStep();
        Terrain.Mask mask = terrain.mask();
        if (mask == null
                || rule == AlphaMeaning.IGNORE
                || row < mask.row()
                || row >= mask.row() + mask.samples().height()) {
            return;
        }
        long first = Math.max(0, -Math.floorDiv(column - mask.column(), step));
        long end = Math.min(
                cells.width(),
                -Math.floorDiv(column - mask.column() - mask.samples().width(), step));
        if (first < end) {
            double[] alphas = new double[(int) (end - first)];
            int maskColumn = (int) (column + first * step - mask.column());
            mask.samples().new Cursor(bytes, false)
                    .read((int) (row - mask.row()), maskColumn, step, alphas, 0, alphas.length);
            double threshold = voidAlpha(bytes, mask);
            for (int i = 0; i < alphas.length; i++) {
                if (threshold == 0 ? alphas[i] <= 0 : alphas[i] >= threshold) {
                    heights[at + (int) first + i] = Double.NaN;
                }
            }
        }
    }

    private double voidAlpha(Bytes bytes, Terrain.Mask mask) throws IOException {
        Double known = voidAlpha;
        if (known == null) {
            boolean zero =
                    rule == AlphaMeaning.ZERO_IS_VOID || (rule == AlphaMeaning.AUTO && isVtBuilders(bytes, mask));
            known = zero ? 0 : mask.samples().encoding().maximum();
            voidAlpha = known;
        }
        return known;
    }

    private boolean isVtBuilders(Bytes bytes, Terrain.Mask mask) throws IOException {
        int width = (int) Math.min(mask.samples().width(), terrain.samples().width() - mask.column());
        long height = Math.min(mask.samples().height(), terrain.samples().height() - mask.row());
        Samples.Cursor alphaRows = mask.samples().new Cursor(bytes, false);
        Samples.Cursor heightRows = terrain.samples().new Cursor(bytes, false);
        double[] alphas = new double[width];
        double[] samples = new double[width];
        boolean any = false;
        for (int row = 0; row < height; row++) {
            alphaRows.read(row, 0, 1, alphas, 0, width);
            if (Arrays.stream(alphas).anyMatch(alpha -> alpha == 0)) {
                heightRows.read((int) (mask.row() + row), (int) mask.column(), 1, samples, 0, width);
                if (IntStream.range(0, width).anyMatch(i -> alphas[i] == 0 && samples[i] != VTBUILDER_VOID)) {
                    return false;
                }
                any = true;
            }
        }
        return any;
    }
}
