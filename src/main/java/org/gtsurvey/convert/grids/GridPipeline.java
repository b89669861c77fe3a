package org.gtsurvey.convert.grids;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.gtsurvey.convert.heights.Ground;
import org.gtsurvey.convert.heights.HeightChange;
import org.gtsurvey.convert.heights.Surface;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.MovedBounds;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.MosaicField;
import org.gtsurvey.grid.WarpedField;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Envelope;

/** Puts the steps in their order: crop, mosaic, resample and reproject, fill. No cell is read until the output asks for it. */
public final class GridPipeline {
    private final GridQuery query;
    private final String name;
    private final CoordinateReferenceSystem inputCrs;
    private final CoordinateReferenceSystem crs;
    private final WatchedField whole;
    private final boolean resampled;

    /** Progress is told as a fraction of the rows. */
    public GridPipeline(List<InputGrid> inputs, GridQuery query, DoubleConsumer progress, Warnings warnings)
            throws IOException {
        this.query = query;
        this.name = inputs.get(0).name();
        this.inputCrs = InputGrid.commonCrs(inputs);
        this.crs = query.target().of(name, inputCrs);
        List<WarpedField.Input> tiles = new ArrayList<>();
        for (InputGrid input : inputs) {
            Optional<Heightfield> part = query.box().isEmpty()
                    ? Optional.of(input.field())
                    : cropped(input, query.box().get().moved(inputCrs, input.crs()));
            if (part.isPresent()) {
                tiles.add(new WarpedField.Input(
                        part.get(),
                        input.crs(),
                        Reprojection.between(input.crs(), crs, query.target().grids(), warnings)));
            }
        }
        if (tiles.isEmpty()) {
            throw new IOException("the bbox lies outside the grid");
        }
        warnOfMixedUnits(inputs, warnings);
        if (!CrsProperties.isOnEarth(inputCrs)
                && inputs.stream()
                                .map(input -> input.field().lattice())
                                .distinct()
                                .count()
                        < inputs.size()) {
            warnings.add(
                    "grids with no CRS lie exactly on top of each other, so the later hides the earlier; tiles must each say where they lie");
        }
        WarpedField.Input first = tiles.get(0);
        OptionalDouble size = query.newCells().size();
        refuseOversizedCells(tiles);
        Lattice cells = first.field().lattice();
        this.resampled = tiles.size() > 1
                || !first.forward().isIdentity()
                || size.stream().anyMatch(side -> cells.cellWidth() != side || cells.cellHeight() != side);
        Heightfield heights = first.field();
        if (resampled) {
            heights = tiles.size() > 1
                    ? MosaicField.of(tiles, crs, query.newCells())
                    : WarpedField.of(first, crs, query.newCells());
        }
        this.whole = new WatchedField(heights, progress);
    }

    /** Such a size is nearly always metres that were given for degrees, and would average the whole grid into one cell. */
    private void refuseOversizedCells(List<WarpedField.Input> tiles) throws IOException {
        OptionalDouble size = query.newCells().size();
        if (size.isPresent()) {
            Envelope box = new Envelope();
            tiles.forEach(tile -> box.expandToInclude(tile.movedBox(crs)));
            if (box.getArea() > 0 && size.getAsDouble() > 2 * box.maxExtent()) {
                throw noHeights();
            }
        }
    }

    /** Empty if the box misses the grid. */
    private static Optional<Heightfield> cropped(InputGrid grid, Envelope box) throws IOException {
        List<CellWindow> windows = MovedBounds.everyTurn(box, grid.crs()).stream()
                .map(turned -> grid.field().lattice().window(turned, 0, 0))
                .filter(Objects::nonNull)
                .toList();
        if (windows.size() > 1 && box.getWidth() < CrsProperties.fullTurn(grid.crs())) {
            throw new IOException("the bbox takes in both ends of the grid; convert the two sides apart");
        }
        return windows.stream().findFirst().map(window -> DerivedField.window(grid.field(), window));
    }

    static void warnOfMixedUnits(List<InputGrid> grids, Warnings warnings) {
        if (grids.stream().anyMatch(grid -> Double.isNaN(grid.field().heightUnit()))
                && grids.stream().map(GridPipeline::likelyUnit).distinct().count() > 1) {
            warnings.add(
                    "the grids may differ in their unit of height, and those that state none were not converted; convert each first, with --option heightUnit");
        }
    }

    private static double likelyUnit(InputGrid grid) {
        return DoubleStream.of(grid.field().heightUnit(), CrsProperties.metresPerUnit(grid.crs()), 1)
                .filter(Double::isFinite)
                .findFirst()
                .orElseThrow();
    }

    /** The heights to write, with their voids filled as asked. */
    public Heightfield field(HeightChange change, Optional<Surface> surface, Warnings warnings) throws IOException {
        if (change instanceof HeightChange.Fill fill) {
            return new FilledField(whole, Ground.level(fill.height()));
        }
        return change instanceof HeightChange.Drape
                ? new FilledField(whole, surface.orElseThrow().under(name, crs, whole.heightUnit(), warnings))
                : whole;
    }

    /** Where the first input lies. */
    public CoordinateReferenceSystem inputCrs() {
        return inputCrs;
    }

    public CoordinateReferenceSystem crs() {
        return crs;
    }

    /** Refuses a result that resampling has left with no height at all. That is known only once the cells have been read. */
    public void requireHeights() throws IOException {
        if (resampled && !whole.hasMetHeights()) {
            throw noHeights();
        }
    }

    private IOException noHeights() {
        String units = crs instanceof GeographicCRS
                ? "degrees here, so for metres add --to-crs"
                : "the units of its CRS, and must be smaller than the grid";
        return Messages.about(
                name,
                "no cell of the result has a height; "
                        + (query.newCells().size().isEmpty() ? "is its CRS right?" : "the cell size is in " + units));
    }
}
