package org.gtsurvey.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** Waits for what another process does in its own time. */
public final class Waiting {
    private Waiting() {}

    /** Waits until no process makes the files that shorten the start, in a folder or below it. */
    public static void forQuickStart(Path folder) throws InterruptedException {
        for (int tenths = 0; isBeingMade(folder); tenths++) {
            assertThat(tenths).as("tenths of a second spent waiting").isLessThan(1800);
            Thread.sleep(100);
        }
    }

    private static boolean isBeingMade(Path folder) {
        return ProcessHandle.allProcesses()
                .map(process -> process.info().commandLine().orElse(""))
                .anyMatch(line -> line.endsWith("QuickStartMaker") && line.contains(folder.toString()));
    }
}
