package org.gtsurvey.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gtsurvey.testing.Jar;
import org.gtsurvey.testing.Outside;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the packaged jar on a whole GeoTools, set up as GeoServer sets it up. The checks need modules that the default build lacks, so they are compiled here: against the class path that {@code -Dhost.classpath} names, or that of {@code -Posgeo}.
 */
class HostIT {
    private static final Path WORK = Path.of("target/host");

    private static String classPath;

    @BeforeAll
    static void compileTheChecks() throws Exception {
        String named = System.getProperty("host.classpath", "");
        Assumptions.assumeTrue(
                !named.isEmpty()
                        || HostIT.class.getResource("/org/geotools/gce/imagemosaic/ImageMosaicReader.class") != null,
                "a whole GeoTools is missing: use -Posgeo or -Dhost.classpath=PATH");
        String assertions = Path.of(org.assertj.core.api.Assertions.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        classPath = String.join(
                File.pathSeparator,
                WORK.resolve("classes").toString(),
                System.getProperty("pluginJar"),
                assertions,
                named.isEmpty() ? System.getProperty("java.class.path") : named);
        try (Stream<Path> sources = Files.list(Path.of("src/test/java/org/gtsurvey/host/checks"))) {
            assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                            .run(
                                    null,
                                    null,
                                    null,
                                    Stream.concat(
                                                    Stream.of(
                                                            "-proc:none",
                                                            "-nowarn",
                                                            "-cp",
                                                            classPath,
                                                            "-d",
                                                            WORK.resolve("classes")
                                                                    .toString()),
                                                    sources.map(Path::toString))
                                            .toArray(String[]::new)))
                    .isZero();
        }
    }

    /** The maps are left in {@code target/host}, to be looked at. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "VectorMaps",
                "RasterMaps",
                "TiledMaps",
                "Transfers",
                "ShapefileStores",
                "Serving",
                "ReleasedMosaics"
            })
    void checksPass(String name, @TempDir Path folder) {
        assertThat(Outside.run(
                        Jar.java(),
                        "-Xmx400m",
                        "-Djava.awt.headless=true",
                        "-Dorg.geotools.referencing.forceXY=true",
                        "-cp",
                        classPath,
                        "org.gtsurvey.host.checks." + name,
                        folder))
                .contains("passed");
    }
}
