package org.gtsurvey.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.gtsurvey.support.files.TemporaryFolder;
import org.gtsurvey.testing.Jar;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Testdata;
import org.gtsurvey.testing.Waiting;

/** The short runs, in which starting is most of the work. They use the downloads, as their users do. */
final class Starts {
    private static final int RUNS = 9;
    private static final String OUTPUT = Cost.OUT.toAbsolutePath() + ".gpkg";

    private final Path folder;
    private final Path tool;
    private final Path plugin;

    /** The zips' names start with the given text. They are unpacked afresh. */
    Starts(String downloads) throws IOException {
        this.folder =
                Files.createTempDirectory(Files.createDirectories(Inputs.FOLDER).toAbsolutePath(), "downloads");
        Outside.run("unzip", "-q", downloads + "-bin.zip", "-d", folder);
        Outside.run("unzip", "-q", downloads + "-qgis.zip", "-d", folder);
        this.tool = folder.resolve(Path.of(downloads).getFileName());
        this.plugin = folder.resolve("gt_survey");
    }

    private Cost.Run launcher(Path cache, Path cave) {
        return Cost.of("env", "XDG_CACHE_HOME=" + cache, tool.resolve("bin/gt-survey"), "convert", cave, OUTPUT);
    }

    /** Python times the calls itself, as QGIS is running already when a user makes them. */
    private Cost.Run plugin(String calls, Path cave) {
        return () -> {
            Files.deleteIfExists(Path.of(OUTPUT));
            String[] figures = Outside.run(Outside.PYTHON, Race.PEERS, "plugin", plugin, calls, cave, OUTPUT)
                    .strip()
                    .split(" ");
            return new Cost(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]));
        };
    }

    /** The other launcher, if there is one, is that of an earlier release. */
    void print(Path cave, Optional<Path> earlier) throws IOException, InterruptedException {
        Path cache = folder.resolve("cache");
        launcher(cache, cave).once();
        plugin("convert", cave).once();
        Waiting.forQuickStart(cache);
        Waiting.forQuickStart(Path.of("quick-start"));

        Cost.Run importer = Cost.of(Outside.PYTHON, Race.PEERS, "importer", cave, OUTPUT);
        String name = cave.getFileName() + " to GeoPackage, ";
        Heat.of(RUNS, launcher(cache, cave), importer)
                .row(name + "by the command", "QGIS importer")
                .within(0.35)
                .print();
        Heat.of(RUNS, plugin("convert", cave), importer)
                .row(name + "by the plugin's call", "QGIS importer")
                .within(0.4)
                .print();
        Heat.of(3, plugin("info,convert", cave), importer)
                .row(name + "by both calls of a drop", "QGIS importer")
                .print();
        if (earlier.isPresent()) {
            Cost.Run peer = Cost.of(earlier.get(), "convert", Testdata.CAVE, OUTPUT);
            peer.once();
            Heat.of(RUNS, launcher(cache, Testdata.CAVE), peer)
                    .row("demo.3d to GeoPackage", "earlier release")
                    .within(0.6)
                    .print();
        }
        Cost.Run plain =
                Cost.of(Jar.java(), "-jar", tool.resolve("lib/gt-survey.jar"), "convert", Testdata.CAVE, OUTPUT);
        Heat.of(3, this::firstRun, plain)
                .row("demo.3d, on the very first run of a download", "`java -jar`")
                .within(1.2)
                .print();
        TemporaryFolder.delete(folder);
    }

    private Cost firstRun() throws IOException, InterruptedException {
        Path cache = Files.createTempDirectory(folder, "cache");
        Cost cost = launcher(cache, Testdata.CAVE).once();
        Waiting.forQuickStart(cache);
        return cost;
    }
}
