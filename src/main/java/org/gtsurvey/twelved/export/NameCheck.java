package org.gtsurvey.twelved.export;

import java.util.HashSet;
import java.util.Set;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.Values;

/** Reports the names that 12d Model may refuse or change: those with characters that neither its specification nor any real export has. */
final class NameCheck {
    private static final String PUNCTUATION = " .+-,()=_";
    private static final int MAX_LENGTH = 255;
    private static final int MAX_REMEMBERED = 10_000;

    private final Warnings warnings;
    private final Set<String> reported = new HashSet<>();

    NameCheck(Warnings warnings) {
        this.warnings = warnings;
    }

    /** The subject is a noun, such as "model". Models and attributes may have paths for names. */
    void check(String subject, String name) {
        boolean allowed = name.length() <= MAX_LENGTH;
        for (int i = 0; i < name.length() && allowed; i++) {
            char c = name.charAt(i);
            allowed = (c < 128 && Character.isLetterOrDigit(c))
                    || PUNCTUATION.indexOf(c) >= 0
                    || (c == '/' && (subject.equals("model") || subject.equals("attribute")));
        }
        if (!allowed && (reported.size() >= MAX_REMEMBERED || reported.add(subject + " " + name))) {
            String fault = name.length() > MAX_LENGTH
                    ? "over " + MAX_LENGTH + " characters"
                    : "characters other than a to z, digits, spaces and " + PUNCTUATION.strip();
            warnings.accept(
                    subject + " names with " + fault
                            + " were written as they are, and 12d Model may refuse or change them",
                    subject + " \"" + UniqueNames.cut(name, 60) + "\"");
        }
    }

    void check(Values attributes) {
        for (int i = 0; i < attributes.size(); i++) {
            check("attribute", attributes.name(i));
        }
    }
}
