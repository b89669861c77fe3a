package org.gtsurvey.twelved;

import java.util.stream.DoubleStream;
import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.lazy.LazyLists;
import org.gtsurvey.store.Layer;
import org.gtsurvey.style.LayerStyle;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.geometry.Alignment;
import org.gtsurvey.twelved.geometry.Element;
import org.gtsurvey.twelved.geometry.Transition;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Alignments whole, element by element, and as points at their chainages. */
final class AlignmentLayers {

    /** A multiple of the interval this near a tangent point is that point. */
    private static final double SAME_POINT = 5e-7;

    /** One element, or one chainage, of a road. */
    private record Piece(Contents.Road road, int index) {
        StringElement string() {
            return road.string();
        }

        Element element() {
            return road.alignment().elements().get(index);
        }

        double chainage() {
            return road.chainages()[index];
        }

        Alignment.Location location() {
            return road.alignment().at(chainage());
        }
    }

    private AlignmentLayers() {}

    static Layer<Contents.Road> alignments(Contents contents) {
        Layer<Contents.Road> layer = Layer.of(
                "alignments",
                LineString.class,
                contents.roads,
                road -> Geometries.line(
                        road.alignment().trace(0, road.alignment().elements().size(), contents.drawing.tolerance)));
        new StringColumns<>(layer, Contents.Road::string)
                .add()
                .number("start_ch", road -> road.alignment().startChainage())
                .number("end_ch", road -> road.alignment().endChainage())
                .flag(
                        "curved",
                        road -> road.alignment().chords(contents.drawing.tolerance)
                                > road.alignment().elements().size());
        return StringColumns.open(layer, Contents.Road::string, contents)
                .finish()
                .style(Colours.style(55, "alignment", 0.6));
    }

    static Layer<?> elements(Contents contents) {
        Layer<Piece> layer = Layer.of(
                "elements",
                LineString.class,
                LazyLists.parts(
                        contents.roads, road -> road.alignment().elements().size(), Piece::new),
                piece -> Geometries.line(
                        piece.road().alignment().trace(piece.index(), piece.index() + 1, contents.drawing.tolerance)));
        new StringColumns<>(layer, Piece::string)
                .add()
                .text("kind", piece -> piece.element().kind())
                .number("start_ch", piece -> piece.road().alignment().joint(piece.index()))
                .number("end_ch", piece -> piece.road().alignment().joint(piece.index() + 1))
                .number("radius", piece -> piece.element().radius())
                .text(
                        "transition",
                        piece -> piece.element() instanceof Transition transition
                                ? transition.type().label()
                                : null);
        return withAttributes(layer, contents)
                .style(LayerStyle.of(
                        35,
                        LayerStyle.Rule.of("arc", "#bfe3b4", 1.8).where("kind = 'arc'"),
                        LayerStyle.Rule.of("transition", "#b9d3f0", 1.8).where("kind = 'transition'")));
    }

    static Layer<?> chainages(Contents contents) {
        Layer<Piece> layer = Layer.of(
                "chainages",
                Point.class,
                LazyLists.parts(contents.roads, road -> road.chainages().length, Piece::new),
                piece -> {
                    Alignment.Location at = piece.location();
                    return Geometries.point(at.x(), at.y(), at.z());
                });
        new StringColumns<>(layer, Piece::string)
                .chainage(Piece::chainage)
                .add()
                .number("bearing", piece -> piece.location().bearing());
        return withAttributes(layer, contents).style(Colours.style(65, "chainage", 0.9));
    }

    /** The alignment's own fields would only repeat on every piece of it. */
    private static Layer<Piece> withAttributes(Layer<Piece> layer, Contents contents) {
        return new OpenColumns<>(layer)
                .users("", piece -> piece.string().attributes())
                .users(
                        "model_",
                        piece -> contents.modelAttributes(piece.string().settings()))
                .finish();
    }

    /** Both ends, each tangent point, and each multiple of the interval, in order. */
    static double[] chainages(Alignment alignment, double interval) {
        DoubleStream.Builder chainages = DoubleStream.builder();
        for (int i = 0; i < alignment.elements().size(); i++) {
            double from = alignment.joint(i);
            double to = alignment.joint(i + 1);
            chainages.add(from);
            double first = Math.ceil((from + SAME_POINT) / interval);
            long count = (long) (Math.floor((to - SAME_POINT) / interval) - first) + 1;
            for (long step = 0; step < Math.min(count, Math.round((to - from) / interval) + 1); step++) {
                chainages.add(Math.max(from, Math.min(to, (first + (double) step) * interval)));
            }
        }
        return chainages.add(alignment.endChainage()).build().toArray();
    }
}
