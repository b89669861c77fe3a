package org.gtsurvey.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.gtsurvey.testing.Stores;

/** Features as lines of text, with numbers to six places, so that a test can state a layer as a table. */
final class Rows {
    private Rows() {}

    /**
     * Holds a layer to a table, whose first line names the columns. Besides attributes, a column may be {@code xyz} for all the vertices, or {@code ends} for the first and the last.
     */
    static void assertLayer(DataStore store, String layer, String table) throws IOException {
        List<String> lines = table.lines().toList();
        assertThat(Stores.features(store, layer).stream()
                        .map(feature -> Stream.of(lines.get(0).split(" \\| "))
                                .map(column -> cell(feature, column))
                                .collect(Collectors.joining(" | "))))
                .as(layer)
                .containsExactlyInAnyOrderElementsOf(lines.subList(1, lines.size()));
    }

    /** Every value in a store that is not null, each with its layer, row, column and type. */
    static List<String> cells(DataStore store) throws IOException {
        List<String> cells = new ArrayList<>();
        for (String layer : store.getTypeNames()) {
            List<SimpleFeature> features = Stores.features(store, layer);
            for (int row = 0; row < features.size(); row++) {
                SimpleFeature feature = features.get(row);
                for (String column : DataUtilities.attributeNames(feature.getType())) {
                    Object value = feature.getAttribute(column);
                    if (value != null) {
                        cells.add("%s %d %s %s %s"
                                .formatted(
                                        layer,
                                        row + 1,
                                        column,
                                        value.getClass().getSimpleName(),
                                        cell(feature, value == feature.getDefaultGeometry() ? "xyz" : column)));
                    }
                }
            }
        }
        return cells;
    }

    private static String cell(SimpleFeature feature, String column) {
        double[] xyz = Stores.xyz(feature);
        return switch (column) {
            case "xyz" -> text(xyz);
            case "ends" ->
                text(Arrays.copyOf(xyz, 3)) + " to " + text(Arrays.copyOfRange(xyz, xyz.length - 3, xyz.length));
            default -> text(Stores.values(feature, column).get(0));
        };
    }

    static String text(Object value) {
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).mapToObj(Rows::text).collect(Collectors.joining(" "));
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number)
                    .setScale(6, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return String.valueOf(value);
    }
}
