package org.gtsurvey.support.lazy;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Runs tasks on other threads, for one caller who takes their results in order. A task fails, and is interrupted, as if it had
 * run on the caller's thread. No task outlives {@link #close}.
 */
public final class BackgroundWork<T> implements Closeable {
    /** One piece of work. */
    public interface Task<T> {
        T run() throws IOException;
    }

    private final ExecutorService threads;
    private final Queue<Future<T>> pending = new ArrayDeque<>();

    /** Work with one thread runs its tasks in the order in which they were started. */
    public BackgroundWork(String name, int threadCount) {
        this.threads = Executors.newFixedThreadPool(threadCount, task -> new Thread(task, "gt-survey " + name));
    }

    public void start(Task<T> task) {
        pending.add(threads.submit(task::run));
    }

    /** How many results have not been taken yet. */
    public int pending() {
        return pending.size();
    }

    /** Waits for the oldest result that has not been taken. An interrupt is passed on to the running tasks. */
    public T takeNext() throws IOException {
        try {
            // A result that is ready would be returned with no look at the interrupt.
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            return pending.remove().get();
        } catch (InterruptedException e) {
            threads.shutdownNow();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (e.getCause() instanceof Error fatal) {
                throw fatal;
            }
            throw e.getCause() instanceof IOException checked ? checked : new IOException(e);
        }
    }

    /**
     * Drops the tasks that have not begun, and waits for the others. It does not interrupt them, as that could break what they
     * share with later work, such as a native library that is half loaded.
     */
    @Override
    public void close() {
        pending.forEach(task -> task.cancel(false));
        threads.shutdown();
        boolean interrupted = false;
        while (!threads.isTerminated()) {
            try {
                threads.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
