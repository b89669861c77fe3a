package org.gtsurvey.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.locationtech.jts.geom.LineSegment;

/**
 * A grid's heights along a straight line. The line is cut at the centres of cells, where the slope changes, and at their edges,
 * where voids begin. Bilinear heights are a parabola between those cuts, except beside a void, where the parts are halved until they are near one.
 */
final class GridProfile {
    /** Three samples give a part's parabola, and the last checks it. None is at an end, which may belong to a void. */
    private static final double[] SAMPLES = {0.25, 0.5, 0.75, 0.01};

    /** How far a parabola may miss its check, in the grid's unit of height. */
    private static final double TOLERANCE = 2e-4;

    private static final int MAX_HALVINGS = 6;

    private final BilinearSampler sampler;
    private final LineSegment line;
    private final List<Stretch> stretches = new ArrayList<>();

    private GridProfile(BilinearSampler sampler, LineSegment line) {
        this.sampler = sampler;
        this.line = line;
    }

    static List<Stretch> of(Heightfield grid, CoordinateReferenceSystem crs, LineSegment line) throws IOException {
        Lattice cells = grid.lattice();
        DoubleStream.Builder cuts = DoubleStream.builder().add(0).add(1);
        cut(cells.row(line.p0.y), cells.row(line.p1.y), cells.height(), cuts);
        double turn = CrsProperties.fullTurn(crs);
        for (double shift : Double.isNaN(turn) ? new double[] {0} : new double[] {-turn, 0, turn}) {
            cut(cells.column(line.p0.x + shift), cells.column(line.p1.x + shift), cells.width(), cuts);
        }
        GridProfile profile = new GridProfile(new BilinearSampler(grid, crs), line);
        profile.fit(cuts.build().sorted().toArray(), 0);
        return profile.stretches;
    }

    /** Adds the shares of the line at which it passes each half cell along one axis of the grid. */
    private static void cut(double from, double to, int cells, DoubleStream.Builder cuts) {
        double first = Math.max(0, Math.floor(2 * Math.min(from, to)) + 1);
        for (double half = first; half <= 2.0 * cells && half < 2 * Math.max(from, to); half++) {
            cuts.add((half / 2 - from) / (to - from));
        }
    }

    private void fit(double[] cuts, int halvings) throws IOException {
        double[] points = new double[2 * SAMPLES.length * (cuts.length - 1)];
        for (int i = 0; i < points.length / 2; i++) {
            int part = i / SAMPLES.length;
            double place = cuts[part] + (cuts[part + 1] - cuts[part]) * SAMPLES[i % SAMPLES.length];
            points[2 * i] = line.p0.x + (line.p1.x - line.p0.x) * place;
            points[2 * i + 1] = line.p0.y + (line.p1.y - line.p0.y) * place;
        }
        double[] heights = sampler.at(points);
        for (int part = 0; part < cuts.length - 1; part++) {
            double from = cuts[part];
            double to = cuts[part + 1];
            int at = part * SAMPLES.length;
            double sag = 2 * (heights[at] + heights[at + 2] - 2 * heights[at + 1]);
            double middle = heights[at + 1] + sag;
            double halfRise = heights[at + 2] - heights[at];
            Stretch stretch = new Stretch(from, to, middle - halfRise, middle + halfRise, sag);
            double miss = Math.abs(stretch.heightAt(from + (to - from) * SAMPLES[3]) - heights[at + 3]);
            if (miss > TOLERANCE && halvings < MAX_HALVINGS) {
                fit(new double[] {from, (from + to) / 2, to}, halvings + 1);
            } else if (Double.isFinite(miss)) {
                stretches.add(stretch);
            }
        }
    }
}
