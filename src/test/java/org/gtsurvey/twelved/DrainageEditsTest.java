package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.gtsurvey.twelved.export.ArchiveExport;
import org.gtsurvey.twelved.export.SourceLayerLink;
import org.gtsurvey.twelved.format.ArchiveReader;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.Fitting;
import org.gtsurvey.twelved.format.Polyline;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.Values;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Pits and pipes are edited as a GIS would edit them, and written back. */
class DrainageEditsTest {
    private static final Path TWO_PIPES = Testdata.sample("12d/two_pipes.12da");
    private static final Path ARC = Testdata.sample("12d/drain_arc.12da");
    private static final String AS_IT_WAS = "A1 P1 9.0>8.7 A2 P2 8.6>8.0 A3";

    @TempDir
    Path folder;

    private final Map<String, List<SimpleFeature>> layers = new LinkedHashMap<>();
    private List<SimpleFeature> pits = List.of();
    private List<SimpleFeature> pipes = List.of();
    private String warnings = "";

    private void open(Path file) throws IOException {
        open(Stores.open(file));
    }

    private void open(DataStore store) throws IOException {
        for (String name : store.getTypeNames()) {
            // Without its tie to the file, no string can be copied from there.
            SimpleFeatureType type = Schemas.copy(store.getSchema(name));
            type.getUserData().remove(SourceLayerLink.class);
            layers.put(name, new ArrayList<>());
            for (SimpleFeature feature : Stores.features(store, name)) {
                layers.get(name).add(SimpleFeatureBuilder.build(type, feature.getAttributes(), feature.getID()));
            }
        }
        pits = layers.getOrDefault("pits", List.of());
        pipes = layers.getOrDefault("pipes", List.of());
    }

    private List<StringElement> written() throws IOException {
        Path file = folder.resolve("out.12da");
        Warnings said = new Warnings();
        try (ArchiveWriter out = new ArchiveWriter(Files.newOutputStream(file), null, null, said)) {
            new ArchiveExport(out, said)
                    .write(layers.values().stream()
                            .filter(rows -> !rows.isEmpty())
                            .map(rows -> new Layer(rows.get(0).getType(), visitor -> {
                                for (SimpleFeature row : rows) {
                                    visitor.visit(row);
                                }
                            }))
                            .toList());
        }
        warnings = said.list().isEmpty() ? "" : said.list().toString();
        return read(file);
    }

    private static List<StringElement> read(Path file) throws IOException {
        return new ArchiveReader(null, false, model -> true, (message, place) -> {})
                .read(file)
                .strings();
    }

    /** Each string as its pits and pipes by turns, with each pipe's upstream and downstream levels. */
    private List<String> chains() throws IOException {
        List<String> chains = new ArrayList<>();
        for (StringElement string : written()) {
            List<Values> own = fittings(string, false);
            List<String> words = new ArrayList<>();
            for (Values pit : fittings(string, true)) {
                words.add(pit.text("name"));
                if (!own.isEmpty()) {
                    Values pipe = own.remove(0);
                    words.add(pipe.text("name") + " " + pipe.get("us_level") + ">" + pipe.get("ds_level"));
                }
            }
            chains.add(words.isEmpty() ? string.type().toString() : String.join(" ", words));
        }
        return chains;
    }

    private static List<Values> fittings(StringElement string, boolean pits) {
        return string.fittings().stream()
                .filter(fitting -> pits ? fitting.kind().isPit() : fitting.kind() == Fitting.Kind.PIPE)
                .map(Fitting::fields)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Sets a row's geometry, from x, y and z relative to the first pit, and then names and values by turns. */
    private static SimpleFeature set(SimpleFeature row, String xyz, Object... values) {
        double[] numbers =
                Stream.of(xyz.split(" +")).mapToDouble(Double::parseDouble).toArray();
        Arrays.setAll(numbers, i -> numbers[i] + new double[] {500_000, 6_950_000, 0}[i % 3]);
        Geometry shape = numbers.length == 3
                ? Geometries.point(new Coordinate(numbers[0], numbers[1], numbers[2]))
                : Geometries.line(numbers);
        row.setDefaultGeometry(shape);
        for (int i = 0; i < values.length; i += 2) {
            row.setAttribute((String) values[i], values[i + 1]);
        }
        return row;
    }

    private static SimpleFeature copy(List<SimpleFeature> rows, int index) {
        return add(rows, rows.get(index).getAttributes());
    }

    private static SimpleFeature add(List<SimpleFeature> rows, List<Object> values) {
        rows.add(SimpleFeatureBuilder.build(rows.get(0).getType(), values, "new." + rows.size()));
        return rows.get(rows.size() - 1);
    }

    private static void reverse(SimpleFeature row) {
        row.setDefaultGeometry(Stores.geometry(row).reverse());
    }

    @Test
    void aPitInASplitPipeJoinsItsStringInAnyOrderOfRows() throws IOException {
        open(TWO_PIPES);
        set(copy(pipes, 0), "15 0 8.85  30 0 8.7", "pipe_name", "P1a", "us_level", 8.85, "us_pit", "A1a");
        set(pipes.get(0), "0 0 9  15 0 8.85", "ds_level", 8.85, "ds_pit", "A1a");
        set(copy(pits, 1), "15 0 10", "pit_name", "A1a");
        for (int seed = 0; seed < 6; seed++) {
            Collections.shuffle(pipes, new Random(seed));
            Collections.shuffle(pits, new Random(seed));
            assertThat(chains()).containsExactly("A1 P1 9.0>8.85 A1a P1a 8.85>8.7 A2 P2 8.6>8.0 A3");
        }
    }

    @Test
    void piecesThatKeepTheLevelsOfTheWholeTakeTheHeightOfTheCut() throws IOException {
        open(TWO_PIPES);
        set(copy(pipes, 0), "15 0 8.85  30 0 8.7");
        set(pipes.get(0), "0 0 9  15 0 8.85");
        assertThat(chains()).containsExactly(AS_IT_WAS);
        assertThat(warnings).contains("written as one pipe");
        set(copy(pits, 1), "15 0 10", "pit_name", "B");
        assertThat(chains()).containsExactly("A1 P1 9.0>8.85 B P1 8.85>8.7 A2 P2 8.6>8.0 A3");
    }

    @Test
    void aReversedPipeKeepsItsLevelsAtTheirEnds() throws IOException {
        open(TWO_PIPES);
        reverse(pipes.get(0));
        assertThat(chains()).containsExactly(AS_IT_WAS);
        assertThat(warnings).contains("drawn against its flow_direction");
        pipes.get(0).setAttribute("flow_direction", 0);
        assertThat(chains()).containsExactly(AS_IT_WAS);
        reverse(pipes.get(1));
        pipes.get(1).setAttribute("flow_direction", 0);
        assertThat(chains()).containsExactly("A3 P2 8.6>8.0 A2 P1 9.0>8.7 A1");
        assertThat(written().get(0).fields().number("flow_direction")).isZero();
    }

    @Test
    void pipesFollowAMovedPit() throws IOException {
        open(TWO_PIPES);
        set(pits.get(1), "30 5 10");
        assertThat(chains()).containsExactly(AS_IT_WAS);
        assertThat(written().get(0).line().y(1)).isEqualTo(6_950_005);
        assertThat(warnings).contains("where a pipe meets its pit");
    }

    @Test
    void aDeletionLeavesTheRestInPlace() throws IOException {
        open(TWO_PIPES);
        pits.remove(2);
        assertThat(chains()).containsExactly("A1 P1 9.0>8.7 A2", "super");
        assertThat(warnings).contains("without a pit at each end");
        pipes.remove(0);
        assertThat(chains()).containsExactly("A1", "A2", "super");
    }

    @Test
    void aBranchAndALoopRepeatThePitThatTheyShare() throws IOException {
        open(TWO_PIPES);
        set(copy(pits, 1), "30 20 10", "pit_name", "B");
        set(copy(pipes, 0), "30 20 9  30 0 8.7", "pipe_name", "Q", "us_pit", "B");
        assertThat(chains()).containsExactly(AS_IT_WAS, "B Q 9.0>8.7 A2");
        assertThat(warnings).contains("pit where pipes branch");
        pits.remove(3);
        set(pipes.get(2), "60 0 9  30 20 8.8  0 0 8.7", "us_pit", "A3", "ds_pit", "A1");
        assertThat(chains()).containsExactly(AS_IT_WAS + " Q 9.0>8.7 A1");
    }

    @Test
    void aCopyOfTheWholeIsAStringOfItsOwn() throws IOException {
        open(TWO_PIPES);
        IntStream.range(0, 3).forEach(i -> set(copy(pits, i), 30 * i + " 5 10"));
        set(copy(pipes, 1), "30 5 8.6  60 5 8");
        set(copy(pipes, 0), "0 5 9  30 5 8.7");
        assertThat(chains()).containsExactly(AS_IT_WAS, AS_IT_WAS);
    }

    @Test
    void newRowsWithNoNumberJoinTheStringThatTheyMeet() throws IOException {
        open(TWO_PIPES);
        set(add(pits, List.of()), "90 0 9", "pit_name", "A4");
        set(add(pipes, List.of()), "90 0 7.5  60 0 7.9", "pipe_name", "P3", "us_level", 7.9, "ds_level", 7.5);
        assertThat(chains()).containsExactly(AS_IT_WAS + " P3 7.9>7.5 A4");
    }

    @Test
    void pitsOnALineAreSortedAlongIt() throws IOException {
        open(Stores.archive("""
                string drainage { flow_direction 1 data { 0 0 9 0 0  40 0 8 0 0 }
                pit { name A x 0 y 0 z 9 } pit { name B x 10 y 0 z 9 } pit { name C x 30 y 0 z 9 }
                pipe { name P us_level 7 ds_level 6 } }"""));
        Collections.reverse(pits);
        assertThat(chains()).containsExactly("A P 7.0>6.0 B C");
        assertThat(written().get(0).line().xyz()).containsExactly(0, 0, 9, 40, 0, 8);
    }

    @Test
    void withNoFlowDirectionEachPipeStillFlowsDownhill() throws IOException {
        open(Stores.archive("""
                string drainage { data { 0 0 9 0 0  10 0 8 0 0  20 0 9 0 0 }
                pit { name A ip 0 z 11 } pit { name B ip 1 z 11 } pit { name C ip 2 z 11 }
                pipe { name P us_level 7 ds_level 6 } pipe { name Q us_level 7.5 ds_level 6.5 } }"""));
        assertThat(chains()).containsExactly("A P 7.0>6.0 B Q 7.5>6.5 C");
        assertThat(Stores.column(Stores.open(folder.resolve("out.12da")), "pipes", "us_pit"))
                .containsExactly("A", "C");
    }

    @Test
    void anArcComesBackWhicheverWayItIsDrawn() throws IOException {
        open(ARC);
        for (int turn = 0; turn < 2; turn++) {
            Polyline line = written().get(0).line();
            assertThat(line.xyz()).containsExactly(500_000, 6_950_000, 10, 500_040, 6_950_000, 10);
            assertThat(line.segment(0)).isEqualTo(new Segment.Arc(50, false));
            assertThat(warnings.isEmpty()).isEqualTo(turn == 0);
            reverse(pipes.get(0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"job.gpkg", "curves.gpkg", "job.shp"})
    void arcsOfEveryKindComeBackFromAFile(String name) throws IOException {
        Path file = Files.writeString(folder.resolve("in.12da"), """
        string drainage { flow_direction 1 data { 0 0 9 0 0  10 0 9 -8 1  20 0 9 5 0  30 0 9 12.5 0  40 5 9 0 0 }
        pit { name A ip 0 z 9 } pit { name B ip 3 z 9 } pit { name C ip 4 z 9 }
        pipe { name P us_level 7 ds_level 6 } pipe { name Q us_level 6 ds_level 5 } }""");
        Conversion there = Conversion.from(file);
        (name.startsWith("curves") ? there.writeOption("curves", "true") : there).to(folder.resolve(name));
        Path out = folder.resolve("out.12da");
        assertThat(Conversion.from(folder.resolve(name)).to(out).warnings()).isEmpty();
        Polyline line = read(out).get(0).line();
        assertThat(IntStream.range(0, line.segmentCount())
                        .mapToObj(i -> line.segment(i) instanceof Segment.Arc arc
                                ? Math.round(arc.radius() * 1e6) / 1e6 + (arc.major() ? " major" : "")
                                : "straight"))
                .containsExactly("straight", "-8.0 major", "5.0", "12.5");
    }

    @Test
    void aStraightenedPipeIsNoArc() throws IOException {
        open(ARC);
        set(pipes.get(0), "0 0 9  40 0 8.9");
        assertThat(written().get(0).line().isCurved()).isFalse();
        assertThat(warnings).contains("no pipe draws it");
    }

    @Tag("crs")
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anArcFollowsTheScaleOfAnotherZone(boolean firstLeg) throws IOException {
        Path between = folder.resolve("job.gpkg");
        Path out = folder.resolve("out.12da");
        Conversion.from(ARC)
                .crs("EPSG:28356")
                .toCrs(firstLeg ? "EPSG:28355" : "EPSG:28356")
                .to(between);
        Conversion.from(between).toCrs("EPSG:28355").to(out);
        Polyline line = read(out).get(0).line();
        assertThat(line.size()).isEqualTo(2);
        double scale = Math.hypot(line.x(1) - line.x(0), line.y(1) - line.y(0)) / 40;
        assertThat(scale).isGreaterThan(1.004);
        assertThat(((Segment.Arc) line.segment(0)).radius()).isCloseTo(50 * scale, within(0.002));
    }

    private void openWithConnection() throws IOException {
        open(Stores.archive("""
                string drainage { name L chainage 100 flow_direction 1 attributes { text owner X }
                  data { 0 0 10 0 0  40 0 10 0 0  80 0 10 0 0 }
                  pit { name A ip 0 z 10 } pit { name B ip 1 z 10 } pit { name C ip 2 z 10 chainage 180 }
                  pipe { name P us_level 9 ds_level 8.7 } pipe { name Q us_level 8.6 ds_level 8 }
                  house_connection { side left length 5 chainage 155 x 55 y 0 adopted_level 9 } }"""));
    }

    private static double[] chainages(StringElement string) {
        return Stream.concat(
                        Stream.of(string.fields()), string.fittings().stream().map(Fitting::fields))
                .mapToDouble(fields -> fields.number("chainage"))
                .filter(Double::isFinite)
                .toArray();
    }

    @Test
    void aReversedStringKeepsItsStartChainageAndCountsFromThere() throws IOException {
        openWithConnection();
        pipes.forEach(pipe -> pipe.setAttribute("flow_direction", 0));
        StringElement string = written().get(0);
        assertThat(string.line().x(0)).isEqualTo(80);
        assertThat(chainages(string)).containsExactly(new double[] {100, 100, 125}, within(1e-9));
        pits.get(2).setAttribute("chainage", 130);
        written();
        assertThat(warnings).contains("is not its distance along its string");
    }

    @Test
    void theFlowIsTurnedInPipesAloneWithNoWarning() throws IOException {
        openWithConnection();
        for (SimpleFeature pipe : pipes) {
            Object upstream = pipe.getAttribute("us_level");
            pipe.setAttribute("us_level", pipe.getAttribute("ds_level"));
            pipe.setAttribute("ds_level", upstream);
            pipe.setAttribute("flow_direction", 0);
        }
        assertThat(chains()).containsExactly("A P 8.7>9.0 B Q 8.0>8.6 C");
        assertThat(chainages(written().get(0))).containsExactly(100, 180, 155);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anAttributeThatOnlyThePipesLostIsReported() throws IOException {
        openWithConnection();
        pipes.forEach(pipe -> pipe.setAttribute("owner", null));
        written();
        assertThat(warnings).contains("differs between its rows");
    }

    @Test
    void aPitAtTheStartOfAnArcHasNoRatio() throws IOException {
        open(Stores.archive("""
                string drainage { data { 780000 6950000 10 50 0  780040 6950000 10 0 0  780080 6950000 10 0 0 }
                  pit { name A ip 0 z 10 } pit { name B ip 1 ratio 0.5 z 10 } pipe { us_level 9 ds_level 8.7 } }"""));
        assertThat(fittings(written().get(0), true).get(0).number("ratio")).isZero();
    }

    @Test
    void curvedDrainageAloneHasNoLayerOfSegments() throws IOException {
        assertThat(Stores.open(ARC).getTypeNames()).containsExactlyInAnyOrder("pits", "pipes");
    }
}
