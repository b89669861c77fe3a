package org.gtsurvey.host.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.util.URLs;
import org.gtsurvey.survex.SurvexFolderDataStoreFactory;

/** What a store that is left running relies on in its host: the finder among other stores, collections and converters. */
final class Serving {
    private Serving() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        Files.copy(Path.of("testdata/survex/demo.3d"), folder.resolve("demo.3d"));
        Files.copy(Path.of("testdata/survex/snipe.3d"), folder.resolve("snipe.3d"));
        Map<String, String> stored = Map.of("folder", folder.toString(), "filetype", "Survex", "crs", "EPSG:27700");
        assertThat(URLs.urlToFile((URL) SurvexFolderDataStoreFactory.FOLDER.lookUp(stored)))
                .isEqualTo(folder.toFile());
        SimpleFeatureSource legs = DataStoreFinder.getDataStore(stored).getFeatureSource("legs");
        assertThat(DataUtilities.list(legs.getFeatures()))
                .extracting(leg -> leg.getAttribute("source_file"))
                .containsOnly("demo.3d");
        Query none = new Query("legs");
        none.setMaxFeatures(0);
        assertThat(legs.getFeatures(none).isEmpty()).isTrue();

        String line = "string 3d { attributes { %s } data { 0 0 0 1 1 1 } }\n";
        Path job = Files.writeString(folder.resolve("job.12da"), line.formatted("integer n 1"));
        DataStore store = DataStoreFinder.getDataStore(Map.of("url", job.toUri().toURL()));
        SimpleFeatureSource held = store.getFeatureSource("lines");
        Files.writeString(job, line.formatted("real n 2") + line.formatted("real n 2.5"));
        assertThat(DataUtilities.list(held.getFeatures()))
                .extracting((SimpleFeature each) -> each.getAttribute("n"))
                .containsExactly(2, null);
        System.out.println("passed");
    }
}
