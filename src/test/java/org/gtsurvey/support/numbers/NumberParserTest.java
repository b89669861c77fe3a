package org.gtsurvey.support.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The parser must give the bits that the JDK gives. Each try checks many texts, as one costs less than the try does. */
class NumberParserTest {
    private static final int TEXTS = 500;

    @Property(seed = "1", tries = 40)
    void decimalsOfAnyLengthAreRead(@ForAll long seed) {
        check(seed, random -> {
            StringBuilder text = new StringBuilder(letters(random, "0123456789", 30));
            text.insert(random.nextInt(text.length() + 1), random.nextInt(8) == 0 ? "" : ".");
            return (random.nextBoolean() ? "-" : "")
                    + text
                    + (random.nextInt(8) == 0 ? "e" + random.nextInt(-340, 340) : "");
        });
    }

    @Property(seed = "1", tries = 40)
    void decimalsCloseToHalfwayBetweenTwoDoublesRoundTheRightWay(@ForAll long seed) {
        check(seed, random -> {
            double below = Math.scalb(1 + random.nextDouble(), random.nextInt(-20, 60));
            RoundingMode side = random.nextBoolean() ? RoundingMode.UP : RoundingMode.DOWN;
            return new BigDecimal(below)
                    .add(new BigDecimal(Math.ulp(below) / 2))
                    .round(new MathContext(random.nextInt(16, 50), side))
                    .toPlainString();
        });
    }

    @Property(seed = "1", tries = 20)
    void hexadecimalNumbersAreRead(@ForAll long seed) {
        check(seed, random -> {
            int exponent = random.nextBoolean() ? random.nextInt(-99, 100) : random.nextInt(-1100, 1100);
            return (random.nextBoolean() ? "-0x1." : "0x1.")
                    + letters(random, "0123456789abcdefABCDEF", 16)
                    + (exponent < 0 ? "p" : "p+")
                    + exponent;
        });
    }

    @Property(seed = "1", tries = 20)
    void textThatIsNoNumberGivesNaN(@ForAll long seed) {
        check(seed, random -> (random.nextInt(4) == 0 ? "0x1." : "") + letters(random, "0011599..--+eExp,/:", 6));
    }

    private static String letters(Random random, String alphabet, int most) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(most + 1), 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
        return text.toString();
    }

    /** Digits stand on both sides of each text, to show up a parser that reads past its range. */
    private static void check(long seed, Function<Random, String> texts) {
        Random random = new Random(seed);
        for (int i = 0; i < TEXTS; i++) {
            String text = texts.apply(random);
            Double parsed = NumberParser.parse(("7" + text + "7").toCharArray(), 1, text.length() + 1);
            assertThat(parsed).as(text).isEqualByComparingTo(byTheJdk(text));
        }
    }

    private static Double byTheJdk(String text) {
        try {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException noNumber) {
            return Double.NaN;
        }
    }
}
