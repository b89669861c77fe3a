package org.gtsurvey.twelved.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.memory.MemoryDataStore;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.gtsurvey.Warning;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.twelved.export.ArchiveExport;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;

/** Random strings take a trip and are edited at random. Each must come back as it was edited, or be named by a warning. */
class RandomEditsTest {
    /** Enough for every type of string, on each of the two trips. */
    private static final int FEW = 34;

    private static final int MANY = 1000;

    private enum Outcome {
        EQUAL,
        /** A change of form is worth a warning, such as that of an arc to chords. */
        EQUAL_AND_WARNED,
        DIFFERENT_AND_WARNED
    }

    @TempDir
    Path folder;

    private final Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);
    private final List<String> faults = new ArrayList<>();
    private final Map<String, SimpleFeatureType> types = new LinkedHashMap<>();

    @Test
    void aFewStringsComeBackAsEditedOrAreNamed() throws IOException {
        run(25, FEW);
        assertThat(share(Outcome.EQUAL)).isGreaterThan(0.5);
    }

    @Test
    void soDoThousands() throws IOException {
        run(Outside.sweepSeed().hashCode(), MANY);
        System.out.println("Edited strings: " + outcomes);
        assertThat(share(Outcome.EQUAL)).isGreaterThan(0.6);
        assertThat(share(Outcome.EQUAL_AND_WARNED)).isLessThan(0.13);
    }

    private double share(Outcome outcome) {
        return outcomes.getOrDefault(outcome, 0)
                / outcomes.values().stream().mapToDouble(count -> count).sum();
    }

    /** Each case is two neighbouring strings, of which one is edited. */
    private void run(long seed, int strings) throws IOException {
        Random random = new Random(seed);
        for (String trip : List.of("job.gpkg", "job.shp")) {
            Path archive = Files.writeString(
                    Files.createTempDirectory(folder, "").resolve("job.12da"), RandomStrings.archive(random, strings));
            Path between = archive.resolveSibling(trip);
            Conversion.from(archive).to(between);
            MemoryDataStore store = new MemoryDataStore();
            Conversion.from(between).to(store);
            types.clear();
            Map<String, List<Feature>> byString = byString(store);
            for (String name : store.getTypeNames()) {
                types.put(Feature.layerOf(store.getSchema(name)), store.getSchema(name));
            }
            assertThat(byString).hasSize(strings);
            for (int i = 0; i < strings; i++) {
                List<String> pair = List.of("S" + i, "S" + (i + 1) % strings);
                List<Feature> rows = new ArrayList<>();
                pair.forEach(name -> byString.get(name).forEach(row -> rows.add(row.copy())));
                String story = trip + edit(pair.get(0), rows, random);
                judge(pair, byString, rows, story);
            }
        }
        assertThat(faults).as("with seed %d", seed).isEmpty();
    }

    private static Map<String, List<Feature>> byString(DataStore store) throws IOException {
        Map<String, List<Feature>> rows = new HashMap<>();
        for (String name : store.getTypeNames()) {
            Stores.features(store, name).stream()
                    .map(Feature::of)
                    .forEach(row -> rows.computeIfAbsent(row.string(), key -> new ArrayList<>())
                            .add(row));
        }
        return rows;
    }

    /** Makes one edit or two, mostly of the rows that draw the string, and says which. */
    private static String edit(String string, List<Feature> rows, Random random) {
        StringBuilder story = new StringBuilder();
        for (int left = random.nextInt(4) == 0 ? 2 : 1; left > 0; ) {
            boolean details = random.nextInt(5) == 0;
            List<Feature> choices = rows.stream()
                    .filter(row -> row.string().equals(string) && (details || !row.isDetail()))
                    .toList();
            if (choices.isEmpty()) {
                break;
            }
            Feature row = choices.get(random.nextInt(choices.size()));
            Edit edit = Edit.values()[random.nextInt(Edit.values().length)];

            if (edit.apply(row, rows, random)) {
                story.append(", " + edit + " in " + row.layer() + " of " + row.type());
                left--;
            }
        }
        return story.toString();
    }

    private void judge(List<String> pair, Map<String, List<Feature>> original, List<Feature> rows, String story)
            throws IOException {
        Path out = folder.resolve("out.12da");
        Warnings said = new Warnings();
        try (ArchiveWriter writer = new ArchiveWriter(Files.newOutputStream(out), null, null, said)) {
            new ArchiveExport(writer, said).write(layers(rows));
        }
        List<Warning> warnings = said.list();
        DataStore written = Stores.open(out);
        Map<String, List<Feature>> read = byString(written);
        written.dispose();
        // Only a join edits the second string. The two are then one, and a warning may name either.
        boolean joined = !contents(rowsOf(pair.get(1), rows)).equals(contents(original.get(pair.get(1))));
        for (String string : pair) {
            List<Feature> edited = rowsOf(string, rows);
            Optional<String> difference = Oracle.difference(edited, read.getOrDefault(string, List.of()));
            List<String> names = joined ? pair : List.of(string);
            List<String> naming = warnings.stream()
                    .filter(warning -> warning.firstPlace().matches(".*\"(" + String.join("|", names) + ")[ \"].*"))
                    .map(Warning::message)
                    .toList();
            boolean untouched = contents(edited).equals(contents(original.get(string)));
            boolean plain = names.stream().allMatch(name -> isPlain(original.get(name)));
            if (naming.isEmpty() ? difference.isPresent() : untouched || plain) {
                faults.add(string + " by " + story + (untouched ? ", untouched: " : ": ") + naming + " "
                        + difference.orElse(""));

            } else if (!untouched) {
                Outcome warned = difference.isEmpty() ? Outcome.EQUAL_AND_WARNED : Outcome.DIFFERENT_AND_WARNED;
                outcomes.merge(naming.isEmpty() ? Outcome.EQUAL : warned, 1, Integer::sum);
            }
        }
    }

    private static List<Feature> rowsOf(String string, List<Feature> rows) {
        return rows.stream().filter(row -> row.string().equals(string)).toList();
    }

    /** Whether a string is no more than straights or points, so that no edit of it calls for a warning. */
    private static boolean isPlain(List<Feature> rows) {
        return rows.stream()
                .allMatch(row -> !row.isDetail() && row.type().matches("2d|3d|pipe|polyline|face|super|text"));
    }

    /** The rows in no order, with the heights that a coordinate's {@code equals} leaves out. */
    private static Map<Object, Long> contents(List<Feature> rows) {
        return rows.stream()
                .map(row ->
                        List.of(row, row.points().stream().map(Coordinate::getZ).toList()))
                .collect(Collectors.groupingBy(row -> row, Collectors.counting()));
    }

    /** A layer of the trip's is there even if the case has no rows in it, as it would be in a file. */
    private List<Layer> layers(List<Feature> rows) {
        List<Layer> layers = new ArrayList<>();
        types.forEach((name, plain) -> {
            List<Feature> own =
                    rows.stream().filter(row -> row.layer().equals(name)).toList();
            SimpleFeatureType type = widened(plain, own);
            layers.add(new Layer(type, visitor -> {
                for (int i = 0; i < own.size(); i++) {
                    visitor.visit(Schemas.feature(type, i + 1, own.get(i).attributes(type)));
                }
            }));
        });
        return layers;
    }

    /** A type with the columns that an edit added. */
    private static SimpleFeatureType widened(SimpleFeatureType type, List<Feature> rows) {
        Map<String, Class<?>> added = new LinkedHashMap<>();
        rows.forEach(row -> row.values().forEach((name, value) -> {
            if (type.indexOf(name) < 0) {
                added.put(name, value.getClass());
            }
        }));
        if (added.isEmpty()) {
            return type;
        }
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.init(type);
        added.forEach(builder::add);
        return Schemas.withNotesOf(type, builder.buildFeatureType());
    }
}
