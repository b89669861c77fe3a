package org.gtsurvey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Jar;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class FailureReportTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path work;

    @TempDir
    Path elsewhere;

    /** Runs Java in the empty folder {@code work}, with {@code elsewhere/cache} as the user's cache. */
    private Outside.Run java(String classPath, Object... arguments) {
        List<Object> command = new ArrayList<>(List.of("env", "-C", work, "XDG_CACHE_HOME=" + elsewhere + "/cache"));
        command.addAll(List.of(Jar.java(), "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", classPath));
        command.addAll(List.of(arguments));
        return Outside.attempt(command.toArray());
    }

    private Outside.Run withoutTemporaryFolder(String command, Path input, String output) {
        String flag = "-Djava.io.tmpdir=" + elsewhere.resolve("absent");
        return java(CLASS_PATH, flag, Main.class.getName(), command, input.toAbsolutePath(), output);
    }

    /** Later versions of Java warn of a missing temporary folder themselves. */
    private static void assertFailure(Outside.Run run, String... words) {
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.err().replaceFirst("^WARNING: java.io.tmpdir.*\n", ""))
                .hasLineCount(1)
                .startsWith("gt-survey: ")
                .contains(words);
    }

    @Test
    void aGeoPackageNeedsTheTemporaryFolder() {
        Outside.sweepSeed();
        assertFailure(
                withoutTemporaryFolder("convert", Testdata.UNPLACED_CAVE, "cave.gpkg"),
                "SQLite",
                "temporary folder " + elsewhere.resolve("absent"));
        assertThat(work).isEmptyDirectory();
    }

    @Test
    void aPictureWithAnEpsgCodeDoesNotNeedTheTemporaryFolder() {
        Outside.sweepSeed();
        assertThat(withoutTemporaryFolder("preview", Testdata.CAVE, "cave.png").out())
                .contains("EPSG:27700");
        assertThat(work.toFile().list()).containsExactly("cave.png");
        assertThat(elsewhere.toFile().list()).containsExactly("cache");
    }

    @Test
    void withNoCacheEitherNothingIsUnpackedInTheWorkingFolder() throws IOException {
        Files.createFile(elsewhere.resolve("cache"));
        assertFailure(withoutTemporaryFolder("convert", Testdata.CAVE, "cave.3d"), "EPSG", "temporary folder");
        assertThat(work).isEmptyDirectory();
    }

    @Test
    void aLibraryThatIsMissingBeforeParsingIsNamed() {
        assertMissing("picocli", "the class picocli.");
    }

    @Test
    void aLibraryThatIsMissingLaterIsNamed() {
        Outside.sweepSeed();
        assertMissing("jts-core", "the class org.locationtech.jts.");
        assertMissing("geotools", "the class org.geotools.");
    }

    private void assertMissing(String jar, String words) {
        String classPath = Stream.of(CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> !entry.contains(jar))
                .collect(Collectors.joining(File.pathSeparator));
        assertFailure(java(classPath, Main.class.getName(), "info", Testdata.ROAD.toAbsolutePath()), words, "missing");
    }

    @Test
    void aFilterTooDeepForTheStackIsOneLine() {
        String filter = "(".repeat(200_000) + "length > 1" + ")".repeat(200_000);
        assertThat(Cli.failure(1, "info", Testdata.CAVE, "--where", filter)).contains("too deeply nested", "-Xss");
    }

    @Test
    void debugAddsTheTraceAfterTheLine() {
        String line = Cli.failure(1, "info", "absent.3d");
        assertThat(Cli.attempt("info", "absent.3d", "--debug").err())
                .startsWith(line)
                .contains("\tat org.gtsurvey.cli.Commands.");
        assertThat(Cli.run("--debug", "info", Testdata.CAVE).err()).isEmpty();
    }

    @Test
    void aStaticInitialiserGivesItsCauseAndOnlyTheFirstFailureIsPrinted() {
        StringWriter err = new StringWriter();
        FailureReport failures = new FailureReport(new String[0], new PrintWriter(err));
        assertThat(failures.report(new ExceptionInInitializerError(new IllegalStateException("no table"))))
                .isEqualTo(1);
        assertThat(failures.report(new AssertionError("a consequence"))).isEqualTo(1);
        assertThat(err.toString()).hasLineCount(1).contains("internal error", "no table");
    }

    @Test
    void aFailureOnAnotherThreadEndsACommandThatWaits() {
        assertFailure(java(CLASS_PATH, DyingThread.class.getName()), "the worker broke");
    }

    /** A command that waits for ever for a thread that has died. */
    static final class DyingThread {
        public static void main(String[] args) {
            Thread.setDefaultUncaughtExceptionHandler(new FailureReport(args, new PrintWriter(System.err, true)));
            new Thread(() -> {
                        throw new AssertionError("the worker broke");
                    })
                    .start();
            while (true) {
                LockSupport.park();
            }
        }
    }
}
