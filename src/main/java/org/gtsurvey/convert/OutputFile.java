package org.gtsurvey.convert;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.crs.Systems;
import org.gtsurvey.files.FileChangedException;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.files.FileVersion;
import org.gtsurvey.files.StagedOutput;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/** Guards what is already on disk: the input, an output that may not be replaced, and other files' sidecars. */
final class OutputFile implements Closeable {

    /** What a folder of shapefiles may hold, and still be replaced. */
    private static final Set<String> SHAPEFILE_PARTS =
            Set.of(".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx");

    interface Writing {
        void into(Path staged) throws IOException;
    }

    private final Path target;
    private final Request request;
    private final @Nullable Path input;
    private final @Nullable FileVersion inputVersion;
    private final StagedOutput stage;

    OutputFile(Path target, Request request) throws IOException {
        this.target = target;
        this.request = request;
        this.input = request.input instanceof Path file ? file : null;
        this.inputVersion = input == null ? null : FileVersion.of(input);
        checkReplaceable(target, input, request.overwrite);
        try {
            this.stage = new StagedOutput(target);
        } catch (IOException e) {
            throw Messages.about(target, e);
        }
    }

    private static void checkReplaceable(Path file, @Nullable Path input, boolean overwrite) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (input != null
                && Files.exists(file)
                && (Files.isSameFile(file, input) || input.toRealPath().startsWith(file.toRealPath()))) {
            throw Messages.about(file, "is the input, which is never overwritten");
        }
        if (!overwrite) {
            throw Messages.about(file, "already exists; use --overwrite to replace it");
        }
        if (Files.isDirectory(file)) {
            try (Stream<Path> inside = Files.list(file)) {
                if (!FileLocations.extension(file).equals(".shp")
                        || !inside.allMatch(each ->
                                Files.isRegularFile(each) && SHAPEFILE_PARTS.contains(FileLocations.extension(each)))) {
                    throw Messages.about(file, "is a folder of other files, so it is not replaced");
                }
            }
        }
    }

    /** A failure names the target, not the hidden file. */
    void write(Writing writing) throws IOException {
        try {
            writing.into(stage.path());
        } catch (IOException | UncheckedIOException e) {
            String message = String.valueOf(Messages.about(target, e).getMessage());
            String staged = Messages.printable(stage.path() + ": ");
            throw message.startsWith(staged)
                    ? Messages.about(target, new IOException(message.substring(staged.length()), e))
                    : Messages.about(target, e);
        }
    }

    void commit(CoordinateReferenceSystem inputCrs, CoordinateReferenceSystem outputCrs, Warnings warnings)
            throws IOException {
        if (input != null && !FileVersion.of(input).equals(inputVersion)) {
            throw Messages.about(input, new FileChangedException());
        }
        try {
            List<Path> outdated = new ArrayList<>(Files.exists(target) ? companions() : List.of());
            settlePrj(inputCrs, outputCrs, outdated, warnings);
            for (Path file : stage.targets()) {
                checkReplaceable(file, input, request.overwrite);
            }
            stage.commit(outdated);
        } catch (IOException e) {
            throw Messages.about(target, e);
        }
    }

    /** Files that other programs keep beside the old output, and would apply to the new one. */
    private List<Path> companions() {
        Stream<String> names = Stream.of("-wal", "-shm", "-journal", ".aux.xml", ".ovr")
                .map(suffix -> FileLocations.name(target) + suffix);
        if (FileLocations.extension(target).equals(".shp") && !Files.isDirectory(target)) {
            names = SHAPEFILE_PARTS.stream()
                    .filter(part -> !part.matches("\\.shp|\\.prj"))
                    .map(part -> FileLocations.stem(target) + part);
        }
        return names.map(target.toAbsolutePath()::resolveSibling).toList();
    }

    /** Every file with the same stem takes its CRS from the one {@code .prj}, the input included. */
    private void settlePrj(
            CoordinateReferenceSystem inputCrs,
            CoordinateReferenceSystem outputCrs,
            List<Path> outdated,
            Warnings warnings)
            throws IOException {
        Path prj = FileLocations.prj(target.toAbsolutePath());
        Path staged = FileLocations.prj(stage.path());
        boolean shared = input != null
                && FileLocations.prj(input.toAbsolutePath()).normalize().equals(prj.normalize());
        boolean agrees = Files.exists(prj) && says(prj, outputCrs);
        if (Files.exists(staged)) {
            if (agrees
                    && (shared || !request.overwrite)
                    && Files.readString(prj, StandardCharsets.ISO_8859_1).contains("[")) {
                Files.delete(staged);
            } else if (shared && (Files.exists(prj) || !Systems.text(inputCrs).equals(Systems.text(outputCrs)))) {
                throw Messages.about(
                        target,
                        "its " + FileLocations.name(prj)
                                + " would also change where the input lies; give the output another name");
            }
        } else if (Files.exists(prj) && !agrees && !Files.isDirectory(stage.path())) {
            String extension = FileLocations.extension(target);
            if (!shared && Files.exists(target) && extension.matches("\\.(shp|asc|12daz?|4da)")) {
                outdated.add(prj);
            } else if (!extension.matches("\\.(gpkg|geojson|json|png)")) {
                warnings.add(FileLocations.name(prj)
                        + " lies beside the output and names another CRS, which readers will take for its own");
            }
        }
    }

    private static boolean says(Path prj, CoordinateReferenceSystem crs) {
        try {
            return Systems.text(FileCrs.of(prj, "", new Warnings())).equals(Systems.text(crs));
        } catch (IOException notUnderstood) {
            return false;
        }
    }

    @Override
    public void close() {
        stage.close();
    }
}
