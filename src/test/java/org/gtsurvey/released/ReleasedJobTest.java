package org.gtsurvey.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtsurvey.released.Rows.assertLayer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A 12d job that b643d09 wrote opens whole, and goes back to .12da as our own layers, although its GeoPackages do not say what each layer is. The tables are worked out from sources/job.12da.
 */
class ReleasedJobTest {
    private static final Path SOURCE = SecondRelease.FOLDER.resolve("sources/job.12da");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"job.12da", "job.12daz", "job.4da", "job.gpkg", "rebuilt.12da"})
    void opensWhole(String name) throws IOException {
        assertJob(Converted.of(SecondRelease.file(name, folder)).store());
    }

    @ParameterizedTest
    @ValueSource(strings = {"job.12da", "job.12daz", "job.4da"})
    void aCopyHasEveryValueOfItsSource(String name) throws IOException {
        assertThat(Rows.cells(Stores.open(SecondRelease.file(name, folder))))
                .containsExactlyElementsOf(Rows.cells(Stores.open(SOURCE)));
    }

    /** The layers of models.gpkg are named for their models, as Drains_pipes. */
    @ParameterizedTest
    @ValueSource(strings = {"job.gpkg", "models.gpkg"})
    void aGeoPackageGoesBack(String name) throws IOException {
        Path back = folder.resolve("back.12da");

        // The job was drawn at 0, 0 and given a map grid.
        assertThat(Cli.run("convert", SecondRelease.file(name, folder), back).err())
                .hasLineCount(1)
                .contains("the data is near 0, 0", "EPSG:7856");
        assertRebuilt(back);
    }

    /** We read no meshes, so this holds the stored one, and one made today from the GeoPackage, to the tin. */
    @Test
    void aMeshHasTheTin() throws IOException {
        Path today = folder.resolve("ground.2dm");
        Cli.run(
                "convert",
                SecondRelease.file("job.gpkg", folder),
                today,
                "--layer=triangles",
                "--where=tin = 'ground'");

        for (Path mesh : List.of(SecondRelease.file("ground.2dm", folder), today)) {
            List<String> lines = Files.readAllLines(mesh);
            Map<String, String> nodes = lines.stream()
                    .filter(line -> line.startsWith("ND "))
                    .map(line -> line.split(" ", 3))
                    .collect(Collectors.toMap(node -> node[1], node -> node[2]));
            assertThat(lines.stream()
                            .filter(line -> line.startsWith("E3T "))
                            .map(line -> Stream.of(line.split(" "))
                                    .skip(2)
                                    .limit(3)
                                    .map(nodes::get)
                                    .toList()))
                    .as("anticlockwise triangles of %s", mesh)
                    .containsExactly(List.of("0 0 0", "10 10 3", "0 10 1"), List.of("0 0 0", "10 0 2", "10 10 3"));
        }
    }

    /** Holds an archive that was put together from layers to the tables, and to every value of the source. */
    static void assertRebuilt(Path archive) throws IOException {
        DataStore back = Stores.open(archive);

        assertJob(back);
        assertThat(comparable(back)).containsExactlyInAnyOrderElementsOf(comparable(Stores.open(SOURCE)));
    }

    /** The older kinds of alignment are rebuilt as super alignments, and a full_tin as a tin. */
    private static List<String> comparable(DataStore store) throws IOException {
        return Rows.cells(store).stream()
                .map(cell -> cell.replaceFirst("(?<=string_type String )(alignment|pipeline)$", "super_alignment")
                        .replaceFirst("(?<=tin_type String )full_tin$", "tin"))
                .toList();
    }

    private static void assertJob(DataStore store) throws IOException {
        assertThat(Stores.code(Stores.crs(store))).isEqualTo(7856);
        assertStrings(store);
        assertDetails(store);
        assertAlignments(store);
        assertDrainage(store);
        assertLayer(store, "triangles", """
                tin | member | colour | xyz
                ground | null | brown | 0 0 0 0 10 1 10 10 3 0 0 0
                ground | null | red | 0 0 0 10 10 3 10 0 2 0 0 0
                pad | null | green | 2 2 9 2 6 9 6 6 9 2 2 9
                finished | ground | brown | 0 0 0 0 10 1 10 10 3 0 0 0
                finished | ground | red | 0 0 0 10 10 3 10 0 2 0 0 0
                finished | pad | green | 2 2 9 2 6 9 6 6 9 2 2 9
                wall | null | grey | 0 0 0 5 0 0 5 0 2 0 0 0
                """);
    }

    private static void assertStrings(DataStore store) throws IOException {
        assertLayer(store, "lines", """
                model | string_name | string_type | colour | curved | model_Owner | Size_m | Asset_Key | ends
                Old Types | contour | 2d | green | false | Café | null | null | 0 0 12 to 30 40 12
                Old Types | kerb | 3d | dark blue | false | Café | null | null | 0 0 1 to 10 10 NaN
                Old Types | notes | 4d | green | false | Café | null | null | 0 0 1 to 0 9 3
                Old Types | main | pipe | green | false | Café | null | null | 0 0 -1 to 0 20 -2
                Old Types | batter | interface | green | false | Café | null | null | 0 0 1 to 3 4 2
                Old Types | bend | polyline | green | true | Café | null | null | 0 0 0 to 10 10 4
                Old Types | sweep | arc | green | true | Café | null | null | 10 0 0 to 0 -10 3
                Super Strings | culvert | super | green | false | null | 1.5 | 9007199254740993 | 0 0 1 to 10 0 2
                Super Strings | duct | super | green | false | null | null | null | 0 0 4 to 0 8 4
                Super Strings | bowtie | super | green | false | null | null | null | 0 0 NaN to 0 0 NaN
                """);
        assertLayer(store, "polygons", """
                string_name | string_type | curved
                tank | circle | true
                tree | feature | true
                slab | face | false
                sheet | plot_frame | false
                pond | super | true
                """);
        assertLayer(store, "points", """
                string_name | point_id | xyz
                tree | null | 50 50 9
                spots | A | 1 1 1
                spots | B | 2 2 2
                """);
    }

    private static void assertDetails(DataStore store) throws IOException {
        assertLayer(store, "texts", """
                text | angle | size | xyz
                first | 30 | 2.5 | 0 0 1
                last | 30 | 2.5 | 0 9 3
                He said "no" \\ twice | 90 | 3.5 | 1 2 3
                inlet | 10 | 1 | 0 0 1
                outlet | 10 | 1 | 20 0 3
                barrel | 0 | 2 | 5 0 1.5
                """);
        assertLayer(store, "vertices", """
                string_name | point_id | Code | symbol_style | xyz
                batter | null | null | null | 0 0 1
                batter | null | null | null | 3 4 2
                culvert | 101 | HW | Cross | 0 0 1
                culvert | P 2 | null | null | 10 0 2
                culvert | 103 | EW | Dot | 20 0 3
                """);
        assertLayer(store, "segments", """
                string_name | radius | diameter | culvert_width | Cells | ends
                bend | 10 | null | null | null | 0 0 0 to 10 10 4
                culvert | null | 0.45 | 1.2 | 2 | 0 0 1 to 10 0 2
                culvert | -5 | 0.6 | 1.5 | 1 | 10 0 2 to 20 0 3
                pond | 10 | null | null | null | 0 0 NaN to 10 10 NaN
                """);
    }

    /** A quarter circle of radius 100 is 157.079633 long. */
    private static void assertAlignments(DataStore store) throws IOException {
        assertLayer(store, "alignments", """
                string_name | start_ch | end_ch | ends
                old | 1000 | 1357.079633 | 0 0 10 to 200 200 NaN
                rising | 0 | 50 | 0 0 1 to 30 40 2
                solved | -20 | 50 | -20 0 5 to 49.921931 -2.081009 NaN
                """);
        assertLayer(store, "elements", """
                string_name | kind | start_ch | end_ch | radius
                old | straight | 1000 | 1100 | null
                old | arc | 1100 | 1257.079633 | -100
                old | straight | 1257.079633 | 1357.079633 | null
                rising | straight | 0 | 50 | null
                solved | straight | -20 | 0 | null
                solved | transition | 0 | 50 | 200
                """);
        assertLayer(store, "profiles", """
                string_name | kind | start_ch | end_ch | start_grade | end_grade | start_z | end_z
                old | grade | 1000 | 1050 | 2 | 2 | 10 | 11
                old | parabola | 1050 | 1150 | 2 | -2 | 11 | 11
                old | grade | 1150 | 1300 | -2 | -2 | 11 | 8
                rising | grade | 0 | 50 | 2 | 2 | 1 | 2
                solved | grade | -20 | 0 | 0 | 0 | 5 | 5
                solved | parabola | 0 | 40 | 0 | 4 | 5 | 5.8
                """);
        // The first has 36 multiples of 10, a tangent point and an end. The others have 6 and 8 multiples.
        assertThat(Stores.features(store, "chainages")).hasSize(38 + 6 + 8);
    }

    private static void assertDrainage(DataStore store) throws IOException {
        assertLayer(store, "pits", """
                pit_name | diameter | top_level | Lid | xyz
                MH1 | 1.05 | 11 | Class D | 0 0 11
                MH2 | null | 10.5 | null | 30 0 10.5
                MH3 | null | 10 | null | 30 40 10
                """);
        assertLayer(store, "pipes", """
                pipe_name | us_pit | ds_pit | diameter | us_hgl | flow_volume | xyz
                P1 | MH1 | MH2 | 0.15 | 9.1 | 0.014 | 0 0 9 30 0 8.6
                P2 | MH2 | MH3 | 0.225 | null | null | 30 0 8.4 30 10 8.3 30 40 8
                """);
        assertLayer(store, "connections", """
                connection_name | kind | grade | ends
                Lot 1 | property_control | 60 | 10 0 8.9 to 10 -12 9.1
                HC1 | house_connection | null | 20 0 9.2 to 20 4 9.2
                """);
    }
}
