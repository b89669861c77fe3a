package org.gtsurvey.gis.asciigrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gtsurvey.grid.BlockCache;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.support.report.Warnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AsciiGridTest {
    @TempDir
    Path folder;

    /** Each cell holds its own number, and a line holds seven cells, so the second block starts within a line. */
    @Test
    void aBlockThatHasLeftTheCacheIsParsedAgain() throws IOException {
        String cells = IntStream.range(0, 200 * 200)
                .mapToObj(i -> i + (i % 7 == 6 ? "\n" : " "))
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("a.asc"), "ncols 200 nrows 200\n" + cells);
        AsciiGrid grid = new AsciiGrid(file, new Warnings());
        BlockCache other = new BlockCache();
        ByteBuffer megabyte = ByteBuffer.allocate(1 << 20);
        IntStream.range(0, 257).forEach(block -> other.put(block, megabyte));

        double[] samples = new double[200 * 200];
        grid.read(new CellWindow(0, 0, 200, 200), samples);

        assertThat(samples)
                .isEqualTo(IntStream.range(0, 200 * 200).asDoubleStream().toArray());
    }

    @Test
    void aMissingKeywordIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("a.asc"), "ncols 2\n1 2\n");

        assertThatThrownBy(() -> new AsciiGrid(file, new Warnings())).hasMessage("byte 0: its header has no nrows");
    }
}
