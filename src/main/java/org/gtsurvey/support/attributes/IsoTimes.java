package org.gtsurvey.support.attributes;

import java.sql.Date;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times in ISO 8601, as GeoJSON and GeoPackage hold them. */
public final class IsoTimes {
    private static final Pattern ISO = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(Z|[-+]\\d\\d(?::?\\d\\d)?)?)?");

    private IsoTimes() {}

    /** A {@link Date} for a day, a {@link Timestamp} for a time with a zone, a {@link LocalDateTime} for one without; else the text. */
    public static Object parse(String text) {
        Matcher iso = text.length() >= 10 && text.charAt(4) == '-' ? ISO.matcher(text) : null;
        if (iso == null || !iso.matches()) {
            return text;
        }
        try {
            LocalDate day = LocalDate.parse(iso.group(1));
            if (iso.group(2) == null) {
                // The calendar of Date lacks the year 0 and ten days of 1582.
                Date date = Date.valueOf(day);
                return date.toLocalDate().equals(day) ? date : text;
            }
            LocalDateTime time = day.atTime(LocalTime.parse(iso.group(2)));
            return iso.group(3) == null ? time : Timestamp.from(time.toInstant(ZoneOffset.of(iso.group(3))));
        } catch (DateTimeException noSuchDay) {
            return text;
        }
    }
}
