package org.gtsurvey.twelved.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.StringType;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** A rebuilder that is wrong on purpose must not reach the file. */
class CheckedStringsTest {
    @Test
    void aStringThatWouldBeElsewhereIsWrittenPlainlyAndNamed() throws IOException {
        DataStore source = Stores.archive("""
                model { name WATER attributes { text Client Shire } }
                string pipe { name MAIN breakline line diameter 0.3 data { 0 0 1  10 0 2 } }""");
        SimpleFeature feature = Stores.features(source, "lines").get(0);
        Warnings warnings = new Warnings();
        ExportColumns columns =
                new ExportColumns(new Layer(feature.getType(), visitor -> visitor.visit(feature)), false, warnings);
        Path file = Stores.scratch(".12da");
        try (ArchiveWriter out = new ArchiveWriter(Files.newOutputStream(file), null, null, warnings)) {
            new CheckedStrings(new ElementOutput(out, warnings), (rows, trial) -> {
                        trial.warnings.add("this holds only for the text that is dropped");
                        trial.openString(StringType.SUPER, rows.get(0), "red", 0, List.of());
                        trial.points("data_3d", List.of(new Coordinate(0, 0, 1), new Coordinate(10, 1, 2)));
                        trial.out.end();
                    })
                    .write(List.of(new ExportRow(columns, feature, AttributeValues.parts(feature))), Set.of());
        }
        assertThat(warnings.list())
                .singleElement()
                .asString()
                .contains("lines.1 of string \"MAIN\"", "plain super strings");
        assertThat(Stores.features(Stores.open(file), "lines")).singleElement().satisfies(line -> {
            assertThat(Stores.xyz(line)).containsExactly(0, 0, 1, 10, 0, 2);
            assertThat(Stores.values(line, "string_name diameter model_Client")).containsExactly("MAIN", 0.3, "Shire");
        });
    }
}
