package org.gtsurvey.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.Query;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.crs.text.GeoTiffKeys;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.CaveBytes;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A system gets its EPSG code however it is spelt, and no other system does. */
@Tag("crs")
class CrsCodesTest {
    private static CoordinateReferenceSystem stated(String text) throws IOException {
        return Stores.crs(new CaveBytes("cave\0" + text, 0).open());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            27700 | epsg:27700
            27700 | +init=epsg:27700 +no_defs
            27700 | EPSG:7405
            27700 | EPSG:27700+5701
            27700 | +proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +datum=OSGB36
            32633 | WGS 84 / UTM zone 33N
            27700 | British National Grid
            32633 | +proj=utm +ellps=WGS84 +datum=WGS84 +units=m +zone=33 +no_defs
            32633 | +k=0.9996 +x_0=500000 +lon_0=15 +proj=tmerc +datum=WGS84
            32756 | +proj=utm +ellps=WGS84 +datum=WGS84 +units=m +zone=56 +south +no_defs
            3857  | +proj=merc +lat_ts=0 +lon_0=0 +k=1 +x_0=0 +y_0=0 +a=6378137 +b=6378137 +units=m +nadgrids=@null +no_defs
            21781 | +proj=somerc +lat_0=46.95240555555556 +lon_0=7.439583333333333 +x_0=600000 +y_0=200000 +ellps=bessel +towgs84=674.374,15.056,405.346
            2154  | +proj=lcc +lat_1=49 +lat_2=44 +lat_0=46.5 +lon_0=3 +x_0=700000 +y_0=6600000 +ellps=GRS80 +towgs84=0,0,0
            26910 | +proj=utm +zone=10 +datum=NAD83
            4326  | +proj=longlat +datum=WGS84
            31468 | EPSG:31468
            5514  | esri:102067
                  | +proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=100000 +y_0=-500000 +datum=OSGB36
                  | +proj=utm +zone=30 +ellps=intl
                  | +proj=utm +zone=33 +datum=WGS84 +units=ft
            """)
    void textHasCode(Integer code, String text) throws Exception {
        CoordinateReferenceSystem crs = stated(text);
        assertThat(Stores.code(crs)).isEqualTo(code);
        assertThat(CRS.lookupEpsgCode(crs, false)).isEqualTo(code);
        assertThat(CRS.getAxisOrder(crs)).isEqualTo(CRS.AxisOrder.EAST_NORTH);
    }

    @ParameterizedTest
    @CsvSource({
        "32630,32630",
        "4326,4326",
        "4258,4258",
        "25832,25832",
        "7405,27700",
        "2227,2227",
        "7856,7856",
        "28356,28356",
        "2056,2056",
        "28992,28992",
        "3857,3857",
        "3031,3031",
        "5514,5514",
        "27572,27572",
        "2193,2193",
        "3035,3035"
    })
    void wktOfEveryDialectHasItsCode(int given, int expected) throws IOException {
        if (expected != 27700) {
            Outside.sweepSeed();
        }
        for (String dialect : List.of("wkt1", "wkt_esri", "wkt2")) {
            String wkt = Outside.run("gdalsrsinfo", "--single-line", "-o", dialect, "EPSG:" + given)
                    .strip();
            for (String text : new LinkedHashSet<>(List.of(wkt, wkt.replaceAll(",(AUTHORITY|ID)\\[[^]]*]", "")))) {
                assertThat(Stores.code(stated(text))).as(text).isEqualTo(expected);
            }
        }
    }

    @Test
    void aCodeThatContradictsItsParametersIsNotTrusted() throws IOException {
        String wkt = Outside.run("gdalsrsinfo", "--single-line", "-o", "wkt1", "EPSG:32630")
                .strip();
        assertThat(Stores.code(stated(wkt.replace("\"central_meridian\",-3", "\"central_meridian\",3"))))
                .isEqualTo(32631);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ESRI:102013", "esri:102013", "+init=esri:102013 +no_defs"})
    void esriCodesAreKnownInAnyCase(String text) throws IOException {
        assertThat(stated(text).toWKT()).contains("Albers");
    }

    @Test
    void aDeprecatedCodeInWktIsReported() throws IOException {
        Warnings warnings = new Warnings();
        CrsText.parse(CrsText.format(stated("EPSG:31276")), warnings);
        assertThat(warnings.list().toString()).contains("replaced by EPSG:3908");
    }

    @ParameterizedTest
    @CsvSource({"3074, EPSG has no projection 1", "2054, EPSG has no unit 1"})
    void aGeoTiffKeyWithAnUnknownCodeIsNamed(int key, String message) {
        GeoTiffKeys keys = new GeoTiffKeys(Map.of(2050, new double[] {6326}, key, new double[] {1}), Map.of());
        assertThatThrownBy(() -> keys.crs(new Warnings())).hasMessageContaining(message);
    }

    @Test
    void anAbsentGridIsAWarning() throws IOException {
        DataStore store = new CaveBytes(
                        "t\0+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +datum=OSGB36 +nadgrids=OSTN15_NTv2_OSGBtoETRS.gsb",
                        0)
                .open();
        assertThat(Stores.crs(store)).isInstanceOf(ProjectedCRS.class);
        assertThat(Stores.warnings(store)).contains("OSTN15_NTv2_OSGBtoETRS.gsb is not available");
    }

    @TestFactory
    Stream<DynamicTest> everyCorpusCaveLiesWhereProjPutsIt() throws IOException {
        return Outside.eachInCorpus("survex", "(v8_|cs_).*\\.3d", file -> {
            DataStore store = Stores.open(file);
            if (!(((Diagnostics) store).getFacts().get("crs_text") instanceof String text)) {
                assertThat(Stores.code(Stores.crs(store))).isEqualTo(404000);
                return;
            }
            double[] at =
                    Arrays.copyOf(Stores.xyz(Stores.features(store, "stations").get(0)), 2);
            Query query = new Query();
            query.setMaxFeatures(1);
            query.setCoordinateSystemReproject(CRS.decode("EPSG:4326", true));
            double[] ours = Arrays.copyOf(
                    Stores.xyz(Stores.features(store.getFeatureSource("stations"), query)
                            .get(0)),
                    2);
            // Debian's PROJ has a grid for DHDN; and the Krovak sample lies in Austria, where no shift applies.
            boolean unlike = text.equals("ESRI:102067") || text.equals("EPSG:31468");
            Stores.assertClose(ours, unlike ? 2e-4 : 1e-7, Outside.gdaltransform(text, "EPSG:4326", at));
        });
    }
}
