package org.gtsurvey.survex.layers;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.lazy.LazyLists;
import org.gtsurvey.survex.format.Section;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** The three layers made from cross-sections. */
final class PassageLayers {

    /** Half the width given to a step with no area, in metres: the file's own precision. */
    private static final double SLIVER = 0.005;

    private record Wall(List<PlacedSections.PlacedSection> run, boolean left) {}

    private record Step(PlacedSections.PlacedSection from, PlacedSections.PlacedSection to) {}

    private final PlacedSections passages;
    private final boolean upright;

    /** With {@code upright}, passages are drawn from the side: between ceiling and floor, with the height as y. */
    PassageLayers(PlacedSections passages, boolean upright) {
        this.passages = passages;
        this.upright = upright;
    }

    private Coordinate edge(PlacedSections.PlacedSection cut, boolean first) {
        return upright ? cut.upright(first) : first ? cut.left() : cut.right();
    }

    LayerTable<PlacedSections.PlacedSection> sections() {
        return LayerTable.of("xsections", LineString.class, passages.cuts(), this::line)
                .role(CaveRole.XSECTIONS)
                .text("station", cut -> SelectedSurvey.orNull(cut.section().station()))
                .integer("passage", PlacedSections.PlacedSection::passage)
                .number("dist_left", cut -> Section.metres(cut.section().left()))
                .number("dist_right", cut -> Section.metres(cut.section().right()))
                .number("dist_up", cut -> Section.metres(cut.section().up()))
                .number("dist_down", cut -> Section.metres(cut.section().down()))
                .date("date_from", cut -> LegsLayer.first(cut.section().dates()))
                .date("date_to", cut -> LegsLayer.last(cut.section().dates()))
                .integer("sequence", PlacedSections.PlacedSection::sequence);
    }

    LayerTable<?> walls() {
        List<Wall> walls = LazyLists.parts(passages.runs(), run -> 2, (run, side) -> new Wall(run, side == 0));
        return LayerTable.of("walls", LineString.class, walls, this::line)
                .role(CaveRole.WALLS)
                .integer("passage", wall -> wall.run().get(0).passage())
                .text("side", wall -> upright ? (wall.left() ? "ceiling" : "floor") : wall.left() ? "left" : "right");
    }

    LayerTable<?> floors() {
        List<Step> steps = LazyLists.parts(
                passages.runs(), run -> run.size() - 1, (run, i) -> new Step(run.get(i), run.get(i + 1)));
        return LayerTable.of("passages", Polygon.class, steps, this::outline)
                .role(CaveRole.PASSAGES)
                .integer("passage", step -> step.from().passage())
                .text("from_stn", step -> step.from().section().station())
                .text("to_stn", step -> step.to().section().station())
                .number("floor", step -> furthest(step, Section::down, -1))
                .number("ceiling", step -> furthest(step, Section::up, 1));
    }

    private LineString line(PlacedSections.PlacedSection cut) {
        return cut.station() == null
                ? Geometries.line()
                : Geometries.line(Geometries.xyz(edge(cut, true), edge(cut, false)));
    }

    private LineString line(Wall wall) {
        return Geometries.line(Geometries.xyz(
                wall.run().stream().map(cut -> edge(cut, wall.left())).toArray(Coordinate[]::new)));
    }

    /** The lowest floor or highest ceiling of the two ends, where measured. */
    private static double furthest(Step step, ToIntFunction<Section> distance, int sign) {
        double furthest = Double.NaN;
        for (PlacedSections.PlacedSection cut : List.of(step.from(), step.to())) {
            int measured = distance.applyAsInt(cut.section());
            double level = (Objects.requireNonNull(cut.station()).z() + (double) sign * measured) / 100;
            if (measured >= 0 && (Double.isNaN(furthest) || sign * level > sign * furthest)) {
                furthest = level;
            }
        }
        return furthest;
    }

    /** The four wall points; their hull where a hairpin crosses them; a sliver where a pitch puts them in line. */
    private Polygon outline(Step step) {
        Coordinate[] corners = {
            edge(step.from(), true),
            edge(step.from(), false),
            edge(step.to(), false),
            edge(step.to(), true),
            edge(step.from(), true)
        };
        Polygon quadrilateral = Geometries.polygon(Geometries.xyz(corners));
        if (hasArea(quadrilateral) && (isConvex(corners) || quadrilateral.isValid())) {
            return quadrilateral;
        }
        Geometry hull = quadrilateral.convexHull();
        Geometry outline = hasArea(hull) ? hull : hull.buffer(SLIVER, 1).convexHull();
        Coordinate[] ring = CoordinateArrays.copyDeep(outline.getCoordinates());
        for (int i = 0; i < ring.length; i++) {
            Coordinate point = ring[i];
            Coordinate nearest = Collections.min(List.of(corners), Comparator.comparingDouble(point::distance));
            ring[i] = new Coordinate(point.getX(), point.getY(), nearest.getZ());
        }
        return Geometries.polygon(Geometries.xyz(ring));
    }

    /** More than rounding leaves between points in line, which reprojection could fold over. */
    private static boolean hasArea(Geometry geometry) {
        return geometry.getArea() > 1e-4 * geometry.getLength();
    }

    /** True of nearly every step, and far quicker than a full test of validity. */
    private static boolean isConvex(Coordinate[] ring) {
        int turns = 0;
        for (int i = 0; i < 4; i++) {
            turns += Orientation.index(ring[i], ring[(i + 1) % 4], ring[(i + 2) % 4]);
        }
        return Math.abs(turns) == 4;
    }
}
