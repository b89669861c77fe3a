package org.gtsurvey.files;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.geotools.util.logging.Logging;

/**
 * An output that appears whole or not at all. It is written, with any sidecars, into a hidden folder beside its
 * target and then renamed into place. The folder goes on failure, and on Ctrl-C.
 */
public final class StagedOutput implements Closeable {

    private final Path target;
    private final Path stage;
    private final Thread cleaner = new Thread(this::discard, "gt-survey output cleaner");
    private boolean discarded;

    public StagedOutput(Path target) throws IOException {
        this.target = target.toAbsolutePath();
        this.stage = this.target.resolveSibling(
                ".gt-survey-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        Runtime.getRuntime().addShutdownHook(cleaner);
        try {
            Files.createDirectories(Files.createDirectory(stage).resolve("new"));
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /** Where to write. It has the target's name, and sidecars go beside it. */
    public Path path() {
        return stage.resolve("new").resolve(FileLocations.name(target));
    }

    /** Where the files written so far will go. */
    public List<Path> targets() throws IOException {
        try (Stream<Path> files = Files.list(stage.resolve("new"))) {
            // The main file comes last, so that whoever sees it also finds its sidecars.
            return files.map(file -> target.resolveSibling(FileLocations.name(file)))
                    .sorted(Comparator.comparing(target::equals))
                    .toList();
        }
    }

    /**
     * Moves everything into place, and puts the old files back if that fails halfway.
     *
     * @param outdated sidecars of an earlier output, which would misdescribe this one
     */
    public synchronized void commit(List<Path> outdated) throws IOException {
        if (discarded) {
            throw new InterruptedIOException("interrupted");
        }
        List<Path> targets = targets();
        Path old = Files.createDirectory(stage.resolve("old"));
        Deque<Path[]> moves = new ArrayDeque<>();
        try {
            for (Path file : Stream.concat(outdated.stream(), targets.stream()).toList()) {
                // One rename replaces the main file, so that its readers never find it missing.
                boolean renamedOver = file.equals(target) && !Files.isDirectory(file) && !Files.isDirectory(path());
                if (!renamedOver && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    move(file, old.resolve(FileLocations.name(file)), moves);
                }
            }
            for (Path file : targets) {
                move(path().resolveSibling(FileLocations.name(file)), file, moves);
            }
        } catch (IOException e) {
            for (Path[] move : moves) {
                Files.move(move[1], move[0], StandardCopyOption.ATOMIC_MOVE);
            }
            throw e;
        }
    }

    private static void move(Path from, Path to, Deque<Path[]> moves) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        moves.push(new Path[] {from, to});
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            Logging.getLogger(StagedOutput.class).log(Level.FINE, "closed during shutdown", shuttingDown);
        }
    }

    private synchronized void discard() {
        discarded = true;
        // On Ctrl-C the writer is still running, and may add a file while the folder is emptied.
        for (int attempt = 0; attempt < 3 && Files.exists(stage); attempt++) {
            delete(stage.toFile());
        }
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(StagedOutput::delete);
        }
        file.delete();
    }
}
