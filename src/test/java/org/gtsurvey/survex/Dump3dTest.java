package org.gtsurvey.survex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every corpus file against Survex's own reader. */
class Dump3dTest {
    private static final Pattern NODE = Pattern.compile("(NODE .*? \\[(.*)])([ A-Z]*)", Pattern.DOTALL);

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> readsWhatDump3dReads() throws IOException {
        Outside.requireProgram("dump3d");
        return Outside.eachInCorpus("survex", ".*\\.3d", file -> {
            if (Outside.attempt("dump3d", file).status() != 0) {
                assertThatThrownBy(() -> Stores.open(file))
                        .isInstanceOf(IOException.class)
                        .hasMessageContaining("byte ");
                return;
            }
            List<String> dump = dump(file);
            DataStore store = Stores.open(file);
            same(lines(store, "legs", Dump3dTest::leg), items(dump, "LEG"));
            same(lines(store, "stations", Dump3dTest::station), stations(dump));
            same(lines(store, "traverses", Dump3dTest::traverse), items(unsetAsMissing(dump), "ERROR_INFO"));
            same(sections(store), closed(items(dump, "XSECT")));
            same(lines(store, "legs", leg -> errors(leg)), CaveDump.errorOfEachLeg(unsetAsMissing(dump)));
            assertThat("TITLE \"" + store.getInfo().getTitle() + "\"").isEqualTo(dump.get(0));
            assertThat(Stores.features(store, "passages"))
                    .allMatch(step -> Stores.geometry(step).isValid());
        });
    }

    @TestFactory
    Stream<DynamicTest> aRewriteDumpsAsItsOriginalAlsoAfterAGeoPackage() throws IOException {
        Outside.requireProgram("dump3d");
        return Outside.eachInCorpus("survex", "(?!all_features_v[12]).*\\.3d", file -> {
            Path copy = folder.resolve(file.getFileName());
            Path between = folder.resolve(file.getFileName() + ".gpkg");
            if (Files.size(file) < 100_000) {
                Conversion.from(file).to(between);
            }
            Conversion.from(Files.exists(between) ? between : file).to(copy);
            List<String> before = dump(file);
            List<String> after = dump(copy);
            same(items(after, "LEG"), items(before, "LEG"));
            same(closed(items(after, "XSECT")), closed(items(before, "XSECT")));
            same(items(after, "ERROR_INFO"), items(before, "ERROR_INFO"));
            same(stations(after), stations(before));
            for (String header : List.of("TITLE", "DATE", "CS", "EXTENDED")) {
                same(items(after, header), items(before, header));
            }
        });
    }

    /** The figures that Therion leaves unset are null to us, which prints here as -0.01. */
    private static List<String> unsetAsMissing(List<String> dump) {
        return dump.stream()
                .map(line -> line.replaceFirst(
                        "len (?:0.00m(, E \\S+) H 0.00 V 0.00|\\S+m(, E \\S+) H -.*)",
                        "len -0.01m$1$2 H -0.01 V -0.01"))
                .toList();
    }

    /** Shows the first difference, as a whole cave would bury it. */
    private static void same(List<String> actual, List<String> expected) {
        int differ = Arrays.mismatch(actual.toArray(), expected.toArray());
        if (differ >= 0) {
            assertThat(actual.stream().skip(differ).findFirst())
                    .as("item %d", differ)
                    .isEqualTo(expected.stream().skip(differ).findFirst());
        }
    }

    /** The overflowed "no date" of cavern is the one fault of Survex that shows in the corpus. */
    private static List<String> dump(Path file) {
        return Stream.of(Outside.run("dump3d", "-d", "-l", file).split("\n"))
                .map(line -> {
                    byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
                    String text = new String(bytes, StandardCharsets.UTF_8);
                    return (text.contains("\uFFFD") ? new String(bytes, Charset.forName("windows-1252")) : text)
                            .replace(" 2036.02.06", "")
                            .replace("-0.00", "0.00");
                })
                .toList();
    }

    private static List<String> items(List<String> dump, String kind) {
        return dump.stream().filter(line -> line.startsWith(kind)).toList();
    }

    private static List<String> closed(List<String> sections) {
        return sections.isEmpty() || sections.get(sections.size() - 1).equals("XSECT_END")
                ? sections
                : Stream.concat(sections.stream(), Stream.of("XSECT_END")).toList();
    }

    /** A named label that is repeated at one position counts once. */
    private static List<String> stations(List<String> dump) {
        Map<Object, Set<String>> flags = new LinkedHashMap<>();
        List<String> starts = new ArrayList<>();
        for (String line : items(dump, "NODE")) {
            Matcher node = NODE.matcher(line);
            assertThat(node.matches()).as(line).isTrue();
            flags.computeIfAbsent(node.group(2).isEmpty() ? new Object() : node.group(1), key -> {
                        starts.add(node.group(1));
                        return new TreeSet<>();
                    })
                    .addAll(
                            node.group(3).isEmpty()
                                    ? List.of()
                                    : List.of(node.group(3).strip().split(" ")));
        }
        Iterator<String> start = starts.iterator();
        return flags.values().stream().map(each -> start.next() + each).toList();
    }

    private static List<String> lines(DataStore store, String layer, Function<SimpleFeature, String> line)
            throws IOException {
        return Stores.features(store, layer).stream().map(line).toList();
    }

    private static String number(Object value) {
        return BigDecimal.valueOf(value == null ? -1 : Math.round((Double) value * 100), 2)
                .toPlainString();
    }

    private static String place(SimpleFeature feature, String name) {
        return Arrays.stream(Stores.xyz(feature)).mapToObj(Dump3dTest::number).collect(Collectors.joining(" ")) + " ["
                + Objects.toString(feature.getAttribute(name), "") + "]";
    }

    private static Stream<String> flags(SimpleFeature feature, String... names) {
        return Stream.of(names)
                .filter(name -> (Boolean) feature.getAttribute(name))
                .map(name -> name.replace("anonymous", "anon").toUpperCase(Locale.ROOT));
    }

    private static String dates(SimpleFeature feature) {
        String range = Stream.of("date_from", "date_to")
                .map(feature::getAttribute)
                .filter(Objects::nonNull)
                .distinct()
                .map(date -> date.toString().replace('-', '.'))
                .collect(Collectors.joining("-"));
        return range.isEmpty() ? "" : " " + range;
    }

    private static String leg(SimpleFeature leg) {
        String style =
                leg.getAttribute("style") instanceof String name ? " STYLE=" + name.toUpperCase(Locale.ROOT) : "";
        return "LEG " + place(leg, "survey") + style
                + flags(leg, "surface", "duplicate", "splay")
                        .map(flag -> " " + flag)
                        .collect(Collectors.joining()) + dates(leg);
    }

    private static String station(SimpleFeature station) {
        return "NODE " + place(station, "station")
                + flags(station, "surface", "underground", "entrance", "exported", "fixed", "anonymous", "wall")
                        .sorted()
                        .toList();
    }

    private static String errors(SimpleFeature feature) {
        return feature.getAttribute("traverse") == null
                ? ""
                : " E " + number(feature.getAttribute("error")) + " H " + number(feature.getAttribute("error_h"))
                        + " V " + number(feature.getAttribute("error_v"));
    }

    private static String traverse(SimpleFeature traverse) {
        return "ERROR_INFO #legs " + traverse.getAttribute("legs") + ", len " + number(traverse.getAttribute("length"))
                + "m," + errors(traverse);
    }

    private static List<String> sections(DataStore store) throws IOException {
        List<String> lines = new ArrayList<>();
        Object passage = null;
        for (SimpleFeature section : Stores.features(store, "xsections")) {
            if (passage != null && !passage.equals(section.getAttribute("passage"))) {
                lines.add("XSECT_END");
            }
            passage = section.getAttribute("passage");
            lines.add("XSECT "
                    + Stores.values(section, "dist_left dist_right dist_up dist_down").stream()
                            .map(Dump3dTest::number)
                            .collect(Collectors.joining(" "))
                    + " [" + Objects.toString(section.getAttribute("station"), "") + "]" + dates(section));
        }
        return closed(lines);
    }
}
