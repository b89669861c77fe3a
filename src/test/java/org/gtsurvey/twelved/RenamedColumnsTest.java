package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gtsurvey.Warning;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.twelved.format.Archive;
import org.gtsurvey.twelved.format.ArchiveReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A column that GDAL renames in a GeoPackage renames its attribute, which stays with its string, model or part. */
class RenamedColumnsTest {
    private static final String LINE = "string super { breakline line data_3d { 0 0 1 9 0 2 } attributes { %s } %s }\n";
    private static final String MODEL = "model { name M attributes { text owner council } }\n";
    private static final String SHARED = MODEL + LINE.formatted("text owner water", "");

    @TempDir
    Path folder;

    private List<Warning> warnings = List.of();

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name + ".12da"), text);
    }

    private static String rename(String table, String from, String to) {
        return "ALTER TABLE " + table + " RENAME COLUMN " + from + " TO " + to;
    }

    private Archive trip(Conversion there, String... statements) throws IOException {
        Path between = folder.resolve("job.gpkg");
        Path back = folder.resolve("back.12da");
        there.overwrite(true).to(between);
        Stream.of(statements).forEach(sql -> Outside.run("ogrinfo", "-q", between, "-sql", sql));
        warnings = Conversion.from(between).overwrite(true).to(back).warnings();
        return new ArchiveReader(null, false, model -> true, (message, place) -> {}).read(back);
    }

    private Archive trip(String text, String... statements) throws IOException {
        return trip(Conversion.from(file("job", text)), statements);
    }

    /** The attributes of the model M, and then those of each string. */
    private static String attributes(Archive archive) {
        return Stream.concat(
                        Stream.ofNullable(archive.models().get("M")),
                        archive.strings().stream().map(string -> string.attributes()))
                .map(values -> values.toList().toString())
                .reduce("", String::concat);
    }

    @ParameterizedTest
    @ValueSource(strings = {"owner_2", "owner_", "pit_owner", "model_owner"})
    void theAttributeTakesTheNewNameAndKeepsItsType(String name) throws IOException {
        Archive back = trip(
                "model M " + LINE.formatted("uid owner 7", "") + LINE.formatted("integer owner 8", ""),
                rename("lines", "owner", name));
        assertThat(back.strings())
                .extracting(string -> string.attributes().toList())
                .containsExactly(List.of(name, 7L), List.of(name, 8));
        assertThat(back.models().get("M").size()).isZero();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aNewColumnMayTakeTheOldName() throws IOException {
        assertThat(attributes(trip(
                        SHARED,
                        rename("lines", "owner", "owner_2"),
                        "ALTER TABLE lines ADD COLUMN owner TEXT DEFAULT 'gas'")))
                .isEqualTo("[owner, council][owner_2, water, owner, gas]");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"keeper", "model_keeper"})
    void aModelKeepsItsAttribute(String name) throws IOException {
        assertThat(attributes(trip(SHARED, rename("lines", "model_owner", name), rename("lines", "owner", "user"))))
                .isEqualTo("[keeper, council][user, water]");
        assertThat(warnings).isEmpty();
    }

    @Test
    void verticesKeepAnAttributeThatIsTheSameOnAllOfThem() throws IOException {
        String pegs = "vertex_attribute_data { attributes { text owner gas } attributes { text owner gas } }";
        Archive back =
                trip(MODEL + LINE.formatted("text owner water", pegs), rename("vertices", "vertex_owner", "keeper"));
        assertThat(attributes(back)).isEqualTo("[owner, council][owner, water]");
        assertThat(back.strings().get(0).vertices().attributes(1).toList()).containsExactly("keeper", "gas");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aRenameThatAnotherLayerOverrulesIsReported() throws IOException {
        Archive back = trip(SHARED + "string super { data_3d { 4 4 4 } }", rename("points", "model_owner", "keeper"));
        assertThat(attributes(back)).isEqualTo("[owner, council][owner, water][]");
        assertThat(warnings).singleElement().asString().contains("does not read back with its keeper");
    }

    @Test
    void aDoubtAboutWhichColumnWasRenamedIsReported() throws IOException {
        assertThat(attributes(trip(SHARED, rename("lines", "owner", "user"), rename("lines", "model_owner", "owner"))))
                .isEqualTo("[owner, council][user, water]");
        assertThat(warnings).singleElement().asString().contains("taken to be model_owner renamed");
        trip(SHARED, "ALTER TABLE lines DROP COLUMN model_owner", rename("lines", "owner", "user"));
        assertThat(warnings).singleElement().asString().contains("taken to be owner renamed");
    }

    @Test
    void columnsThatAreOnlyReorderedAreNotRenamed() throws IOException {
        assertThat(attributes(trip(Conversion.from(file("job", SHARED)).select("model_owner, owner, *"))))
                .isEqualTo("[owner, council][owner, water]");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aNumberThatAMergeAddsIsNoRename() throws IOException {
        Conversion merge = Conversion.from(file("a", MODEL + LINE.formatted("text \"a b\" 1 text owner water", "")))
                .and(file("b", MODEL + LINE.formatted("text \"a-b\" 2 text a_b_2 3 text owner gas", "")));
        assertThat(attributes(trip(merge, rename("lines", "owner", "owner_2"))))
                .isEqualTo("[owner, council][a b, 1, owner_2, water][owner_2, gas, a-b, 2, a_b_2, 3]");
    }

    @Test
    void theNamesOfAnOlderGeoPackageAreGuessedAloneAndInAMerge() throws IOException {
        String old = MODEL + LINE.formatted("text \"a b\" 1 text \"a b\" 2", "");
        assertThat(attributes(trip(
                        old,
                        "UPDATE gpkg_metadata SET metadata = replace(metadata, '12d.attributeColumns', '12d.other')")))
                .isEqualTo("[owner, council][a b, 1, a b, 2]");
        Conversion merge = Conversion.from(Files.move(folder.resolve("job.gpkg"), folder.resolve("a.gpkg")))
                .and(file("b", MODEL + LINE.formatted("text \"a-b\" 3", "")));
        assertThat(attributes(trip(merge))).isEqualTo("[owner, council][a b, 1, a b, 2][a-b, 3]");
    }
}
