package org.gtsurvey.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.testing.Outside;
import org.junit.jupiter.api.Test;

/** A program written against a release keeps working: nothing in the record may go or change. */
class ReleasedApiTest {
    private static final Path RECORD = Path.of("src/test/resources/released-api.txt");

    private static final String QGIS = "qgis ";

    @Test
    void allThatWasReleasedIsStillThere() throws IOException {
        List<String> released = Files.readAllLines(RECORD).stream()
                .filter(line -> !line.startsWith(QGIS))
                .toList();

        assertThat(released).hasSizeGreaterThan(500);
        assertKept(released, Stream.concat(JavaSurface.lines(), NamedSurface.lines()), "current-api.txt");
    }

    /** This loads QGIS's Python modules, and does not start QGIS. */
    @Test
    void theQgisAlgorithmsAreStillThere() throws IOException {
        Outside.requireModule("qgis");
        List<String> released = Files.readAllLines(RECORD).stream()
                .filter(line -> line.startsWith(QGIS))
                .toList();

        assertThat(released).hasSizeGreaterThan(40);
        assertKept(
                released,
                Outside.run(Outside.PYTHON, "-B", "src/test/resources/qgis_api.py")
                        .lines(),
                "current-qgis-api.txt");
    }

    /** Today's lines are left in a file in {@code target}. The new ones join the record when they are released. */
    private static void assertKept(List<String> released, Stream<String> lines, String file) throws IOException {
        SortedSet<String> today = lines.collect(Collectors.toCollection(TreeSet::new));
        Files.write(Files.createDirectories(Path.of("target")).resolve(file), today);

        assertThat(released.stream().filter(line -> !today.contains(line)))
                .as("released, and now gone or changed")
                .isEmpty();
    }
}
