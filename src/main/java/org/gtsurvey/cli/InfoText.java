package org.gtsurvey.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays out a file's description for reading. */
final class InfoText {

    private static final int MAX_LISTED = 20;

    private InfoText() {}

    static List<String> lines(Map<String, Object> info) {
        List<String> lines = new ArrayList<>();
        info.forEach((key, value) -> {
            if (!List.of("caves", "layers", "warnings").contains(key)) {
                lines.add(String.format(Locale.ROOT, "%-19s %s", key.replace('_', ' ') + ":", text(value)));
            }
        });
        if (info.get("caves") instanceof List<?> caves) {
            lines.add("");
            lines.add(String.format(Locale.ROOT, "%12s %10s  %s", "length", "depth", "file"));
            caves.stream().map(cave -> (Map<?, ?>) cave).forEach(cave -> lines.add(caveRow(cave, cave.get("file"))));
            boolean apart = !info.containsKey("depth_range")
                    && caves.stream().anyMatch(cave -> ((Map<?, ?>) cave).containsKey("depth_range"));
            lines.add(caveRow(
                    info, apart ? "total; the heights of a cave with no CRS cannot be compared with others" : "total"));
        }
        for (Object each : info.get("layers") instanceof List<?> layers ? layers : List.of()) {
            Map<?, ?> layer = (Map<?, ?>) each;
            lines.add("");
            lines.add(layer.get("name") + ": " + layer.get("features") + " " + layer.get("geometry"));
            if (layer.containsKey("crs")) {
                lines.add("  crs: " + layer.get("crs"));
            }
            lines.add("  bounds: " + text(layer.get("bounds")));
            lines.add("  attributes: " + text(layer.get("attributes")));
        }
        return lines;
    }

    private static String caveRow(Map<?, ?> figures, @Nullable Object name) {
        String depth =
                figures.get("depth_range") instanceof Double range ? String.format(Locale.ROOT, "%.2f", range) : "-";
        return String.format(Locale.ROOT, "%12.2f %10s  %s", (Double) figures.get("surveyed_length"), depth, name);
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.keySet().stream().map(String::valueOf).collect(Collectors.joining(" "));
        }
        if (value instanceof List<?> list) {
            String shown = list.stream().limit(MAX_LISTED).map(InfoText::text).collect(Collectors.joining(", "));
            return list.isEmpty()
                    ? "none"
                    : shown + (list.size() > MAX_LISTED ? " and " + (list.size() - MAX_LISTED) + " more" : "");
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number)
                    .round(new MathContext(11))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return String.valueOf(value);
    }
}
