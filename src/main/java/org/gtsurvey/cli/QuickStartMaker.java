package org.gtsurvey.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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

    /** The statuses of a Java that was stopped, as when its terminal closes. That is no reason to delay the next attempt. */
    private static final Set<Integer> STOPPED = Set.of(129, 130, 143);

    private final QuickStart quickStart;
    private final Path work;

    private QuickStartMaker(QuickStart quickStart, Path work) {
        this.quickStart = quickStart;
        this.work = work;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        QuickStart quickStart = QuickStart.named().orElseThrow();
        try (FileChannel turn = FileChannel.open(
                quickStart.folder().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (turn.tryLock() == null || quickStart.isReady()) {
                return;
            }
            TemporaryFolder.delete(quickStart.edition());
            try (TemporaryFolder work = new TemporaryFolder(Files.createDirectories(quickStart.edition()))) {
                new QuickStartMaker(quickStart, work.path()).make();
            } catch (IOException e) {
                Files.writeString(quickStart.failure(), e.toString());
            }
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
        Path sqlite = Files.createDirectory(edition.resolve(QuickStart.SQLITE));
        try (DirectoryStream<Path> libraries = Files.newDirectoryStream(work.resolve(QuickStart.SQLITE))) {
            for (Path library : libraries) {
                publish(library, sqlite.resolve(library.getFileName()));
            }
        }
        publish(archive, quickStart.archive());
        publish(options(quickStart.archive()), quickStart.options());
        try (DirectoryStream<Path> editions = Files.newDirectoryStream(quickStart.folder(), "for-*")) {
            for (Path other : editions) {
                if (!other.equals(edition)) {
                    TemporaryFolder.delete(other);
                }
            }
        }
    }

    /** Java crashes on any of these files that is cut short, as a power cut could leave one that had not reached the disk. */
    private static void publish(Path made, Path target) throws IOException {
        // Java makes its archive read-only.
        made.toFile().setWritable(true);
        try (FileChannel channel = FileChannel.open(made, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(made, target, StandardCopyOption.ATOMIC_MOVE);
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
        int status = quickStart.java(all).start().waitFor();
        if (STOPPED.contains(status)) {
            throw new InterruptedException("Java was stopped by a signal");
        }
        if (status != 0) {
            throw new IOException("Java failed with " + all);
        }
    }
}
