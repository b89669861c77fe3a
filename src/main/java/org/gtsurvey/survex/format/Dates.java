package org.gtsurvey.survex.format;

import java.time.LocalDate;
import java.util.stream.Stream;

/**
 * When something was surveyed.
 *
 * @param from the first day
 * @param to the last day
 */
public record Dates(LocalDate from, LocalDate to) {

    static final LocalDate DAY_ZERO = LocalDate.of(1900, 1, 1);

    static Dates ofDays(long from, long to) {
        return new Dates(DAY_ZERO.plusDays(from), DAY_ZERO.plusDays(to));
    }

    /** Whether both dates fit in the 16-bit days of version 8, which run from 1900 to June 2079. */
    public boolean fit() {
        return Stream.of(from, to).allMatch(date -> day(date) >= 0 && day(date) <= 0xFFFF);
    }

    static long day(LocalDate date) {
        return date.toEpochDay() - DAY_ZERO.toEpochDay();
    }
}
