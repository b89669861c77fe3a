package org.gtsurvey.support.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    @Test
    void everyNumberReadsBackExactly() {
        Random random = new Random(1);
        for (int i = 0; i < 300_000; i++) {
            double any = random.nextGaussian() * Math.pow(10, random.nextInt(-6, 17));
            double number = i % 3 == 0
                    ? Math.rint(any * 1000) / 1000
                    : i % 3 == 1 ? any : Math.nextDown(Math.scalb(1.0, i % 40));
            String text = NumberText.append(new StringBuilder(), number).toString();
            if (Double.parseDouble(text) != number) {
                assertThat(Double.parseDouble(text)).isEqualTo(number);
            }
        }
    }

    @Property(seed = "1", tries = 20)
    void aDoubleOfAnySizeIsPlainAndReadsBack(@ForAll long seed) {
        new Random(seed)
                .longs(100)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(number -> {
                    String text = NumberText.append(new StringBuilder(), number).toString();
                    assertThat(text).matches("-?(0|[1-9]\\d*)(\\.\\d*[1-9])?");
                    assertThat(Double.parseDouble(text)).isEqualTo(number);
                });
    }

    /** No two decimals of up to 15 digits share a double, so each is the shortest text for its own. */
    @Property(seed = "1", tries = 20)
    void aDecimalOfUpTo15DigitsIsAppendedAsItWasWritten(@ForAll long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < 500; i++) {
            long limit = (long) Math.pow(10, random.nextInt(1, 16));
            String text = BigDecimal.valueOf(random.nextLong(1 - limit, limit), random.nextInt(18))
                    .stripTrailingZeros()
                    .toPlainString();
            assertThat(NumberText.append(new StringBuilder("x "), Double.parseDouble(text)))
                    .hasToString("x " + text);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-0.001",
                "0.1",
                "258",
                "6250001.416",
                "-999",
                "501800.05",
                "0.00000000001",
                "100000000000000000000"
            })
    void aShortNumberStaysShort(String text) {
        assertThat(NumberText.append(new StringBuilder(), Double.parseDouble(text)))
                .hasToString(text);
    }
}
