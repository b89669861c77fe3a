package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gtsurvey.support.lazy.BackgroundWork;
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
    /** The key of a statement is the set of columns that it binds only once. */
    private final Map<BitSet, PreparedStatement> statements = new HashMap<>();

    private final BackgroundWork<Integer> inserts = new BackgroundWork<>("SQLite", 1);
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

    /** Hands the batch over, and waits until no more than so many batches are unfinished. */
    private void send(int allowed) throws IOException {
        @Nullable Object[] values = batch;
        int count = size;
        batch = new Object[values.length];
        size = 0;
        inserts.start(() -> insert(values, count));
        while (inserts.pending() > allowed) {
            inserts.takeNext();
        }
    }

    private int insert(@Nullable Object[] values, int count) throws IOException {
        try {
            int done = 0;
            for (; done + statementSize <= count; done += statementSize) {
                insertFull(Arrays.copyOfRange(values, done, done + statementSize));
            }
            if (done < count) {
                sql.run(statement(count - done, new BitSet()), Arrays.copyOfRange(values, done, count));
            }
            return count;
        } catch (SQLException e) {
            throw SqliteSession.failure(e);
        }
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

    @Override
    public void close() throws SQLException {
        inserts.close();
        for (PreparedStatement statement : statements.values()) {
            statement.close();
        }
    }
}
