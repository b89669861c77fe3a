package org.gtsurvey.support.lazy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class BackgroundWorkTest {
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Boolean> begun = new CompletableFuture<>();

    private boolean sleep(long millis) {
        begun.complete(true);
        try {
            Thread.sleep(millis);
            return events.add("finished");
        } catch (InterruptedException e) {
            LockSupport.parkNanos(50_000_000);
            return events.add("interrupted");
        }
    }

    @Test
    void resultsAndFailuresArriveInTheOrderOfStarting() throws IOException {
        Error fatal = new OutOfMemoryError();
        RuntimeException bug = new IllegalStateException();
        try (BackgroundWork<Boolean> work = new BackgroundWork<>("test", 3)) {
            work.start(() -> sleep(50));
            work.start(() -> {
                throw fatal;
            });
            work.start(() -> {
                throw bug;
            });

            assertThat(work.takeNext()).isTrue();
            assertThatThrownBy(work::takeNext).isSameAs(fatal);
            assertThatThrownBy(work::takeNext).isSameAs(bug);
        }
    }

    @Test
    void closingAwaitsARunningTaskAndDropsTheRest() {
        try (BackgroundWork<Boolean> work = new BackgroundWork<>("test", 1)) {
            work.start(() -> sleep(300));
            work.start(() -> events.add("second"));
            begun.join();
        }
        assertThat(events).containsExactly("finished");
    }

    @Test
    void anInterruptReachesTheTaskAndStaysWithTheCaller() {
        try (BackgroundWork<Boolean> work = new BackgroundWork<>("test", 1)) {
            work.start(() -> sleep(15_000));
            begun.join();
            Thread.currentThread().interrupt();

            assertThatThrownBy(work::takeNext).isInstanceOf(InterruptedIOException.class);
        }
        assertThat(Thread.interrupted()).isTrue();
        assertThat(events).containsExactly("interrupted");
    }
}
