package org.gtsurvey.twelved.layers;

import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.lazy.LazyLists;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.geometry.Alignment;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.ProfileElement;
import org.gtsurvey.twelved.geometry.Transition;
import org.gtsurvey.twelved.strings.ChainedAlignment;
import org.gtsurvey.twelved.strings.DrawingRules;
import org.gtsurvey.twelved.strings.SortedElements;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Alignments whole, element by element in plan and in profile, and as points at their chainages. */
final class AlignmentLayers {

    /** One element of a road, in plan or in profile, or one of its chainages. */
    private record Piece(ChainedAlignment road, int index) {
        StringElement string() {
            return road.string();
        }

        PlanElement element() {
            return road.alignment().elements().get(index);
        }

        ProfileElement vertical() {
            return road.alignment().profile().get(index);
        }

        double chainage() {
            return road.chainages()[index];
        }

        LineString draw(double from, double to, DrawingRules rules) {
            return road.alignment().draw(from, to, rules.tolerance, rules.shapeDetail());
        }

        Alignment.Location location() {
            return road.alignment().at(chainage());
        }
    }

    private AlignmentLayers() {}

    static LayerTable<ChainedAlignment> alignments(SortedElements sorted) {
        LayerTable<ChainedAlignment> layer = LayerTable.of(
                        "alignments",
                        LineString.class,
                        sorted.alignments,
                        road -> road.alignment()
                                .draw(
                                        road.alignment().startChainage(),
                                        road.alignment().endChainage(),
                                        sorted.rules.tolerance,
                                        sorted.rules.lineDetail()))
                .role(ArchiveRole.ALIGNMENTS);
        new StringColumns<>(layer, ChainedAlignment::string)
                .add()
                .number("start_ch", road -> road.alignment().startChainage())
                .number("end_ch", road -> road.alignment().endChainage())
                .flag(
                        "curved",
                        road -> road.alignment().chords(sorted.rules.tolerance)
                                > road.alignment().elements().size());
        return StringColumns.open(layer, ChainedAlignment::string, sorted).finish();
    }

    static LayerTable<?> elements(SortedElements sorted) {
        LayerTable<Piece> layer = LayerTable.of(
                        "elements",
                        LineString.class,
                        LazyLists.parts(
                                sorted.alignments,
                                road -> road.alignment().elements().size(),
                                Piece::new),
                        piece -> piece.draw(
                                piece.road().alignment().joint(piece.index()),
                                piece.road().alignment().joint(piece.index() + 1),
                                sorted.rules))
                .role(ArchiveRole.ELEMENTS);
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
        return withAttributes(layer, sorted);
    }

    /** The elements of profiles, each drawn along its stretch of the alignment. An element that runs past an end keeps its recorded chainages. */
    static LayerTable<?> profiles(SortedElements sorted) {
        LayerTable<Piece> layer = LayerTable.of(
                        "profiles",
                        LineString.class,
                        LazyLists.parts(
                                sorted.alignments,
                                road -> road.alignment().profile().size(),
                                Piece::new),
                        piece -> piece.draw(
                                piece.vertical().from().getX(),
                                piece.vertical().to().getX(),
                                sorted.rules))
                .role(ArchiveRole.PROFILES);
        new StringColumns<>(layer, Piece::string)
                .add()
                .text("kind", piece -> piece.vertical().kind().toString())
                .number("start_ch", piece -> piece.vertical().from().getX())
                .number("end_ch", piece -> piece.vertical().to().getX())
                .number("start_grade", piece -> 100 * piece.vertical().startGrade())
                .number("end_grade", piece -> 100 * piece.vertical().endGrade())
                .number("k", piece -> piece.vertical().k())
                .number("radius", piece -> piece.vertical().radius())
                .number("start_z", piece -> piece.vertical().from().getY())
                .number("end_z", piece -> piece.vertical().to().getY());
        return withAttributes(layer, sorted);
    }

    static LayerTable<?> chainages(SortedElements sorted) {
        LayerTable<Piece> layer = LayerTable.of(
                        "chainages",
                        Point.class,
                        LazyLists.parts(sorted.alignments, road -> road.chainages().length, Piece::new),
                        piece -> {
                            Alignment.Location at = piece.location();
                            return Geometries.point(at.x(), at.y(), at.z());
                        })
                .role(ArchiveRole.CHAINAGES);
        new StringColumns<>(layer, Piece::string)
                .chainage(Piece::chainage)
                .add()
                .number("bearing", piece -> piece.location().bearing());
        return withAttributes(layer, sorted);
    }

    /** The alignment's own fields would only repeat on every piece of it. */
    private static LayerTable<Piece> withAttributes(LayerTable<Piece> layer, SortedElements sorted) {
        return new DiscoveredColumns<>(layer, piece -> piece.string().id())
                .users("", piece -> piece.string().attributes())
                .users("model_", piece -> sorted.modelAttributes(piece.string().settings()))
                .finish();
    }
}
