package org.gtsurvey.twelved;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@code models} parameter: names or globs, in any case. */
final class ModelFilter implements Predicate<String> {

    private final List<String> patterns;
    private final String whole;
    private final Map<String, Boolean> known = new HashMap<>();

    ModelFilter(@Nullable String parameter) {
        whole = parameter == null ? "" : parameter.strip();
        patterns = Arrays.stream(whole.split(",", -1))
                .map(String::strip)
                .filter(pattern -> !pattern.isEmpty())
                .toList();
    }

    @Override
    public boolean test(String model) {
        // A model's own name may have a comma in it.
        return patterns.isEmpty()
                || known.computeIfAbsent(
                        model,
                        name -> whole.equalsIgnoreCase(name)
                                || patterns.stream().anyMatch(glob -> matches(glob, name)));
    }

    List<String> unmatched(Set<String> models) {
        return patterns.stream()
                .filter(glob ->
                        models.stream().noneMatch(model -> whole.equalsIgnoreCase(model) || matches(glob, model)))
                .toList();
    }

    /** Goes back only to the last star, so no name can make it slow. */
    private static boolean matches(String glob, String name) {
        int star = -1;
        int resume = 0;
        int g = 0;
        int n = 0;
        while (n < name.length()) {
            if (g < glob.length() && glob.charAt(g) == '*') {
                star = g++;
                resume = n;
            } else if (g < glob.length() && (glob.charAt(g) == '?' || glob.regionMatches(true, g, name, n, 1))) {
                g++;
                n++;
            } else if (star >= 0) {
                g = star + 1;
                n = ++resume;
            } else {
                return false;
            }
        }
        return glob.substring(g).chars().allMatch(c -> c == '*');
    }
}
