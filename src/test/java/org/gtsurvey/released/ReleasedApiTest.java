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
import org.junit.jupiter.api.Test;

/** A program written against a release keeps working: nothing in the record may go or change. */
class ReleasedApiTest {
    private static final Path RECORD = Path.of("src/test/resources/released-api.txt");

    /** Its new lines join the record when they are released. */
    private static final Path TODAY = Path.of("target/current-api.txt");

    @Test
    void allThatWasReleasedIsStillThere() throws IOException {
        SortedSet<String> today =
                Stream.concat(JavaSurface.lines(), NamedSurface.lines()).collect(Collectors.toCollection(TreeSet::new));
        Files.write(TODAY, today);
        List<String> released = Files.readAllLines(RECORD);

        assertThat(released).hasSizeGreaterThan(500);
        assertThat(released.stream().filter(line -> !today.contains(line)))
                .as("released, and now gone or changed")
                .isEmpty();
    }
}
