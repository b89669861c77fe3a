package org.gtsurvey.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A row of the benchmark's table. The ratio is NaN if there is no peer. */
record Row(String work, String ours, String peer, double ratio, List<String> targets, boolean met) {
    static final String HEADING = "| Work | gt-survey | Peer | Ratio | Target | |\n|---|---|---|---|---|---|";

    static Row of(String work, Object ours, String peer, double ratio) {
        return new Row(work, ours.toString(), peer, ratio, List.of(), true);
    }

    Row within(double most) {
        return with("ratio " + most, ratio <= most);
    }

    Row with(String target, boolean reached) {
        return new Row(
                work,
                ours,
                peer,
                ratio,
                Stream.concat(targets.stream(), Stream.of(target)).toList(),
                met && reached);
    }

    void print() {
        System.out.println(String.join(
                " | ",
                "| " + work,
                ours,
                peer,
                Double.isNaN(ratio) ? "" : String.format(Locale.ROOT, ratio < 0.2 ? "%.3f" : "%.2f", ratio),
                String.join(", ", targets),
                targets.isEmpty() ? "|" : met ? "met |" : "**missed** |"));
    }
}
