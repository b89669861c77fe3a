package org.gtsurvey.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gtsurvey.testing.Outside;

/** What a whole process took: its time, and its peak resident memory. */
record Cost(double seconds, double megabytes) {
    /** Any output of a timed command has this name, with an extension. */
    static final Path OUT = Inputs.FOLDER.resolve("out");

    /** One run of something that is timed. A failure ends the benchmark. */
    interface Run {
        Cost once() throws IOException, InterruptedException;
    }

    static Run of(Object... command) {
        return () -> {
            for (String extension : List.of(".gpkg", ".tif", ".ter", ".3d", ".12da", ".prj")) {
                Files.deleteIfExists(Path.of(OUT + extension));
            }
            Path report = Inputs.FOLDER.resolve("time.txt");
            Outside.run(Stream.concat(Stream.of("/usr/bin/time", "-o", report, "-f", "%e %M"), Stream.of(command))
                    .toArray());
            String[] figures = Files.readString(report).strip().split(" ");
            return new Cost(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]) * 1024 / 1e6);
        };
    }

    /** The median run of a command. */
    static Cost median(int runs, Object... command) throws IOException, InterruptedException {
        List<Cost> costs = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            costs.add(of(command).once());
        }
        return median(costs);
    }

    static Cost median(List<Cost> costs) {
        return costs.stream()
                .sorted(Comparator.comparingDouble(Cost::seconds))
                .toList()
                .get(costs.size() / 2);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f s, %.0f MB", seconds, megabytes);
    }
}
