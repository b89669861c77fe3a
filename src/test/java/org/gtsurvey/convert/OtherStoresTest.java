package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.MemoryStoreFactory;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.io.WKTReader;

class OtherStoresTest {
    @TempDir
    Path folder;

    private static DataStore memory() {
        return new org.geotools.data.memory.MemoryDataStore() {
            /** The conversion disposes of what it opened, and the test still has to look inside. */
            @Override
            public void dispose() {}
        };
    }

    private static void assertHoldsTheLegs(DataStore store, String layer) throws IOException {
        List<SimpleFeature> legs = Stores.features(Stores.open(Testdata.CAVE), "legs");
        Function<SimpleFeature, String> summary = leg -> Arrays.toString(Stores.xyz(leg)) + leg.getAttribute("survey");
        assertThat(Stores.features(store, layer).stream().map(summary))
                .containsExactlyInAnyOrderElementsOf(legs.stream().map(summary).toList());
    }

    @Test
    void anyStoreOnTheClassPathIsATarget() throws IOException {
        DataStore target = memory();
        MemoryStoreFactory.STORES.put("target", target);
        Cli.run("convert", Testdata.CAVE, "--store", "memory=target");
        assertThat(target.getTypeNames()).hasSize(6);
        assertHoldsTheLegs(target, "legs");
        assertThat(Cli.failure(1, "convert", Testdata.CAVE, "--store", "memory=target"))
                .contains("--overwrite");
        assertThat(Cli.failure(2, "convert", Testdata.CAVE, "--store", "dbtype=none"))
                .contains("no store takes", "Survex");
    }

    @Test
    void anyStoreIsASourceWhateverItsAxisOrder() throws Exception {
        DataStore source = memory();
        Stores.write(
                source,
                SimpleFeatureTypeBuilder.retype(
                        DataUtilities.createType("places", "name:String,where:Point"), CRS.decode("EPSG:4326", false)),
                List.<Object[]>of(new Object[] {"Ingleton", new WKTReader().read("POINT(54.15 -2.47)")}));
        Conversion.from(source).to(folder.resolve("places.gpkg"));
        Json places = Outside.gdal(folder.resolve("places.gpkg")).at("places");
        assertThat(places.at("features", 0, "points").numbers()).startsWith(-2.47, 54.15);
        assertThat(places.at("epsg").text()).isEqualTo("4326");
    }

    /** These modules are only in the osgeo profile, so even CI may lack them. */
    @ParameterizedTest
    @CsvSource({"Shapefile, url, legs.shp", "GeoPackage, database, legs.gpkg"})
    void geoToolsOwnFileStoresAreTargetsWhenPresent(String name, String key, String file) throws IOException {
        List<String> present = new ArrayList<>();
        DataStoreFinder.getAvailableDataStores().forEachRemaining(factory -> present.add(factory.getDisplayName()));
        Assumptions.assumeTrue(present.contains(name), "GeoTools' " + name + " store is not on the class path");
        Map<String, Object> parameters = key.equals("url")
                ? Map.of(key, folder.resolve(file).toUri().toURL())
                : Map.of(key, folder.resolve(file).toString(), "dbtype", "geopkg");
        Conversion.from(Testdata.CAVE).layers("legs").toStore(parameters);
        DataStore written = DataStoreFinder.getDataStore(parameters);
        assertHoldsTheLegs(written, "legs");
        written.dispose();
    }
}
