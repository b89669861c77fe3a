package org.gtsurvey.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** We read every table, value and vertex that GDAL finds in the GeoPackages of b643d09. */
class ReleasedGeoPackagesTest {
    @ParameterizedTest
    @ValueSource(strings = {"cave.gpkg", "club.gpkg", "job.gpkg", "models.gpkg"})
    void readsAsInGdal(String name, @TempDir Path folder) throws IOException {
        Path file = SecondRelease.file(name, folder);
        Json theirs = Outside.gdal(file);
        Converted ours = Converted.of(file);

        // The job was drawn at 0, 0 and given a map grid.
        assertThat(ours.warnings()).matches(name.startsWith("c") ? "" : "the data is near 0, 0, .*EPSG:7856.*");
        assertThat(ours.store().getTypeNames()).containsExactlyInAnyOrderElementsOf(theirs.keys());
        for (String layer : theirs.keys()) {
            List<Json> expected = theirs.at(layer, "features").list();
            List<SimpleFeature> features = Stores.features(ours.store(), layer);
            assertThat(features).isNotEmpty().hasSameSizeAs(expected);
            for (int row = 0; row < features.size(); row++) {
                assertFeature(features.get(row), expected.get(row));
            }
        }
    }

    private static void assertFeature(SimpleFeature ours, Json theirs) {
        Stores.assertClose(
                Stores.xyz(ours),
                0,
                theirs.at("points").list().stream()
                        .flatMapToDouble(point -> Arrays.stream(point.numbers()))
                        .toArray());
        for (String column : theirs.at("values").keys()) {
            Object value = Stores.values(ours, column).get(0);
            String text = value instanceof java.sql.Date ? value.toString().replace('-', '/') : Rows.text(value);
            assertThat(text)
                    .as("%s of %s", column, ours.getID())
                    .isEqualTo(Rows.text(theirs.at("values", column).value()));
        }
    }
}
