package org.gtsurvey.support.names;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Suggests what a mistyped name may have meant. */
public final class NearNames {
    private static final int SUGGESTIONS = 5;
    private static final int COMPARED = 100;

    private NearNames() {}

    /** The names most like the wanted one, nearest first. The ends of names are compared too, as a user may omit the start. */
    public static List<String> of(String wanted, Stream<String> names) {
        String given = end(wanted.toLowerCase(Locale.ROOT), COMPARED);
        Comparator<Map.Entry<String, Integer>> order =
                Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey());
        NavigableSet<Map.Entry<String, Integer>> best = new TreeSet<>(order);
        names.forEach(name -> {
            String known = name.toLowerCase(Locale.ROOT);
            best.add(Map.entry(
                    name,
                    Math.min(
                            2 * edits(given, end(known, COMPARED)), 1 + 2 * edits(given, end(known, given.length())))));
            if (best.size() > SUGGESTIONS) {
                best.pollLast();
            }
        });
        return best.stream().map(Map.Entry::getKey).toList();
    }

    private static String end(String text, int length) {
        return text.substring(Math.max(0, text.length() - length));
    }

    /** Levenshtein's distance. */
    private static int edits(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (one.charAt(i) == other.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[other.length()];
    }
}
