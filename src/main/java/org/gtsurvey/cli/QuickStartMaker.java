package org.gtsurvey.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gtsurvey.support.files.TemporaryFolder;

/** The process that makes the files of a {@link QuickStart}. It publishes them only after Java has run a rehearsal with them. */
public final class QuickStartMaker {
    /** A later Java in the same place reads these too, so it must pass over any that it does not know. */
    private static final String OPTIONS = """
            -XX:+IgnoreUnrecognizedVMOptions -XX:-PrintWarnings -Xlog:disable
            -Xmn64m -XX:-UsePerfData -Dsun.reflect.inflationThreshold=10000
            # The optimising compiler otherwise keeps one core busy for the first seconds of a long run.
            -XX:InlineSmallCode=1000 -XX:FreqInlineSize=100
            # On Linux, a short run otherwise spends a tenth of its time touching new memory.
            -XX:+UseTransparentHugePages
            # JAI's old classes crash Java 17 if the archive is mapped at a fixed address, as early builds map it.
            -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=1
            """;

    private final QuickStart quickStart;
    private final Path work;

    private QuickStartMaker(QuickStart quickStart, Path work) {
        this.quickStart = quickStart;
        this.work = work;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        QuickStart quickStart = QuickStart.named().orElseThrow();
        try (TemporaryFolder work = new TemporaryFolder(quickStart.edition())) {
            new QuickStartMaker(quickStart, work.path()).make();
        }
    }

    private void make() throws IOException, InterruptedException {
        Path list = work.resolve("classes.txt");
        Path archive = work.resolve("classes.jsa");
        rehearse("-XX:DumpLoadedClassList=" + list);
        run(
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + archive,
                "-cp",
                QuickStart.jar());
        rehearse("@" + options(archive), "-Xshare:on");

        Path edition = quickStart.edition();
        TemporaryFolder.delete(edition.resolve(QuickStart.SQLITE));
        Files.move(work.resolve(QuickStart.SQLITE), edition.resolve(QuickStart.SQLITE), StandardCopyOption.ATOMIC_MOVE);
        Files.move(archive, quickStart.archive(), StandardCopyOption.ATOMIC_MOVE);
        Files.move(options(quickStart.archive()), quickStart.options(), StandardCopyOption.ATOMIC_MOVE);
        try (DirectoryStream<Path> editions = Files.newDirectoryStream(quickStart.folder(), "for-*")) {
            for (Path other : editions) {
                if (!other.equals(edition)) {
                    TemporaryFolder.delete(other);
                }
            }
        }
    }

    /** Writes options that name an archive. Java reads them in the system's own encoding. */
    private Path options(Path archive) throws IOException {
        String quoted = archive.toString().replace("\\", "\\\\").replace("\"", "\\\"");
        return Files.writeString(
                work.resolve("options"),
                OPTIONS + "\"-XX:SharedArchiveFile=" + quoted + "\"\n",
                Charset.forName(System.getProperty("native.encoding")));
    }

    private void rehearse(String... options) throws IOException, InterruptedException {
        run(Stream.concat(
                        Stream.of(options),
                        Stream.of("-cp", QuickStart.jar(), Rehearsal.class.getName(), work.toString()))
                .toArray(String[]::new));
    }

    private void run(String... arguments) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        all.addAll(List.of(arguments));
        if (quickStart.java(all).start().waitFor() != 0) {
            throw new IOException("Java failed with " + all);
        }
    }
}
