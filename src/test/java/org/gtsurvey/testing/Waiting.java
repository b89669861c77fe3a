package org.gtsurvey.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Waits for what another process does in its own time. */
public final class Waiting {
    private Waiting() {}

    /** Waits until no process makes the files that shorten the start, in a folder or below it. */
    public static void forQuickStart(Path folder) throws InterruptedException {
        for (int tenths = 0; makers(folder).findAny().isPresent(); tenths++) {
            assertThat(tenths).as("tenths of a second spent waiting").isLessThan(1800);
            Thread.sleep(100);
        }
    }

    /** A long command line is cut short, so a maker is known by its folder, and by having a class path in place of a jar. */
    public static Stream<ProcessHandle> makers(Path folder) {
        return ProcessHandle.allProcesses()
                .filter(process -> process.info()
                        .commandLine()
                        .filter(line ->
                                line.matches(".*quickStart=.*" + Pattern.quote(folder.toString()) + ".* -cp .*"))
                        .isPresent());
    }
}
