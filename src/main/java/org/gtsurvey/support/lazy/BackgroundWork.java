package org.gtsurvey.support.lazy;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;

/** Work that runs on another thread, and fails on the one that waits for it as if it had run there. */
public final class BackgroundWork<T> {
    /** What is to be done. */
    public interface Task<T> {
        T run() throws IOException;
    }

    private final CompletableFuture<T> result;

    public BackgroundWork(Executor threads, Task<T> task) {
        this.result = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return task.run();
                    } catch (IOException e) {
                        throw new CompletionException(e);
                    }
                },
                threads);
    }

    public T await() throws IOException {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException checked) {
                throw checked;
            }
            if (e.getCause() instanceof Error fatal) {
                throw fatal;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : e;
        }
    }

    /** Waits for its end, whatever that is. */
    public void discard() {
        result.handle((value, failure) -> true).join();
    }
}
