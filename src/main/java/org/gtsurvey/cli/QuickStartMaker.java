package org.gtsurvey.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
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
        dump(list, archive);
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

    /**
     * Java 17 leaves out a jar's classes if the jar's full path has a space or a letter beyond ASCII, as a QGIS profile's often has.
     * An archive also serves a like jar of the same relative name, so such a jar is archived from a copy among the temporary files.
     */
    private void dump(Path list, Path archive) throws IOException, InterruptedException {
        try (TemporaryFolder temporary = new TemporaryFolder()) {
            Path plain = temporary.path();
            Path jar = Path.of(QuickStart.jar());
            if (!jar.isAbsolute()) {
                Files.copy(jar, plain.resolve(jar), StandardCopyOption.COPY_ATTRIBUTES);
            }
            Files.copy(list, plain.resolve("list"));
            await(java(
                            "-Xshare:dump",
                            "-XX:SharedClassListFile=list",
                            "-XX:SharedArchiveFile=archive",
                            "-cp",
                            QuickStart.jar())
                    .directory(plain.toFile()));
            Files.move(plain.resolve("archive"), archive);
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
        await(java(Stream.concat(
                        Stream.of(options),
                        Stream.of("-cp", QuickStart.jar(), Rehearsal.class.getName(), work.toString()))
                .toArray(String[]::new)));
    }

    private ProcessBuilder java(String... arguments) {
        return quickStart.java(List.of(arguments));
    }

    private static void await(ProcessBuilder java) throws IOException, InterruptedException {
        int status = java.start().waitFor();
        if (STOPPED.contains(status)) {
            throw new InterruptedException("Java was stopped by a signal");
        }
        if (status != 0) {
            throw new IOException("Java failed with " + java.command());
        }
    }
}
