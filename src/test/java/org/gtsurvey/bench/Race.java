package org.gtsurvey.bench;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;

/** Times gt-survey and its peers in one run, and prints the table of docs/performance.md. */
public final class Race {
    static final String LAUNCHER = Path.of("bin/gt-survey").toAbsolutePath().toString();
    private static final String PEERS = "src/test/resources/peers.py";
    private static final Path OUT = Inputs.FOLDER.resolve("out");

    record Cost(double seconds, double megabytes) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2f s, %.0f MB", seconds, megabytes);
        }
    }

    private Race() {}

    public static void main(String[] args) throws Exception {

        Outside.run(LAUNCHER, "info", Testdata.CAVE);
        System.out.println("| Work | gt-survey | Peer | Ratio | Target | |\n|---|---|---|---|---|---|");

        caves(Inputs.cave(), Path.of(args[0]));
        archives(Inputs.archive(200));
        grids(Inputs.terrain());
        waysIn();
        Growth.print();
    }

    private static void caves(Path cave, Path real) throws Exception {
        Cost peer = cost(1, Outside.PYTHON, PEERS, "importer", cave, OUT + ".gpkg");
        Cost ours = cost(3, LAUNCHER, "convert", cave, OUT + ".gpkg");
        row(
                "A million legs to GeoPackage",
                ours,
                "QGIS importer: " + peer,
                ours.seconds / peer.seconds,
                0.05,
                "under 512 MB",
                ours.megabytes < 512);
        double box = Double.parseDouble(Outside.run(Outside.PYTHON, PEERS, "box", OUT + ".gpkg", Inputs.boxes()));
        Cost rewrite = cost(3, LAUNCHER, "convert", cave, OUT + ".3d");
        row(
                "A million legs, .3d to .3d",
                rewrite,
                "ours to GeoPackage: " + ours,
                rewrite.seconds / ours.seconds,
                1,
                "under 512 MB",
                rewrite.megabytes < 512);

        peer = cost(5, Outside.PYTHON, PEERS, "importer", real, OUT + ".gpkg");
        ours = cost(5, LAUNCHER, "convert", real, OUT + ".gpkg");
        row(
                real.getFileName() + " to GeoPackage",
                ours,
                "QGIS importer: " + peer,
                ours.seconds / peer.seconds,
                0.35,
                "",
                true);

        peer = cost(5, "sh", "-c", "exec dump3d " + cave + " >/dev/null");
        double warm = warm("readCave");
        double retained = retained(cave);
        row(
                "Open and read the million legs and their stations, warm",
                text("%.2f s, %.0f MB retained", warm / 1000, retained),
                text("dump3d: %.2f s", peer.seconds),
                warm / 1000 / peer.seconds,
                0.5,
                "under 200 MB",
                retained < 200);

        warm = warm("box");
        row(
                "A 200 m box of them, warm",
                text("%.3f ms", warm),
                text("GDAL, GeoPackage: %.3f ms", box),
                warm / box,
                0.5,
                "",
                true);
    }

    private static void archives(Path archive) throws Exception {
        Cost peer = cost(5, "sh", "-c", "exec iconv -f UTF-16 -t UTF-8 " + archive + " >/dev/null");
        double warm = warm("parseArchive") / 1000;
        double rate = Files.size(archive) / 1e6 / warm;
        row(
                "Parse 200 MB of UTF-16 .12da, warm",
                text("%.2f s, %.0f MB/s", warm, rate),
                text("iconv: %.2f s", peer.seconds),
                warm / peer.seconds,
                Double.NaN,
                "200 MB/s",
                rate >= 200);
        row(
                "1 GB of it to GeoPackage",
                cost(1, "env", "JAVA_OPTS=-Xmx1g", LAUNCHER, "convert", Inputs.archive(1000), OUT + ".gpkg"),
                "none",
                Double.NaN,
                Double.NaN,
                "a 1 GB heap",
                true);
    }

    private static void grids(Path terrain) throws Exception {
        Cost peer = cost(5, "gdal_translate", "-q", terrain, OUT + ".tif");
        Cost ours = cost(5, "env", "JAVA_OPTS=-Xmx256m", LAUNCHER, "convert", terrain, OUT + ".tif");
        row(
                "8192 x 8192 .ter to GeoTIFF",
                ours,
                "gdal_translate: " + peer,
                ours.seconds / peer.seconds,
                1,
                "a 256 MB heap",
                true);

        double[] window = Outside.run(Outside.PYTHON, PEERS, "window", terrain)
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
        double warm = warm("window");
        row(
                "A 256 x 256 window of it, warm",
                text("%.3f ms", warm),
                text("GDAL from the file: %.3f ms", window[0]),
                warm / window[0],
                1,
                "",
                true);
        row(
                "The same, anywhere in a cached grid",
                text("%.3f ms", warm),
                text("GDAL from its block cache: %.3f ms", window[1]),
                warm / window[1],
                2,
                "",
                true);
        warm = warm("repeatedWindow");
        row(
                "The same, always at one place",
                text("%.3f ms", warm),
                text("GDAL from its block cache: %.3f ms", window[2]),
                warm / window[2],
                2,
                "",
                true);
    }

    private static void waysIn() throws IOException {
        Path tiled = Inputs.translated("tiled.tif", "-co", "TILED=YES", "-co", "COMPRESS=DEFLATE");
        Cost peer = cost(5, "gdal_translate", "-q", tiled, OUT + ".tif");
        Cost ours = cost(5, "env", "JAVA_OPTS=-Xmx256m", LAUNCHER, "convert", tiled, OUT + ".ter");
        row(
                "8192 x 8192 tiled DEFLATE GeoTIFF to .ter",
                ours,
                "gdal_translate: " + peer,
                ours.seconds / peer.seconds,
                1,
                "a 256 MB heap",
                true);

        peer = cost(3, "gdalwarp", "-q", "-r", "bilinear", "-t_srs", "EPSG:4326", Inputs.terrain(), OUT + ".tif");
        ours = cost(3, LAUNCHER, "convert", Inputs.terrain(), OUT + ".tif", "--to-crs", "EPSG:4326");
        row(
                "That .ter reprojected to EPSG:4326",
                ours,
                "gdalwarp: " + peer,
                ours.seconds / peer.seconds,
                0.8,
                "",
                true);

        Path text = Inputs.translated("full.asc", "-srcwin", 0, 0, 4096, 4096);
        peer = cost(5, "gdal_translate", "-q", text, OUT + ".tif");
        ours = cost(5, LAUNCHER, "convert", text, OUT + ".ter");
        row("4096 x 4096 .asc to .ter", ours, "gdal_translate: " + peer, ours.seconds / peer.seconds, 1, "", true);

        peer = cost(3, "ogr2ogr", "-lco", "SPATIAL_INDEX=NO", OUT + ".gpkg", Inputs.shapefile());
        ours = cost(3, LAUNCHER, "convert", Inputs.shapefile(), OUT + ".12da");
        row(
                "A million-line shapefile to .12da",
                ours,
                "ogr2ogr: " + peer,
                ours.seconds / peer.seconds,
                0.7,
                "under 512 MB",
                ours.megabytes < 512);
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    private static void row(
            String work, Object ours, String peer, double ratio, double most, String also, boolean alsoMet) {
        String target = Stream.of(Double.isNaN(most) ? "" : "ratio " + most, also)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        System.out.println(String.join(
                " | ",
                "| " + work,
                ours.toString(),
                peer,
                Double.isNaN(ratio) ? "" : text("%.3f", ratio),
                target,
                ratio > most || !alsoMet ? "**missed** |" : "met |"));
    }

    /** The median run of a whole process, with its peak resident memory. A failure ends the benchmark. */
    static Cost cost(int runs, Object... command) throws IOException {
        List<Cost> costs = new ArrayList<>();
        Path report = Inputs.FOLDER.resolve("time.txt");
        for (int run = 0; run < runs; run++) {
            for (String extension : List.of(".gpkg", ".tif", ".ter", ".3d", ".12da")) {
                Files.deleteIfExists(Path.of(OUT + extension));
            }
            Outside.run(Stream.concat(Stream.of("/usr/bin/time", "-o", report, "-f", "%e %M"), Stream.of(command))
                    .toArray());
            String[] figures = Files.readString(report).strip().split(" ");
            costs.add(new Cost(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]) * 1024 / 1e6));
        }
        costs.sort(Comparator.comparingDouble(Cost::seconds));
        return costs.get(runs / 2);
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
