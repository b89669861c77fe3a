package org.gtsurvey.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.convert.Result;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Files that bend their format's rules and that GDAL opens. Whatever we leave out of one is reported. */
class IrregularVectorsTest {
    private static final String POINT = "{'type': 'Point', 'coordinates': [1, 2]}";

    @TempDir
    Path folder;

    private Path geoJson(String text) throws IOException {
        return Files.writeString(folder.resolve("a.geojson"), text.replace('\'', '"'));
    }

    private Path byGdal(String name, Path source) {
        Outside.requireProgram("ogr2ogr");
        Outside.run("ogr2ogr", folder.resolve(name), source);
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.geojson", "a.gpkg"})
    void ringsThatAreTooShortAreReported(String name) throws IOException {
        Path source = geoJson("""
                {'type': 'MultiPolygon', 'coordinates': [
                  [[[0, 0], [4, 0], [4, 4], [0, 0]], [[2, 1], [2, 1]]],
                  [[[9, 9]], [[5, 5], [6, 5], [6, 6], [5, 5]]]]}""");
        Converted read = Converted.of(source.endsWith(name) ? source : byGdal(name, source));
        assertThat(((Geometry) read.features().get(0).getDefaultGeometry()).getArea())
                .isEqualTo(8);
        assertThat(read.warnings()).contains("too few points was left out (2 times", "has no outline");
    }

    @Test
    void propertiesThatAreNoObjectAreReportedUnlessEmpty() throws IOException {
        Converted read = Converted.of(geoJson("""
                {'type': 'FeatureCollection', 'features': [
                  {'type': 'Feature', 'geometry': null, 'properties': []},
                  {'type': 'Feature', 'geometry': null, 'properties': ['pit']}]}"""));
        assertThat(read.features()).hasSize(2);
        assertThat(read.warnings()).contains("feature 2", "no JSON object").doesNotContain("times");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'type': 'Feature', 'geometry': " + POINT, "'type': 'Point', 'coordinates': [1, 2]"})
    void aGeometryIsNotLostToAListOfFeatures(String members) throws IOException {
        assertThat(Cli.failure(1, "info", geoJson("{'features': [], " + members + "}")))
                .contains("both a geometry and a list of features");
    }

    @Test
    void aCollectionMayHaveAnOutlineOfItsOwn() throws IOException {
        Path file = geoJson("{'type': 'FeatureCollection', 'geometry': " + POINT + ", 'features': [" + POINT + "]}");
        assertThat(Converted.of(file).features()).hasSize(1);
    }

    @Test
    void anUnlistedTableIsNamedAndTheSuggestedCommandListsIt() throws IOException {
        Path file = byGdal("a.gpkg", geoJson(POINT));
        Outside.run("ogrinfo", file, "-sql", "CREATE TABLE unused (note TEXT)");
        assertThat(Converted.of(file).warnings()).isEmpty();

        Outside.run("ogrinfo", file, "-sql", "CREATE TABLE visits AS SELECT 'wet' AS note");
        assertThat(Converted.of(file).warnings()).contains("table visits", "ogr2ogr -oo LIST_ALL_TABLES=YES OUT.gpkg");
        Outside.run("ogr2ogr", "-oo", "LIST_ALL_TABLES=YES", folder.resolve("OUT.gpkg"), file);
        assertThat(Converted.of(Conversion.from(folder.resolve("OUT.gpkg")).layers("visits"))
                        .column("note"))
                .containsExactly("wet");
    }

    @Test
    void theOneLayerThatCannotBeReprojectedIsNamed() throws IOException {
        Path source = geoJson(POINT);
        Path file = byGdal("a.gpkg", source);
        Outside.run("ogr2ogr", "-update", "-nln", "sketch", "-a_srs", "NONE", file, source);
        assertThat(Cli.failure(1, "convert", file, folder.resolve("b.gpkg"), "--to-crs", "EPSG:32631"))
                .contains("layer sketch has no CRS, and others have");
    }

    @ParameterizedTest
    @CsvSource({"0, true", "-1, false"})
    void anUprightFaceInAShapefileIsReported(int eastingOfTop, boolean upright) throws IOException {
        Path source = geoJson("""
                {'type': 'MultiPolygon', 'coordinates': [
                  [[[0, 0, 0], [0, 1, 0], [1, 1, 0], [0, 0, 0]]],
                  [[[0, 0, 0], [X, 0, 1], [0, 1, 0], [0, 0, 0]]]]}""".replace("X", "" + eastingOfTop));
        Result result = Conversion.from(source).to(folder.resolve("a.shp"));
        assertThat(result.warnings().toString().contains("upright face")).isEqualTo(upright);
    }

    @Test
    void anEmptyTableNeedNotStateTheLengthOfItsRecords() throws IOException {
        Path file = byGdal("a.shp", geoJson("{'type': 'FeatureCollection', 'features': []}"));
        byte[] table = new byte[33];
        table[0] = 3;
        table[8] = 33;
        table[32] = '\r';
        Files.write(folder.resolve("a.dbf"), table);
        assertThat(Converted.of(file).features()).isEmpty();
    }
}
