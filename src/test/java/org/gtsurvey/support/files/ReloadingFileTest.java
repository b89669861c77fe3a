package org.gtsurvey.support.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.gtsurvey.support.report.Warnings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each version of the file has another length, so no test depends on the clock. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReloadingFileTest {
    private final AtomicInteger parses = new AtomicInteger();
    private final CountDownLatch parsing = new CountDownLatch(1);
    private final CompletableFuture<String> slowResult = new CompletableFuture<>();
    private Path file;
    private ReloadingFile<String> reloading;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("data"), "old");
        reloading = new ReloadingFile<>(file, this::parse);
    }

    private String parse() throws IOException {
        parses.incrementAndGet();
        if (Thread.currentThread().isInterrupted()) {
            throw new ClosedByInterruptException();
        }
        String text = Files.readString(file);
        return switch (text) {
            case "slow" -> {
                parsing.countDown();
                yield slowResult.join();
            }
            case "damaged" -> throw new IOException(text);
            case "unforeseen" -> throw new IllegalStateException(text);
            case "too deep" -> throw new StackOverflowError(text);
            default -> text;
        };
    }

    @Test
    void oneRequestParsesWhileOthersGetTheOldValueOrChooseToWait() throws Exception {
        Files.writeString(file, "slow");
        FutureTask<String> parser = new FutureTask<>(reloading::get);
        new Thread(parser).start();
        parsing.await();

        assertThat(reloading.get()).isEqualTo("old");
        FutureTask<String> patient = new FutureTask<>(reloading::awaitNewest);
        Thread waiter = new Thread(patient);
        waiter.start();
        while (waiter.isAlive() && waiter.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        slowResult.complete("new");

        assertThat(parser.get()).isEqualTo("new");
        assertThat(patient.get()).isEqualTo("new");
        assertThat(reloading.get()).isEqualTo("new");
        assertThat(parses).hasValue(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"damaged", "unforeseen", "too deep"})
    void aParseThatThrowsIsNotRepeatedUntilTheFileChanges(String text) throws IOException {
        Files.writeString(file, text);
        assertThat(reloading.get()).isEqualTo("old");
        assertThat(reloading.get()).isEqualTo("old");
        assertThat(parses).hasValue(2);
        Warnings warnings = new Warnings();
        reloading.warnOfFailure(warnings);
        assertThat(warnings.list().toString()).contains("last good data", file + ": " + text);

        Files.writeString(file, "mended");
        assertThat(reloading.get()).isEqualTo("mended");
    }

    @Test
    void aCancelledRequestDoesNotCountAgainstTheFile() throws IOException {
        Files.writeString(file, "newer");
        Thread.currentThread().interrupt();
        String seen = reloading.get();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(seen).isEqualTo("old");
        assertThat(reloading.get()).isEqualTo("newer");
    }
}
