package org.gtsurvey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Waiting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickStartTest {
    /** The classes under test hold no samples to rehearse with, so each attempt fails. */
    @Test
    void aFailedAttemptIsRepeatedOnlyAfterAnHour(@TempDir Path folder) throws IOException, InterruptedException {
        Outside.sweepSeed();
        QuickStart quickStart = new QuickStart(folder);
        Files.createDirectories(quickStart.edition());
        Files.createFile(quickStart.failure());
        for (int minutes : new int[] {59, 61}) {
            Files.setLastModifiedTime(
                    quickStart.failure(), FileTime.from(Instant.now().minusSeconds(60L * minutes)));
            quickStart.renew();
            Waiting.forQuickStart(folder);
            assertThat(Files.readString(quickStart.failure()).contains("Java failed"))
                    .isEqualTo(minutes > 60);
        }
        assertThat(quickStart.options()).doesNotExist();
    }
}
