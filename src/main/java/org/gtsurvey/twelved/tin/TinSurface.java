package org.gtsurvey.twelved.tin;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.Tin;

/**
 * A tin as it is shown: on its own, or a super tin with the tins that make it up.
 *
 * @param tin which gives the name
 * @param members which give the triangles; the later of two that overlap lies on top
 */
public record TinSurface(Tin tin, List<Tin> members) {

    /** Super tins cost a few bytes each and repeat their members, so the repeats are limited. */
    private static final long MAX_REPEATED = 50_000_000;

    private static final int MAX_STEPS = 1_000_000;

    public static List<TinSurface> all(List<Tin> tins, Warnings warnings) throws IOException {
        Map<String, Tin> byName = new HashMap<>();
        tins.forEach(tin -> byName.putIfAbsent(tin.name().toLowerCase(Locale.ROOT), tin));
        List<TinSurface> surfaces = new ArrayList<>();
        long repeated = 0;
        int steps = 0;
        for (Tin tin : tins) {
            List<Tin> members = new ArrayList<>();
            Set<String> seen = new HashSet<>();
            Deque<Tin> waiting = new ArrayDeque<>(List.of(tin));
            while (!waiting.isEmpty()) {
                Tin next = waiting.pop();
                if (next.size() > 0) {
                    members.add(next);
                    repeated += tin.members().isEmpty() ? 0 : next.size();
                }
                steps += next.members().size();
                if (repeated > MAX_REPEATED || steps > MAX_STEPS) {
                    throw new IOException(tin.place() + ": the super tins repeat more than the limit of " + MAX_REPEATED
                            + " triangles or " + MAX_STEPS + " tins");
                }
                for (int i = next.members().size() - 1; i >= 0; i--) {
                    String name = next.members().get(i).toLowerCase(Locale.ROOT);
                    Tin member = byName.get(name);
                    if (member == null) {
                        warnings.accept(
                                "a super tin names a tin that is not in the file",
                                tin.place().toString());
                    } else if (seen.add(name)) {
                        waiting.push(member);
                    }
                }
            }
            surfaces.add(new TinSurface(tin, members));
        }
        return surfaces;
    }
}
