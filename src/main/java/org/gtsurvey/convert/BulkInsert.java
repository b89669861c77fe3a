package org.gtsurvey.convert;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.gtsurvey.io.Messages;
import org.jspecify.annotations.Nullable;

/** Inserts rows many to a statement, on a second thread, so that SQLite works while the next rows are made. */
final class BulkInsert implements AutoCloseable {

    private static final int VALUES_PER_STATEMENT = 1000;
    private static final int STATEMENTS_PER_BATCH = 16;
    private static final int BATCHES_IN_FLIGHT = 4;

    private final Sql sql;
    private final String start;
    private final String row;
    private final int width;
    private final int statementSize;
    private final PreparedStatement full;
    private final ExecutorService worker =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "gt-survey SQLite"));
    private final Deque<Future<?>> inFlight = new ArrayDeque<>();
    private @Nullable Object[] batch;
    private int size;

    /** The table and columns are already quoted. */
    BulkInsert(Sql sql, String table, List<String> columns) throws SQLException {
        this.sql = sql;
        this.width = columns.size();
        this.start = "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES ";
        this.row = "(" + "?,".repeat(width - 1) + "?)";
        this.statementSize = Math.max(1, VALUES_PER_STATEMENT / width) * width;
        this.full = sql.prepare(statement(statementSize));
        this.batch = new Object[statementSize * STATEMENTS_PER_BATCH];
    }

    private String statement(int values) {
        return start + String.join(",", Collections.nCopies(values / width, row));
    }

    /** Takes the values of each row in turn. */
    void add(@Nullable Object value) throws IOException {
        batch[size++] = value;
        if (size == batch.length) {
            send(BATCHES_IN_FLIGHT);
        }
    }

    void finish() throws IOException {
        send(0);
    }

    private void send(int allowed) throws IOException {
        @Nullable Object[] values = batch;
        int count = size;
        batch = new Object[values.length];
        size = 0;
        inFlight.add(worker.submit(() -> insert(values, count)));
        try {
            while (inFlight.size() > allowed) {
                inFlight.remove().get();
            }
        } catch (ExecutionException e) {
            boolean diskFull = e.getCause() instanceof SQLException failure && failure.getErrorCode() == Sql.FULL;
            throw new IOException(
                    diskFull ? "No space left on device" : Messages.cause(Objects.requireNonNullElse(e.getCause(), e)),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private boolean insert(@Nullable Object[] values, int count) throws SQLException {
        int done = 0;
        for (; done + statementSize <= count; done += statementSize) {
            Sql.run(full, Arrays.copyOfRange(values, done, done + statementSize), statementSize);
        }
        if (done < count) {
            sql.run(statement(count - done), Arrays.copyOfRange(values, done, count));
        }
        return true;
    }

    /** The driver makes closing the statement wait for any insert that is under way. */
    @Override
    public void close() throws SQLException {
        worker.shutdownNow();
        full.close();
    }
}
