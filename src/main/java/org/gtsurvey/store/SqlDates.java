package org.gtsurvey.store;

import java.sql.Date;
import java.time.LocalDate;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link Date}s that show the same day in whatever time zone the JVM has. Neighbouring rows mostly share their
 * day, so the last calendar sum is kept.
 */
final class SqlDates {

    private record Midnight(LocalDate day, String zone, long millis) {}

    /** The last day that was converted. A race between threads is harmless, because the record is immutable. */
    private @Nullable Midnight last;

    Date toDate(LocalDate day) {
        String zone = TimeZone.getDefault().getID();
        Midnight known = last;
        if (known == null || !known.day().equals(day) || !known.zone().equals(zone)) {
            known = new Midnight(day, zone, millis(day));
            last = known;
        }
        return new Date(known.millis());
    }

    @SuppressWarnings("JavaUtilDate") // GeoTools binds dates to this class.
    private static long millis(LocalDate day) {
        return Date.valueOf(day).getTime();
    }
}
