package org.gtsurvey.support.numbers;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Parses the numbers that make up most of a file, several times faster than the JDK and to the same bits.
 *
 * <p>Up to 15 digits, one division is exact. Longer decimals are divided in double-double arithmetic, and the result
 * stands only if it rounds the same way at both ends of its error. Anything else goes to the JDK.
 */
public final class NumberParser {

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();
    private static final Pattern ANY = Pattern.compile(
            "[-+]?+((\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?|0[xX](\\p{XDigit}++\\.?+\\p{XDigit}*+|\\.\\p{XDigit}++)[pP][-+]?+\\d++)");
    private static final int MAX_LENGTH = 1100;

    private NumberParser() {}

    /** NaN for text that is no finite number. */
    public static double parse(char[] text, int from, int to) {
        boolean negative = from < to && text[from] == '-';
        int i = negative ? from + 1 : from;
        if (to - i > 2 && text[i + 1] == 'x' && text[i] == '0') {
            double hex = hex(text, i + 2, to);
            return Double.isNaN(hex) ? slowly(text, from, to) : negative ? -hex : hex;
        }
        long digits = 0;
        int point = -1;
        int first = i;
        for (; i < to && digits < 100_000_000_000_000_000L; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if (c == '.' && point < 0) {
                point = i;
            } else {
                return slowly(text, from, to);
            }
        }
        int places = point < 0 ? 0 : i - point - 1;
        if (places >= POWERS.length || i - first == (point < 0 ? 0 : 1) || (i < to && point < 0)) {
            return slowly(text, from, to);
        }
        double value = digits < 1L << 53 ? digits / POWERS[places] : divide(digits, tail(text, i, to), POWERS[places]);
        return Double.isNaN(value) ? slowly(text, from, to) : negative ? -value : value;
    }

    /** The digits that did not fit in a long, as a fraction. */
    private static double tail(char[] text, int from, int to) {
        double fraction = 0;
        for (int i = to - 1; i >= from; i--) {
            if (text[i] < '0' || text[i] > '9') {
                return Double.NaN;
            }
            fraction = (fraction + (text[i] - '0')) * 0.1;
        }
        return fraction;
    }

    private static double divide(long digits, double fraction, double power) {
        double high = (double) digits;
        double quotient = high / power;
        double rest = (Math.fma(-quotient, power, high) + (double) (digits - (long) high) + fraction) / power;
        double doubt = Math.ulp(quotient) * 1e-9;
        double value = quotient + (rest - doubt);
        return value == quotient + (rest + doubt) ? value : Double.NaN;
    }

    /** C's {@code %a} form, {@code 1.hhhp+n}, which needs no rounding. */
    private static double hex(char[] text, int from, int to) {
        if (to - from < 5 || text[from] != '1' || text[from + 1] != '.') {
            return Double.NaN;
        }
        long bits = 1;
        int i = from + 2;
        for (; i < to && i < from + 15 && text[i] < 128 && Character.digit(text[i], 16) >= 0; i++) {
            bits = bits << 4 | Character.digit(text[i], 16);
        }
        if (to - i < 3 || to - i > 4 || text[i] != 'p' || (text[i + 1] != '+' && text[i + 1] != '-')) {
            return Double.NaN;
        }
        int exponent = 0;
        for (int j = i + 2; j < to; j++) {
            if (text[j] < '0' || text[j] > '9') {
                return Double.NaN;
            }
            exponent = exponent * 10 + (text[j] - '0');
        }
        return Math.scalb((double) bits, (text[i + 1] == '-' ? -exponent : exponent) - 4 * (i - from - 2));
    }

    private static double slowly(char[] text, int from, int to) {
        if (to == from || to - from > MAX_LENGTH || text[from] > '9') {
            return Double.NaN;
        }
        String word = new String(text, from, to - from);
        double value = ANY.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
