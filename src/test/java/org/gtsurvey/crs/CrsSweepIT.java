package org.gtsurvey.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.testing.Jar;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One system for every pair of datum and projection method in PROJ's database, in six forms, against PROJ. It takes
 * minutes, so it runs with {@code -Dsweep=SEED}; each seed picks other systems and points.
 */
class CrsSweepIT {
    private static String sweep(Path cases, String axisSetting) {
        List<Object> command = new ArrayList<>(List.of(Jar.java(), "-XX:+UseSerialGC", axisSetting));
        command.addAll(Jar.coverageAgent());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), CrsSweep.class.getName(), cases));
        return Outside.run(command.toArray());
    }

    @Test
    void eachSystemLandsWhereProjPutsItOrSaysWhyNot(@TempDir Path folder) throws Exception {
        String seed = Outside.sweepSeed();
        Outside.requireModule("osgeo.osr");
        Path cases = Files.writeString(
                folder.resolve("cases.json"),
                Outside.run(Outside.PYTHON, "src/test/resources/crs_sweep.py", folder, seed));

        // The axis setting holds for a whole JVM, so each needs its own.
        List<CompletableFuture<String>> runs = Stream.of(false, true)
                .map(forced -> CompletableFuture.supplyAsync(
                        () -> sweep(cases, "-Dorg.geotools.referencing.forceXY=" + forced),
                        task -> new Thread(task).start()))
                .toList();

        for (CompletableFuture<String> run : runs) {
            Map<String, List<String>> byOutcome = run.get()
                    .lines()
                    .collect(Collectors.groupingBy(line -> line.split(" ", 2)[0], TreeMap::new, Collectors.toList()));
            int all = byOutcome.values().stream().mapToInt(List::size).sum();
            byOutcome.forEach((outcome, lines) -> System.out.println(outcome + ": " + lines.size() + " of " + all));
            assertThat(all).isGreaterThan(2500);
            assertThat(byOutcome.get("WRONG")).isNull();
            assertThat(byOutcome.get("CLOSE")).hasSizeGreaterThan(all * 94 / 100);
            assertThat(byOutcome.getOrDefault("NEAR", List.of())).hasSizeLessThan(all / 100);
        }
    }

    @Test
    void geoTiffWithOddKeysLandsWhereGdalPutsItOrWarns(@TempDir Path folder) throws Exception {
        Outside.sweepSeed();
        Outside.requireModule("osgeo.gdal");

        List<CrsSweep.Verdict> verdicts =
                Json.parse(Outside.run(Outside.PYTHON, "src/test/resources/geotiff_key_sweep.py", folder))
                        .list()
                        .stream()
                        .map(CrsSweep::judge)
                        .toList();

        assertThat(verdicts).noneMatch(verdict -> verdict.outcome() == CrsSweep.Outcome.WRONG);
        assertThat(verdicts)
                .filteredOn(verdict -> verdict.outcome() == CrsSweep.Outcome.CLOSE)
                .hasSizeGreaterThan(500);
        // PROJ puts New Zealand's grid on its usual ellipsoid whatever the keys say. Laborde differs far out.
        assertThat(verdicts)
                .filteredOn(verdict -> verdict.outcome() == CrsSweep.Outcome.NEAR)
                .extracting(CrsSweep.Verdict::code)
                .isSubsetOf(26, 4);
    }
}
