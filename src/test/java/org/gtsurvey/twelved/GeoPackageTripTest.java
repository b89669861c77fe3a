package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.gtsurvey.twelved.format.Archive;
import org.gtsurvey.twelved.format.ArchiveReader;
import org.gtsurvey.twelved.format.Fitting;
import org.gtsurvey.twelved.format.PartData;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.format.Tin;
import org.gtsurvey.twelved.format.Values;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;

/** What the notes of a GeoPackage bring back: types, spellings, and which columns were keywords. */
class GeoPackageTripTest {
    private static final String TYPES = """
            project_attributes { text Job Creek uid Key 7 group { name G attributes { real R 1e10 } } }
            model { name SPARE attributes { integer Stage 2 } }
            model { name M attributes { uid Id 3 } }
            string super { name a breakline line diameter_value 0.3 data_3d { 0 0 0 1 1 1 } attributes { integer N 5 uid U 1 text T "5" } }
            string super { name b breakline line data_3d { 0 0 0 2 2 2 } attributes { real N 5 integer U 1 integer T 5 } }
            string super { name c breakline line data_3d { 0 0 0 3 3 3 } attributes { real N 2.5 uid U 20000000 real T 20000000 } }
            string super { name d data_3d { 4 4 4 } vertex_attribute_data { attributes { uid V 1 } } }
            """;
    private static final String TINS = """
            tin { name A colour blue points { 0 0 1 0 9 1 9 0 1 9 9 1 } triangles { 1 2 3 3 2 4 } colours { red -1 } }
            tin { name B points { 1 1 5 1 5 5 5 1 5 } triangles { 1 2 3 } attributes { uid U 1 } }
            super_tin { name S colour green exact true tins { A B } }
            super_tin { name T colour cyan tins { S } }
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name + ".12da"), text);
    }

    private static Archive read(Path file) throws IOException {
        return new ArchiveReader(null, false, model -> true, (message, place) -> {}).read(file);
    }

    private Archive trip(Conversion there, String... statements) throws IOException {
        Path between = folder.resolve("job.gpkg");
        there.overwrite(true).to(between);
        Stream.of(statements).forEach(sql -> Outside.run("ogrinfo", "-q", between, "-sql", sql));
        Conversion.from(between).overwrite(true).to(folder.resolve("out.12da"));
        return read(folder.resolve("out.12da"));
    }

    /** Each attribute with its class. Their order is that of the columns, so it is not compared. */
    private static List<String> typed(Values values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> values.name(i) + "=" + values.value(i) + " "
                        + (values.value(i) == null
                                ? ""
                                : values.value(i).getClass().getSimpleName()))
                .sorted()
                .toList();
    }

    private static List<String> facts(StringElement string) {
        List<String> facts = new ArrayList<>(List.of(string.fields().text("name", "") + typed(string.attributes())));
        string.fittings().forEach(fitting -> facts.add(fitting.kind() + " " + typed(fitting.attributes())));
        for (PartData parts : List.of(string.vertices(), string.segments())) {
            IntStream.range(0, string.line().size())
                    .filter(i -> parts.attributes(i).size() > 0)
                    .forEach(i -> facts.add(i + " " + typed(parts.attributes(i))));
        }
        if (string.type() == StringType.DRAINAGE) {
            facts.add(Arrays.toString(string.line().xyz()));
        }
        return facts;
    }

    private static List<String> facts(Archive archive) {
        List<String> facts = new ArrayList<>(typed(archive.project()));
        archive.models().forEach((name, attributes) -> facts.add(name + typed(attributes)));
        archive.strings().forEach(string -> facts.add(facts(string).toString()));
        archive.tins()
                .forEach(tin -> facts.add(List.of(
                                tin.type(),
                                tin.settings().colour(),
                                typed(tin.fields()),
                                typed(tin.attributes()),
                                tin.members(),
                                tin.size())
                        .toString()));
        return facts;
    }

    private void assertComesBack(Path file) throws IOException {
        assertThat(facts(trip(Conversion.from(file)))).containsExactlyInAnyOrderElementsOf(facts(read(file)));
    }

    @Test
    void typesAndSpellingsComeBack() throws IOException {
        assertComesBack(file(
                "all",
                TYPES
                        + TINS
                        + "primitive_3d { name W colour grey attributes { uid U 4 } trimesh_3d { blend 0.5 vertices { 0 0 0 5 0 0 5 0 2 } faces { 1 2 3 } } }\n"
                        + Files.readString(Testdata.sample("12d/drainage_v2.12da"))
                        + Files.readString(Testdata.sample("12d/two_pipes.12da"))));
    }

    @Test
    void soDoPitsBetweenVerticesAndPipesWithNoPits() throws IOException {
        Path file = file("drains", """
        model SW
        string drainage { name curved flow_direction 0 data { 0 0 9 30 0  40 0 8 0 0  80 0 7 0 0 }
        pit { name A ip 0 z 9 } pit { name B ip 0 ratio 0.4 z 9 } pit { name C ip 1 ratio 0.5 z 9 } pit { name D ip 2 z 9 }
        pipe { us_level 7 ds_level 6 } pipe { us_level 8 ds_level 7 } pipe { } }
        string drainage { name valley data { 0 10 9 0 0  40 10 8 0 0  50 10 9 0 0 } pipe { name R } pipe { name S } }""");
        assertComesBack(file);
        List<SimpleFeature> before = Stores.features(Stores.open(file), "pipes");
        List<SimpleFeature> after = Stores.features(Stores.open(folder.resolve("out.12da")), "pipes");
        for (int i = 0; i < before.size(); i++) {
            Stores.assertClose(Stores.xyz(after.get(i)), 1e-6, Stores.xyz(before.get(i)));
            assertThat(Stores.values(after.get(i), "flow_direction ds_level"))
                    .isEqualTo(Stores.values(before.get(i), "flow_direction ds_level"));
        }
    }

    @TestFactory
    Stream<DynamicTest> soTheyDoForRealExports() throws IOException {
        return Outside.eachInCorpus("12d", ".*\\.12daz|north.*", this::assertComesBack);
    }

    @Test
    void eachFileOfAMergeKeepsItsOwnNotes() throws IOException {
        Path first = file("first", """
                string super { name e breakline line data_3d { 0 0 0 5 5 5 } attributes { text diameter big text N "5" } }""");
        Archive merged = trip(Conversion.from(first).and(file("second", TYPES)));
        assertThat(facts(merged))
                .containsAll(facts(read(first)))
                .containsAll(facts(read(folder.resolve("second.12da"))));
        assertThat(merged.strings().get(1).fields().number("diameter")).isEqualTo(0.3);
    }

    @Test
    void anAddedColumnIsAnAttributeWhateverItsName() throws IOException {
        Archive archive = trip(
                Conversion.from(file(
                        "job",
                        Files.readString(Testdata.sample("12d/two_pipes.12da"))
                                + "string super { data_3d { 1 1 1 } }")),
                "ALTER TABLE pipes ADD COLUMN material TEXT DEFAULT 'RCP'",
                "ALTER TABLE points ADD COLUMN text TEXT DEFAULT 'note'");
        Fitting pipe = archive.strings().get(0).fittings().get(3);
        assertThat(pipe.attributes().toList()).containsExactly("material", "RCP");
        assertThat(pipe.fields().get("material")).isNull();
        assertThat(archive.strings().get(1).attributes().toList()).containsExactly("text", "note");
        assertThat(archive.strings().get(1).vertices().isEmpty()).isTrue();
    }

    @Tag("crs")
    @Test
    void anAddedColumnIsNotTurned() throws IOException {
        Path between = folder.resolve("job.gpkg");
        Conversion.from(Testdata.sample("12d/two_pipes.12da"))
                .crs("EPSG:28356")
                .select("*, 30 AS rotation, 0.5 AS model_x")
                .to(between);
        Conversion.from(between).toCrs("EPSG:28355").to(folder.resolve("out.12da"));
        Values attributes = read(folder.resolve("out.12da")).strings().get(0).attributes();
        assertThat(List.of(attributes.number("rotation"), attributes.number("model_x")))
                .containsExactly(30.0, 0.5);
    }

    @Test
    void aDeletedTinLeavesItsSuperTins() throws IOException {
        Archive archive = trip(Conversion.from(file("tins", TINS)), "DELETE FROM triangles WHERE tin = 'A'");
        assertThat(archive.tins()).extracting(tin -> tin.name() + tin.members()).containsExactly("B[]", "S[B]", "T[S]");
    }

    @Test
    void aTinThatWasOnlyFilteredOutComesWithItsSuperTin() throws IOException {
        Archive archive = trip(Conversion.from(file("tins", TINS)).where("tin = 'S'"));
        assertThat(archive.tins()).extracting(Tin::name).containsExactly("A", "B", "S");
    }

    private static final String OWNED = """
            string super { name A breakline line chainage 100 attributes { text owner X }
              data_3d { 0 0 1  10 0 2  20 0 3 } diameter_data { 0.1 0.2 } }""";

    @Test
    void anAttributeThatIsClearedOrRenamedInLinesDoesNotMoveToSegments() throws IOException {
        Path file = file("owned", OWNED);
        assertThat(facts(trip(Conversion.from(file), "UPDATE lines SET owner = NULL")
                        .strings()
                        .get(0)))
                .containsExactly("A[]");
        assertThat(facts(trip(Conversion.from(file), "ALTER TABLE lines RENAME COLUMN owner TO asset_owner")
                        .strings()
                        .get(0)))
                .containsExactly("A[asset_owner=X String]");
    }

    @Test
    void theSecondPieceOfASplitLineStartsAtItsMeasure() throws IOException {
        Archive back = trip(
                Conversion.from(file("owned", OWNED)).writeOption("measures", "true"),
                "UPDATE lines SET the_geom = AsGPB(ST_GeomFromText('LINESTRING ZM(0 0 1 100, 10 0 2 110)'))",
                """
                INSERT INTO lines (the_geom, string_id, string_name, model, string_type, colour, style, breakline, chainage, part, owner)
                SELECT AsGPB(ST_GeomFromText('LINESTRING ZM(10 0 2 110, 20 0 3 120)')),
                  string_id, string_name, model, string_type, colour, style, breakline, chainage, part, owner FROM lines""");
        assertThat(back.strings())
                .extracting(string -> string.fields().number("chainage"))
                .containsExactly(100.0, 110.0);
    }

    @Test
    void aSymbolThatWasTurnedWithTheGridGivesNoWarning() throws IOException {
        Path between = folder.resolve("turned.gpkg");
        Conversion.from(file("symbol", """
                string super { breakline line data_3d { 780000 6950000 1  780020 6950000 2  780020 6950020 3 } radius_data { 15 -15 }
                  symbol_value { style X size 1 rotation 30 } vertex_text_value t }"""))
                .crs("EPSG:28355")
                .toCrs("EPSG:28356")
                .to(between);
        assertThat(Conversion.from(between).to(folder.resolve("out.12da")).warnings())
                .isEmpty();
    }

    /** PROJ puts the middle of this straight 0.0457 from the line between its ends. */
    @Test
    void theBendOfAStraightIsReportedThoughItHasNoVertexThere() throws IOException {
        Path between = folder.resolve("straight.gpkg");
        Conversion.from(
                        file(
                                "straight",
                                "string super_alignment { horizontal_parts { ip { x 780000 y 6950000 } ip { x 780000 y 6955000 } } }"))
                .crs("EPSG:28355")
                .to(between);
        assertThat(Conversion.from(between)
                        .toCrs("EPSG:28356")
                        .to(folder.resolve("out.12da"))
                        .warnings()
                        .toString())
                .contains("by 0.0457");
    }

    @Test
    void aRowThatIsMovedWholeGivesOneWarning() throws IOException {
        trip(
                Conversion.from(file("owned", OWNED)),
                "UPDATE lines SET the_geom = AsGPB(ST_Translate(the_geom, 0, 7, 0))");
        assertThat(Conversion.from(folder.resolve("job.gpkg"))
                        .to(folder.resolve("again.12da"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("only one of two places");
    }

    @Test
    void anAlignmentThatIsRaisedTakesItsProfileAlong() throws IOException {
        Path file = file("road", """
                string super_alignment { horizontal_parts { ip { x 0 y 0 } ip { x 600 y 0 } }
                  vertical_parts { ip { x 0 y 10 } length { l 100 x 300 y 22 } ip { x 600 y 16 } } }""");
        trip(Conversion.from(file), "UPDATE alignments SET the_geom = AsGPB(ST_Translate(the_geom, 0, 0, 1))");
        assertThat(Stores.features(Stores.open(folder.resolve("out.12da")), "profiles").stream()
                        .mapToDouble(row -> (Double) row.getAttribute("start_z"))
                        .toArray())
                .containsExactly(new double[] {11, 21, 22}, within(1e-9));
    }

    @Test
    void eachPartOfACollectionHasItsOwnBreakline() throws Exception {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName("mixed");
        type.add("the_geom", Geometry.class);
        Geometry both = new WKTReader().read("GEOMETRYCOLLECTION (POINT (5 5), LINESTRING (0 0, 9 0))");
        Conversion.from(DataUtilities.dataStore(DataUtilities.collection(
                        SimpleFeatureBuilder.build(type.buildFeatureType(), List.of(both), "1"))))
                .to(folder.resolve("out.12da"));
        assertThat(read(folder.resolve("out.12da")).strings())
                .extracting(string -> string.settings().points())
                .containsExactly(true, false);
    }
}
