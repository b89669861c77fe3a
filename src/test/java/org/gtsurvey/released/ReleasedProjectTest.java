package org.gtsurvey.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A QGIS project that was made with the plugin of b643d09 opens, and today's plugin exports its layers whole. */
class ReleasedProjectTest {
    @TempDir
    Path folder;

    @Test
    void opensAndExports() throws IOException {
        Outside.sweepSeed();
        Outside.requireModule("qgis");
        Path project = SecondRelease.copy(SecondRelease.FOLDER, Files.createDirectory(folder.resolve("saved")))
                .resolve("project.qgz");

        assertThat(Outside.run(Outside.PYTHON, "-B", "src/test/resources/qgis_project.py", project, tool(), folder)
                        .lines())
                .containsExactly(
                        "voids heights shading",
                        "job alignments chainages connections elements lines pipes pits points polygons profiles segments texts triangles vertices",
                        "cave legs passages stations traverses walls xsections");
        assertThat(ReleasedCaveTest.dump(folder.resolve("cave.3d")))
                .containsExactlyInAnyOrderElementsOf(ReleasedCaveTest.dump(ReleasedCaveTest.SOURCE));
        ReleasedJobTest.assertRebuilt(folder.resolve("job.12da"));
    }

    /** A jar that runs the command line from the classes under test. */
    private Path tool() throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.put(Attributes.Name.MAIN_CLASS, "org.gtsurvey.cli.Main");
        main.put(
                Attributes.Name.CLASS_PATH,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        // A file in the place of this folder keeps the tool from working on after the test.
        Files.createFile(folder.resolve("quick-start"));
        Path jar = folder.resolve("tool.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }
}
