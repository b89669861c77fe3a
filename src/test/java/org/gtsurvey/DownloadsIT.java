package org.gtsurvey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.gtsurvey.testing.Jar;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Testdata;
import org.gtsurvey.testing.Waiting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The three zips, unpacked and used as their users would. */
@EnabledOnOs(OS.LINUX)
class DownloadsIT {
    @TempDir
    Path folder;

    private static Path unzip(String kind, Path into) throws IOException {
        Outside.run(
                "unzip",
                "-q",
                System.getProperty("downloads") + "-" + kind + ".zip",
                "-d",
                Files.createDirectories(into));
        File[] top = into.toFile().listFiles();
        assertThat(top).hasSize(1);
        return top[0].toPath();
    }

    /** Converts the sample cave with a download, and says whether our classes came from an archive. */
    private boolean startsQuickly(Path tool, Path cache) throws IOException {
        Path log = Files.createTempDirectory(folder, "run").resolve("classes.log");
        assertThat(Outside.run(
                        "env",
                        "XDG_CACHE_HOME=" + cache,
                        "JAVA_OPTS=-Xlog:class+load:file=" + log,
                        tool.resolve("bin/gt-survey"),
                        "convert",
                        Testdata.CAVE,
                        log.resolveSibling("cave.gpkg")))
                .contains("45 legs");
        return Files.readString(log).contains("gtsurvey.convert.Conversion source: shared objects file");
    }

    private static void killTheMaker(Path cache) throws InterruptedException {
        ProcessHandle maker = Waiting.makers(cache).findFirst().orElseThrow();
        while (maker.isAlive() && maker.children().findAny().isEmpty()) {
            Thread.sleep(50);
        }
        List<ProcessHandle> children = maker.children().toList();
        maker.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        Waiting.forQuickStart(cache);
    }

    @Test
    void theToolRunsFromAnyFolderAndStartsQuicklyAfterItsFirstRun() throws IOException, InterruptedException {
        Outside.sweepSeed();
        Path tool = unzip("bin", folder.resolve("tools"));
        Path cache = folder.resolve("my \"cache\" #1");
        String before = Outside.run("find", tool);
        assertThat(startsQuickly(
                        unzip("bin", folder.resolve("My Tools (x86)")), Files.createFile(folder.resolve("no folder"))))
                .isFalse();
        for (int upgrades = 0; upgrades < 2; upgrades++) {
            Files.setLastModifiedTime(tool.resolve("lib/gt-survey.jar"), FileTime.from(upgrades + 1, TimeUnit.DAYS));
            assertThat(startsQuickly(tool, cache)).isFalse();
            if (upgrades == 0) {
                killTheMaker(cache);
                assertThat(startsQuickly(tool, cache)).isFalse();
            }
            Waiting.forQuickStart(cache);
            assertThat(startsQuickly(tool, cache)).isTrue();
            assertThat(Outside.run("find", cache, "-name", "*.jsa", "-o", "-name", ".gt-survey-*"))
                    .hasLineCount(1);
        }
        assertThat(Outside.run("find", tool)).isEqualTo(before);
        assertThat(tool.resolve("NOTICE.txt")).content().contains("GeoTools", "EPSG");
        assertThat(Outside.run("unzip", "-l", tool.resolve("lib/gt-survey.jar")))
                .doesNotContain(".shp", ".csv");
    }

    @Test
    void geoServerGetsThePluginJarAndTheStyles() throws IOException {
        Path plugin = unzip("geoserver", folder);
        Path jar = Path.of(System.getProperty("pluginJar"));
        assertThat(plugin.resolve(jar.getFileName())).hasSameBinaryContentAs(jar);
        assertThat(plugin.resolve("styles").toFile().list()).containsExactlyInAnyOrder(new File("docs/styles").list());
    }

    @Test
    void theToolThePluginAndTheReadmeGiveTheVersionOfThePom() throws IOException {
        String version = System.getProperty("projectVersion");
        assertThat(Jar.run("--version")).isEqualTo("gt-survey " + version + "\n");
        assertThat(Files.readAllLines(unzip("qgis", folder).resolve("metadata.txt")))
                .contains("version=" + version);
        assertThat(Path.of("README.md")).content().contains("`org.gtsurvey:gt-survey:" + version + "`");
    }

    /** No Java for Windows is to be had, so a script stands in for it, and shows what it was given. */
    @Test
    void theWindowsScriptPassesItsArgumentsOrAsksForJava() throws IOException {
        Outside.sweepSeed();
        Outside.requireProgram("wine");
        Path tool = unzip("bin", folder.resolve("My Tools (x86)"));
        Path java = Files.createDirectories(folder.resolve("Java 17/bin"));
        Files.writeString(java.resolve("java.cmd"), "@echo off\r\nif \"%~2\"==\"-version\" exit /b 0\r\necho %*\r\n");
        Files.writeString(
                folder.resolve("use.cmd"),
                "@echo off\r\nset \"LOCALAPPDATA=%~dp0local\"\r\ncall \"%~dp0"
                        + folder.relativize(tool).toString().replace('/', '\\')
                        + "\\bin\\gt-survey.cmd\" info \"a b.3d\" --where \"x < 1\"\r\necho status %ERRORLEVEL%\r\n");
        Function<String, Outside.Run> wine = home -> Outside.attempt(
                "env",
                "WINEPREFIX=" + folder.resolve("wine"),
                "WINEDEBUG=-all",
                "WINEDLLOVERRIDES=mscoree,mshtml=",
                "JAVA_HOME=" + home,
                "sh",
                "-c",
                "cd \"$0\" && wine cmd /c use.cmd; wineserver -k; wineserver -w",
                folder);
        String javaHome = "Z:" + java.getParent().toString().replace('/', '\\');
        Outside.Run with = wine.apply(javaHome);
        assertThat(with.out())
                .doesNotContain("options", "TieredStopAtLevel")
                .contains(
                        "-Dgtsurvey.quickStart=",
                        "My Tools (x86)",
                        "\\lib\\gt-survey.jar\" info \"a b.3d\" --where \"x < 1\"");
        Outside.Run without = wine.apply("C:\\nowhere");
        assertThat(without.err() + without.out()).contains("Java 17 or later is needed", "status 1");

        Files.writeString(folder.resolve("a b.3d"), "small");
        Path quickStart = folder.resolve("local/gt-survey/" + Files.size(tool.resolve("lib/gt-survey.jar")));
        Files.createFile(Files.createDirectories(quickStart).resolve("options"));
        assertThat(wine.apply(javaHome).out())
                .containsPattern("-XX:TieredStopAtLevel=1 \"@.*local.gt-survey.\\d+.options\"");
    }

    /** The window is left in {@code target/qgis.png}, to be looked at. */
    @Test
    void qgisOpensDroppedFilesAndRunsTheAlgorithms() throws IOException, InterruptedException {
        Outside.sweepSeed();
        Outside.requireProgram("qgis");
        Outside.requireProgram("cavern");
        Path profile = folder.resolve("Application Support/profiles/default");
        assertThat(unzip("qgis", profile.resolve("python/plugins"))).hasFileName("gt_survey");
        Files.writeString(
                Files.createDirectories(profile.resolve("QGIS")).resolve("QGIS3.ini"),
                "[qgis]\ncheckVersion=false\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n[app]\nplugin_installer\\checkOnStart=false\n[PythonPlugins]\nMetaSearch=false\ndb_manager=false\ngrassprovider=false\n");
        Outside.run(
                "env",
                "WORK=" + folder,
                "DATA=" + Path.of("testdata").toAbsolutePath(),
                "LC_ALL=C.UTF-8",
                "PATH=/usr/bin:/bin",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "timeout",
                600,
                "xvfb-run",
                "-a",
                "-s",
                "-screen 0 1400x900x24",
                "qgis",
                "--nologo",
                "--noversioncheck",
                "--hide-browser",
                "--profiles-path",
                folder.resolve("Application Support"),
                "--code",
                Path.of("src/test/resources/qgis_plugin.py").toAbsolutePath());
        Waiting.forQuickStart(Path.of("quick-start"));
        assertThat(Outside.run(
                        "env",
                        "-C",
                        profile.resolve("python/plugins/gt_survey"),
                        Jar.java(),
                        "@quick-start/options",
                        "-Xlog:class+load",
                        "-jar",
                        "gt-survey.jar",
                        "--version"))
                .contains("gtsurvey.cli.Main source: shared objects file");
        Json seen = Json.parse(Files.readString(folder.resolve("seen.json")));
        assertThat(seen.at("failure").text()).isNull();
        Files.copy(folder.resolve("window.png"), Path.of("target/qgis.png"), StandardCopyOption.REPLACE_EXISTING);

        Function<String, List<String>> texts =
                key -> seen.at(key).list().stream().map(Json::text).toList();
        assertThat(texts.apply("cave"))
                .hasSize(6)
                .startsWith("stations EPSG:27700", "legs EPSG:27700")
                .endsWith("passages EPSG:27700");
        assertThat(texts.apply("asked")).containsExactly("Where is nan_z.12da?");
        assertThat(texts.apply("job")).containsExactly("lines EPSG:28356");
        assertThat(texts.apply("warnings").toString()).contains("unknown heights");
        assertThat(texts.apply("hill")).containsExactly("shading EPSG:32630", "heights EPSG:32630");
        assertThat(seen.at("groups").text())
                .as("a cancelled file adds no group")
                .isEqualTo("3");
        assertThat(texts.apply("without_java").toString()).contains("needs Java 17");
        assertThat(texts.apply("with_chosen_java")).isEqualTo(texts.apply("hill"));

        assertReloading(seen, texts);
        assertImportsAndExports(seen, texts);
    }

    private static void assertReloading(Json seen, Function<String, List<String>> texts) {
        assertThat(texts.apply("figures").toString()).contains("Length 72.0 m, depth 30.0 m");
        assertThat(seen.at("reloaded").text())
                .as("the filter and the style stay, and of the old folder only what the user put there")
                .isEqualTo("[10, 10, 14, 30, 40] 0.5 ['notes.txt']");
        assertThat(texts.apply("gained")).containsSubsequence("stations", "mine", "traverses");
        assertThat(texts.apply("questions")).hasSize(3);
        assertThat(texts.apply("questions").get(1)).contains("unsaved edits to mine", "edits that you saved");
        assertThat(seen.at("declined").text()).isEqualTo("3 True");
        assertThat(seen.at("accepted").text())
                .as("the saved project's copy stays, and the loop has gone")
                .isEqualTo("[35, 40] True 0");
    }

    private void assertImportsAndExports(Json seen, Function<String, List<String>> texts) {

        assertThat(Outside.run("dump3d", folder.resolve("cave.3d")).lines().sorted())
                .containsExactlyElementsOf(
                        Outside.run("dump3d", Testdata.CAVE).lines().sorted().toList());
        assertThat(texts.apply("log").toString()).contains("extended elevation");
        assertThat(texts.apply("profile_bar").toString()).doesNotContain("extended elevation", "transform");
        assertThat(texts.apply("profiles"))
                .containsExactly("0.00,986.11 : 88.84,1000.00", "0.00,986.11 : 88.84,1000.00");
        assertThat(texts.apply("local_crs")).containsOnly("");
        assertThat(seen.at("project_crs").text()).isEqualTo("EPSG:27700");
        assertThat(seen.at("in_view").text()).isEqualTo("True");
        assertThat(folder.resolve("filtered.3d"))
                .as("the title, no CRS, and the separator")
                .content(StandardCharsets.ISO_8859_1)
                .contains("\nw\0\0:\n");
        assertThat(Outside.run("dump3d", folder.resolve("filtered.3d"))).containsOnlyOnce("LINE ");
        assertThat(Outside.run("ogrinfo", folder.resolve("demo.3d.gpkg"), "legs"))
                .contains("surface (Integer(Boolean)) = 1")
                .containsPattern("cover \\(Real\\) = \\d")
                .doesNotContain("splay (Integer(Boolean)) = 1");
        assertThat(Outside.run("ogrinfo", folder.resolve("road.12da.gpkg"), "alignments"))
                .contains("CIRCULARSTRING ZM");
        assertThat(folder.resolve("job.12da")).content().contains("10 10 0");
        assertThat(Outside.run("gdalinfo", folder.resolve("moor.ter"))).contains("Size is 60, 42");
        assertThat(Outside.run("gdalinfo", "-mm", folder.resolve("masked.ter")))
                .as("heights from 390 up are hidden on the layer")
                .containsPattern("Min/Max=0\\.000,389\\.\\d+");
        assertThat(Outside.run("ogrinfo", folder.resolve("snipe.gpkg"), "stations"))
                .contains("POINT Z (374260 473620 394)");
    }
}
