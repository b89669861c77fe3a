package org.gtsurvey.preview;

import java.util.List;
import java.util.Locale;
import org.gtsurvey.driver.Options;

/** The side from which a preview is drawn. */
public enum View {
    PLAN,
    ELEVATION;

    /** The key of the option that chooses it. */
    public static final String KEY = "view";

    public static View of(Options options) {
        return options.choice(KEY, List.of(values()));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
