package org.gtsurvey.bench;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.gtsurvey.testing.Waiting;

/** Times gt-survey and its peers in one run, and prints the table of docs/performance.md. */
public final class Race {
    static final String LAUNCHER = Path.of("bin/gt-survey").toAbsolutePath().toString();
    static final String PEERS = "src/test/resources/peers.py";
    private static final Path OUT = Cost.OUT;

    private Race() {}

    /** The arguments are the start of the downloads' names, the real cave, and perhaps the launcher of an earlier release. */
    public static void main(String[] args) throws Exception {
        Outside.run(LAUNCHER, "info", Testdata.CAVE);
        Waiting.forQuickStart(Path.of("target/quick-start"));
        System.out.println(Row.HEADING);
        new Starts(args[0])
                .print(Path.of(args[1]), Stream.of(args).skip(2).map(Path::of).findFirst());
        caves(Inputs.cave());
        archives(Inputs.archive(200));
        grids(Inputs.terrain());
        waysIn();
        Growth.print();
    }

    private static void caves(Path cave) throws Exception {
        Cost peer = Cost.median(1, Outside.PYTHON, PEERS, "importer", cave, OUT + ".gpkg");
        Cost ours = Cost.median(5, LAUNCHER, "convert", cave, OUT + ".gpkg");
        Row.of("A million legs to GeoPackage", ours, "QGIS importer: " + peer, ours.seconds() / peer.seconds())
                .within(0.08)
                .with("under 512 MB", ours.megabytes() < 512)
                .print();
        double box = Double.parseDouble(Outside.run(Outside.PYTHON, PEERS, "box", OUT + ".gpkg", Inputs.boxes()));
        Cost rewrite = Cost.median(3, LAUNCHER, "convert", cave, OUT + ".3d");
        Row.of(
                        "A million legs, .3d to .3d",
                        rewrite,
                        "gt-survey to GeoPackage: " + ours,
                        rewrite.seconds() / ours.seconds())
                .within(1)
                .with("under 512 MB", rewrite.megabytes() < 512)
                .print();

        peer = Cost.median(5, "sh", "-c", "exec dump3d " + cave + " >/dev/null");
        double warm = warm("readCave") / 1000;
        double retained = retained(cave);
        Row.of(
                        "Open and read the million legs and their stations, warm",
                        text("%.2f s, %.0f MB retained", warm, retained),
                        text("dump3d: %.2f s", peer.seconds()),
                        warm / peer.seconds())
                .within(0.5)
                .with("under 200 MB", retained < 200)
                .print();

        warm = warm("box");
        Row.of(
                        "A 200 m box of those legs, warm",
                        text("%.3f ms", warm),
                        text("GDAL, GeoPackage: %.3f ms", box),
                        warm / box)
                .within(0.5)
                .print();
    }

    private static void archives(Path archive) throws Exception {
        Cost peer = Cost.median(5, "sh", "-c", "exec iconv -f UTF-16 -t UTF-8 " + archive + " >/dev/null");
        double warm = warm("parseArchive") / 1000;
        double rate = Files.size(archive) / 1e6 / warm;
        Row.of(
                        "Parse 200 MB of UTF-16 .12da, warm",
                        text("%.2f s, %.0f MB/s", warm, rate),
                        text("iconv: %.2f s", peer.seconds()),
                        warm / peer.seconds())
                .with("200 MB/s", rate >= 200)
                .print();
        Cost large =
                Cost.median(1, "env", "JAVA_OPTS=-Xmx1g", LAUNCHER, "convert", Inputs.archive(1000), OUT + ".gpkg");
        Row.of("1 GB of .12da to GeoPackage", large, "none", Double.NaN)
                .with("a 1 GB heap", true)
                .print();
    }

    private static Cost.Run inSmallHeap(Path input, String extension) {
        return Cost.of("env", "JAVA_OPTS=-Xmx256m", LAUNCHER, "convert", input, OUT + extension);
    }

    private static Cost.Run gdalTranslate(Path input) {
        return Cost.of("gdal_translate", "-q", input, OUT + ".tif");
    }

    private static void grids(Path terrain) throws Exception {
        Heat.of(5, inSmallHeap(terrain, ".tif"), gdalTranslate(terrain))
                .row("8192 x 8192 .ter to GeoTIFF", "gdal_translate")
                .within(1)
                .with("a 256 MB heap", true)
                .print();
        Heat.of(
                        3,
                        Cost.of(LAUNCHER, "convert", terrain, OUT + ".tif", "--to-crs", "EPSG:4326"),
                        Cost.of("gdalwarp", "-q", "-r", "bilinear", "-t_srs", "EPSG:4326", terrain, OUT + ".tif"))
                .row("That .ter reprojected to EPSG:4326", "gdalwarp")
                .within(0.8)
                .print();

        double[] window = Outside.run(Outside.PYTHON, PEERS, "window", terrain)
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
        double warm = warm("window");
        String work = "A 256 x 256 window of that .ter, warm";
        Row.of(work, text("%.3f ms", warm), text("GDAL from the file: %.3f ms", window[0]), warm / window[0])
                .within(1)
                .print();
        Row.of(work, text("%.3f ms", warm), text("GDAL from its block cache: %.3f ms", window[1]), warm / window[1])
                .within(2)
                .print();
    }

    private static void waysIn() throws IOException, InterruptedException {
        Path tiled = Inputs.translated("tiled.tif", "-co", "TILED=YES", "-co", "COMPRESS=DEFLATE");
        Heat.of(5, inSmallHeap(tiled, ".ter"), gdalTranslate(tiled))
                .row("8192 x 8192 tiled DEFLATE GeoTIFF to .ter", "gdal_translate")
                .within(1)
                .with("a 256 MB heap", true)
                .print();

        Path text = Inputs.translated("full.asc", "-srcwin", 0, 0, 4096, 4096);
        Heat heat = Heat.of(5, Cost.of(LAUNCHER, "convert", text, OUT + ".ter"), gdalTranslate(text));
        heat.row("4096 x 4096 .asc to .ter", "gdal_translate")
                .with(text("ratio 1.0 in every run (worst: %.2f)", heat.worstRatio()), heat.worstRatio() <= 1)
                .print();

        heat = Heat.of(
                5,
                Cost.of(LAUNCHER, "convert", Inputs.shapefile(), OUT + ".12da"),
                Cost.of("ogr2ogr", "-lco", "SPATIAL_INDEX=NO", OUT + ".gpkg", Inputs.shapefile()));
        heat.row("A million-line shapefile to .12da", "ogr2ogr")
                .within(1)
                .with("under 512 MB", heat.ours().megabytes() < 512)
                .print();
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** In milliseconds. */
    private static double warm(String part) throws org.openjdk.jmh.runner.RunnerException {
        org.openjdk.jmh.runner.options.Options options = new org.openjdk.jmh.runner.options.OptionsBuilder()
                .include("Parts." + part)
                .shouldFailOnError(true)
                .output(Inputs.FOLDER.resolve(part + ".log").toString())
                .build();
        return new org.openjdk.jmh.runner.Runner(options)
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }

    /** The megabytes that an open store holds. */
    private static double retained(Path file) throws IOException {
        Stores.open(Testdata.CAVE);
        long before = used();
        DataStore store = Stores.open(file);
        long after = used();
        Reference.reachabilityFence(store);
        return (after - before) / 1e6;
    }

    private static long used() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
