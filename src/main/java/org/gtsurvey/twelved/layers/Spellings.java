package org.gtsurvey.twelved.layers;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * How an archive spelt things that its layers show alike, such as the type of each value of an attribute. For each subject, only
 * the spelling that most cases have is kept, with the cases that differ from it.
 */
public final class Spellings {
    /** Limits the size of a note. Further exceptions are forgotten, and the note says so. */
    private static final int MAX_EXCEPTIONS = 20_000;

    private static final int MAX_CASE_LENGTH = 60;
    private static final String USUAL = "usual";
    private static final String INCOMPLETE = "incomplete";

    /** Takes one case of a subject. The case is named by its element and by something that tells it from others there. */
    interface Visitor {
        void accept(String subject, String spelling, Object element, Object which);
    }

    private final Map<?, ?> subjects;

    Spellings(Map<?, ?> subjects) {
        this.subjects = subjects;
    }

    /** The JSON value that records some cases. They are visited a second time only if a subject has several spellings. */
    static Map<String, Map<String, String>> recorded(Consumer<Visitor> cases) {
        Map<String, Map<String, Integer>> counts = new TreeMap<>();
        cases.accept((subject, spelling, element, which) ->
                counts.computeIfAbsent(subject, key -> new HashMap<>()).merge(spelling, 1, Integer::sum));
        Map<String, Map<String, String>> subjects = new TreeMap<>();
        counts.forEach((subject, spellings) -> subjects.put(subject, majority(spellings)));
        if (counts.values().stream().anyMatch(spellings -> spellings.size() > 1)) {
            int[] exceptions = {0};
            cases.accept((subject, spelling, element, which) -> {
                Map<String, String> own = Objects.requireNonNull(subjects.get(subject));
                if (!spelling.equals(own.get(USUAL))) {
                    boolean fits = exceptions[0] < MAX_EXCEPTIONS;
                    exceptions[0] += own.put(fits ? key(element, which) : INCOMPLETE, spelling) == null ? 1 : 0;
                }
            });
        }
        return subjects;
    }

    private static Map<String, String> majority(Map<String, Integer> counts) {
        long all = counts.values().stream().mapToLong(count -> count).sum();
        Map<String, String> own = new TreeMap<>();
        counts.forEach((spelling, count) -> {
            if (2L * count > all) {
                own.put(USUAL, spelling);
            }
        });
        return own;
    }

    private static String key(Object element, Object which) {
        String text = which.toString();
        return element + " " + (text.length() > MAX_CASE_LENGTH ? "#" + text.hashCode() : text);
    }

    /** The spelling of one case. A case that the archive did not have takes the usual spelling, if there is one. */
    public Optional<String> of(String subject, Object element, Supplier<Object> which) {
        if (!(subjects.get(subject) instanceof Map<?, ?> own)) {
            return Optional.empty();
        }
        Object exception = own.size() == 1 && own.containsKey(USUAL) ? null : own.get(key(element, which.get()));
        return Optional.ofNullable(exception == null ? own.get(USUAL) : exception)
                .map(Object::toString);
    }

    /** Whether a subject had more exceptions than could be recorded. */
    public boolean isIncomplete(String subject) {
        return subjects.get(subject) instanceof Map<?, ?> own && own.containsKey(INCOMPLETE);
    }
}
