package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.data.DataUtilities;
import org.geotools.data.memory.MemoryDataStore;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The box and the filter reach the input's store, whatever steps lie between. */
class SelectingTest {
    @TempDir
    Path folder;

    private final List<Filter> asked = new ArrayList<>();

    /** Two pegs, of which the second lies far off the surface. The geometry has neither our name nor our place. */
    private Conversion pegs() throws Exception {
        DataStore store = new MemoryDataStore() {
            @Override
            protected ContentFeatureSource createFeatureSource(ContentEntry entry, Query query) {
                return new org.geotools.data.memory.MemoryFeatureStore(entry, query) {
                    @Override
                    protected FeatureReader<SimpleFeatureType, SimpleFeature> getReaderInternal(Query wanted)
                            throws IOException {
                        asked.add(wanted.getFilter());
                        return super.getReaderInternal(wanted);
                    }
                };
            }
        };
        Stores.write(
                store,
                DataUtilities.createType("pegs", "label:String,place:Point"),
                List.of(
                        new Object[] {"near", Geometries.point(5, 5, 4)},
                        new Object[] {"far", Geometries.point(500, 5, 4)}));
        asked.clear();
        return Conversion.from(store);
    }

    private Path ground() throws IOException {
        return Files.writeString(
                folder.resolve("ground.asc"), "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 5\n10 10\n10 10\n");
    }

    static Stream<Arguments> cases() {
        return Stream.of("surface", "2d", "fill-z", "merge")
                .flatMap(step -> Stream.of("", "BBOX(the_geom, 0, 0, 10, 10)", "label = 'near'")
                        .map(where -> Arguments.of(step, where)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theStoreIsAskedOnlyForWhatIsWanted(String step, String where) throws Exception {
        Conversion conversion = switch (step) {
            case "surface" -> pegs().surface(ground());
            case "2d" -> pegs().twoDimensional(true);
            case "fill-z" -> pegs().fillZ(1);
            default -> pegs().and(Testdata.UNPLACED_CAVE);
        };
        Converted kept = Converted.of(
                (where.isEmpty() ? conversion.bbox(0, 0, 10, 10) : conversion.where(where)).layers("pegs"));
        assertThat(kept.column("label")).containsExactly("near");
        assertThat(asked).isNotEmpty().doesNotContain(Filter.INCLUDE);
        assertThat(kept.warnings()).doesNotContain("off the surface");
    }

    @Test
    void aFeatureThatOnlyItsUnknownCoverDropsIsWarnedOf() throws Exception {
        Converted kept = Converted.of(pegs().surface(ground()).where("cover > 5 AND label <> 'other'"));
        assertThat(kept.column("cover")).containsExactly(6.0);
        assertThat(kept.warnings()).contains("off the surface");
    }

    @Test
    void aCaveWarnsOnlyOfTheLegsThatItKeeps() throws IOException {
        Path cave = Outside.cavern(folder, "*fix a 2 2 0\na b 3 90 0\nb c 90 90 0\n");
        assertThat(Conversion.from(cave)
                        .surface(ground())
                        .where("length < 5")
                        .to(folder.resolve("short.3d"))
                        .warnings())
                .isEmpty();
        assertThat(Conversion.from(cave)
                        .surface(ground())
                        .to(folder.resolve("all.3d"))
                        .warnings()
                        .toString())
                .contains("off the surface");
    }
}
