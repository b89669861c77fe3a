package org.gtsurvey.support.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jackson judges what a text means, and whether it is JSON at all. */
class JsonReaderTest {
    private static final String REFUSED = "refused";

    /** Allows the untidy spellings that our reader allows, none of which leaves the value in doubt. */
    private static final JsonFactory JACKSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .build();

    @Property(seed = "1")
    void validTextHasTheValuesThatJacksonFinds(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String text = container(random, 4);
        assertThat(ours(text, random.nextInt(1, 40))).as(text).isEqualTo(jacksons(text));
    }

    @Property(seed = "1", tries = 100)
    void damagedTextIsRefusedUnlessJacksonReadsItToo(@ForAll long seed) {
        Random random = new Random(seed);
        String whole = container(random, 2);
        for (int i = 0; i < 40; i++) {
            int at = random.nextInt(whole.length());
            String text = whole.substring(0, at)
                    + pick(random, "", "", "{", "}", "[", "]", ",", ":", "\"", "\\", "-", "1", "e", "u", " ", "\uFF11")
                    + whole.substring(at + random.nextInt(2));
            assertThat(outcome(() -> ours(text, 64))).as(text).isEqualTo(outcome(() -> jacksons(text)));
        }
    }

    @Property(seed = "1", tries = 20)
    void textThatIsCutShortIsRefused(@ForAll long seed) {
        String whole = container(new Random(seed), 2);
        for (int length = 0; length < whole.length(); length++) {
            String text = whole.substring(0, length);
            assertThat(outcome(() -> ours(text, 64))).as(text).isEqualTo(REFUSED);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"[\"C:\\data\"]", "[\"\\u00\uFF141\"]"})
    void anEscapeThatJsonLacksIsRefused(String text) {
        assertThatIOException().isThrownBy(() -> ours(text, 64)).withMessageContaining("line 1: an escape");
    }

    /** JSON lacks this escape, but JavaScript has it, and its meaning is plain. */
    @Test
    void anEscapedApostropheIsAnApostrophe() throws IOException {
        assertThat(ours("[\"Bill\\'s\"]", 64)).isEqualTo(List.of("Bill's"));
    }

    private static String container(Random random, int depth) {
        Supplier<String> space = () -> pick(random, "", "", " ", "\t", "\n", "\r\n");
        boolean object = random.nextBoolean();
        return Stream.generate(() -> (object ? space.get() + string(random) + space.get() + ":" : "")
                        + space.get()
                        + value(random, depth - 1)
                        + space.get())
                .limit(random.nextInt(6))
                .collect(Collectors.joining(",", object ? "{" : "[", object ? "}" : "]"));
    }

    private static String value(Random random, int depth) {
        String sign = pick(random, "", "-");
        return switch (random.nextInt(depth > 0 ? 8 : 5)) {
            case 0 -> pick(random, "true", "false", "null");
            case 1 -> string(random);
            case 2 -> sign + new BigInteger(random.nextInt(80), random);
            // Whole numbers change their type at these sizes.
            case 3 ->
                sign
                        + BigInteger.TWO
                                .pow(random.nextBoolean() ? 31 : 63)
                                .add(BigInteger.valueOf(random.nextInt(-1, 2)));
            case 4 ->
                sign + random.nextInt(1000) + pick(random, ".0", "." + random.nextInt(1 << 30), "e2", "E+3", ".5e-7");
            default -> container(random, depth);
        };
    }

    private static String string(Random random) {
        return Stream.generate(() -> switch (random.nextInt(4)) {
                    case 0 -> "\\" + pick(random, "\"", "\\", "/", "b", "f", "n", "r", "t");
                    case 1 -> "\\u" + pick(random, "%04x", "%04X").formatted(random.nextInt(0x10000));
                    default -> pick(random, "a", "u", "7", " ", ",", "]", "}", ":", "é", "洞", "😀");
                })
                .limit(random.nextInt(6))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private interface Reading {
        Object value() throws IOException;
    }

    private static Object outcome(Reading reading) {
        try {
            return reading.value();
        } catch (IOException refusal) {
            return REFUSED;
        }
    }

    /** The text arrives a few characters at a time, so that values straddle the end of the reader's buffer. */
    private static Object ours(String text, int charactersPerRead) throws IOException {
        JsonReader json = new JsonReader(new StringReader(text) {
            @Override
            public int read(char[] into, int at, int length) throws IOException {
                return super.read(into, at, Math.min(length, charactersPerRead));
            }
        });
        Object value = json.value();
        if (json.peek() >= 0) {
            throw json.error("text follows the value");
        }
        return value;
    }

    private static Object jacksons(String text) throws IOException {
        try (JsonParser parser = JACKSON.createParser(text)) {
            parser.nextToken();
            Object value = tree(parser);
            if (parser.nextToken() != null) {
                throw new IOException("text follows the value");
            }
            return value;
        }
    }

    /** A whole number too large for a long is kept as text, and a decimal too large for a double is refused. */
    private static Object tree(JsonParser parser) throws IOException {
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, Object> members = new LinkedHashMap<>();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String name = parser.currentName();
                    parser.nextToken();
                    members.put(name, tree(parser));
                }
                return members;
            }
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(tree(parser));
                }
                return items;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
                Number number = parser.getNumberValue();
                if (Double.isInfinite(number.doubleValue())) {
                    throw new IOException("too large");
                }
                return number instanceof BigInteger ? number.toString() : number;
            }
            case VALUE_STRING -> {
                return parser.getText();
            }
            default -> {
                return parser.currentToken().isBoolean() ? parser.getBooleanValue() : null;
            }
        }
    }
}
