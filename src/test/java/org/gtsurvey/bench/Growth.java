package org.gtsurvey.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gtsurvey.survex.CaveBytes;

/** Times {@code info} on awkward inputs at two sizes, ten times apart. */
final class Growth {
    private Growth() {}

    static void print() throws IOException, InterruptedException {
        System.out.println("\n| Input | n = 50,000 | n = 500,000 |\n|---|---|---|");
        row("n legs and stations", ".3d", count -> cave(count, 1));
        row("The same, with all stations at one position", ".3d", count -> cave(count, 0));
        row("n strings with one attribute name", ".12da", count -> archive(count, 0));
        row("The same, with n distinct names", ".12da", count -> archive(count, 1));
    }

    private static void row(String name, String extension, IntFunction<byte[]> input)
            throws IOException, InterruptedException {
        StringBuilder row = new StringBuilder("| " + name + " |");
        for (int count : new int[] {50_000, 500_000}) {
            Path file = Files.write(Inputs.FOLDER.resolve("growth" + extension), input.apply(count));
            row.append(" ").append(Cost.median(3, Race.LAUNCHER, "info", file)).append(" |");
        }
        System.out.println(row);
    }

    private static byte[] cave(int count, int spacing) {
        CaveBytes cave = new CaveBytes();
        for (int i = 0; i < count; i++) {
            cave.move(i * spacing, 0, 0)
                    .line("s" + i / 100, 0, i + 1, 0, 0)
                    .station("s" + i / 100 + "." + i, i * spacing, 0, 0);
        }
        return cave.bytes();
    }

    private static byte[] archive(int count, int step) {
        return IntStream.range(0, count)
                .mapToObj(i -> "string 3d { attributes { integer a" + i * step + " 1 } data { 0 0 0 1 1 1 } }\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }
}
