package org.gtsurvey.survex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;

class PassagesTest {
    @TempDir
    Path folder;

    @Test
    void wallsAreWhereSurvexportDrawsThem() throws IOException {
        Path dxf = folder.resolve("walls.dxf");
        Outside.run("survexport", "--walls", "--full-coordinates", Testdata.CAVE, dxf);
        List<Coordinate> theirs = new ArrayList<>();
        for (Json line : Outside.gdal(dxf).at("entities", "features").list()) {
            line.at("points")
                    .list()
                    .forEach(point -> theirs.add(
                            new Coordinate(point.at(0).number(), point.at(1).number())));
        }
        List<SimpleFeature> walls = Stores.features(Stores.open(Testdata.CAVE), "walls");
        assertThat(walls).hasSize(8);
        for (SimpleFeature wall : walls) {
            assertThat(Stores.geometry(wall).getCoordinates())
                    .allMatch(ours -> theirs.stream().anyMatch(point -> point.distance(ours) < 0.01));
        }
    }

    @Test
    void aSectionRunsFromLeftToRightAndKeepsWideAndMissingSizes() throws IOException {
        DataStore store = new CaveBytes()
                .station("1", 0, 0, 1000)
                .station("2", 1000, 0, 800)
                .section("1", 100, 40_000, -1, 50, false)
                .section("2", 100, 200, 300, 25, true)
                .open();
        SimpleFeature first = Stores.features(store, "xsections").get(0);
        assertThat(Stores.xyz(first)).containsExactly(0, 1, 10, 0, -400, 10);
        assertThat(Stores.values(first, "dist_left dist_right dist_up dist_down"))
                .containsExactly(1.0, 400.0, null, 0.5);
        assertThat(Stores.values(Stores.features(store, "passages").get(0), "from_stn to_stn floor ceiling"))
                .containsExactly("1", "2", 7.75, 11.0);
        assertThat(Stores.column(store, "walls", "side")).containsExactly("left", "right");
    }

    @Test
    void loneAndHomelessSectionsAreKept() throws IOException {
        DataStore store = new CaveBytes()
                .station("1", 100, 200, 300)
                .section("1", 10, 20, 30, 40, true)
                .section("lost", 50, 60, 70, 80, true)
                .open();
        List<SimpleFeature> sections = Stores.features(store, "xsections");
        assertThat(sections)
                .extracting(each -> Stores.values(each, "station dist_left"))
                .containsExactly(List.of("1", 0.1), List.of("lost", 0.5));
        assertThat(Stores.xyz(sections.get(0))).containsExactly(1, 2, 3, 1, 2, 3);
        assertThat(Stores.geometry(sections.get(1)).isEmpty()).isTrue();
        assertThat(Stores.warnings(store)).contains("no neighbour", "station lost");
    }

    /** So small a lattice is full of hairpins, pitches and repeated stations. */
    @Property(seed = "1")
    void everyStepHasOneValidPolygon(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        CaveBytes cave = new CaveBytes();
        for (int i = 0; i < 12; i++) {
            cave.station(
                    "s" + i,
                    37_000_000 + 100 * random.nextInt(3),
                    470_000_000 + 100 * random.nextInt(3),
                    100 * random.nextInt(3));
            cave.section("s" + i, 150 * random.nextInt(-1, 3), 150 * random.nextInt(-1, 3), 1, 1, false);
        }
        assertThat(Stores.features(cave.open(), "passages")).hasSize(11).allSatisfy(step -> {
            assertThat(Stores.geometry(step).isValid()).isTrue();
            assertThat(Stores.geometry(step).getArea()).isPositive();
            assertThat(Stores.xyz(step)).doesNotContain(Double.NaN);
        });
    }
}
