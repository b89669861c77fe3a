package org.gtsurvey.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtsurvey.released.Rows.assertLayer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A cave that b643d09 wrote opens whole, and goes back to .3d as our own layers, although its files do not say what each layer is. The expected values are what dump3d lists in cavern's own file.
 */
class ReleasedCaveTest {
    static final Path SOURCE = SecondRelease.FOLDER.resolve("sources/cave.3d");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"cave.3d", "cave.gpkg"})
    void opensWhole(String name) throws IOException {
        Converted read = Converted.of(SecondRelease.file(name, folder));

        assertThat(read.warnings()).isEmpty();
        assertCave(read.store());
    }

    @Test
    void aGeoPackageGoesBack() throws IOException {
        DataStore back = Stores.open(backFrom("cave.gpkg"));

        assertCave(back);
        assertThat(((Diagnostics) back).getFacts()).containsEntry("title", "Second cave");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cave.3d", "cave.gpkg"})
    void survexSeesWhatCavernWrote(String name) throws IOException {
        assertThat(dump(backFrom(name))).containsExactlyElementsOf(dump(SOURCE));
    }

    @Test
    void aMergedGeoPackageGoesBack() throws IOException {
        String items = "(LEG|ERROR_INFO|NODE|XSECT).*";

        assertThat(dump(backFrom("club.gpkg")).stream().filter(line -> line.matches(items)))
                .containsExactlyInAnyOrderElementsOf(Stream.of(SOURCE, Path.of("testdata/released/cave.3d"))
                        .flatMap(cave -> dump(cave).stream())
                        .filter(line -> line.matches(items))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"legs.shp", "legs.geojson"})
    void legsAloneOpenAndGoBack(String name) throws IOException {
        Path file = SecondRelease.file(name, folder);
        Path back = folder.resolve("back.3d");
        Conversion.from(file).toCrs("EPSG:27700").to(back);

        assertThat(Converted.of(file).column("to_stn")).hasSize(9).startsWith("swallet.2", "swallet.3", "swallet.4");
        // GeoJSON is in degrees of WGS 84, and the trip there and back may change the last centimetre.
        assertLegs(Stores.open(back), name.endsWith(".geojson") ? 0.011 : 1e-9);
    }

    private Path backFrom(String name) throws IOException {
        Path back = folder.resolve("back.3d");
        assertThat(Cli.run("convert", SecondRelease.file(name, folder), back).err())
                .isEmpty();
        return back;
    }

    static List<String> dump(Path cave) {
        return Outside.run("dump3d", "-d", "-l", cave).lines().toList();
    }

    private static void assertLegs(DataStore store, double tolerance) throws IOException {
        assertLayer(store, "legs", """
                survey | style | surface | duplicate | splay | date_from | date_to | error
                swallet | normal | false | false | false | 2024-05-17 | 2024-05-17 | 0.96
                swallet | normal | false | false | false | 2024-05-17 | 2024-05-17 | 0.96
                swallet | normal | false | false | false | 2024-05-17 | 2024-05-17 | 0.96
                swallet | normal | false | false | false | 2024-05-17 | 2024-05-17 | 0.96
                swallet | normal | false | false | false | 2024-05-17 | 2024-05-17 | null
                swallet | normal | false | false | true | 2024-05-17 | 2024-05-17 | null
                swallet | normal | true | false | false | 2024-05-17 | 2024-05-17 | null
                inlet.sump | diving | false | false | false | 1998-07-01 | 1998-07-09 | null
                inlet.sump | cartesian | false | true | false | 1999-01-02 | 1999-01-02 | null
                """);
        double[][] ends = {
            {371_000, 476_000, 300, 371_000, 476_010.02, 300},
            {371_000, 476_010.02, 300, 371_020, 476_010.2, 300},
            {371_020, 476_010.2, 300, 371_020, 475_999.82, 300},
            {371_020, 475_999.82, 300, 371_000, 476_000, 300},
            {371_020, 476_010.2, 300, 371_020, 476_010.2, 295},
            {371_020, 476_010.2, 295, 371_020, 476_008.2, 295},
            {371_000, 476_000, 300, 370_992, 476_000, 300},
            {371_020, 476_010.2, 300, 371_024, 476_010.2, 297},
            {371_024, 476_010.2, 297, 371_025, 476_012.2, 296},
        };
        for (int leg = 0; leg < ends.length; leg++) {
            Stores.assertClose(Stores.xyz(Stores.features(store, "legs").get(leg)), tolerance, ends[leg]);
        }
    }

    private static void assertCave(DataStore store) throws IOException {
        assertThat(Stores.code(Stores.crs(store))).isEqualTo(27700);
        assertLegs(store, 1e-9);
        assertLayer(store, "stations", """
                station | surface | underground | entrance | exported | fixed | anonymous | wall | xyz
                swallet.1 | true | true | true | false | true | false | false | 371000 476000 300
                swallet.2 | false | true | false | false | false | false | false | 371000 476010.02 300
                swallet.3 | false | true | false | true | false | false | false | 371020 476010.2 300
                swallet.4 | false | true | false | false | false | false | false | 371020 475999.82 300
                swallet.5 | false | true | false | false | false | false | false | 371020 476010.2 295
                swallet.6 | true | false | false | false | false | false | false | 370992 476000 300
                null | false | true | false | false | false | true | true | 371020 476008.2 295
                inlet.sump.1 | false | true | false | true | false | false | false | 371020 476010.2 300
                inlet.sump.2 | false | true | false | false | false | false | false | 371024 476010.2 297
                inlet.sump.3 | false | true | false | false | false | false | false | 371025 476012.2 296
                """);
        assertLayer(store, "traverses", """
                legs | length | error | error_h | error_v
                4 | 60.4 | 0.96 | 1.31 | 0
                """);
        assertLayer(store, "xsections", """
                passage | station | dist_left | dist_right | dist_up | dist_down | date_from
                1 | swallet.4 | 2 | 2 | 1 | 1 | 2024-05-17
                1 | swallet.1 | 0.25 | 0.75 | 1 | 0 | 2024-05-17
                2 | swallet.1 | 1 | 2 | 3 | 4 | 2024-05-17
                2 | swallet.2 | 0.5 | 1.5 | 2.5 | 3.5 | 2024-05-17
                2 | swallet.3 | 1 | null | 2 | 0 | 2024-05-17
                """);
        assertLayer(store, "walls", """
                passage | side
                1 | left
                1 | right
                2 | left
                2 | right
                """);
        assertLayer(store, "passages", """
                from_stn | to_stn | floor | ceiling
                swallet.4 | swallet.1 | 299 | 301
                swallet.1 | swallet.2 | 296 | 303
                swallet.2 | swallet.3 | 296.5 | 302.5
                """);
    }
}
