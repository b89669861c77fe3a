package org.gtsurvey.support.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gtsurvey.support.names.UniqueNames;

/**
 * An output that appears whole or not at all. It is written, with any sidecars, into a hidden folder beside its
 * target and then renamed into place. The folder goes on failure, and on Ctrl-C.
 */
public final class StagedOutput implements Closeable {

    private final Path target;
    private final Path stage;
    private final TemporaryFolder folder;

    public StagedOutput(Path target) throws IOException {
        if (FileLocations.isWindows(target.getFileSystem()) && UniqueNames.isDevice(FileLocations.name(target))) {
            throw new IOException("Windows keeps this name for a device; choose another");
        }
        this.target = target.toAbsolutePath();
        this.folder = new TemporaryFolder(Objects.requireNonNullElse(this.target.getParent(), this.target));
        this.stage = folder.path();
        try {
            Files.createDirectory(stage.resolve("new"));
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /** The file to write, which has the target's name. Sidecars go beside this file. */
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
    public void commit(List<Path> outdated) throws IOException {
        synchronized (folder) {
            if (folder.isDiscarded()) {
                throw new InterruptedIOException("interrupted");
            }
            moveIntoPlace(outdated);
        }
    }

    private void moveIntoPlace(List<Path> outdated) throws IOException {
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
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (FileSystemException e) {
            // The hidden folder could be made here, so on Windows a refusal means that one file is held.
            if (!FileLocations.isWindows(to.getFileSystem()) || e instanceof NoSuchFileException) {
                throw e;
            }
            throw new IOException(
                    FileLocations.name(to)
                            + " is open in another program, such as QGIS, or is read-only; close it there, or write to another name. Nothing was replaced",
                    e);
        }
        moves.push(new Path[] {from, to});
    }

    @Override
    public void close() {
        folder.close();
    }
}
