package org.gtsurvey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.geotools.api.data.DataStore;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.leveller.Document;
import org.gtsurvey.survex.CaveBytes;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedInputTest {
    @TempDir
    Path folder;

    private static void assertNamesFileAndPlace(Throwable failure, Path file) {
        assertThat(failure instanceof UncheckedIOException ? failure.getCause() : failure)
                .isInstanceOf(IOException.class)
                .hasMessageMatching(Pattern.quote(file.toString()) + ": (byte|line) \\d+.*: .+");
    }

    private void assertEveryCutIsRefused(byte[] whole, String name, ThrowingConsumer<Path> open) throws Throwable {
        Path file = Files.write(folder.resolve(name), whole);
        open.accept(file);
        for (int length = whole.length - 1; length >= 0; length -= Outside.stride()) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertNamesFileAndPlace(catchThrowable(() -> open.accept(file)), file);
        }
    }

    private static void readGrid(Path file) throws IOException {
        Grids.heights(Grids.read(Grids.format("Leveller").getReader(file.toFile())));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 8})
    void aCaveCutAtAnyByteIsRefused(int version) throws Throwable {
        Path cave = version == 8
                ? Testdata.CAVE
                : Outside.cavern(
                        folder,
                        "*begin a\n*fix 1 0 0 0\n*date 2001.01.01\n1 2 5 0 0\n2 3 5 9 0\n*end a",
                        "-s",
                        "-v" + version);
        assertEveryCutIsRefused(Files.readAllBytes(cave), "cut.3d", Stores::open);
    }

    @Test
    void aHeightfieldCutAtAnyByteIsRefused() throws Throwable {
        assertEveryCutIsRefused(Files.readAllBytes(Testdata.HILL_BLOCK), "cut.hf", DamagedInputTest::readGrid);
        assertEveryCutIsRefused(
                new Document(7, 2, 1)
                        .put("csclass", 1)
                        .axis(0, 2, 0, 1, -1)
                        .axis(1, 2, 0, 1, 1)
                        .put("hf_data", new float[] {1, 2})
                        .bytes(),
                "cut.ter",
                DamagedInputTest::readGrid);
    }

    @Test
    void aZipCutAtAnyByteIsRefused() throws Throwable {
        Conversion.from(Testdata.ROAD).layers("pits").to(folder.resolve("pits.12daz"));
        assertEveryCutIsRefused(Files.readAllBytes(folder.resolve("pits.12daz")), "cut.12daz", Stores::open);
    }

    /** The format has no end mark, so a cut between elements cannot be seen. Any other must be. */
    @Test
    void anArchiveCutInsideABlockIsRefused() throws IOException {
        String whole = Files.readString(Testdata.ALL_TYPES);
        Path file = folder.resolve("cut.12da");
        for (int length = 1; length < whole.length(); length += Outside.stride()) {
            String cut = whole.substring(0, length);
            int depth = cut.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
            Files.writeString(file, cut);
            Throwable failure = catchThrowable(() -> Stores.open(file, "tolerance", 1));
            if (depth > 0 || failure != null) {
                assertNamesFileAndPlace(failure, file);
            }
        }
    }

    @Test
    void changedBytesGiveDataOrAnIoException() throws IOException {
        for (long seed : new Random(1).longs(1500 / Outside.stride()).toArray()) {
            assertChangedBytesGiveDataOrAnIoException(seed);
        }
    }

    private static void assertChangedBytesGiveDataOrAnIoException(long seed) throws IOException {
        Random random = new Random(seed);
        Path sample =
                List.of(Testdata.CAVE, Testdata.ALL_TYPES, Testdata.HILL_BLOCK).get(random.nextInt(3));
        byte[] bytes = Files.readAllBytes(sample);
        for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
            bytes[random.nextInt(30, bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt(256) : bytes[random.nextInt(bytes.length)];
        }
        Path file = Files.write(Stores.scratch(sample.toString().replaceAll(".*\\.", ".")), bytes);
        Throwable failure = catchThrowable(() -> Conversion.from(file).describe());
        assertThat(failure == null
                        || failure instanceof IOException && !(failure.getCause() instanceof RuntimeException))
                .as("seed %d gave %s", seed, failure)
                .isTrue();
    }

    @Test
    void lenientKeepsWhatPrecedesTheDamageAndSaysHowMuch() throws IOException {
        byte[] cave = new CaveBytes()
                .move(0, 0, 0)
                .line("a", 0, 1, 0, 0)
                .line("a", 0, 2, 0, 0)
                .bytes();
        DataStore legs = Stores.of(Arrays.copyOf(cave, cave.length - 5), ".3d", "lenient", true);
        assertThat(Stores.features(legs, "legs")).hasSize(1);
        assertThat(Stores.warnings(legs))
                .contains("only the first " + (cave.length - 27) + " of " + (cave.length - 5) + " bytes");

        Path job =
                Files.writeString(folder.resolve("job.12da"), "string 3d { data { 0 0 0 } }\nstring 3d { data { 1 1");
        Outside.Run run = Cli.run("convert", job, folder.resolve("job.gpkg"), "--option", "lenient=true");
        assertThat(run.out()).contains("1 points");
        assertThat(run.err()).contains("only the 1 string and 0 tins", "line 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            string 3d { data { 1,5 2,5 3 } }                             | 1,5 has a decimal comma
            string circle { radius 2,5 }                                 | 2,5 has a decimal comma
            string 3d { attributes { real a 0,25 } }                     | 0,25 has a decimal comma
            string 3d { data { 1 2 three } }                             | expected a number but found "three"
            null -999 }                                                  | closes no block
            tin { points { 0 0 0 } triangles { 1 1 2 } }                 | uses point 2
            <xml12d/>                                                    | this is XML
            Dear Sir, here is the file.                                  | not a 12d archive
            """)
    void aBadArchiveSaysWhatIsWrong(String text, String cause) throws IOException {
        assertThat(Cli.failure(1, "info", Files.writeString(folder.resolve("bad.12da"), text)))
                .contains("bad.12da: line 1: ", cause);
    }
}
