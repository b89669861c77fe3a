package org.gtsurvey.twelved.layers;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.strings.SortedElements;
import org.jspecify.annotations.Nullable;

/** The columns that every feature made from a string carries. */
final class StringColumns<T> {

    private final LayerTable<T> layer;
    private final Function<T, StringElement> string;
    private LayerTable.Value<T, String> ownColour = row -> null;
    private ToDoubleFunction<T> chainage;

    StringColumns(LayerTable<T> layer, Function<T, StringElement> string) {
        this.layer = layer;
        this.string = string;
        this.chainage = row -> string.apply(row).fields().number("chainage");
    }

    /** A colour that the feature may have in place of its string's. */
    StringColumns<T> colour(LayerTable.Value<T, String> own) {
        ownColour = own;
        return this;
    }

    /** The feature's own chainage, in place of its string's. */
    StringColumns<T> chainage(ToDoubleFunction<T> own) {
        chainage = own;
        return this;
    }

    LayerTable<T> add() {
        return layer.integer("string_id", row -> string.apply(row).id())
                .text("string_name", row -> orNull(string.apply(row).fields().text("name")))
                .text("model", row -> string.apply(row).settings().model())
                .text("string_type", row -> string.apply(row).type().toString())
                .text("colour", this::colourOf)
                .text("style", row -> string.apply(row).settings().style())
                .text("breakline", row -> string.apply(row).settings().points() ? "point" : "line")
                .number("chainage", chainage)
                .text("rgb", row -> ColourNames.rgb(colourOf(row)));
    }

    private String colourOf(T row) {
        String own = ownColour.of(row);
        return own == null || own.equalsIgnoreCase("no_colour")
                ? string.apply(row).settings().colour()
                : own;
    }

    /** The columns that follow a layer's own: its strings' fields and attributes, and their models' attributes. */
    static <T> DiscoveredColumns<T> open(
            LayerTable<T> layer, Function<T, StringElement> string, SortedElements elements, String... hidden) {
        return new DiscoveredColumns<>(layer, row -> string.apply(row).id(), hidden)
                .fields(row -> string.apply(row).fields())
                .users("", row -> string.apply(row).attributes())
                .users(
                        "model_",
                        row -> elements.modelAttributes(string.apply(row).settings()));
    }

    static @Nullable String orNull(@Nullable String name) {
        return name == null || name.isBlank() ? null : name.strip();
    }
}
