package org.gtsurvey.twelved.layers;

import java.util.List;
import java.util.Optional;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.lazy.LazyLists;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.strings.SortedElements;
import org.gtsurvey.twelved.strings.StringPath;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** Text strings, and the texts on vertices and at the middles of segments. */
final class TextsLayer {

    /** Fields that only say how text is drawn, and so appear in this layer alone. */
    static final String[] DRAWING_FIELDS = {
        "worldsize", "papersize", "screensize", "angle", "offset", "raise", "textstyle", "slant", "xfactor"
    };

    private static final List<String> SIZES = List.of("world", "paper", "screen");

    /** A vertex's text, or past the vertices a segment's. */
    private record Text(StringPath path, int index) {
        StringElement string() {
            return path.string();
        }

        int segment() {
            return index - path.line().size();
        }

        @Nullable
        String text() {
            if (string().type() == StringType.TEXT) {
                return string().fields().text("text");
            }
            return segment() < 0
                    ? string().vertices().text(index)
                    : string().segments().text(segment());
        }

        /** How the text is drawn. The older string types state this once, among the string's own fields. */
        Values annotation() {
            if (string().type() == StringType.TEXT || string().type() == StringType.FOUR_D) {
                return string().fields();
            }
            return segment() < 0
                    ? string().vertices().annotation(index)
                    : string().segments().annotation(segment());
        }

        boolean isShown() {
            return string().type() == StringType.TEXT
                    || (text() != null && (segment() < 0 || path.isVisible(segment())));
        }

        /** From east. The file measures a segment's text from the segment. */
        double angle() {
            if (segment() < 0) {
                return annotation().number("angle");
            }
            PlanElement along = path.element(segment());
            double degrees = annotation().number("angle", 0)
                    + Math.toDegrees(along.at(along.length() / 2).heading());
            return (degrees % 360 + 360) % 360;
        }

        Optional<String> sizeUnit() {
            return SIZES.stream()
                    .filter(unit -> annotation().get(unit + "size") != null)
                    .findFirst();
        }
    }

    private TextsLayer() {}

    static LayerTable<?> of(SortedElements elements) {
        List<Text> all = LazyLists.parts(
                elements.labelled, path -> path.line().size() + path.line().segmentCount(), Text::new);
        LayerTable<Text> layer = LayerTable.of(
                        "texts",
                        Point.class,
                        LazyLists.where(all, Text::isShown),
                        text -> Geometries.point(
                                text.path().at(text.segment() < 0 ? text.index() : text.segment() + 0.5)))
                .role(ArchiveRole.TEXTS);
        new StringColumns<>(layer, Text::string)
                .colour(text ->
                        text.annotation().text("text_colour", text.annotation().text("colour", "no_colour")))
                .add()
                .text("text", Text::text)
                .number("angle", Text::angle)
                .number(
                        "size",
                        text -> text.sizeUnit()
                                .map(unit -> text.annotation().number(unit + "size"))
                                .orElse(Double.NaN))
                .text("size_unit", text -> text.sizeUnit().orElse(null))
                .text("justify", text -> text.annotation().text("justify"))
                .integer("vertex", text -> text.segment() < 0 ? text.index() + 1 : null)
                .integer("segment", text -> text.segment() < 0 ? null : text.segment() + 1);
        return StringColumns.open(layer, Text::string, elements, "worldsize", "papersize", "screensize", "text_colour")
                .fields(Text::annotation)
                .finish();
    }
}
