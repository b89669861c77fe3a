package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.layer.Role;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.twelved.check.Row;
import org.gtsurvey.twelved.check.StringCheck;
import org.gtsurvey.twelved.check.WrittenText;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The check is given the rows of one text, and another text in which a writer has gone wrong. */
class StringCheckTest {
    private static final String MAIN = """
            model { name WATER attributes { text Client Shire } }
            string super { name MAIN breakline line closed 0 attributes { text Owner Ann }
              data_3d { 0 0 9  10 0 9  20 0 8  30 5 7 } radius_data { 0 0 40 } diameter_data { 0.1 0.3 0.6 }
              point_data { A B C D } segment_text_data { first "" "" } }
            """;

    private static List<String> differences(String given, String written, Object... parameters) throws IOException {
        DataStore store = Stores.archive(given, parameters);
        List<Row> rows = new ArrayList<>();
        for (String layer : store.getTypeNames()) {
            SimpleFeatureType type = store.getSchema(layer);
            for (SimpleFeature feature : Stores.features(store, layer)) {
                rows.addAll(Row.of(
                        feature.getID(),
                        (ArchiveRole) Role.of(type),
                        AttributeValues.parts(feature),
                        Schemas.columns(type),
                        feature.getAttributes().subList(1, feature.getAttributeCount())));
            }
        }
        return StringCheck.differences(
                        rows, Set.of(ArchiveRole.values()), new WrittenText(written, model -> Values.NONE), 0)
                .stream()
                .map(difference -> difference.kind() + " " + difference.row() + " " + difference.message())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1 0.3 0.6 | 0.3 0.1 0.6 | VALUE segments.1 a row of segments does not read back with its diameter",
                "A B C D | A B D C | VALUE vertices.3 a row of vertices does not read back with its point_id",
                "Owner Ann | Owner Bo | VALUE lines.1 a row of lines or polygons does not read back with its Owner",
                "Client Shire | Client Town | VALUE lines.1 a row of lines or polygons does not read back with its model_Client",
                "10 0 9 | 10 0.01 9 | SHAPE lines.1",
                "10 0 9 | 10 0 9.01 | SHAPE lines.1",
                "10 0 9 | 10 0 null | SHAPE lines.1",
                "0 0 40 | 0 0 -40 | SHAPE lines.1",
                "0 0 40 | 90 0 40 | SHAPE lines.1",
                "closed 0 | closed 1 | SHAPE lines.1",
                "first \"\" | \"\" first | PLACE texts.1",
                "first \"\" | first more | a row of texts that it was not given",
                "string super | string 3d { data { 1 1 1 2 2 2 } } string super | that it was not given",
                "closed 0 | closed 0 { | UNREADABLE"
            })
    void eachFaultIsFound(String right, String wrong, String difference) throws IOException {
        assertThat(differences(MAIN, MAIN.replace(right, wrong))).anyMatch(found -> found.contains(difference));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 0.001, 0.1, 5})
    void chordsOfAnyToleranceAreNoDifference(double tolerance) throws IOException {
        assertThat(differences(MAIN, MAIN, "tolerance", tolerance)).isEmpty();
    }

    @Test
    void aRingMayRunEitherWayAndALineMayNot() throws IOException {
        String given = "string super { breakline line closed 1 data_2d { 0 0  9 0  9 9 } }";
        String turned = "string super { breakline line closed 1 data_2d { 9 9  9 0  0 0 } }";
        assertThat(differences(given, turned)).isEmpty();
        assertThat(differences(given.replace("closed 1", ""), turned.replace("closed 1", "")))
                .hasSize(1);
    }
}
