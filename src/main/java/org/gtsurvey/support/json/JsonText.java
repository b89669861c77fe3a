package org.gtsurvey.support.json;

import java.util.Collection;
import java.util.Map;
import org.gtsurvey.support.report.Messages;
import org.jspecify.annotations.Nullable;

/** Writes the few kinds of value that we put in JSON. */
public final class JsonText {

    private JsonText() {}

    /** Appends a map, collection, number, boolean or null; anything else becomes text. */
    public static StringBuilder append(StringBuilder out, @Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            out.append('{');
            String separator = "";
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                quote(out.append(separator), String.valueOf(entry.getKey())).append(':');
                append(out, entry.getValue());
                separator = ",";
            }
            return out.append('}');
        }
        if (value instanceof Collection<?> items) {
            out.append('[');
            String separator = "";
            for (Object item : items) {
                append(out.append(separator), item);
                separator = ",";
            }
            return out.append(']');
        }
        if (value instanceof Number number) {
            return out.append(Double.isFinite(number.doubleValue()) ? number : null);
        }
        return value == null || value instanceof Boolean ? out.append(value) : quote(out, value.toString());
    }

    private static StringBuilder quote(StringBuilder out, String text) {
        return out.append('"')
                .append(Messages.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")))
                .append('"');
    }
}
