package org.gtsurvey.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.gtsurvey.Warning;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The warning for data that lies far from where its CRS is used. */
@Tag("crs")
class AreaCheckTest {
    private static final String OUTSIDE = "outside the area";

    @TempDir
    Path folder;

    private static String check(String crs, double... xy) throws IOException {
        AreaCheck check = new AreaCheck(CrsText.parse(crs, new Warnings()));
        for (int i = 0; i < xy.length; i += 2) {
            check.add(Geometries.point(xy[i], xy[i + 1], 0));
        }
        Warnings warnings = new Warnings();
        check.report(warnings);
        return String.join("\n", warnings.list().stream().map(Warning::toString).toList());
    }

    private Path site(String name, int east) throws IOException {
        return Files.writeString(folder.resolve(name), "string 3d { data { " + east + " 5000 0 1100 5100 1 } }");
    }

    @ParameterizedTest
    @CsvSource({
        "28356, 4283, 1000, 5000, Australia, site grid",
        "27700, 4277, 1000, 5000, UK, site grid",
        "32630, 4326, -2.5, 54.2, World - N hemisphere, in degrees",
        "3857, 4326, 151.2, -33.9, World, in degrees",
        "2193, 4167, 5900000, 1750000, New Zealand, swapped",
        "4283, 4283, -33.9, 51.2, Australia, CRS right",
        "4258, 4258, 48.1, 11.6, Europe, swapped"
    })
    void misplacedPointIsSaidToLieWhereProjPutsIt(int code, int base, double x, double y, String area, String cause)
            throws IOException {
        double[] place = Outside.gdaltransform("EPSG:" + code, "EPSG:" + base, x, y);

        assertThat(check("EPSG:" + code, x, y))
                .contains(OUTSIDE, "EPSG:" + code + " (" + area, cause)
                .contains(String.format(Locale.ROOT, "longitude %.2f, latitude %.2f", place[0], place[1]));
    }

    @ParameterizedTest
    @CsvSource({
        // The far sides of neighbouring zones, one of them across the antimeridian.
        "EPSG:28356, 144.1, -12",
        "EPSG:32630, 5.9, 5",
        "EPSG:32660, -174.1, 52",
        "EPSG:25833, 31, 70.4",
        // Real places with small coordinates: the Scillies, Singapore, the pole, and Portugal's origin.
        "EPSG:27700, -6.44, 49.87",
        "EPSG:3414, 103.64, 1.25",
        "EPSG:3031, 0, -89.99",
        "EPSG:3763, -8.13, 39.67",
        "EPSG:4326, 0, 0",
        "+proj=tmerc +lon_0=147 +y_0=3874600 +ellps=GRS80, 147.01, -35"
    })
    void ordinaryWorkDrawsNone(String crs, double longitude, double latitude) throws IOException {
        assertThat(check(crs, Outside.gdaltransform("EPSG:4326", crs, longitude, latitude)))
                .isEmpty();
    }

    @Test
    void oneStrayPointIsOrdinaryUnlessNoPlaceHasItsLatitude() throws IOException {
        assertThat(check("EPSG:28356", 0, 0, 500_000, 6_950_000, 500_100, 6_950_000))
                .isEmpty();
        assertThat(check("EPSG:4326", 51.5, 0, 48.9, 2.3, -33.9, 151.2)).contains("nowhere on Earth", "swapped");
        assertThat(check("EPSG:4326", 500_000, 6_950_000)).contains("nowhere on Earth", "metres");
        assertThat(check("EPSG:4326", 359, 10)).isEmpty();
    }

    private static List<String> logOf(Executable work) throws Throwable {
        List<String> logged = new ArrayList<>();
        Handler handler = new Handler() {
            @Override
            public synchronized void publish(LogRecord record) {
                logged.add(record.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        Logger logger = Logger.getLogger("org.gtsurvey");
        Level level = logger.getLevel();
        logger.setLevel(Level.WARNING);
        logger.addHandler(handler);
        try {
            work.execute();
        } finally {
            logger.removeHandler(handler);
            logger.setLevel(level);
        }
        return logged;
    }

    @Test
    void aShiftIsLoggedOnceHoweverManyQueriesNeedIt() throws Throwable {
        SimpleFeatureSource legs = Stores.open(Testdata.CAVE).getFeatureSource("legs");
        Query moved = new Query("legs");
        moved.setCoordinateSystemReproject(CrsText.parse("EPSG:3857", new Warnings()));
        List<String> logged = logOf(() -> {
            Stores.features(legs, moved);
            Stores.features(legs, moved);
        });
        assertThat(logged).filteredOn(line -> line.contains("OSTN15")).hasSize(1);
    }

    @Test
    void storeWarnsAndLogs() throws Throwable {
        List<String> logged =
                logOf(() -> assertThat(Stores.warnings(Stores.open(site("logged.12da", 1000), "crs", "EPSG:28356")))
                        .containsOnlyOnce(OUTSIDE));
        assertThat(logged)
                .filteredOn(line -> line.contains("logged.12da"))
                .singleElement()
                .asString()
                .contains(OUTSIDE);
    }

    @Test
    void conversionWarnsOnceWhetherOrNotItReadsThroughAStore() throws IOException {
        Path copy = folder.resolve("site.gpkg");
        assertThat(Cli.run("convert", site("site.12da", 1000), copy, "--crs", "EPSG:28356")
                        .err())
                .containsOnlyOnce(OUTSIDE)
                .doesNotContain("times");
        Outside.Run info = Cli.run("info", copy);
        assertThat(info.out() + info.err()).containsOnlyOnce(OUTSIDE);
    }

    @Test
    void givenCrsIsJudgedAndNotTheOneThatItReplaces() throws IOException {
        Conversion conversion = Conversion.from(Stores.open(site("site.12da", 1000), "crs", "EPSG:28356"));
        assertThat(Converted.of(conversion.crs("EPSG:3763")).warnings()).isEmpty();
    }

    @Test
    void severalFilesMakeOneWarning() throws IOException {
        site("a.12da", 1000);
        site("b.12da", 9000);
        assertThat(Converted.of(Conversion.from(folder).crs("EPSG:28356")).warnings())
                .containsOnlyOnce(OUTSIDE)
                .contains("2 times, first at a.12da");
    }

    @Test
    void gridWarnsInAConversionAndInItsReader() throws IOException {
        Path grid = Files.writeString(
                folder.resolve("site.asc"), "ncols 2\nnrows 2\nxllcorner 1000\nyllcorner 5000\ncellsize 1\n1 2\n3 4\n");
        Path terrain = folder.resolve("out.ter");

        assertThat(Cli.run("convert", grid, terrain, "--crs", "EPSG:32756").err())
                .containsOnlyOnce(OUTSIDE);
        assertThat(Stores.warnings(Grids.open(terrain))).containsOnlyOnce(OUTSIDE);
        assertThat(Cli.run("convert", terrain, folder.resolve("out.tif")).err())
                .containsOnlyOnce(OUTSIDE)
                .doesNotContain("times");
    }
}
