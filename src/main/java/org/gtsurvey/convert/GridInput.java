package org.gtsurvey.convert;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.convert.heights.Ground;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.MovedBounds;
import org.gtsurvey.crs.Reprojection;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.MosaicField;
import org.gtsurvey.grid.StripsAhead;
import org.gtsurvey.grid.WarpedField;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The inputs as one grid: cropped, reprojected and resampled as asked. */
final class GridInput implements Closeable {
    private final ConversionSettings settings;
    private final InputFiles files;
    private final List<OpenedGrid> grids;
    private final CoordinateReferenceSystem crs;
    private final Heightfield field;
    private final @Nullable OpenedGrid surface;
    private final boolean resampled;
    private volatile boolean anyKnown;

    private GridInput(ConversionSettings settings, InputFiles files, List<OpenedGrid> grids, Warnings warnings)
            throws IOException {
        this.settings = settings;
        this.files = files;
        this.grids = grids;
        CoordinateReferenceSystem home = sourceCrs();
        this.crs = settings.targetCrs(files.first(), home, warnings);
        List<MosaicField.Tile> tiles = new ArrayList<>();
        for (int i = 0; i < grids.size(); i++) {
            OpenedGrid grid = grids.get(i);
            if (CrsProperties.isOnEarth(home) && !CrsProperties.isOnEarth(grid.crs())) {
                throw Messages.about(files.files().get(i).input(), InputFiles.UNPLACED);
            }
            Heightfield part = crop(grid, home);
            if (part != null) {
                tiles.add(new MosaicField.Tile(
                        part, grid.crs(), Reprojection.between(grid.crs(), crs, settings.grids, warnings)));
            }
        }
        if (tiles.isEmpty()) {
            throw new IOException("the bbox lies outside the grid");
        }
        if (grids.stream().anyMatch(grid -> Double.isNaN(grid.field().heightUnit()))
                && grids.stream().map(GridInput::likelyUnit).distinct().count() > 1) {
            warnings.add(
                    "the grids may differ in their unit of height, and those that state none were not converted; convert each first, with --option heightUnit");
        }
        MosaicField.Tile first = tiles.get(0);
        this.resampled = tiles.size() > 1
                || !first.forward().isIdentity()
                || !(Double.isNaN(settings.cellSize)
                        || hasCellSize(first.field().lattice()));
        Heightfield whole = watched(
                tiles.size() > 1
                        ? new MosaicField(tiles, crs, settings.cellSize)
                        : resampled
                                ? WarpedField.of(first.field(), first.crs(), crs, first.forward(), settings.cellSize)
                                : first.field());
        this.surface = settings.drape ? settings.openSurface(warnings) : null;
        if (surface != null) {
            this.field = new FilledField(
                    whole, settings.surface(surface).under(files.first(), crs, whole.heightUnit(), warnings));
        } else {
            this.field = Double.isNaN(settings.fillZ) ? whole : new FilledField(whole, Ground.level(settings.fillZ));
        }
    }

    static GridInput open(ConversionSettings settings, InputFiles files, Warnings warnings) throws IOException {
        if (!settings.layers.isEmpty() || !settings.where.isBlank()) {
            throw new ArgumentException("a grid has no layers and no attributes to filter by");
        }
        settings.checkHeights();
        if (settings.flat || (!settings.surface.isEmpty() && !settings.drape)) {
            throw new ArgumentException(
                    settings.flat
                            ? "2d: a grid is nothing but heights"
                            : "surface: only features have a cover; with --fill-z surface it fills a grid's voids");
        }
        CoordinateReferenceSystem given = settings.givenCrs(warnings).orElse(null);
        settings.progress.report("reading", Double.NaN);
        List<OpenedGrid> grids = new ArrayList<>();
        try {
            for (InputFiles.Named file : files.files()) {
                Warnings own = new Warnings();
                OpenedGrid grid = open(settings, file.input(), files.merged() ? "" : settings.crs, own);
                grids.add(
                        given == null || CrsProperties.isOnEarth(grid.crs())
                                ? grid
                                : new OpenedGrid(grid.format(), grid.field(), given, grid.facts(), grid.reader()));
                files.report(file, own, warnings);
            }
            return new GridInput(settings, files, grids, warnings);
        } catch (IOException e) {
            close(grids);
            throw Messages.about(files.first(), e);
        }
    }

    private static OpenedGrid open(ConversionSettings settings, Endpoint input, String given, Warnings warnings)
            throws IOException {
        return new GridOpener(input, settings.options, given, warnings)
                .open(settings.toCrs.isBlank() ? settings.cellSize : Double.NaN)
                .orElseThrow(() -> Messages.about(
                        input,
                        FeatureInput.canOpen(settings, input)
                                ? "holds features, so it cannot be written as a grid"
                                : UnreadFormats.advice(input)));
    }

    private static double likelyUnit(OpenedGrid grid) {
        return DoubleStream.of(grid.field().heightUnit(), CrsProperties.metresPerUnit(grid.crs()), 1)
                .filter(Double::isFinite)
                .findFirst()
                .orElseThrow();
    }

    private boolean hasCellSize(Lattice lattice) {
        return lattice.cellWidth() == settings.cellSize && lattice.cellHeight() == settings.cellSize;
    }

    /** Null if the box, which is in the first grid's system, misses this one. */
    private @Nullable Heightfield crop(OpenedGrid grid, CoordinateReferenceSystem home) throws IOException {
        if (settings.box(home).isNull()) {
            return grid.field();
        }
        MathTransform back = Reprojection.between(home, grid.crs(), new Warnings());
        Envelope box = back.isIdentity() ? settings.box(home) : MovedBounds.of(settings.box(home), back, grid.crs());
        List<CellWindow> windows = MovedBounds.everyTurn(box, grid.crs()).stream()
                .map(turned -> grid.field().lattice().window(turned, 0, 0))
                .filter(Objects::nonNull)
                .toList();
        if (windows.size() > 1 && box.getWidth() < CrsProperties.fullTurn(grid.crs())) {
            throw new IOException("the bbox takes in both ends of the grid; convert the two sides apart");
        }
        return windows.isEmpty() ? null : DerivedField.window(grid.field(), windows.get(0));
    }

    /** The same heights, read ahead of their writer, telling of progress and noting whether any is known. */
    private Heightfield watched(Heightfield heights) {
        return new DerivedField(heights, heights.lattice()) {
            @Override
            public void read(CellWindow window, double[] into) throws IOException {
                source.read(window, into);
                note(window, into);
            }

            @Override
            public void forEachStrip(CellWindow window, StripVisitor visitor) throws IOException {
                StripsAhead.forEach(source, window, (strip, found) -> {
                    note(strip, found);
                    visitor.visit(strip, found);
                });
            }

            private void note(CellWindow window, double[] found) throws IOException {
                settings.progress.report(
                        "heights", (double) window.row() / lattice().height());
                anyKnown = anyKnown || Arrays.stream(found, 0, window.size()).anyMatch(height -> !Double.isNaN(height));
            }
        };
    }

    /** To be asked once the heights have been read, and before they are kept. */
    void requireHeights() throws IOException {
        if (resampled && !anyKnown) {
            throw Messages.about(
                    files.first(),
                    "no cell of the result has a height; "
                            + (Double.isNaN(settings.cellSize)
                                    ? "is its CRS right?"
                                    : "the cell size is in "
                                            + (crs instanceof GeographicCRS
                                                    ? "degrees here, so for metres add --to-crs"
                                                    : "the units of its CRS, and must be smaller than the grid")));
        }
    }

    String formatName() {
        return grids.stream().map(OpenedGrid::format).distinct().collect(Collectors.joining(", "));
    }

    Map<String, Object> facts() {
        return files.merged() ? files.facts() : grids.get(0).facts();
    }

    Heightfield field() {
        return field;
    }

    CoordinateReferenceSystem sourceCrs() {
        return grids.stream()
                .map(OpenedGrid::crs)
                .filter(CrsProperties::isOnEarth)
                .findFirst()
                .orElse(CrsProperties.NONE);
    }

    CoordinateReferenceSystem crs() {
        return crs;
    }

    @Override
    public void close() throws IOException {
        close(grids);
        if (surface != null) {
            surface.reader().close();
        }
    }

    private static void close(List<OpenedGrid> grids) throws IOException {
        for (OpenedGrid grid : grids) {
            grid.reader().close();
        }
    }
}
