package org.gtsurvey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geotools.api.data.DataStore;
import org.geotools.data.DataUtilities;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default build has no renderer, so this checks what would fail unseen in one: the names that a style uses. */
class StylesTest {
    @ParameterizedTest
    @CsvSource({
        "legs, legs",
        "stations, stations",
        "lines, lines alignments pipes connections segments",
        "polygons, polygons triangles",
        "points, points pits chainages vertices",
        "texts, texts"
    })
    void aStyleNamesOnlyWhatItsLayersHave(String style, String layers) throws Exception {
        org.w3c.dom.Document sld = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new File("docs/styles/" + style + ".sld"));
        org.w3c.dom.NodeList names = sld.getElementsByTagName("ogc:PropertyName");
        DataStore store = Stores.open(style.matches("legs|stations") ? Testdata.CAVE : Testdata.ALL_TYPES);
        for (String layer : layers.split(" ")) {
            assertThat(IntStream.range(0, names.getLength())
                            .mapToObj(i -> names.item(i).getTextContent()))
                    .isNotEmpty()
                    .isSubsetOf(DataUtilities.attributeNames(store.getSchema(layer)));
        }
    }
}
