package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geotools.api.data.DataStore;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
    private static final String LINE = "data_3d { 0 0 1  1 1 2 }";
    private static final Pattern TOKEN = Pattern.compile("//.*|\"(\\\\.|[^\"])*\"|[{}]|[^\\s{}\"]+");

    /** Bare words of the sample that are values, and so keep their case. */
    private static final Pattern BEFORE_VALUE =
            Pattern.compile("name|colour|style|justify|textstyle|type|side|material");

    @Property(seed = "1", tries = 100)
    void noLayoutCaseOrEncodingChangesAResult(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String original = Files.readString(Testdata.ALL_TYPES).replace("inlet", "entrée 5°");
        String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        List<String> gaps = List.of(" ", "\t", "   ", "\u00a0", end, end + end + " ", " // a \"remark\" { " + end);
        StringBuilder text = new StringBuilder();
        String previous = "";
        for (String token : TOKEN.matcher(original)
                .results()
                .map(MatchResult::group)
                .filter(each -> !each.startsWith("//"))
                .toList()) {
            boolean keyword = token.matches("[a-z0-9_.+]+")
                    && !token.matches("red|yellow")
                    && !BEFORE_VALUE.matcher(previous).matches();
            boolean mayTouch = (token + previous).matches(".*[{}].*") && random.nextBoolean();
            text.append(mayTouch ? "" : gaps.get(random.nextInt(gaps.size())))
                    .append(keyword && random.nextBoolean() ? token.toUpperCase(Locale.ROOT) : token);
            previous = token;
        }
        String charset =
                List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252").get(random.nextInt(4));
        byte[] bytes = ((charset.startsWith("U") && random.nextBoolean() ? "\uFEFF" : "") + text).getBytes(charset);

        assertThat(Stores.contents(Stores.of(bytes, random.nextBoolean() ? ".12da" : ".4da", "tolerance", 0.1)))
                .isEqualTo(Stores.contents(Stores.archive(original, "tolerance", 0.1)));
    }

    @Property(seed = "1", tries = 20)
    void numbersHaveTheBitsThatTheJdkGivesThem(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> numbers = Stream.generate(() -> {
                    double value = random.nextGaussian() * Math.pow(10, random.nextInt(-4, 9));
                    return switch (random.nextInt(4)) {
                        case 0 -> Double.toHexString(value).replaceAll("p(\\d)", "p+$1");
                        case 1 -> Double.toString(value);
                        default ->
                            new BigDecimal(value)
                                    .setScale(random.nextInt(25), RoundingMode.HALF_UP)
                                    .toPlainString();
                    };
                })
                .limit(30_000)
                .toList();
        double[] read = Stores.xyz(Stores.features(
                        Stores.archive("null 1e99 string 3d { data { " + String.join(" ", numbers) + " } }"), "lines")
                .get(0));
        assertThat(Arrays.mismatch(
                        read, numbers.stream().mapToDouble(Double::parseDouble).toArray()))
                .isEqualTo(-1);
    }

    @Test
    void commandsRunOnAndOverridesDoNot() throws IOException {
        DataStore store = Stores.archive("string super { " + LINE + " } model Fred colour blue style S null 2"
                + " string super { model Other colour dark red " + LINE + " } model FRED string super { " + LINE
                + " }");
        assertThat(Stores.features(store, "lines"))
                .extracting(line -> Stores.values(line, "model colour style").toString() + Stores.xyz(line)[5])
                .containsExactly("[data, red, 1]2.0", "[Other, dark red, S]NaN", "[Fred, blue, S]NaN");
    }

    @Test
    void minus999IsUnknownAfterNullNull() throws IOException {
        assertThat(
                        Stores.xyz(
                                Stores.features(Stores.archive("null null string 3d { data { 0 0 -999 } }"), "points")
                                        .get(0))[2])
                .isNaN();
    }

    @Test
    void whatIsUnknownIsSteppedOverAndReportedOnce() throws IOException {
        DataStore store = Stores.archive("string cloud { data_3d { 9 9 9 } }\nstring super { novel { a { b } } " + LINE
                + " }\nstring super { novel 3 { } " + LINE + " }\nstring super { name empty }");
        assertThat(Stores.column(store, "lines", "string_id")).containsExactly(2, 3);
        assertThat(Stores.warnings(store).lines())
                .containsExactly(
                        "line 1: a string of the unknown type \"cloud\" was skipped",
                        "the unknown keyword \"novel\" was skipped (2 times, first at line 2)",
                        "line 4: a string of type super without enough data to define it was skipped");
    }

    @Test
    void attributesGetSafeNamesAndWideEnoughTypes() throws IOException {
        DataStore store = Stores.archive(
                "string super { attributes { integer a 1 integer b 1 text \"1 x/y\" p text Model m text name n integer A 7 } "
                        + LINE + " }" + "string super { attributes { real a 1.5 text b two real c null } " + LINE
                        + " }");
        assertThat(Stores.features(store, "lines"))
                .extracting(line -> Stores.values(line, "a b _1_x_y Model_2 name_ A_2 c"))
                .containsExactly(
                        Arrays.asList(1.0, "1", "p", "m", "n", 7, null),
                        Arrays.asList(1.5, "two", null, null, null, null, null));
    }

    @Test
    void theRarestAttributesPast200GoIntoJson() throws IOException {
        String common =
                IntStream.range(0, 200).mapToObj(i -> "integer a" + i + " 1").collect(Collectors.joining(" "));
        DataStore store = Stores.archive("string super { attributes { text \"ra\\\"re\" x " + common + " } " + LINE
                + " } string super { attributes { " + common + " } " + LINE + " }");
        assertThat(Stores.column(store, "lines", "attributes")).containsExactly("{\"ra\\\"re\":\"x\"}", null);
        assertThat(Stores.column(store, "lines", "a199")).containsExactly(1, 1);
    }

    @Test
    void pointStringsWhoseSegmentsCarrySomethingStayLines() throws IOException {
        String text = "breakline point string super { " + LINE + " } string super { diameter_value 1 " + LINE + " }";
        assertThat(Stores.column(Stores.archive(text), "lines", "string_id")).containsExactly(2);
        assertThat(Stores.column(Stores.archive(text), "points", "string_id")).containsExactly(1, 1);
        assertThat(Stores.column(Stores.archive(text, "pointStrings", "points"), "points", "string_id"))
                .containsExactly(1, 1, 2, 2);
    }

    @Test
    void aModelDeclaredAgainKeepsTheLatestOfEachAttribute() throws IOException {
        DataStore store = Stores.archive(
                "model { name m attributes { integer a 1 integer b 2 } } model { name M attributes { integer a 3 } } string super { "
                        + LINE + " }");
        assertThat(Stores.values(Stores.features(store, "lines").get(0), "model_a model_b"))
                .containsExactly(3, 2);
    }

    @ParameterizedTest
    @CsvSource({"0, polygons", "1000000, lines"})
    void aRingTooTangledToCheckIsALine(int slant, String layer) throws IOException {
        String teeth = IntStream.range(0, 2000)
                .mapToObj(i -> (i + i % 2 * slant) + " " + i % 2 * 1000)
                .collect(Collectors.joining(" "));
        DataStore store = Stores.archive("string super { closed 1 data_2d { " + teeth + " 2000 -5 0 -5 } }");
        assertThat(store.getTypeNames()).containsExactly(layer);
        assertThat(Stores.warnings(store).contains("too tangled")).isEqualTo(slant > 0);
    }

    @Test
    void timesAreUtc() throws IOException {
        assertThat(Stores.column(
                        Stores.archive("string super { time_updated \"04-Sep-2025 20:29:30\" " + LINE + " }"),
                        "lines",
                        "time_updated"))
                .containsExactly(Timestamp.from(Instant.parse("2025-09-04T20:29:30Z")));
    }
}
