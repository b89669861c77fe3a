package org.gtsurvey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.geotools.api.data.DataStore;
import org.gtsurvey.layer.Role;
import org.gtsurvey.leveller.Block;
import org.gtsurvey.style.GridSld;
import org.gtsurvey.style.LayerSld;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The styles in docs/styles are made by the same code as all others. The host tests draw them. */
@Tag("crs")
class StylesTest {
    private static final Path PUBLISHED = Path.of("docs/styles");

    @TempDir
    Path folder;

    /** A layer with no features has the style that suits any data. */
    private static Map<String, String> current() throws IOException {
        Map<String, String> styles = new TreeMap<>(Map.of(
                "heightfield", GridSld.terrain("heightfield", 0, 1000), "contours", GridSld.contours("contours", 10)));
        for (Path sample : List.of(Testdata.CAVE, Testdata.ALL_TYPES)) {
            DataStore store = sample.equals(Testdata.CAVE) ? Stores.open(sample, "surveys", true) : Stores.open(sample);
            for (String layer : store.getTypeNames()) {
                if (!layer.matches("vertices|segments")) {
                    styles.put(layer, LayerSld.text(Role.styleOf(store.getSchema(layer))));
                }
            }
        }
        return styles;
    }

    @Test
    void thePublishedStylesAreCurrent() throws IOException {
        Path made = Files.createDirectories(Path.of("target/styles"));
        Map<String, String> styles = current();
        for (Map.Entry<String, String> style : styles.entrySet()) {
            Files.writeString(made.resolve(style.getKey() + ".sld"), style.getValue());
        }
        assertThat(PUBLISHED.toFile().list())
                .containsExactlyInAnyOrderElementsOf(
                        styles.keySet().stream().map(name -> name + ".sld").toList());
        styles.forEach((name, text) -> assertThat(PUBLISHED.resolve(name + ".sld"))
                .as("copy %s to %s", made, PUBLISHED)
                .content()
                .isEqualTo(text));
    }

    private List<String> values(Path sld, String path) throws Exception {
        org.w3c.dom.NodeList nodes = (org.w3c.dom.NodeList) XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newDefaultInstance()
                                .newDocumentBuilder()
                                .parse(sld.toFile()),
                        XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .distinct()
                .toList();
    }

    @Test
    void anEntranceIsNamedForItsCaveAndARegionNamesOnlyTheLargest() throws Exception {
        StringBuilder survey = new StringBuilder("*fix all.moor.well 0 0 0\n*entrance all.moor.well\n");
        for (int cave = 1; cave <= 16; cave++) {
            String start = "all.moor.pot" + cave + ".top.";
            survey.append("*entrance %s0\n*fix %s0 %d 0 0\n".formatted(start, start, cave));
            for (int leg = 0; leg < cave; leg++) {
                survey.append("%s%d %s%d 1 - down\n".formatted(start, leg, start, leg + 1));
            }
        }
        Path sld = folder.resolve("stations.sld");
        Cli.run("convert", Outside.cavern(folder, survey.toString()), sld, "--layer", "stations");
        List<String> names = List.of("all.moor.well", "all.moor.pot1.top.0", "all.moor.pot2.top.0");
        Map<String, List<String>> labels = Map.of(
                "entrance", List.of("well", "pot1", "pot2"),
                "entrance, in a region", List.of("", "", "pot2"),
                "station", List.of("well", "0", "0"));
        for (Map.Entry<String, List<String>> rule : labels.entrySet()) {
            String pattern = values(sld, "//Rule[Title='" + rule.getKey() + ", label']//*[@name='strReplace']/*[2]")
                    .get(0);
            assertThat(names.stream().map(name -> name.replaceFirst(pattern, "$1")))
                    .isEqualTo(rule.getValue());
        }
    }

    @Test
    void aStyleIsFittedToItsData() throws Exception {
        Path sld = folder.resolve("fitted.sld");
        Path cave = Outside.cavern(
                folder,
                "*entrance pot.a.1\n*entrance pot.b.1\n*fix pot.a.1 0 0 100\npot.a.1 pot.a.2 10 - down\npot.a.2 pot.b.1 20 - down\npot.b.1 .. 90 - down\n");
        Cli.run("convert", cave, sld, "--layer", "legs");
        assertThat(values(sld, "//*[@name='env']/*")).containsExactly("low", "80", "high", "95");
        Cli.run("convert", Testdata.CAVE, sld, "--layer", "legs", "--overwrite", "--write-option", "colour=date");
        assertThat(values(sld, "//*[@name='env']/*"))
                .as("May 2019 to September 2022")
                .containsExactly("low", "2019.333333", "high", "2022.666667");
        assertThat(Cli.failure(
                        2, "convert", cave, sld, "--layer", "legs", "--overwrite", "--write-option", "colour=cover"))
                .contains("date", "error");
        Cli.run(
                "convert",
                Files.write(folder.resolve("a.hf"), Block.of(2, 20, 60, 30, 40).bytes()),
                sld,
                "--overwrite");
        assertThat(values(sld, "//ColorMapEntry/@quantity")).containsExactly("20", "30", "40", "50", "60");
        assertThat(values(sld, "//ShadedRelief")).isEmpty();
        Cli.run("convert", folder.resolve("a.hf"), sld, "--overwrite", "--write-option", "style=shaded");
        assertThat(values(sld, "//ShadedRelief")).hasSize(1);
        Cli.run("convert", folder.resolve("a.hf"), sld, "--overwrite", "--write-option", "style=contours");
        assertThat(values(sld, "//*[@name='list']/*"))
                .containsSequence(IntStream.rangeClosed(-20, 100)
                        .mapToObj(Integer::toString)
                        .toList());
        assertThat(Cli.failure(2, "convert", cave, sld, "--overwrite"))
                .contains("choose with --layer among legs, stations");
    }
}
