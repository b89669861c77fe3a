package org.gtsurvey.host.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.memory.MemoryDataStore;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.convert.Result;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;

/** What a copy into gt-shapefile's two stores keeps and reports, and what a copy out of them gives. */
final class ShapefileStores {
    private static final String NOON = "2024-03-01T12:34:56Z";

    private ShapefileStores() {}

    public static void main(String[] arguments) throws Exception {
        Path root = Path.of(arguments[0]);
        for (String kind : List.of("file", "folder")) {
            Path folder = Files.createDirectory(root.resolve(kind));
            Path file = folder.resolve("pits.shp");
            Path opened = kind.equals("file") ? file : folder;
            keepsAndReports(open(opened), file);
            blanksAreNulls(opened, file, root.resolve(kind + ".12da"));
            longNamesStayApart(opened, file);
        }
        aCharsetThatWasGivenStays(root.resolve("latin.shp"));
        nothingIsSaidOfWhatIsKept(root);
        System.out.println("passed");
    }

    private static DataStore pits() throws Exception {
        SimpleFeatureType type = DataUtilities.createType(
                "pits",
                "the_geom:Point:srid=27700,serial:Integer,depth:Integer,huge:java.lang.Long,seen:java.sql.Timestamp,"
                        + "day:java.sql.Date,place:String,story:String,ratio:Double,wet:Boolean");
        WKTReader wkt = new WKTReader();
        Object[] first = {wkt.read("POINT (374210 473580)"), 7, 1, 1L, null, null, null, "short", 1.0 / 3, true};
        Object[] second = {
            wkt.read("POINT Z (374220 473590 5)"),
            Integer.MAX_VALUE,
            2,
            Long.MIN_VALUE,
            Timestamp.from(Instant.parse(NOON)),
            Date.valueOf("1500-03-01"),
            "Črna",
            "x".repeat(300),
            1e-20,
            null
        };
        return new MemoryDataStore(new SimpleFeature[] {
            SimpleFeatureBuilder.build(type, first, "pits.1"), SimpleFeatureBuilder.build(type, second, "pits.2")
        });
    }

    private static void keepsAndReports(DataStore target, Path file) throws Exception {
        // The store has seen other columns under this name, and must not hold on to them.
        Conversion.from(pits()).select("depth").to(target);
        assertThat(warnings(Conversion.from(pits()).overwrite(true).to(target)))
                .containsExactlyInAnyOrder(
                        "pits: huge is text, as the target's own type for it would cut its values 1 ",
                        "pits: seen is text, as the target's own type for it would cut its values 1 ",
                        "pits: the target changed a value of story 1 pits.2",
                        "pits: the target changed a value of ratio 1 pits.2",
                        "pits: the target dropped or changed heights, or made unknown ones 0 1 pits.1");
        target.dispose();
        DataStore ownReading = new MemoryDataStore();
        Conversion.from(file).to(ownReading);
        for (DataStore reading : List.of(open(file), ownReading)) {
            SimpleFeature second = features(reading).get(1);
            assertThat(second.getAttribute("serial")).isEqualTo(2147483647L);
            assertThat(second.getAttribute("depth")).isEqualTo(2);
            assertThat(second.getAttribute("huge")).isEqualTo("-9223372036854775808");
            assertThat(second.getAttribute("seen")).isEqualTo(NOON);
            assertThat(second.getAttribute("place")).isEqualTo("Črna");
            assertThat(((Geometry) second.getDefaultGeometry()).getCoordinate().getZ())
                    .isEqualTo(5);
            reading.dispose();
        }
    }

    private static void blanksAreNulls(Path opened, Path file, Path archive) throws Exception {
        Conversion.from(pits()).select("place").overwrite(true).to(file);
        DataStore source = open(opened);
        assertThat(features(source).get(0).getAttribute("place")).isEqualTo("");
        Conversion.from(source).to(archive);
        DataStore written = DataStoreFinder.getDataStore(Map.of("url", archive));
        assertThat(DataUtilities.list(written.getFeatureSource("points").getFeatures()))
                .extracting(point -> point.getAttribute("place"))
                .containsExactly(null, "Črna");
        DataStore unnamed = new MemoryDataStore();
        Conversion.from(source).where("place IS NULL").to(unnamed);
        assertThat(features(unnamed)).hasSize(1);
        source.dispose();
    }

    private static void longNamesStayApart(Path opened, Path file) throws Exception {
        DataStore target = open(opened);
        Conversion.from(pits())
                .select("depth AS pipe_diameter_in, depth + 5 AS pipe_diameter_out")
                .overwrite(true)
                .to(target);
        target.dispose();
        // The store itself would tell two columns of one name apart, so the table's bytes are read.
        assertThat(Files.readString(file.resolveSibling("pits.dbf"), StandardCharsets.ISO_8859_1))
                .containsOnlyOnce("pipe_diame")
                .containsOnlyOnce("pipe_dia_2");
        DataStore written = open(file);
        assertThat(((Number) features(written).get(0).getAttribute("pipe_dia_2")).intValue())
                .isEqualTo(6);
        written.dispose();
    }

    private static void aCharsetThatWasGivenStays(Path file) throws Exception {
        Map<String, ?> latin = Map.of("url", file.toUri().toURL(), "charset", "ISO-8859-1");
        assertThat(warnings(Conversion.from(pits()).toStore(latin)))
                .contains("pits: the target changed a value of place 1 pits.2");
        assertThat(file.resolveSibling("latin.cpg")).hasContent("ISO-8859-1");
    }

    /** Between them these layers have lines, rings, days, flags and fractions. */
    private static void nothingIsSaidOfWhatIsKept(Path root) throws Exception {
        Map<String, ?> folder = Map.of(
                "url", Files.createDirectory(root.resolve("cave")).toUri().toURL());
        Map<String, ?> database =
                Map.of("dbtype", "geopkg", "database", root.resolve("cave.gpkg").toString());
        for (Map<String, ?> target : List.of(folder, database)) {
            Result cave = Conversion.from(Path.of("testdata/survex/demo.3d")).toStore(target);
            assertThat(warnings(cave)).as("%s", target).noneMatch(warning -> warning.contains("the target"));
        }
    }

    private static DataStore open(Path location) throws IOException {
        return DataStoreFinder.getDataStore(Map.of("url", location.toUri().toURL()));
    }

    private static List<SimpleFeature> features(DataStore store) throws IOException {
        return DataUtilities.list(store.getFeatureSource("pits").getFeatures());
    }

    private static List<String> warnings(Result result) {
        return result.warnings().stream()
                .map(warning -> warning.message() + " " + warning.count() + " " + warning.firstPlace())
                .toList();
    }
}
