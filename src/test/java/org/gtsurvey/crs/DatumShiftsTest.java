package org.gtsurvey.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gtsurvey.testing.Stores.assertClose;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtsurvey.Warning;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.convert.Result;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.crs.text.GeoTiffKeys;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shifts between datums, through a conversion, against PROJ. */
@Tag("crs")
class DatumShiftsTest {
    private static final Path PROJ_GRIDS = Path.of("/usr/share/proj");

    @TempDir
    Path folder;

    private record Moved(double[] point, String warnings) {}

    private Moved move(String from, String to, double x, double y, Path... grids) throws IOException {
        Path input = Files.writeString(
                folder.resolve("in.12da"),
                "string 3d { data { " + x + " " + y + " 0 } } string 3d { data { " + x + " " + y + " 0 " + x + " " + y
                        + " 1 } }");
        Conversion conversion = Conversion.from(input).crs(from).toCrs(to).overwrite(true);
        Stream.of(grids).forEach(conversion::grids);
        Result result = conversion.to(folder.resolve("out.12da"));
        return new Moved(
                Arrays.copyOf(
                        Stores.xyz(Stores.features(Stores.open(folder.resolve("out.12da")), "points")
                                .get(0)),
                        2),
                result.warnings().stream().map(Warning::toString).collect(Collectors.joining("\n")));
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:28356, EPSG:7856, 500000, 5250000",
        "EPSG:28356, EPSG:7856, 500000, 6950000",
        "EPSG:28355, EPSG:7855, 320000, 5810000",
        // Large rotations, and rotations about a point in Venezuela.
        "EPSG:31256, EPSG:32633, 2000, 340000",
        "EPSG:24719, EPSG:2202, 700000, 1100000"
    })
    void helmertShiftIsProjsBothWays(String from, String to, double x, double y) throws IOException {
        double[] there = Outside.gdaltransform(from, to, x, y);

        assertClose(move(from, to, x, y).point(), 0.0002, there);
        assertClose(move(to, from, there[0], there[1]).point(), 0.0002, Outside.gdaltransform(to, from, there));
    }

    @Test
    void mga94ToMga2020AndBackCloses() throws IOException {
        double[] there = move("EPSG:28356", "EPSG:7856", 500_000, 5_250_000).point();
        assertClose(move("EPSG:7856", "EPSG:28356", there[0], there[1]).point(), 0.0002, 500_000, 5_250_000);
    }

    @Test
    void oneShiftThatNeedsAGridDoesNotHideTheOthers() throws IOException {
        Moved brisbane = move("EPSG:20356", "EPSG:28356", 499_894, 6_957_995);

        assertClose(brisbane.point(), 0.01, 500_000.08, 6_958_183.23);
        assertThat(brisbane.warnings())
                .contains("National 84 (02.07.01).gsb", "good to 1 m")
                .doesNotContain("times")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "28356, 7856, 330000, 6250000",
        "7856, 28356, 330000, 6250000",
        "27700, 32630, 400000, 300000",
        "2039, 32636, 200000, 650000",
        "31370, 25831, 150000, 170000",
        "28992, 25831, 155000, 463000",
        "3727, 2975, 160000, 50000",
        "5513, 32633, 1050000, 700000",
        "23030, 25830, 440000, 4470000",
        "32633, 5513, 500000, 5530000"
    })
    void esriTextAndCodeAreShiftedAsProjShiftsThem(int from, int to, double x, double y) throws IOException {
        Outside.sweepSeed();
        double[] truth = Outside.gdaltransform("EPSG:" + from, "EPSG:" + to, x, y);
        for (String text : List.of(
                "EPSG:" + from,
                Outside.run("gdalsrsinfo", "--single-line", "-o", "wkt_esri", "EPSG:" + from)
                        .strip())) {
            assertClose(move(text, "EPSG:" + to, x, y).point(), 0.1, truth);
        }
    }

    /** Debian's PROJ uses these same files. */
    @ParameterizedTest
    @CsvSource({
        "27200, 2193, 2660000, 5990000, nzgd2kgrid0005",
        "2193, 27200, 1750000, 5430000, nzgd2kgrid0005",
        "27572, 2154, 850000, 1900000, rgf93_ntf",
        "31467, 25832, 3500000, 5800000, BETA2007"
    })
    void aGridIsNamedWhenAbsentAndUsedWhenSupplied(int from, int to, double x, double y, String grid)
            throws IOException {
        double[] truth = Outside.gdaltransform("EPSG:" + from, "EPSG:" + to, x, y);

        Moved without = move("EPSG:" + from, "EPSG:" + to, x, y);
        Moved with = move("EPSG:" + from, "EPSG:" + to, x, y, PROJ_GRIDS);

        assertThat(without.warnings()).contains(grid + ".gsb", "--grids");
        assertClose(with.point(), 0.01, truth);
        assertThat(with.warnings()).isEmpty();
    }

    /** Debian spells this file in a way that its PROJ finds only by name. */
    @Test
    void theSwissGridIsUsed() throws IOException {
        String swiss = "+proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333 +ellps=bessel";
        double[] truth = Outside.gdaltransform(
                swiss + " +x_0=600000 +y_0=200000 +nadgrids=CHENYX06a.gsb",
                swiss + " +x_0=2600000 +y_0=1200000 +nadgrids=@null",
                720_000,
                100_000);

        assertClose(
                move("EPSG:21781", "EPSG:2056", 720_000, 100_000, PROJ_GRIDS).point(), 0.01, truth);
        assertThat(move("EPSG:21781", "EPSG:2056", 720_000, 100_000).warnings()).contains("CHENyx06a.gsb");
    }

    @Test
    void aProjStringsOwnGridIsUsed() throws IOException {
        String text = "+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel +nadgrids=BETA2007.gsb";
        double[] truth = Outside.gdaltransform(text, "EPSG:32632", 3_500_000, 5_400_000);

        Moved moved = move(text, "EPSG:32632", 3_500_000, 5_400_000, PROJ_GRIDS);

        assertClose(moved.point(), 0.01, truth);
        assertThat(moved.warnings()).isEmpty();
        move("EPSG:32632", text, truth[0], truth[1], PROJ_GRIDS);
        assertClose(
                Outside.gdaltransform(Files.readString(folder.resolve("out.prj")), "EPSG:32632", 3_500_000, 5_400_000),
                0.01,
                truth);
    }

    @Test
    void aDamagedGridIsNamed() throws IOException {
        Files.write(folder.resolve("nzgd2kgrid0005.gsb"), new byte[100]);

        assertThatThrownBy(() -> move("EPSG:27200", "EPSG:2193", 2_660_000, 5_990_000, folder))
                .hasMessageContaining("nzgd2kgrid0005.gsb: is no NTv2 grid");
    }

    /** GeoTools' reader takes this file, and moves the point 200 m from its place. */
    @Test
    void aGridThatIsCutShortIsRefused() throws IOException {
        Outside.requireModule("osgeo.gdal");
        byte[] whole = Files.readAllBytes(PROJ_GRIDS.resolve("nzgd2kgrid0005.gsb"));
        Files.write(folder.resolve("nzgd2kgrid0005.gsb"), Arrays.copyOf(whole, whole.length / 2));
        // Of two names for one grid, the first in order is read.
        Files.write(folder.resolve("nzgd2kgrid_0005.gsb"), whole);

        assertThatThrownBy(() -> move("EPSG:27200", "EPSG:2193", 2_668_000, 6_482_000, folder))
                .hasMessageContaining("nzgd2kgrid0005.gsb: byte 176: the NTv2 grid is damaged or cut short");
    }

    @Test
    void aStatedShiftBelongsToItsSystemAndSurvivesSerialization() throws Exception {
        String text = "+proj=tmerc +lon_0=9 +ellps=bessel +nadgrids=";
        CoordinateReferenceSystem crs = CrsText.parse(text + "a].gsb", new Warnings());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(crs);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(CrsText.format((CoordinateReferenceSystem) in.readObject()))
                    .contains("\"PROJ4_GRIDS\",\"a].gsb\"");
        }
        assertThat(crs)
                .isEqualTo(CrsText.parse(text + "a].gsb", new Warnings()))
                .isNotEqualTo(CrsText.parse(text + "b.gsb", new Warnings()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Position Vector transformation (geog2D domain)\",ID[\"EPSG\",9606]",
                "Coordinate Frame rotation (geog2D domain)\",ID[\"EPSG\",9607]"
            })
    void theShiftOfBoundWkt2IsUsed(String method) throws IOException {
        String text = Outside.run(
                        "gdalsrsinfo",
                        "--single-line",
                        "-o",
                        "wkt2",
                        "+proj=utm +zone=33 +ellps=bessel +towgs84=500,90,400,5,1,4,2")
                .strip()
                .replace("Position Vector transformation (geog2D domain)\",ID[\"EPSG\",9606]", method);

        assertThat(text).contains(method);
        assertClose(
                move(text, "EPSG:32633", 400_000, 5_300_000).point(),
                0.01,
                Outside.gdaltransform(text, "EPSG:32633", 400_000, 5_300_000));
    }

    @Test
    void aShiftInGeoTiffKeysOverrulesTheDatumsCode() throws IOException {
        GeoTiffKeys keys =
                new GeoTiffKeys(Map.of(2048, new double[] {4277}, 2062, new double[] {300, -100, 400}), Map.of());
        double[] point = {-2, 53};

        Reprojection.tryMove(
                Reprojection.between(keys.crs(new Warnings()), DefaultGeographicCRS.WGS84, new Warnings()), point);

        assertClose(
                point,
                1e-7,
                Outside.gdaltransform("+proj=longlat +ellps=airy +towgs84=300,-100,400", "EPSG:4326", -2, 53));
    }

    @Test
    void aPointOutsideEveryShiftIsReportedAndLeftAsProjLeavesIt() throws IOException {
        Moved moved = move("EPSG:22234", "EPSG:32734", 500_000, 7_900_000);

        assertClose(moved.point(), 0.01, Outside.gdaltransform("EPSG:22234", "EPSG:32734", 500_000, 7_900_000));
        assertThat(moved.warnings())
                .contains("outside the area of every datum shift from Cape to WGS 84")
                .hasLineCount(1);
    }

    @Test
    void aDeprecatedCodeNamesItsReplacement() throws IOException {
        assertThat(move("EPSG:31276", "EPSG:32634", 6_560_000, 4_770_000).warnings())
                .containsOnlyOnce("EPSG:31276 is deprecated and replaced by EPSG:3908");
    }

    /** The point is the worked example of IOGP's Guidance Note 7-2. PROJ 9.1 misses it by 745 m. */
    @Test
    void theOldBelgianLambertFollowsEpsgAndSaysThatProjDoesNot() throws IOException {
        Moved moved = move("EPSG:31300", "EPSG:4313", 251_763.20, 153_034.13);

        assertClose(moved.point(), 1e-6, 5 + 48 / 60.0 + 26.533 / 3600, 50 + 40 / 60.0 + 46.461 / 3600);
        assertThat(moved.warnings()).contains("PROJ leaves out its rotation");
    }

    @Test
    void aProjectionThatGeoToolsGetsWrongIsRefusedByName() {
        assertThatThrownBy(() -> move("EPSG:8857", "EPSG:4326", 1e6, 5e6))
                .hasMessageContaining("Equal Earth is not supported");
    }

    /** In each, one thing that decides the place was changed and the code left in. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "AUTHORITY[\"EPSG\",\"6277\"] | TOWGS84[300,-100,400,0,0,0,0],AUTHORITY[\"EPSG\",\"6277\"]",
                "\"false_easting\",400000 | \"false_easting\",401000"
            })
    void anEditedTextIsTakenAtItsWord(String from, String to) throws IOException {
        String text = Outside.run("gdalsrsinfo", "--single-line", "-o", "wkt1", "EPSG:27700")
                .strip()
                .replace(from, to);

        assertClose(
                move(text, "EPSG:32630", 400_000, 300_000).point(),
                0.01,
                Outside.gdaltransform(text.replaceAll(",AUTHORITY\\[[^]]*]]$", "]"), "EPSG:32630", 400_000, 300_000));
    }
}
