package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.SimpleFeatureStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.memory.MemoryDataStore;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.convert.Result;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From an archive to an archive: straight, merged, filtered, moved, and by way of another format. */
class RewritingTest {
    private static final Path MIXED = Testdata.sample("12d/roundtrip.12da");

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out.12da");
    }

    private String text() throws IOException {
        return Files.readString(out(), StandardCharsets.UTF_16).replaceAll("\\s+", " ");
    }

    private void assertRewriteIsEqual(Path file) throws IOException {
        Conversion.from(file).overwrite(true).to(out());
        assertThat(Stores.contents(Stores.open(out()))).isEqualTo(Stores.contents(Stores.open(file)));
    }

    static List<Path> ownFiles() throws IOException {
        try (Stream<Path> all = Files.walk(Path.of("testdata"))) {
            return all.filter(file ->
                            file.toString().matches(".*\\.(12daz?|4da)") && !file.startsWith("testdata/released"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("ownFiles")
    void everyLayerOfARewriteEqualsTheOriginals(Path file) throws IOException {
        assertRewriteIsEqual(file);
    }

    @TestFactory
    Stream<DynamicTest> soItDoesForRealExports() throws IOException {
        return Outside.eachInCorpus("12d", ".*\\.12daz?", this::assertRewriteIsEqual);
    }

    @Test
    void aRewriteKeepsWhatTheReaderSkipsAndSoLosesNothing() throws IOException {
        assertThat(Conversion.from(Outside.corpus("12d/mc20_magpie_hollow.12daz"))
                        .to(out())
                        .warnings())
                .isEmpty();
        assertThat(text()).contains("horizontal_parts {", "Superelevation.left");
    }

    /** Curves are solved anew, so their numbers may differ in the last places. */
    private void assertSurvivesAGeoPackage(Path file) throws IOException {
        Conversion.from(file).overwrite(true).to(folder.resolve("job.gpkg"));
        Conversion.from(folder.resolve("job.gpkg")).overwrite(true).to(out());
        DataStore before = Stores.open(file);
        DataStore after = Stores.open(out());
        for (String layer : List.of(
                "lines",
                "polygons",
                "points",
                "texts",
                "vertices",
                "segments",
                "alignments",
                "elements",
                "profiles",
                "pits",
                "pipes",
                "triangles")) {
            List<SimpleFeature> theirs = Stores.features(before, layer);
            List<SimpleFeature> ours = Stores.features(after, layer);
            assertThat(ours).as(layer).hasSameSizeAs(theirs);
            for (int i = 0; i < ours.size(); i++) {
                assertSame(ours.get(i), theirs.get(i));
            }
        }
    }

    private static void assertSame(SimpleFeature ours, SimpleFeature theirs) {
        Stores.assertClose(Stores.xyz(ours), 1e-6, Stores.xyz(theirs));
        for (Column column : Schemas.columns(theirs.getType())) {
            Object expected = theirs.getAttribute(column.name());
            Object value = ours.getAttribute(column.name());
            if (expected instanceof Double number && value instanceof Double own) {
                assertThat(own).as("%s of %s", column.name(), ours.getID()).isCloseTo(number, within(1e-6));
            } else if (!column.name().matches("vertex|segment")
                    && !(column.name().endsWith("_type")
                            && String.valueOf(expected).matches("alignment|pipeline|full_tin"))) {
                assertThat(value).as("%s of %s", column.name(), ours.getID()).isEqualTo(expected);
            }
            if (value != null) {
                assertThat(Schemas.columns(ours.getType()))
                        .filteredOn(each -> each.name().equals(column.name()))
                        .extracting(Column::originalName)
                        .containsExactly(column.originalName());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12d/road",
                "12d/all_types",
                "cases/12d/roundtrip",
                "cases/12d/drainage_v2",
                "cases/12d/invisible",
                "cases/12d/text",
                "cases/12d/westrail",
                "cases/12d/supertin",
                "cases/12d/feature",
                "cases/12d/end_height"
            })
    void theSameStringsComeBackFromAGeoPackage(String name) throws IOException {
        assertSurvivesAGeoPackage(Path.of("testdata", name + ".12da"));
    }

    @TestFactory
    Stream<DynamicTest> soDoRealOnes() throws IOException {
        return Outside.eachInCorpus("12d", ".*\\.12daz|north.*", this::assertSurvivesAGeoPackage);
    }

    @Test
    void aRowThatWasEditedInBetweenArrivesEdited() throws IOException {
        edited(
                MIXED,
                "UPDATE lines SET string_name = 'MAIN', colour = 'cyan', diameter = 0.2 WHERE string_name = 'WM'",
                "UPDATE texts SET text = 'Lot 8' WHERE text = 'Lot 7'");
        assertThat(Stores.values(
                        Stores.features(Stores.open(out()), "lines").get(0),
                        "string_name colour diameter segment_tinable"))
                .containsExactly("MAIN", "cyan", 0.2, false);
        assertThat(Stores.column(Stores.open(out()), "texts", "text"))
                .contains("Lot 8")
                .doesNotContain("Lot 7");
    }

    @Test
    void aFeatureThatAProgramChangedIsNotCopied() throws IOException {
        DataStore source = Stores.open(MIXED);
        List<SimpleFeature> lines = Stores.features(source, "lines");
        lines.get(1).setAttribute("string_name", "PIPE");
        DataStore target = Stores.create(out());
        target.createSchema(source.getSchema("lines"));
        ((SimpleFeatureStore) target.getFeatureSource("lines")).addFeatures(DataUtilities.collection(lines));
        assertThat(Stores.column(Stores.open(out()), "lines", "string_name")).containsExactly("WM", "PIPE", "EB", "KB");
    }

    @Test
    void aLabelThatAProgramDeletedIsNotCopiedBack() throws IOException {
        DataStore source =
                Stores.archive("string super { breakline line data_2d { 0 0  9 0 } vertex_text_data { gone kept } }");
        MemoryDataStore edited = new MemoryDataStore();
        edited.addFeatures(Stores.features(source, "lines"));
        edited.addFeature(Stores.features(source, "texts").get(1));
        Conversion.from(edited).to(out());
        assertThat(Stores.column(Stores.open(out()), "texts", "text")).containsExactly("kept");
    }

    @Tag("crs")
    @ParameterizedTest
    @ValueSource(strings = {"direct", "job.shp", "job.geojson"})
    void ourColumnsGoBackToTheirKeywords(String way) throws IOException {
        if (way.equals("direct")) {
            Conversion.from(MIXED).crs("EPSG:27700").toCrs("EPSG:32630").to(out());
        } else {
            Conversion.from(MIXED).to(folder.resolve(way));
            Conversion.from(folder.resolve(way)).to(out());
        }
        assertThat(text())
                .contains(
                        "diameter_value 0.15",
                        "vertex_tinable_value 0",
                        "segment_tinable_value 0",
                        "culvert_value { width 1.2 height 0.9 }",
                        "vertex_tinable_data { 0 0 }",
                        "string text",
                        "string feature")
                .doesNotContain("attributes");
        assertThat(text().split(" string ")).hasSize(10);
        assertThat(Stores.column(Stores.open(out()), "points", "string_name")).containsExactly("SIGN", "SIGN", "TREE");
    }

    @Test
    void aFilterWritesWhatPassesAndNoMore() throws IOException {
        Conversion.from(MIXED).layers("points").where("point_id = '2'").to(out());
        assertThat(Stores.features(Stores.open(out()), "points"))
                .extracting(Stores::xyz)
                .containsExactly(new double[] {6, 6, 15});
        Conversion.from(MIXED).layers("texts").overwrite(true).to(out());
        assertThat(Stores.open(out()).getTypeNames()).containsExactly("texts");
        Conversion.from(Testdata.sample("12d/supertin.12da"))
                .where("tin = 'S'")
                .overwrite(true)
                .to(out());
        assertThat(Stores.column(Stores.open(out()), "triangles", "tin")).containsExactly("NS", "DES", "S", "S");
    }

    @Test
    void mergedExportsKeepTheirElements() throws IOException {
        Conversion.from(MIXED)
                .and(Testdata.ROAD)
                .and(Testdata.sample("12d/arc_radius.12da"))
                .to(out());
        assertThat(text()).contains("string feature { name TREE", "radius_data { 10 0 }");
        assertThat(Stores.features(Stores.open(out()), "elements"))
                .extracting(Stores::xyz)
                .containsExactlyElementsOf(Stores.features(Stores.open(Testdata.ROAD), "elements").stream()
                        .map(Stores::xyz)
                        .toList());
    }

    @Test
    void nullsAreDeclaredAndOddNamesReported() throws IOException {
        Result result = Conversion.from(Testdata.sample("12d/names.12da")).to(out());
        assertThat(text()).startsWith("null null").contains("1 1 null");
        assertThat(result.warnings().toString()).contains("model \"SW_pipes:2024\"", "string \"K*1_x\"");
        assertThat(Conversion.from(Testdata.ROAD).overwrite(true).to(out()).warnings())
                .isEmpty();
    }

    @Test
    void eightBitTextReportsWhatItCannotSpell() throws IOException {
        Result result = Conversion.from(Stores.archive("string text { x 0 y 0 text \"5° 洞\" }"))
                .writeOption("charset", "windows-1252")
                .to(out());
        assertThat(Files.readString(out(), StandardCharsets.ISO_8859_1))
                .startsWith("null null")
                .contains("\"5° ?\"");
        assertThat(result.warnings().toString()).contains("windows-1252 cannot spell");
    }

    @Test
    void aParcelWithAHoleIsTwoStringsWithNullHeights() throws IOException {
        Result result =
                Conversion.from(Testdata.sample("12d/parcel_with_hole.geojson")).to(out());
        assertThat(result.warnings().toString()).contains("hole was written as a separate string");
        assertThat(text())
                .contains("0 0 null 10 0 null 10 10 null 0 10 null }", "2 2 null 2 8 null", "integer \"ID\" 7");
    }

    private Result edited(Path file, String... statements) throws IOException {
        Path between = folder.resolve("job.gpkg");
        Conversion.from(file).overwrite(true).to(between);
        Stream.of(statements).forEach(sql -> Outside.run("ogrinfo", "-q", between, "-sql", sql));
        return Conversion.from(between).overwrite(true).to(out());
    }

    @Test
    void aStringThatWasDeletedTakesItsDetailsWithIt() throws IOException {
        assertThat(edited(Testdata.ROAD, "DELETE FROM alignments").warnings().toString())
                .contains("its own row is gone");
        assertThat(text()).doesNotContain("MC01");
    }

    @Test
    void aNewStartChainageTakesTheProfileWithIt() throws IOException {
        assertThat(edited(Testdata.sample("12d/end_height.12da"), "UPDATE alignments SET start_ch = 2000")
                        .warnings())
                .isEmpty();
        assertThat(TwelveDAlignments.read(out()).get(0).at(2000).z()).isEqualTo(10);
    }

    @Test
    void anEditThatLosesToAnotherLayerIsReported() throws IOException {
        assertThat(edited(MIXED, "UPDATE points SET text = 'c' WHERE text = 'b'")
                        .warnings()
                        .toString())
                .contains("a label was changed in only one of two places");
    }

    @Test
    void pipesWithoutTheirPitsKeepTheirValuesAndStayOutOfTins() throws IOException {
        Conversion.from(Testdata.sample("12d/drainage_v2.12da")).layers("pipes").to(out());
        assertThat(Stores.values(
                        Stores.features(Stores.open(out()), "lines").get(0),
                        "string_type diameter pipe_name us_level segment_tinable"))
                .containsExactly("super", 0.375, "p1", 9.0, false);
    }
}
