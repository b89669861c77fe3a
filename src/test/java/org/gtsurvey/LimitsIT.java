package org.gtsurvey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gtsurvey.leveller.Block;
import org.gtsurvey.survex.CaveBytes;
import org.gtsurvey.testing.Jar;
import org.gtsurvey.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each stated limit is refused, by name, in a heap of 256 MB. */
class LimitsIT {
    @TempDir
    Path folder;

    private static Arguments archive(String text, String message) {
        return Arguments.of(message, "a.12da", text.getBytes(StandardCharsets.UTF_8));
    }

    /** Each case starts a process, so only the sweeps try them all. */
    static Stream<Arguments> someHostile() throws IOException {
        List<Arguments> all = hostile().toList();
        return IntStream.iterate(0, i -> i < all.size(), i -> i + Outside.stride())
                .mapToObj(all::get);
    }

    private static Stream<Arguments> hostile() throws IOException {
        CaveBytes repeated = new CaveBytes().station("x".repeat(1_000_000), 0, 0, 0);
        IntStream.range(0, 5000).forEach(i -> repeated.raw(0x80, 0x11, i).ints(i, 0, 0));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("a.12da"));
            byte[] spaces = " ".repeat(1 << 20).getBytes(StandardCharsets.US_ASCII);
            for (int i = 0; i < 140; i++) {
                zip.write(spaces);
            }
        }
        String superTins = IntStream.range(0, 2000)
                .mapToObj(i -> "super_tin { name t" + i + " tins { t" + (i + 1) + " } }")
                .collect(Collectors.joining());
        return Stream.of(
                Arguments.of(
                        "a label is longer than the limit",
                        "a.3d",
                        new CaveBytes().raw(0x80, 0, 0, 255).ints(-1).bytes()),
                Arguments.of("the labels total more than the limit", "a.3d", repeated.bytes()),
                archive(
                        "string super { attributes { " + "group { attributes { ".repeat(100_000),
                        "nested deeper than the limit of 100"),
                archive("model \"" + "x".repeat(5_000_000) + "\"", "longer than the limit of 4194304"),
                archive("string circle { radius 1e15 xcentre 0 ycentre 0 }", "limit of 1000000 vertices"),
                archive("string alignment { hipdata { 0 0 0 1e12 0 0 } }", "limit of 5000000 chainage points"),
                archive(superTins, "super tins repeat more than the limit"),
                Arguments.of("ZIP expands past the limit", "a.12daz", bomb.toByteArray()),
                Arguments.of(
                        "too few for 2000000000 x 2000000000",
                        "a.hf",
                        Block.of(1, 0).grid(2_000_000_000, 2_000_000_000, 32).bytes()),
                Arguments.of(
                        "past the limit of 1000000 a side",
                        "a.hf",
                        Block.of(1_000_001, new float[1_000_001]).bytes()),
                Arguments.of(
                        "nested deeper than the limit of 32",
                        "a.hf",
                        Block.of(1, 0).put("a/".repeat(500) + "b", 0).bytes()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("someHostile")
    void isRefused(String message, String name, byte[] bytes) throws IOException {
        Outside.Run run = Jar.attempt("-Xmx256m", "info", Files.write(folder.resolve(name), bytes));
        assertThat(run.err()).hasLineCount(1).contains(name, message);
        assertThat(run.status()).isEqualTo(1);
    }

    /** The limit is reached only after many seconds of work. */
    @Test
    void tooManyVerticesInAllAreRefused() throws IOException {
        Outside.sweepSeed();
        String circles = "string circle { radius 1e7 xcentre 0 ycentre 0 }".repeat(1000);
        isRefused("more vertices than the limit", "a.12da", circles.getBytes(StandardCharsets.UTF_8));
    }

    /** Each is several times the heap, and is made without holding it either. */
    @Test
    void gisFilesStreamThroughASmallHeap() throws IOException {
        Outside.sweepSeed();
        Path json = folder.resolve("large.geojson");
        try (Writer out = Files.newBufferedWriter(json)) {
            out.write("{\"type\":\"FeatureCollection\",\"features\":[");
            for (int i = 0; i < 100_000; i++) {
                out.write((i == 0 ? "" : ",") + "{\"type\":\"Feature\",\"properties\":{"
                        + IntStream.range(0, 6)
                                .mapToObj(key -> "\"k" + key + "\":\"" + "x".repeat(240) + "\"")
                                .collect(Collectors.joining(","))
                        + "},\"geometry\":{\"type\":\"Point\",\"coordinates\":[" + i % 90 + ",1]}}");
            }
            out.write("]}");
        }
        Jar.run(Jar.LONG_RUN, "-Xmx64m", "convert", json, folder.resolve("large.shp"));
        Jar.run(Jar.LONG_RUN, "-Xmx64m", "convert", folder.resolve("large.shp"), folder.resolve("large.gpkg"));
        assertThat(Jar.run(Jar.LONG_RUN, "-Xmx64m", "info", folder.resolve("large.gpkg")))
                .contains("100000 Point");
    }
}
