package org.gtsurvey.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.Reprojection;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Grids in any CRSs, joined into as few sheets as can be, so that averages and interpolation run across their edges. */
public final class TileSet {
    /** Tiles as one grid, and the box around them in the common CRS. */
    record Sheet(WarpedField.Input grid, Envelope movedBox) {}

    /** Tiles in one CRS whose cells line up, with the boxes around them there and in the common CRS. */
    private record Group(List<WarpedField.Input> tiles, Envelope extent, List<Envelope> movedBoxes) {
        boolean accepts(WarpedField.Input tile) {
            WarpedField.Input first = tiles.get(0);
            Lattice cells = first.field().lattice();
            Envelope grown = tile.field().lattice().envelope();
            grown.expandToInclude(extent);
            return first.field().hasOwnCells()
                    && tile.field().hasOwnCells()
                    && MosaicField.linesUp(tile.field().lattice(), cells)
                    && grown.getWidth() / cells.cellWidth() < Lattice.MAX_SIDE
                    && grown.getHeight() / cells.cellHeight() < Lattice.MAX_SIDE
                    && isMovedAlike(first, tile);
        }

        /** Transforms that do the same need not be equal objects, so they are tried on a point. */
        private static boolean isMovedAlike(WarpedField.Input one, WarpedField.Input other) {
            if (one.forward().isIdentity() || other.forward().isIdentity()) {
                return one.forward().isIdentity() && other.forward().isIdentity();
            }
            Lattice cells = other.field().lattice();
            double[] byOne = {cells.x(cells.width() / 2), cells.y(cells.height() / 2)};
            double[] byOther = byOne.clone();
            return Reprojection.tryMove(one.forward(), byOne)
                    && Reprojection.tryMove(other.forward(), byOther)
                    && Math.hypot(byOne[0] - byOther[0], byOne[1] - byOther[1]) < 1e-8;
        }

        Sheet joined(double heightUnit) {
            WarpedField.Input first = tiles.get(0);
            Heightfield field = tiles.size() == 1
                    ? first.field()
                    : new MosaicField(
                            tiles.stream().map(WarpedField.Input::field).toList(),
                            MosaicField.around(extent, first.field().lattice()),
                            heightUnit);
            Envelope box = new Envelope();
            movedBoxes.forEach(box::expandToInclude);
            return new Sheet(new WarpedField.Input(field, first.crs(), first.forward()), box);
        }

        boolean overlaps(Envelope box) {
            return movedBoxes.stream().anyMatch(each -> each.intersection(box).getArea() > 1e-9 * box.getArea());
        }
    }

    private final List<Sheet> sheets = new ArrayList<>();
    private final double heightUnit;

    /** The transform of each tile leads to the common CRS. Where tiles overlap, the later one wins. */
    public TileSet(List<WarpedField.Input> tiles, CoordinateReferenceSystem crs) {
        this.heightUnit = tiles.stream()
                .mapToDouble(tile -> tile.field().heightUnit())
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
        List<Group> found = new ArrayList<>();
        for (WarpedField.Input tile : tiles) {
            Envelope box = tile.movedBox(crs);
            Group group = groupFor(tile, box, found);
            group.tiles().add(tile);
            group.extent().expandToInclude(tile.field().lattice().envelope());
            group.movedBoxes().add(box);
        }
        found.forEach(group -> sheets.add(group.joined(heightUnit)));
    }

    /** A tile may not join a group that lies under another which the tile must cover. */
    private static Group groupFor(WarpedField.Input tile, Envelope box, List<Group> found) {
        for (int i = found.size() - 1; i >= 0; i--) {
            if (found.get(i).accepts(tile)) {
                return found.get(i);
            }
            if (found.get(i).overlaps(box)) {
                break;
            }
        }
        Group fresh = new Group(new ArrayList<>(), new Envelope(), new ArrayList<>());
        found.add(fresh);
        return fresh;
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** The unit of the first tile that states one, in metres; NaN if none does. */
    public double heightUnit() {
        return heightUnit;
    }

    /**
     * How far a straight line lies below the tiles.
     *
     * @param line in any CRS, with heights
     * @param toCommon from the line's CRS to the common one
     * @param scale the tiles' {@linkplain #heightUnit unit of height} in that of the line
     */
    public Clearance over(LineSegment line, MathTransform toCommon, double scale) throws IOException {
        Clearance clearance = new Clearance(line.p0.getZ(), line.p1.getZ());
        for (int i = sheets.size() - 1; i >= 0 && !clearance.isWhole(); i--) {
            WarpedField.Input sheet = sheets.get(i).grid();
            double factor = scale * MosaicField.factor(sheet.field(), heightUnit);
            List<MovedLine.Chord> chords = toCommon.isIdentity()
                            && sheet.forward().isIdentity()
                    ? List.of(new MovedLine.Chord(0, 1, line))
                    : MovedLine.chords(
                            line, List.of(toCommon, sheet.backward()), CrsProperties.millimetre(sheet.crs()) / 10);
            for (MovedLine.Chord chord : chords) {
                for (Stretch stretch : sheet.field().along(chord.plan(), sheet.crs())) {
                    clearance.add(stretch.within(chord.from(), chord.to(), factor));
                }
            }
        }
        return clearance;
    }

    /** The heights at points, or NaN. The points are x and y by turns in the common CRS, and are not changed. */
    public double[] heightsAt(double[] points) throws IOException {
        double[] heights = new double[points.length / 2];
        Arrays.fill(heights, Double.NaN);
        for (int i = sheets.size() - 1; i >= 0; i--) {
            WarpedField.Input sheet = sheets.get(i).grid();
            MathTransform backward = sheet.backward();
            double[] moved = points.clone();
            for (int point = 0; point < heights.length; point++) {
                if (!Double.isNaN(heights[point])) {
                    moved[2 * point] = Double.NaN;
                } else if (!backward.isIdentity()) {
                    double[] place = {points[2 * point], points[2 * point + 1]};
                    moved[2 * point] = Reprojection.tryMove(backward, place) ? place[0] : Double.NaN;
                    moved[2 * point + 1] = place[1];
                }
            }
            double[] found = sheet.field().heightsAt(moved, sheet.crs());
            double factor = MosaicField.factor(sheet.field(), heightUnit);
            Arrays.setAll(heights, point -> Double.isNaN(heights[point]) ? found[point] * factor : heights[point]);
        }
        return heights;
    }
}
