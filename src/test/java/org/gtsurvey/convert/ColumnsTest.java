package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** {@code --select} and {@code --z-from}. */
class ColumnsTest {
    @TempDir
    Path folder;

    private Path contours;

    @BeforeEach
    void writeContours() throws IOException {
        String features = Stream.of(
                        "100, \"ZONE\": \"A\", \"id\": 7, \"as text\": \" 12.5\"",
                        "null, \"ZONE\": \"B\", \"id\": 8, \"as text\": \"12d\"",
                        "-50, \"ZONE\": \"C\", \"id\": 0, \"as text\": \"\"")
                .map(values -> "{\"type\": \"Feature\", \"properties\": {\"ELEV_FT\": " + values
                        + "}, \"geometry\": {\"type\": \"LineString\", \"coordinates\": [[1, 1, 3], [2, 2, 4]]}}")
                .collect(Collectors.joining(","));
        contours = Files.writeString(
                folder.resolve("contours.geojson"),
                "{\"type\": \"FeatureCollection\", \"features\": [" + features + "]}");
    }

    private static double[] heights(List<SimpleFeature> features) {
        return features.stream()
                .flatMap(feature -> Stream.of(Stores.geometry(feature).getCoordinates()))
                .mapToDouble(Coordinate::getZ)
                .toArray();
    }

    @Test
    void contoursReach12dWithTheirHeightsAndModels() throws IOException {
        Path job = folder.resolve("contours.12da");
        Cli.run("convert", contours, job, "--z-from", "ELEV_FT * 0.3048", "--select", "ZONE AS model, id");
        DataStore store = Stores.open(job);
        Stores.assertClose(heights(Stores.features(store, "lines")), 1e-9, 30.48, 30.48, 3, 4, -15.24, -15.24);
        assertThat(Stores.column(store, "lines", "model")).containsExactly("A", "B", "C");
        assertThat(Stores.column(store, "lines", "id")).containsExactly(7, 8, 0);
        assertThat(DataUtilities.attributeNames(store.getSchema("lines"))).doesNotContain("ELEV_FT", "ZONE");
    }

    /** A shapefile is read twice, and the feature is still counted once. */
    @ParameterizedTest
    @ValueSource(strings = {"\"as text\"", "\"as text\" * 1"})
    void textIsAHeightOnlyIfItIsANumber(String formula) throws IOException {
        Result result = Conversion.from(contours).zFrom(formula).to(folder.resolve("out.shp"));
        assertThat(heights(Converted.of(folder.resolve("out.shp")).features())).containsExactly(12.5, 12.5, 3, 4, 3, 4);
        assertThat(result.warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.toString())
                        .startsWith("contours.2: z-from:")
                        .contains("is no number"));
    }

    @Test
    void columnsAreRenamedComputedAndReplaced() throws IOException {
        Converted out = Converted.of(
                Conversion.from(contours)
                        .where("ZONE <> 'B'")
                        .select(
                                "strConcat(zone, ', x') AS label, *, ELEV_FT / \"id\" as elev_ft, 'it''s' AS \"a, b\", the_geom"));
        assertThat(DataUtilities.attributeNames(out.features().get(0).getType()))
                .containsExactly("the_geom", "label", "ZONE", "id", "as text", "elev_ft", "a, b");
        assertThat(out.column("label")).containsExactly("A, x", "C, x");
        assertThat(out.column("elev_ft")).containsExactly(100.0 / 7, null);
        assertThat(out.column("a, b")).containsOnly("it's");
        assertThat(out.warnings()).hasLineCount(1).contains("contours.3", "could not be worked out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--select|ZONE, HEIGHT|no attribute HEIGHT; the attributes are ELEV_FT, ZONE, id, as text",
                "--z-from|HEIGHT * 2|no attribute HEIGHT; the attributes are ELEV_FT, ZONE, id, as text",
                "--select|fid|no attribute fid",
                "--select|ELEV_FT * 2|needs a name",
                "--select|ZONE, id AS zone|twice",
                "--select|ZONE,|comma",
                "--select|centroid(the_geom) AS middle|is a geometry",
                "--select|ZONE AS the_geom|cannot be replaced",
                "--z-from|2 *|z-from: 2 *"
            })
    void mistakesAreArgumentErrors(String flag, String value, String message) {
        assertThat(Cli.failure(2, "convert", contours, folder.resolve("out.gpkg"), flag, value))
                .contains(message);
    }

    @Test
    void coverIsOfTheNewHeightsUnlessTheyAreMadeFromIt() throws IOException {
        Path ground = Files.writeString(
                folder.resolve("ground.asc"),
                "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 5\n110 110\n110 110\n");
        Supplier<Conversion> under =
                () -> Conversion.from(contours).surface(ground).option("surface.crs", "EPSG:4326");
        assertThat(Converted.of(under.get().zFrom("ELEV_FT").select("cover AS depth"))
                        .column("depth"))
                .containsExactly(10.0, 106.0, 160.0);
        assertThat(heights(Converted.of(under.get().zFrom("0 - cover")).features()))
                .containsOnly(-106);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"abs(depth)|1.5", "-depth * 2|3", "round(north)|66005021", "A|2", "a|1"})
    void formulasMeanWhatTheySay(String formula, double height) throws IOException {
        Path peg = Files.writeString(folder.resolve("peg.geojson"), """
       {"type": "Feature", "properties": {"depth": -1.5, "north": 66005020.6, "a": 1, "A": 2}, "geometry": {"type": "Point", "coordinates": [1, 1]}}""");
        assertThat(heights(Converted.of(
                                Conversion.from(peg).where("abs(depth) > 1.2").zFrom(formula))
                        .features()))
                .containsExactly(height);
    }

    @Test
    void aLayerThatLacksAColumnIsKeptAndNamed() throws IOException {
        Converted out = Converted.of(
                Conversion.from(Testdata.CAVE).layers("legs", "stations").select("survey, length"));
        assertThat(DataUtilities.attributeNames(out.store().getSchema("stations")))
                .containsExactly("the_geom", "survey");
        assertThat(out.warnings()).contains("layer stations: select: a layer lacks length");
    }

    @Test
    void aRenamedBearingStillTurnsWithTheGrid() throws IOException {
        Converted out = Converted.of(Conversion.from(Testdata.CAVE)
                .layers("legs")
                .where("length > 5 AND abs(clino) < 45")
                .select("bearing AS azimuth")
                .toCrs("EPSG:32631"));
        assertThat(out.features()).isNotEmpty().allSatisfy(leg -> {
            double[] xyz = Stores.xyz(leg);
            assertThat(Math.IEEEremainder(
                            (Double) leg.getAttribute("azimuth")
                                    - Math.toDegrees(Math.atan2(xyz[3] - xyz[0], xyz[4] - xyz[1])),
                            360))
                    .isCloseTo(0, within(1e-3));
        });
    }
}
