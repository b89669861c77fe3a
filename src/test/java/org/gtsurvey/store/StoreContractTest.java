package org.gtsurvey.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.FeatureWriter;
import org.geotools.api.data.FileDataStore;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.data.SimpleFeatureStore;
import org.geotools.api.data.Transaction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.Filter;
import org.geotools.data.DataUtilities;
import org.geotools.data.DefaultTransaction;
import org.geotools.filter.text.ecql.ECQL;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.survex.SurvexDataStoreFactory;
import org.gtsurvey.survex.SurvexFolderDataStoreFactory;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.gtsurvey.twelved.TwelveDFolderDataStoreFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

class StoreContractTest {
    @TempDir
    Path folder;

    @Test
    void everyWayOfWritingToAnOpenedFileIsRefused() throws IOException {
        FileDataStore store = (FileDataStore) Stores.open(Testdata.UNPLACED_CAVE);
        SimpleFeatureType type = store.getSchema();
        for (ThrowingCallable write : List.<ThrowingCallable>of(
                () -> store.createSchema(type),
                () -> store.updateSchema(type),
                () -> store.getFeatureWriter(Transaction.AUTO_COMMIT),
                () -> store.getFeatureWriter(Filter.INCLUDE, Transaction.AUTO_COMMIT),
                () -> store.getFeatureWriter("legs", Transaction.AUTO_COMMIT),
                () -> store.getFeatureWriterAppend(Transaction.AUTO_COMMIT))) {
            assertThatIOException().isThrownBy(write).withMessageContainingAll("snipe.3d", "is read only");
        }
        assertThatIOException()
                .isThrownBy(() -> new SurvexFolderDataStoreFactory().createNewDataStore(Map.of("folder", folder)))
                .withMessageContaining("read only");
    }

    @Test
    void theDefaultLayerOfACaveIsItsLegs() throws IOException {
        URL url = Testdata.UNPLACED_CAVE.toUri().toURL();
        assertThat(new SurvexDataStoreFactory().getTypeName(url)).isEqualTo("legs");
        FileDataStore store = new SurvexDataStoreFactory().createDataStore(url);
        assertThat(store.getNames()).extracting(Name::getLocalPart).startsWith("legs", "stations");
        try (FeatureReader<SimpleFeatureType, SimpleFeature> reader = store.getFeatureReader()) {
            assertThat(reader.next().getID()).isEqualTo("legs.1");
        }
    }

    @Test
    void descriptionsNameTheExtensions() {
        assertThat(new SurvexFolderDataStoreFactory().getDescription()).contains("folder", "*.3d");
        assertThat(new TwelveDFolderDataStoreFactory().getDescription()).contains("folder", "*.12da");
    }

    @Test
    void aNewFileIsReadWithWhatItsTransactionHasAdded() throws Exception {
        DataStore store = Stores.create(folder.resolve("new.12da"));
        SimpleFeatureType type = DataUtilities.createType("pegs", "the_geom:Point,peg:Integer");
        Stores.write(store, type, List.of(new Object[] {Geometries.point(1, 2, 3), 1}, new Object[] {
            Geometries.point(4, 6, 3), 2
        }));
        SimpleFeatureStore pegs = (SimpleFeatureStore) store.getFeatureSource("pegs");
        Query later = new Query("pegs", ECQL.toFilter("peg > 1"));
        try (Transaction transaction = new DefaultTransaction()) {
            try (FeatureWriter<SimpleFeatureType, SimpleFeature> writer =
                    store.getFeatureWriterAppend("pegs", transaction)) {
                writer.next().setAttributes(new Object[] {Geometries.point(9, 7, 3), 3});
                writer.write();
                writer.next();
                writer.remove();
                assertThatIOException().isThrownBy(writer::write).withMessageContaining("no feature to write");
            }
            pegs.setTransaction(transaction);
            assertThat(Stores.features(pegs, later))
                    .extracting(peg -> peg.getAttribute("peg"))
                    .containsExactly(2, 3);
            assertThat(pegs.getCount(later)).isEqualTo(2);
            assertThat(new Envelope(pegs.getBounds(later))).isEqualTo(new Envelope(4, 9, 6, 7));
            assertThat(Stores.column(store, "pegs", "peg")).containsExactly(1, 2);
            transaction.rollback();
            assertThat(pegs.getCount(later)).isEqualTo(1);
        }
    }

    @Test
    void aQueryForNoFeaturesIsEmpty(@TempDir Path scratch) throws IOException {
        SimpleFeatureSource read = Stores.open(Testdata.CAVE).getFeatureSource("legs");
        DataStore made = Stores.create(scratch.resolve("new.3d"));
        Stores.write(
                made,
                read.getSchema(),
                List.<Object[]>of(
                        Stores.features(read, Query.ALL).get(0).getAttributes().toArray()));
        for (SimpleFeatureSource source : List.of(read, made.getFeatureSource("legs"))) {
            for (int limit : new int[] {0, 1}) {
                Query query = new Query("legs");
                query.setMaxFeatures(limit);
                assertThat(source.getFeatures(query).isEmpty()).isEqualTo(limit == 0);
                assertThat(source.getFeatures(query).size()).isEqualTo(limit);
            }
        }
    }
}
