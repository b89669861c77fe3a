package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.gtsurvey.support.report.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Inserts rows many to a statement, on a second thread, so that SQLite works while the next rows are made. Binding
 * values is most of the cost, so a column that is the same in all the rows of a statement is bound once.
 */
final class BulkInsert implements AutoCloseable {

    private static final int VALUES_PER_STATEMENT = 1000;
    private static final int STATEMENTS_PER_BATCH = 16;
    private static final int BATCHES_IN_FLIGHT = 4;
    private static final int MAX_SHAPES = 24;

    private final SqliteSession sql;
    private final String start;
    private final int width;
    private final int statementSize;
    /** By the columns that they bind once. */
    private final Map<BitSet, PreparedStatement> statements = new ConcurrentHashMap<>();

    private final ExecutorService worker =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "gt-survey SQLite"));
    private final Deque<Future<?>> inFlight = new ArrayDeque<>();
    private @Nullable Object[] batch;
    private int size;

    /** The table and columns are already quoted. */
    BulkInsert(SqliteSession sql, String table, List<String> columns) {
        this.sql = sql;
        this.width = columns.size();
        this.start = "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES ";
        this.statementSize = Math.max(1, VALUES_PER_STATEMENT / width) * width;
        this.batch = new Object[statementSize * STATEMENTS_PER_BATCH];
    }

    private String statement(int values, BitSet shared) {
        StringBuilder text = new StringBuilder(start);
        for (int i = 0; i < values; i++) {
            int column = i % width;
            text.append(column > 0 ? ",?" : i > 0 ? "),(?" : "(?");
            if (i >= width && shared.get(column)) {
                text.append(column + 1);
            }
        }
        return text.append(')').toString();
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
            boolean diskFull =
                    e.getCause() instanceof SQLException failure && failure.getErrorCode() == SqliteSession.FULL;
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
            insertFull(Arrays.copyOfRange(values, done, done + statementSize));
        }
        if (done < count) {
            sql.run(statement(count - done, new BitSet()), Arrays.copyOfRange(values, done, count));
        }
        return true;
    }

    private void insertFull(@Nullable Object[] values) throws SQLException {
        BitSet shared = sharedColumns(values);
        if (!statements.containsKey(shared) && statements.size() >= MAX_SHAPES) {
            shared.clear();
        }
        PreparedStatement statement = statements.get(shared);
        if (statement == null) {
            statement = sql.prepare(statement(statementSize, shared));
            statements.put(shared, statement);
        }
        int kept = width;
        for (int row = width; row < values.length; row += width) {
            for (int column = shared.nextClearBit(0); column < width; column = shared.nextClearBit(column + 1)) {
                values[kept++] = values[row + column];
            }
        }
        SqliteSession.run(statement, values, kept);
    }

    private BitSet sharedColumns(@Nullable Object[] values) {
        BitSet shared = new BitSet(width);
        for (int column = 0; column < width; column++) {
            int at = column + width;
            while (at < values.length && Objects.equals(values[at], values[column])) {
                at += width;
            }
            shared.set(column, at >= values.length);
        }
        return shared;
    }

    /** The driver makes closing a statement wait for any insert that is under way. */
    @Override
    public void close() throws SQLException {
        worker.shutdownNow();
        for (PreparedStatement statement : statements.values()) {
            statement.close();
        }
    }
}
