package org.gtsurvey.twelved.tin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gtsurvey.twelved.format.Tin;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** The triangles of a surface that have area and heights, indexed by place. */
final class TinIndex {

    /** The order ranks triangles that overlap: the higher lies on top. */
    record Face(Tin tin, int index, int order) {
        double at(int corner, int axis) {
            return tin.ordinate(index, corner, axis);
        }

        /** Twice the area, positive when the corners run anticlockwise. */
        double cross() {
            return (at(1, 0) - at(0, 0)) * (at(2, 1) - at(0, 1)) - (at(2, 0) - at(0, 0)) * (at(1, 1) - at(0, 1));
        }

        Envelope bounds() {
            Envelope bounds = new Envelope(at(0, 0), at(1, 0), at(0, 1), at(1, 1));
            bounds.expandToInclude(at(2, 0), at(2, 1));
            return bounds;
        }
    }

    private final HPRtree tree = new HPRtree();
    private final Envelope bounds = new Envelope();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private final double medianArea;

    TinIndex(List<Tin> tins) {
        DoubleStream.Builder areas = DoubleStream.builder();
        for (Tin tin : tins) {
            for (int i = 0; i < tin.size(); i++) {
                Face face = new Face(tin, i, tree.size());
                bounds.expandToInclude(face.bounds());
                if (face.cross() != 0 && Double.isFinite(face.at(0, 2) + face.at(1, 2) + face.at(2, 2))) {
                    tree.insert(face.bounds(), face);
                    areas.add(Math.abs(face.cross()) / 2);
                    IntStream.range(0, 3).forEach(corner -> heights.accept(face.at(corner, 2)));
                }
            }
        }
        tree.build();
        double[] sorted = areas.build().sorted().toArray();
        medianArea = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    Envelope bounds() {
        return bounds;
    }

    double medianArea() {
        return medianArea;
    }

    DoubleSummaryStatistics heights() {
        return heights;
    }

    /** The triangles that may meet a box, the uppermost last. */
    List<Face> facesIn(Envelope box) {
        List<Face> faces = new ArrayList<>();
        tree.query(box, face -> faces.add((Face) face));
        faces.sort(Comparator.comparingInt(Face::order));
        return faces;
    }
}
