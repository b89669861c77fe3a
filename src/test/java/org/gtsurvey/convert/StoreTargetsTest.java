package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.Query;
import org.geotools.api.data.Transaction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.memory.MemoryDataStore;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.gtsurvey.Warning;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a copy into a store must not lose. */
class StoreTargetsTest {
    @TempDir
    Path folder;

    /** A store of the demo cave whose last layer fails on one of its readings. */
    private static DataStore failingAtReading(int failing) throws IOException {
        AtomicInteger readings = new AtomicInteger();
        MemoryDataStore store = new MemoryDataStore() {
            @Override
            protected ContentFeatureSource createFeatureSource(ContentEntry entry, Query query) {
                return new org.geotools.data.memory.MemoryFeatureStore(entry, query) {
                    @Override
                    protected FeatureReader<SimpleFeatureType, SimpleFeature> getReaderInternal(Query asked)
                            throws IOException {
                        if (entry.getTypeName().equals("walls") && readings.incrementAndGet() == failing) {
                            throw new IOException("the disk went away");
                        }
                        return super.getReaderInternal(asked);
                    }
                };
            }
        };
        Conversion.from(Testdata.CAVE).to(store);
        readings.set(0);
        return store;
    }

    private static List<String> legsOf(DataStore store) throws IOException {
        return Stores.features(store, "legs").stream()
                .map(leg -> Arrays.toString(Stores.xyz(leg)) + leg.getAttribute("date_from"))
                .sorted()
                .toList();
    }

    /** A store that changes the features of a layer on their way out. */
    private static DataStore givingBack(Consumer<List<SimpleFeature>> change) {
        return new MemoryDataStore() {
            @Override
            public FeatureReader<SimpleFeatureType, SimpleFeature> getFeatureReader(
                    Query query, Transaction transaction) throws IOException {
                List<SimpleFeature> features = new ArrayList<>(Stores.features(this, query.getTypeName()));
                change.accept(features);
                return DataUtilities.reader(features);
            }
        };
    }

    private static List<Warning> warningsOfCopy(DataStore target) throws IOException {
        DataStore source = new MemoryDataStore();
        Stores.write(
                source,
                Schemas.ofFile("pits", null, List.of(new Column("north", Double.class, null))),
                List.of(new Object[] {1.0 / 30}, new Object[] {6_000_000.001}, new Object[] {1e-20}));
        return Conversion.from(source).to(target).warnings();
    }

    private static DataStore roundingTo(int decimals) {
        return givingBack(features -> features.forEach(pit -> pit.setAttribute(
                "north",
                Double.valueOf(String.format(Locale.ROOT, "%." + decimals + "f", pit.getAttribute("north"))))));
    }

    @Test
    void anyTargetIsJudgedByWhatItGivesBack() throws IOException {
        assertThat(warningsOfCopy(givingBack(Collections::reverse))).isEmpty();
        assertThat(warningsOfCopy(roundingTo(15)))
                .extracting(Warning::message, warning -> (long) warning.count())
                .containsExactly(tuple("pits: the target changed a value of north", 1L));
        assertThat(warningsOfCopy(roundingTo(2)))
                .extracting(warning -> (long) warning.count())
                .containsExactly(3L);
        assertThat(warningsOfCopy(givingBack(features -> features.remove(0))))
                .extracting(Warning::message)
                .containsExactly("pits: the target gives back 1 fewer feature than were written");
        assertThat(warningsOfCopy(givingBack(features -> {
                    throw new UnsupportedOperationException("it only writes");
                })))
                .singleElement()
                .asString()
                .contains("cannot be read back", "it only writes");
    }

    @Test
    void theOldLayersSurviveAFailureOfTheInput() throws IOException {
        DataStore target = Converted.of(Testdata.UNPLACED_CAVE).store();
        assertThatThrownBy(() ->
                        Conversion.from(failingAtReading(1)).overwrite(true).to(target))
                .hasMessageContaining("the disk went away");
        assertThat(legsOf(target)).isEqualTo(legsOf(Stores.open(Testdata.UNPLACED_CAVE)));
    }

    @Test
    void theInputIsNotNeededOnceALayerHasBeenDropped() throws IOException {
        DataStore target = Converted.of(Testdata.UNPLACED_CAVE).store();
        Conversion.from(failingAtReading(2)).overwrite(true).to(target);
        assertThat(legsOf(target)).isEqualTo(legsOf(Stores.open(Testdata.CAVE)));
    }

    @Test
    void valuesThatCannotBeSerialisedAreCopiedToo() throws IOException {
        Object opaque = new Object();
        DataStore source = new MemoryDataStore();
        Stores.write(
                source,
                Schemas.ofFile("things", null, List.of(new Column("thing", Object.class, null))),
                List.<Object[]>of(new Object[] {opaque}));
        DataStore target = Converted.of(Conversion.from(source)).store();
        Conversion.from(source).overwrite(true).to(target);
        assertThat(Stores.column(target, "things", "thing")).containsExactly(opaque);
    }

    @Test
    void nothingIsAddedIfALaterLayerIsInTheWay() throws IOException {
        DataStore target =
                Converted.of(Conversion.from(Testdata.CAVE).layers("walls")).store();
        assertThatThrownBy(() -> Conversion.from(Testdata.CAVE).to(target))
                .hasMessageContaining("already has a layer walls");
        assertThat(target.getTypeNames()).containsExactly("walls");
    }

    @Test
    void aStoreIsNotOverwrittenFromItself() throws IOException {
        DataStore store = Converted.of(Testdata.CAVE).store();
        assertThatThrownBy(() -> Conversion.from(store).overwrite(true).to(store))
                .hasMessageContaining("is the input");
        assertThat(legsOf(store)).isEqualTo(legsOf(Stores.open(Testdata.CAVE)));
        assertThatThrownBy(() -> Conversion.from(Testdata.CAVE).overwrite(true).to(Stores.open(Testdata.CAVE)))
                .hasMessageContaining("is the input");
    }

    @Test
    void aSchemaThatCouldNotBeSavedCanBeTriedAgain() throws IOException {
        Path file = folder.resolve("later/cave.3d");
        DataStore store = Stores.create(file);
        SimpleFeatureType legs = Stores.open(Testdata.CAVE).getSchema("legs");
        assertThatThrownBy(() -> store.createSchema(legs)).isInstanceOf(IOException.class);
        Files.createDirectory(file.getParent());
        store.createSchema(legs);
        assertThat(store.getTypeNames()).containsExactly("legs");
        assertThat(file).isNotEmptyFile();
    }
}
