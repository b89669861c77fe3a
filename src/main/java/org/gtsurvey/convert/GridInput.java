package org.gtsurvey.convert;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.crs.Reprojection;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.WarpedField;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;

/** The input as a grid: cropped, reprojected and resampled as asked. */
final class GridInput implements Closeable {
    private final ConversionSettings settings;
    private final OpenedGrid opened;
    private final CoordinateReferenceSystem crs;
    private final Heightfield field;
    private final boolean resampled;
    private volatile boolean anyKnown;

    private GridInput(ConversionSettings settings, OpenedGrid opened, Warnings warnings) throws IOException {
        this.settings = settings;
        this.opened = opened;
        this.crs = settings.targetCrs(opened.crs(), warnings);
        Heightfield part = crop(opened.field());
        MathTransform forward = Reprojection.between(opened.crs(), crs, settings.grids, warnings);
        this.resampled = !forward.isIdentity() || !(Double.isNaN(settings.cellSize) || hasCellSize(part.lattice()));
        this.field = watched(resampled ? WarpedField.of(part, opened.crs(), crs, forward, settings.cellSize) : part);
    }

    static GridInput open(ConversionSettings settings, Warnings warnings) throws IOException {
        if (!settings.layers.isEmpty() || !settings.where.isBlank()) {
            throw new ArgumentException("a grid has no layers and no attributes to filter by");
        }
        CoordinateReferenceSystem given = settings.givenCrs(warnings).orElse(null);
        settings.progress.report("reading", Double.NaN);
        GridOpener opener = new GridOpener(settings.input, settings.options, given, warnings);
        OpenedGrid opened = opener.open(settings.toCrs.isBlank() ? settings.cellSize : Double.NaN)
                .orElseThrow(() -> Messages.about(
                        settings.input,
                        FeatureInput.canOpen(settings)
                                ? "holds features, so it cannot be written as a grid"
                                : "is in no format that can be read"));
        try {
            return new GridInput(settings, opened, warnings);
        } catch (IOException e) {
            opened.reader().close();
            throw Messages.about(settings.input, e);
        }
    }

    private boolean hasCellSize(Lattice lattice) {
        return lattice.cellWidth() == settings.cellSize && lattice.cellHeight() == settings.cellSize;
    }

    private Heightfield crop(Heightfield whole) throws IOException {
        CellWindow window =
                settings.box == null ? whole.lattice().all() : whole.lattice().window(settings.box, 0, 0);
        if (window == null) {
            throw new IOException("the bbox lies outside the grid");
        }
        return DerivedField.window(whole, window);
    }

    /** The same heights, telling of progress and noting whether any is known. */
    private Heightfield watched(Heightfield heights) {
        return new DerivedField(heights, heights.lattice()) {
            @Override
            public void read(CellWindow window, double[] into) throws IOException {
                settings.progress.report(
                        "heights", (double) window.row() / lattice().height());
                source.read(window, into);
                anyKnown = anyKnown || Arrays.stream(into, 0, window.size()).anyMatch(height -> !Double.isNaN(height));
            }
        };
    }

    /** To be asked once the heights have been read, and before they are kept. */
    void requireHeights() throws IOException {
        if (resampled && !anyKnown) {
            throw Messages.about(
                    settings.input,
                    "no cell of the result has a height; is its CRS right, and is the cell size smaller than the grid?");
        }
    }

    String formatName() {
        return opened.format();
    }

    Map<String, Object> facts() {
        return opened.facts();
    }

    Heightfield field() {
        return field;
    }

    CoordinateReferenceSystem sourceCrs() {
        return opened.crs();
    }

    CoordinateReferenceSystem crs() {
        return crs;
    }

    @Override
    public void close() throws IOException {
        opened.reader().close();
    }
}
