package org.gtsurvey.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.DataAccessFactory;
import org.geotools.api.data.DataAccessFinder;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.FeatureStore;
import org.geotools.api.data.FileDataStoreFactorySpi;
import org.geotools.api.data.FileDataStoreFinder;
import org.geotools.coverage.grid.io.AbstractGridCoverage2DReader;
import org.gtsurvey.survex.SurvexDataStoreFactory;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Testdata;
import org.gtsurvey.twelved.TwelveDDataStoreFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choices that GeoServer's upload controllers make, replayed on the real finders, and what the manual says of them. */
class RestUploadTest {
    @TempDir
    Path folder;

    /** GeoServer takes the first of these, and their order is not defined. */
    private static List<FileDataStoreFactorySpi> claimants(String extension) {
        List<DataAccessFactory> all = new ArrayList<>();
        DataAccessFinder.getAvailableDataStores().forEachRemaining(all::add);
        return all.stream()
                .filter(FileDataStoreFactorySpi.class::isInstance)
                .map(FileDataStoreFactorySpi.class::cast)
                .filter(factory -> Stream.of(factory.getFileExtensions()).anyMatch(("." + extension)::equalsIgnoreCase))
                .toList();
    }

    /** A first upload gives the store the type of the extension's claimant. A second is kept only if that type is the extension. */
    @ParameterizedTest
    @CsvSource({"3d, Survex", "12da, 12d", "12daz, 12d", "4da, 12d"})
    void theManualWarnsOfEachUploadThatDeletes(String extension, String type) throws IOException {
        assertThat(claimants(extension))
                .extracting(DataAccessFactory::getDisplayName)
                .containsExactly(type)
                .doesNotContain(extension);
        String manual = Files.readString(Path.of("docs/geoserver.md"));
        assertThat(manual.substring(manual.indexOf("**Do not upload"), manual.indexOf("deletes your file")))
                .contains("file." + extension + "`");
        assertThat(manual.lines().filter(line -> line.contains(" -T ")))
                .isNotEmpty()
                .noneMatch(line -> line.contains("/file." + extension));
    }

    /** A store type named after an extension could only be chosen by taking these answers away from programs. */
    @Test
    void theClaimantsAreTheFactoriesThatProgramsGetFromBothFinders() {
        Map.of("3d", SurvexDataStoreFactory.class, "12da", TwelveDDataStoreFactory.class)
                .forEach((extension, released) -> {
                    assertThat(claimants(extension)).singleElement().isInstanceOf(released);
                    assertThat(DataStoreFinder.getAvailableDataStores())
                            .toIterable()
                            .containsAll(claimants(extension));
                    assertThat(FileDataStoreFinder.getDataStoreFactory(extension))
                            .isInstanceOf(released);
                });
        assertThat(FileDataStoreFinder.getAvailableFileExtentions()).contains(".3d", ".12da", ".12daz", ".4da");
    }

    /** GeoServer then tries to import the upload into the store, skips each layer that it cannot write, and removes the file. */
    @Test
    void aSecondUploadFindsNoLayerToImportInto() throws IOException {
        Path file = Files.copy(Testdata.CAVE, folder.resolve("cave.3d"));
        DataStore store = claimants("3d")
                .get(0)
                .createDataStore(Map.of("url", file.toUri().toURL()));
        assertThat(store.getTypeNames()).isNotEmpty();
        for (String layer : store.getTypeNames()) {
            assertThat(store.getFeatureSource(layer)).isNotInstanceOf(FeatureStore.class);
        }
    }

    /** GeoServer saves the upload as {@code STORE.leveller}, and finds the layer to update by the coverage's name. */
    @Test
    void aLevellerUploadOpensUnderGeoServersNameForItEachTime() throws IOException {
        Path saved = folder.resolve("peak.leveller");
        for (Path upload : List.of(Testdata.HILL, Testdata.HILL_BLOCK)) {
            Files.copy(upload, saved, StandardCopyOption.REPLACE_EXISTING);
            assertThat(Grids.format("Leveller").accepts(saved.toFile())).isTrue();
            AbstractGridCoverage2DReader reader =
                    Grids.format("Leveller").getReader(saved.toUri().toURL());
            assertThat(reader.getGridCoverageNames()).containsExactly("peak");
            assertThat(reader.getOriginalEnvelope())
                    .isEqualTo(Grids.open(upload).getOriginalEnvelope());
            reader.dispose();
        }
    }
}
