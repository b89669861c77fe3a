package org.gtsurvey.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.Query;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each projection against PROJ: where we put a point, and where PROJ puts it from the WKT that we write. */
@Tag("crs")
class ProjectionsTest {
    private static final double CENTIMETRE = 0.01;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -2.5  | 54.2  | +proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=100000 +y_0=-500000 +ellps=airy +datum=OSGB36 +units=m +no_defs
            -2.5  | 54.2  | +proj=utm +zone=30 +ellps=intl +towgs84=-86,-98,-119,0,0,0,0 +no_defs
            13    | 48    | +proj=krovak +ellps=bessel +towgs84=570.8285,85.6769,462.842,4.9984,1.5867,5.2611,3.5623 +no_defs
            19    | 49    | +proj=krovak +lat_0=49.5 +lon_0=24.83333333333333 +k=0.9999 +ellps=bessel +towgs84=485.021,169.465,483.839,7.786342,4.397554,4.102655,0
            13.8  | 47.7  | +proj=tmerc +lat_0=0 +lon_0=13d20 +k=1 +x_0=0 +y_0=-5200000 +ellps=bessel +towgs84=577.326,90.129,463.919,5.137,1.474,5.297,2.4232
            13.8  | 47.7  | +towgs84=577.326,90.129,463.919,5.137,1.474,5.297,2.4232 +pm=ferro +lon_0=31 +ellps=bessel +proj=tmerc +y_0=-4000000
            151   | -33   | +south +zone=56 +proj=utm +datum=WGS84 +units=us-ft
            13    | 48    | +proj=utm +zone=33 +ellps=WGS84 +datum=WGS84 +units=m
            13    | 48    | +proj=utm +zone=33 +ellps=bessel
            13    | 48    | +proj=merc +lat_ts=0 +lon_0=0 +k=1 +x_0=0 +y_0=0 +a=6378137 +b=6378137 +units=m +nadgrids=@null +no_defs
            51.5  | 42.5  | +proj=merc +lat_ts=42 +lon_0=51 +ellps=krass +towgs84=23.92,-141.27,-80.9
            111   | -3    | +proj=merc +k=0.997 +lon_0=110 +x_0=3900000 +y_0=900000 +datum=WGS84
            5.5   | 45    | +proj=lcc +lat_1=49 +lat_2=44 +lat_0=46.5 +lon_0=3 +x_0=700000 +y_0=6600000 +ellps=GRS80 +towgs84=0,0,0
            5.5   | 45    | +proj=lcc +lat_1=44.1 +lat_0=44.1 +lon_0=0 +k_0=0.999877499 +x_0=600000 +y_0=3200000 +a=6378249.2 +b=6356515 +towgs84=-168,-60,320 +pm=paris
            5.5   | 45    | +proj=lcc +lat_1=44 +lat_2=46 +lat_0=45 +lon_0=5 +k_0=1.0001 +datum=WGS84
            -86   | 37    | +proj=lcc +lat_1=37d5' +lat_2=38d40' +lat_0=36d20'N +lon_0=85d45'W +x_0=1500000 +y_0=1000000 +datum=NAD83 +to_meter=0.3048
            8.8   | 47    | +proj=somerc +lat_0=46.95240555555556 +lon_0=7.439583333333333 +k_0=1 +x_0=600000 +y_0=200000 +ellps=bessel +towgs84=674.374,15.056,405.346
            20.5  | 48.4  | +proj=somerc +lat_0=47.1 +lon_0=19 +k_0=0.99993 +x_0=650000 +y_0=200000 +ellps=GRS67 +towgs84=52.17,-71.82,-14.9
            114.8 | 4.05  | +proj=omerc +lat_0=4 +lonc=115 +alpha=53.31582047222222 +k=0.99984 +x_0=590476.87 +y_0=442857.65 +gamma=53.13010236111111 +ellps=evrstSS +towgs84=-679,669,-48
            102   | 4.5   | +proj=omerc +no_uoff +lat_0=4 +lonc=102.25 +alpha=323.0257964666666 +k=0.99984 +x_0=804000 +gamma=323.1301023611111 +datum=WGS84
            10.2  | 45.3  | +proj=omerc +lat_0=45 +lonc=10 +alpha=30 +datum=WGS84
            22.7  | 46.5  | +proj=sterea +lat_0=46 +lon_0=25 +k=0.99975 +x_0=500000 +y_0=500000 +ellps=krass +towgs84=28,-121,-77
            22.7  | 46.5  | +proj=stere +lat_0=46 +lon_0=25 +k=0.9999 +x_0=1000 +datum=WGS84
            160   | -77   | +proj=stere +lat_0=-90 +lat_ts=-70 +lon_0=100 +datum=WGS84
            -22   | 80    | +proj=stere +lat_0=90 +lon_0=-40 +k=0.994 +x_0=2000000 +y_0=2000000 +datum=WGS84
            14    | 46    | +proj=laea +lat_0=52 +lon_0=11 +x_0=4321000 +y_0=3210000 +ellps=GRS80 +towgs84=0,0,0
            -86   | 37    | +proj=aea +lat_1=29.5 +lat_2=45.5 +lat_0=22 +lon_0=-96 +datum=WGS84 +units=km
            147   | -42   | +proj=aea +lat_1=-18 +lat_2=-36 +lon_0=132 +datum=WGS84
            35.4  | 31.1  | +proj=cass +lat_0=31.73409694444445 +lon_0=35.21208055555556 +x_0=170251.555 +y_0=126867.909 +a=6378300.789 +b=6356566.435 +towgs84=-275.722,94.7824,340.894,-8.001,-4.42,-11.821,1
            172.5 | -41.5 | +proj=nzmg +lat_0=-41 +lon_0=173 +x_0=2510000 +y_0=6023150 +ellps=intl +towgs84=84,-22,209
            -48   | -24   | +proj=poly +lon_0=-54 +x_0=5000000 +y_0=10000000 +datum=WGS84
            10.2  | 45.3  | +proj=aeqd +lat_0=45 +lon_0=10 +datum=WGS84
            10.2  | 45.3  | +proj=tmerc +lon_0=10 +R=6371000
            -4    | 43    | +proj=longlat +ellps=intl +towgs84=-87,-98,-121
            -4    | 43    | +proj=longlat +datum=WGS84 +pm=madrid
            -74.1 | 4.7   | +proj=col_urban +lat_0=4.68 +lon_0=-74.15 +x_0=92334.879 +y_0=109320.965 +h_0=2550 +datum=WGS84
            47.5  | -18.9 | +proj=labrd +lat_0=-18.9 +lon_0=46.44 +azi=18.9 +k=0.9995 +x_0=400000 +y_0=800000 +datum=WGS84
            100   | 61    | +proj=cea +lat_ts=30 +lon_0=10 +datum=WGS84
            28.2  | -26.1 | +proj=tmerc +lon_0=29 +axis=wsu +datum=WGS84
            8.8   | 47    | EPSG:2056
            15    | 50    | EPSG:5513
            -2.5  | 54.2  | EPSG:27700+5701
            -33   | -70   | +proj=lcc +lat_1=-68 +lat_2=-74 +lat_0=-50 +lon_0=-30 +k_0=0.99 +y_0=70 +units=ft +datum=WGS84
            """)
    void agreesWithProjToACentimetre(double longitude, double latitude, String text) throws IOException {
        double[] grid = Outside.gdaltransform("EPSG:4326", text, longitude, latitude);
        double[] truth = Outside.gdaltransform(text, "EPSG:4326", grid);
        DataStore point = Stores.archive("string 3d { data { " + grid[0] + " " + grid[1] + " 0 } }", "crs", text);

        Conversion.from(point).to(folder.resolve("point.geojson"));
        double[] ours = Json.parse(Files.readString(folder.resolve("point.geojson")))
                .at("features", 0, "geometry", "coordinates")
                .numbers();
        assertThat(metres(ours, truth)).as("our reprojection").isLessThan(CENTIMETRE);

        String written = CrsText.format(Stores.crs(point));
        assertThat(metres(Outside.gdaltransform(written, "EPSG:4326", grid), truth))
                .as("PROJ's reading of %s", written)
                .isLessThan(CENTIMETRE);
    }

    /** Datums with several shifts, or whose shift GeoTools 33 turns the wrong way when the other system has no code. */
    @ParameterizedTest
    @CsvSource({
        "23030, -3.6, 43.3",
        "23029, -8, 42.8",
        "31276, 17, 44",
        "31287, 14, 47.5",
        "5514, 15, 50",
        "28992, 5, 52",
        "2169, 6, 49.7",
        "27572, 5, 45",
        "23700, 20.5, 48.4"
    })
    void aDatumIsShiftedAsProjShiftsItThere(int code, double longitude, double latitude) throws Exception {
        String unnamed = "+proj=longlat +ellps=WGS84 +towgs84=0,0,0.001";
        double[] grid = Outside.gdaltransform("EPSG:4326", "EPSG:" + code, longitude, latitude);
        DataStore point =
                Stores.archive("string 3d { data { " + grid[0] + " " + grid[1] + " 0 } }", "crs", "EPSG:" + code);
        for (String target : List.of("EPSG:4326", unnamed)) {
            Query query = new Query();
            query.setCoordinateSystemReproject(Stores.crs(Stores.archive("null 0", "crs", target)));
            double[] ours = Stores.xyz(
                    Stores.features(point.getFeatureSource("points"), query).get(0));
            assertThat(metres(ours, Outside.gdaltransform("EPSG:" + code, "EPSG:4326", grid)))
                    .as(target)
                    .isLessThan(CENTIMETRE);
        }
    }

    /** PROJ ignores a scale factor beside two parallels in OGC's WKT, which a host may hand us. */
    @Test
    void aHostsScaledLambertIsWrittenSoThatProjKeepsItsScale() throws Exception {
        String text = "+proj=lcc +lat_1=44 +lat_2=46 +lat_0=45 +lon_0=5 +k_0=1.001 +datum=WGS84";
        String ogc = """
                PROJCS["scaled",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],
                PRIMEM["Greenwich",0],UNIT["degree",0.017453292519943295]],PROJECTION["Lambert_Conformal_Conic_2SP"],
                PARAMETER["central_meridian",5],PARAMETER["latitude_of_origin",45],PARAMETER["scale_factor",1.001],
                PARAMETER["standard_parallel_1",44],PARAMETER["standard_parallel_2",46],UNIT["m",1]]""";
        // GeoTools tries its last projection first, and ESRI's conic, which needs no rewriting, answers to this name
        // too.
        CrsText.parse("+proj=tmerc +ellps=bessel", new Warnings());

        String written = CrsText.format(CRS.parseWKT(ogc));

        assertThat(written).contains("Lambert_Conformal_Conic_1SP");
        assertThat(metres(
                        Outside.gdaltransform(written, "EPSG:4326", 90_000, -70_000),
                        Outside.gdaltransform(text, "EPSG:4326", 90_000, -70_000)))
                .isLessThan(CENTIMETRE);
    }

    @Test
    void systemsInOurOwnProjectionsAreEqualOnlyIfTheirParametersAre() throws IOException {
        Set<MathTransform> transforms = new HashSet<>();
        for (int height : new int[] {2550, 2550, 1000}) {
            transforms.add(
                    CRS.getMapProjection(CrsText.parse("+proj=col_urban +lat_0=4 +h_0=" + height, new Warnings())));
        }
        assertThat(transforms).hasSize(2);
    }

    private static double metres(double[] one, double[] other) {
        return 111_320 * Math.hypot((one[0] - other[0]) * Math.cos(Math.toRadians(one[1])), one[1] - other[1]);
    }
}
