package org.gtsurvey.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.survex.layers.CaveRole;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RolesTest {
    private static final List<Role> KNOWN = Stream.<Role>concat(
                    Stream.of(CaveRole.values()), Stream.of(ArchiveRole.values()))
            .toList();

    @TempDir
    Path folder;

    private static Set<Role> assertGuessedAsDeclared(Path file, Object... parameters) throws IOException {
        DataStore store = Stores.open(file, parameters);
        Set<Role> met = new HashSet<>();
        for (String name : store.getTypeNames()) {
            SimpleFeatureType declared = store.getSchema(name);
            // GeoTools' copy has no user data, like a layer from a shapefile.
            assertThat(Role.of(Roles.identified(SimpleFeatureTypeBuilder.copy(declared), KNOWN)))
                    .as(name)
                    .isEqualTo(Role.of(declared));
            met.add(Role.of(declared));
        }
        return met;
    }

    @Test
    void everyRoleIsDeclaredAndCanBeGuessed() throws IOException {
        Set<Role> met = new HashSet<>(assertGuessedAsDeclared(Testdata.CAVE, "surveys", true));
        met.addAll(assertGuessedAsDeclared(Testdata.ALL_TYPES));
        assertThat(met).containsExactlyInAnyOrderElementsOf(KNOWN);
    }

    @TestFactory
    Stream<DynamicTest> theLayersOfRealArchivesAreGuessed() throws IOException {
        return Outside.eachInCorpus("12d", ".*\\.12daz?", RolesTest::assertGuessedAsDeclared);
    }

    /** Strings of solar panels, and a survey of footpaths. */
    @ParameterizedTest
    @ValueSource(
            strings = {"string_id", "string_id string_type", "string_id string_type model", "from_stn to_stn clino"})
    void foreignDirectionsAreNotTurned(String columns) throws IOException {
        String more =
                Stream.of(columns.split(" ")).map(name -> "\"" + name + "\":7,").collect(Collectors.joining());
        Path file = Files.writeString(
                folder.resolve("solar.geojson"),
                Files.readString(Testdata.sample("solar.geojson")).replace("\"string_id\":7,", more));
        Converted moved = Converted.of(Conversion.from(file).toCrs("EPSG:4326"));
        assertThat(Stores.values(moved.features().get(0), "angle bearing")).containsExactly(30.5, 180.5);
    }

    private Path job() throws IOException {
        return Files.writeString(
                folder.resolve("job.12da"),
                "string super { name fence breakline line data_3d { 0 0 1 10 0 2 10 10 3 } point_data { P1 P2 P3 } }");
    }

    @Test
    void aRenamedTableKeepsItsRole() throws IOException {
        Path edited = folder.resolve("job.gpkg");
        Conversion.from(job()).to(edited);
        Outside.run("ogrinfo", edited, "-sql", "ALTER TABLE vertices RENAME TO pegs");
        Path back = folder.resolve("back.12da");
        assertThat(Conversion.from(edited).to(back).warnings()).isEmpty();
        DataStore store = Stores.open(back);
        assertThat(store.getTypeNames()).containsExactly("lines", "vertices");
        assertThat(Stores.xyz(Stores.features(store, "lines").get(0))).containsExactly(0, 0, 1, 10, 0, 2, 10, 10, 3);
        assertThat(Stores.column(store, "vertices", "point_id")).containsExactly("P1", "P2", "P3");
    }

    @Test
    void aCopyByOgr2ogrKeepsTheRolesAndNotes() throws IOException {
        Path cave = Outside.cavern(folder, "*title \"Pot & <Sink>\"\na b 10 0 0\n");
        Conversion.from(cave).to(folder.resolve("cave.gpkg"));
        Outside.run("ogr2ogr", folder.resolve("copy.gpkg"), folder.resolve("cave.gpkg"));
        Conversion.from(folder.resolve("copy.gpkg")).to(folder.resolve("back.3d"));
        assertThat(Outside.run("dump3d", folder.resolve("back.3d"))).contains("TITLE \"Pot & <Sink>\"");
        Conversion.from(job()).to(folder.resolve("job.gpkg"));
        Outside.run("ogr2ogr", folder.resolve("pegs.gpkg"), folder.resolve("job.gpkg"), "vertices", "-nln", "pegs");
        assertThat(Role.of(Converted.of(folder.resolve("pegs.gpkg")).store().getSchema("pegs")))
                .isEqualTo(ArchiveRole.VERTICES);
    }

    @Test
    void mergingOtherDataIntoOurLayerIsReported() throws IOException {
        Path paths = Files.copy(Testdata.sample("solar.geojson"), folder.resolve("legs.geojson"));
        assertThat(Converted.of(Conversion.from(Testdata.CAVE).and(paths)).warnings())
                .contains("layer legs: other data was merged into one of our layers");
    }

    @Test
    void renamedVerticesInAShapefileDrawAWarning() throws IOException {
        Path shapes = folder.resolve("job.shp");
        Conversion.from(job()).to(shapes);
        for (String part : List.of(".shp", ".shx", ".dbf", ".cpg")) {
            Files.move(shapes.resolve("vertices" + part), shapes.resolve("pegs" + part));
        }
        assertThat(Conversion.from(shapes)
                        .to(folder.resolve("back.12da"))
                        .warnings()
                        .toString())
                .contains("once named vertices");
    }
}
