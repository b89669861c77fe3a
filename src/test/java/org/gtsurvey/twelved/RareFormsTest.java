package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geotools.api.data.DataStore;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.twelved.geometry.Alignment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forms that the sample files lack. */
class RareFormsTest {
    @TempDir
    Path folder;

    @Test
    void aLooseTextIsReadAndIsCopiedAsATextString() throws IOException {
        Path input = Files.writeString(folder.resolve("in.12da"), "text \"BM 1\" 1 2 3\ntext \"BM 2\" 4 5 -999");
        Path copy = folder.resolve("copy.12da");
        Cli.run("convert", input, copy);
        assertThat(Files.readString(copy, StandardCharsets.ISO_8859_1).replace("\0", ""))
                .contains("string text");
        for (Path file : new Path[] {input, copy}) {
            DataStore store = Stores.open(file);
            assertThat(Stores.column(store, "texts", "text")).containsExactly("BM 1", "BM 2");
            assertThat(Stores.features(store, "texts"))
                    .extracting(Stores::xyz)
                    .containsExactly(new double[] {1, 2, 3}, new double[] {4, 5, Double.NaN});
        }
    }

    @Test
    void chainagesRunOnPastAnEqualityWithAWarning() throws IOException {
        Path file = Files.writeString(folder.resolve("road.12da"), """
                model "ROADS"
                string alignment { name "MC01" equalities { equality { before 40 after 500 } } hipdata { 0 0 0  60 80 0 } }""");
        Alignment road = TwelveDAlignments.read(file).get(0);
        assertThat(road.model() + "/" + road.name()).isEqualTo("ROADS/MC01");
        assertThat(road.endChainage()).isEqualTo(100);
        assertThat(Stores.warnings(Stores.open(file))).contains("a chainage equality was skipped");
    }

    @Test
    void facesTakeTheColoursThatTheirFlagsName() throws IOException {
        for (String infos :
                new String[] {"0 0 red \"a\"  0 0 blue \"b\"", "info { flag 0 colour red } info { flag 0 colour blue }"
                }) {
            DataStore store = Stores.archive("""
                    primitive_3d { name "box" colour green trimesh_3d {
                      vertices { 0 0 0  1 0 0  0 1 0  1 1 1 } faces { 1 2 3  2 4 3  1 2 4 }
                      face_infos { %s } face_flags { 2 0 1 } } }""".formatted(infos));
            assertThat(Stores.column(store, "triangles", "colour")).containsExactly("blue", "green", "red");
        }
    }

    @Test
    void aZipThatLostItsListOfMembersIsReadOnlyWhenLenient() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] cut;
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("notes.txt"));
            zip.write("string 3d { data { 7 7 7  8 8 8 } }".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("job.12da"));
            zip.write("string 3d { data { 0 0 1  1 1 2 } }".getBytes(StandardCharsets.UTF_8));
            zip.closeEntry();
            cut = bytes.toByteArray();
        }
        assertThatIOException().isThrownBy(() -> Stores.of(cut, ".12daz")).withMessageContaining("cut short");
        DataStore store = Stores.of(cut, ".12daz", "lenient", true);
        assertThat(Stores.features(store, "lines"))
                .extracting(Stores::xyz)
                .containsExactly(new double[] {0, 0, 1, 1, 1, 2});
        assertThat(Stores.warnings(store)).contains("cut short");
    }

    @Test
    void pipesWithNoPitsJoinTheVerticesOfTheirString() throws IOException {
        DataStore store = Stores.archive("""
                string drainage { data { 0 0 9 0 0  10 0 8 0 0  10 20 7 0 0 }
                  pipe { us_level 9 ds_level 8 } pipe { us_level 8 ds_level 7 } }""");
        assertThat(Stores.features(store, "pipes"))
                .extracting(pipe -> Stores.geometry(pipe).toText())
                .containsExactly("LINESTRING (0 0, 10 0)", "LINESTRING (10 0, 10 20)");
    }

    @Test
    void aStarAtTheEndOfAModelNameMayMatchNothing() throws IOException {
        DataStore store = Stores.archive(
                "model KERB string 3d { data { 0 0 0 1 1 1 } } model KER string 3d { data { 0 0 0 1 1 1 } }",
                "models",
                "kerb*");
        assertThat(Stores.column(store, "lines", "model")).containsExactly("KERB");
    }
}
