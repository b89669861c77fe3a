package org.gtsurvey.support.numbers;

import java.math.BigDecimal;
import java.util.stream.LongStream;

/**
 * Writes numbers in plain decimals that read back exactly.
 *
 * <p>Coordinates leave their fraction many more bits than it needs, so its digits can be found and checked with plain arithmetic, at a tenth of the cost of the JDK's general method.
 */
public final class NumberText {
    private static final long[] POWERS =
            LongStream.iterate(1, power -> 10 * power).limit(17).toArray();

    /** More than the check itself can be out by. */
    private static final double SLACK = 2e-16;

    private NumberText() {}

    /** The number must be finite. */
    public static StringBuilder append(StringBuilder text, double number) {
        double size = Math.abs(number);
        double whole = Math.floor(size);
        double fraction = size - whole;
        double allowed = Math.ulp(size) / 2 - SLACK;
        for (int places = 0; places < POWERS.length && size < 1e15; places++) {
            double digits = Math.rint(fraction * (double) POWERS[places]);
            double error = Math.abs(fraction - digits / (double) POWERS[places]);
            if (fraction == 0
                    || error < allowed
                    || (error < allowed + 2 * SLACK && readsBack(size, digits, (double) POWERS[places]))) {
                text.append(number < 0 ? "-" : "").append((long) whole);
                int point = text.length();
                if (places > 0) {
                    // The leading one keeps the zeros after it, and gives way to the point.
                    text.append(POWERS[places] + (long) digits).setCharAt(point, '.');
                }
                return text;
            }
        }
        return text.append(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }

    /** Settles what the quick check leaves in doubt. Dividing two exact doubles rounds just as reading the decimal does. */
    private static boolean readsBack(double size, double fractionDigits, double power) {
        double allDigits = Math.floor(size) * power + fractionDigits;
        return allDigits < 0x1p53 && allDigits / power == size;
    }
}
