package org.gtsurvey.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Other people's programs and files. A test that lacks one skips with the reason, or fails when CI=true. */
public final class Outside {
    /** Debian's GDAL and QGIS modules belong to the system's Python, which need not be first on the path. */
    public static final String PYTHON = "/usr/bin/python3";

    private static final Map<String, Boolean> MODULES = new ConcurrentHashMap<>();

    /** What a process left behind. Its output is read byte for byte. */
    public record Run(int status, String out, String err) {}

    private Outside() {}

    static void require(boolean present, String what, boolean strict) {
        if (!present && strict) {
            throw new AssertionError(what + " is missing, and CI=true allows no skipping");
        }
        Assumptions.assumeTrue(present, what + " is missing");
    }

    private static void require(boolean present, String what) {
        require(present, what, "true".equals(System.getenv("CI")));
    }

    public static void requireProgram(String name) {
        require(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(name))),
                "the program " + name);
    }

    public static void requireModule(String name) {
        requireProgram(PYTHON);
        require(
                MODULES.computeIfAbsent(
                        name, key -> attempt(PYTHON, "-c", "import " + key).status() == 0),
                "Python's " + name);
    }

    /** The seed of the sweeps that are too slow for every build. CI gives one. */
    public static String sweepSeed() {
        String seed = System.getProperty("sweep", "");
        require(!seed.isEmpty(), "a seed for the slow sweeps (-Dsweep=0)");
        return seed;
    }

    /** The step of a loop over many like cases: the sweeps try each case, and other builds every seventh. */
    public static int stride() {
        return System.getProperty("sweep", "").isEmpty() ? 7 : 1;
    }

    public static Path corpus(String name) {
        String folder = System.getProperty("corpus", "");
        require(!folder.isEmpty() && Files.isDirectory(Path.of(folder)), "the corpus (-Dcorpus=DIR)");
        return Path.of(folder, name);
    }

    /** One test for each corpus file whose path matches. */
    public static Stream<DynamicTest> eachInCorpus(String folder, String pattern, ThrowingConsumer<Path> test)
            throws IOException {
        try (Stream<Path> all = Files.walk(corpus(folder))) {
            List<Path> files = all.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
            assertThat(files).isNotEmpty();
            return files.stream()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> {
                        try {
                            test.accept(file);
                        } catch (AssertionError e) {
                            throw new AssertionError(file.getFileName() + ": " + e.getMessage(), e);
                        }
                    }));
        }
    }

    /** The output of a program that must succeed. */
    public static String run(Object... command) {
        requireProgram(command[0].toString());
        Run run = attempt(command);
        assertThat(run.status())
                .as("%s said: %s%s", Arrays.toString(command), run.out(), run.err())
                .isZero();
        return run.out();
    }

    public static Run attempt(Object... command) {
        return feed("", command);
    }

    public static Run feed(String input, Object... command) {
        try {
            Path out = Files.createTempFile("out", null);
            Path err = Files.createTempFile("err", null);
            try {
                Process process = new ProcessBuilder(
                                Stream.of(command).map(Object::toString).toList())
                        .redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start();
                try (OutputStream in = process.getOutputStream()) {
                    in.write(input.getBytes(StandardCharsets.UTF_8));
                }
                boolean ended = process.waitFor(20, TimeUnit.MINUTES);
                process.destroyForcibly();
                assertThat(ended).as("%s ends", command[0]).isTrue();
                return new Run(
                        process.exitValue(),
                        Files.readString(out, StandardCharsets.ISO_8859_1),
                        Files.readString(err, StandardCharsets.ISO_8859_1));
            } finally {
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Compiles Survex source into a folder. */
    public static Path cavern(Path folder, String source, String... flags) throws IOException {
        Path svx = Files.writeString(Files.createTempFile(folder, "cave", ".svx"), source);
        Path compiled = Path.of(svx.toString().replace(".svx", ".3d"));
        run(Stream.concat(Stream.of("cavern", "-q", "-o", compiled.toString(), svx.toString()), Stream.of(flags))
                .toArray());
        return compiled;
    }

    /** What GDAL reads from a file; {@code gdal_dump.py} has the keys. */
    public static Json gdal(Path file) throws IOException {
        requireModule("osgeo.gdal");
        return Json.parse(run(PYTHON, "src/test/resources/gdal_dump.py", file));
    }

    /** Points moved by PROJ, easting first. */
    public static double[] gdaltransform(String from, String to, double... xy) {
        requireModule("osgeo.gdal");
        try {
            return PointMover.move(from, to, xy);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
