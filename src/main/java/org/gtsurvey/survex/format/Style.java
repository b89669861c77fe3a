package org.gtsurvey.survex.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How a leg was measured. */
public enum Style {
    NORMAL(0),
    DIVING(1),
    CARTESIAN(2),
    CYLPOLAR(3),
    NOSURVEY(4);

    private static final List<Style> BY_CODE = List.of(values());

    private final int code;
    private final String label = name().toLowerCase(Locale.ROOT);

    Style(int code) {
        this.code = code;
    }

    static Style ofCode(int code) {
        return BY_CODE.get(code);
    }

    public static Optional<Style> ofLabel(String label) {
        return BY_CODE.stream()
                .filter(style -> style.label.equalsIgnoreCase(label))
                .findFirst();
    }

    int code() {
        return code;
    }

    public String label() {
        return label;
    }
}
