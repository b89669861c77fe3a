package org.gtsurvey.gis.geopackage;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** Tells a view that ends from one that may not. Only recursion can be endless, and only a trial shows whether it is. */
final class RecursiveViews {
    private static final int TRIAL_SECONDS = 3;
    private static final int MAX_ROWS = 1_000_000;

    /** SQLite's code for a statement that was cancelled. */
    private static final int INTERRUPTED = 9;

    private RecursiveViews() {}

    static boolean mayNeverEnd(SqliteSession sql, String view) throws SQLException {
        String query = "SELECT * FROM " + SqliteSession.name(view);
        // The plan also shows the recursion of any view that this one selects from.
        if (!sql.rows("EXPLAIN QUERY PLAN " + query, row -> row.getString("detail"))
                .contains("RECURSIVE STEP")) {
            return false;
        }
        try (PreparedStatement trial = sql.prepare(query)) {
            CompletableFuture<Void> alarm = CompletableFuture.runAsync(
                    () -> cancel(trial),
                    CompletableFuture.delayedExecutor(TRIAL_SECONDS, TimeUnit.SECONDS, Runnable::run));
            try (ResultSet rows = trial.executeQuery()) {
                int count = 0;
                while (count <= MAX_ROWS && rows.next()) {
                    count++;
                }
                return count > MAX_ROWS;
            } finally {
                alarm.cancel(false);
            }
        } catch (SQLException e) {
            if (e.getErrorCode() != INTERRUPTED) {
                throw e;
            }
            return true;
        }
    }

    private static void cancel(PreparedStatement trial) {
        try {
            trial.cancel();
        } catch (SQLException e) {
            throw new CompletionException(e);
        }
    }
}
