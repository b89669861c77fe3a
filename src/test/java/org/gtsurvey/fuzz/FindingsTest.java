package org.gtsurvey.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.geotools.api.data.DataStore;
import org.gtsurvey.survex.CaveBytes;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.Test;

/** What fuzzing has found, each cut down to its cause. */
class FindingsTest {
    @Test
    void aShiftThatNoDatumOfItsEllipsoidHasIsRead() {
        assertThat(Targets.survives(
                        "proj", "+proj=utm +zone=40 +towgs84=-86,-98,-119".getBytes(StandardCharsets.UTF_8)))
                .isTrue();
        assertThat(Targets.survives("3d", new CaveBytes("t\0+proj=utm +zone=17 +towgs84=-86,-95,-119", 0).bytes()))
                .isTrue();
    }

    @Test
    void aPointAbsurdlyFarFromItsProjectionIsRead() {
        String point = """
        {"type": "Point", "coordinates": [-2.8e15, 3e5], "crs": {"type": "name", "properties": {"name": "EPSG:27702"}}}""";
        assertThat(Targets.survives("geojson", point.getBytes(StandardCharsets.UTF_8)))
                .isTrue();
    }

    @Test
    void anAbsurdScaleInAShiftGetsNoCode() throws IOException {
        DataStore store =
                new CaveBytes("t\0+proj=krovak +ellps=bessel +towgs84=485,169,483,7,4,4,3333333333", 0).open();
        assertThat(Stores.code(Stores.crs(store))).isIn(null, 404000);
    }
}
