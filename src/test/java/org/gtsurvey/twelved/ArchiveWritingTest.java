package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKTReader;

class ArchiveWritingTest {
    @TempDir
    Path folder;

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.of(
                        "\"", "\\", "\\\"", "\n", "\r", "\r\n", "\t", "//", "{", "}", " ", "null", "-999", "é", "洞",
                        "😀", "\uFEFF", "a", "\0", "\u001A")
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1")
    void textAndValuesComeBackAsTheyWereWritten(
            @ForAll("awkward") String text,
            @ForAll int whole,
            @ForAll long big,
            @ForAll long seed,
            @ForAll boolean zipped)
            throws Exception {
        Random random = new Random(seed);
        DoubleSupplier number =
                () -> random.nextInt(5) == 0 ? -999 : random.nextGaussian() * Math.pow(10, random.nextInt(-12, 12));
        Coordinate[] points = Stream.generate(() -> new Coordinate(
                        number.getAsDouble(),
                        number.getAsDouble(),
                        random.nextInt(4) == 0 ? Double.NaN : number.getAsDouble()))
                .limit(3)
                .toArray(Coordinate[]::new);
        double real = number.getAsDouble();
        Path file = Stores.scratch(zipped ? ".12daz" : ".12da");
        Stores.write(
                Stores.create(file),
                DataUtilities.createType(
                        "any",
                        "geom:LineString,model:String,name:String,colour:String,note:String,whole:Integer,big:java.lang.Long,real:Double"),
                List.<Object[]>of(new Object[] {
                    new GeometryFactory().createLineString(points),
                    "m" + text + "m",
                    "n" + text + "n",
                    "c" + text + "c",
                    text,
                    whole,
                    big | 1L << 40,
                    real
                }));

        SimpleFeature line = Stores.features(Stores.open(file), "lines").get(0);
        assertThat(Stores.values(line, "model string_name colour note whole real"))
                .containsExactly("m" + text + "m", "n" + text + "n", "c" + text + "c", text, whole, real);
        assertThat(((Number) line.getAttribute("big")).longValue()).isEqualTo(big | 1L << 40);
        Stores.assertClose(
                Stores.xyz(line),
                0,
                Stream.of(points)
                        .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY(), point.getZ()))
                        .toArray());
    }

    @Test
    void attributesKeepTheirOriginalNamesAndTinsStayTins() throws IOException {
        Path copy = folder.resolve("copy.12da");
        Conversion.from(Testdata.ALL_TYPES).to(folder.resolve("job.gpkg"));
        Conversion.from(folder.resolve("job.gpkg")).to(copy);
        String text = Files.readString(copy, StandardCharsets.UTF_16).replaceAll("\\s+", " ");
        assertThat(text)
                .contains(
                        "real \"Size (m)\" 1.5",
                        "group { name \"Asset\" attributes { text \"Id\" \"C-1\"",
                        "name \"Old Types\" attributes { text \"Owner\" \"Survey\" }",
                        "10 0 null",
                        "tin { name \"ground\"",
                        "super_tin { name \"finished\"");

        assertThat(Stores.features(Stores.open(copy), "triangles"))
                .extracting(Stores::text)
                .isEqualTo(Stores.features(Stores.open(Testdata.ALL_TYPES), "triangles").stream()
                        .map(each -> Stores.text(each).replace("full_tin", "tin"))
                        .toList());
        assertThat(Stores.column(Stores.open(copy), "texts", "text"))
                .isEqualTo(Stores.column(Stores.open(Testdata.ALL_TYPES), "texts", "text"));
    }

    @TestFactory
    Stream<DynamicTest> realStringsAndTinsComeBack() throws IOException {
        return Outside.eachInCorpus("12d", "(roma|north).*", file -> {
            Path copy = folder.resolve(file.getFileName());
            String layer = file.toString().contains("roma") ? "lines" : "triangles";
            Conversion.from(file).to(copy);
            Function<SimpleFeature, String> summary =
                    each -> Arrays.toString(Stores.xyz(each)) + Stores.values(each, "model colour");
            assertThat(Stores.features(Stores.open(copy), layer).stream().map(summary))
                    .isEqualTo(Stores.features(Stores.open(file), layer).stream()
                            .map(summary)
                            .toList());
        });
    }

    @Test
    void holesBecomeStringsAndAreReported() throws Exception {
        Path file = folder.resolve("lots.12da");
        DataStore store = Stores.create(file);
        Stores.write(store, DataUtilities.createType("lots", "geom:Polygon:srid=7856"), List.<Object[]>of(new Object[] {
            new WKTReader().read("POLYGON((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 3 1, 3 3, 1 3, 1 1))")
        }));
        assertThat(Stores.features(Stores.open(file), "polygons"))
                .extracting(each -> Stores.geometry(each).getArea())
                .containsExactly(81.0, 4.0);
        assertThat(Stores.warnings(store)).contains("hole was written as a separate string");
        assertThat(Stores.code(Stores.crs(Stores.open(file)))).isEqualTo(7856);
    }
}
