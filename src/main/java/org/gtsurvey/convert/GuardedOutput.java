package org.gtsurvey.convert;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.driver.Driver;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.support.files.FileChangedException;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.FileVersion;
import org.gtsurvey.support.files.StagedOutput;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;

/** Guards what is already on disk: the input, an output that may not be replaced, and other files' sidecars. */
final class GuardedOutput implements Closeable {

    interface Writing {
        void into(Endpoint staged) throws IOException;
    }

    /** The files that are read, and the test of whether a {@code .prj} beside one would place it. */
    record Inputs(List<Path> files, Predicate<Path> readsPrj) {}

    private final Path target;
    private final Driver driver;
    private final boolean overwrite;
    private final Map<Path, FileVersion> inputs = new LinkedHashMap<>();
    private final Predicate<Path> readsPrj;
    private final StagedOutput stage;

    GuardedOutput(Path target, Driver driver, Inputs inputs, boolean overwrite) throws IOException {
        this.target = target;
        this.driver = driver;
        this.overwrite = overwrite;
        this.readsPrj = inputs.readsPrj();
        inputs.files().forEach(input -> this.inputs.put(input, FileVersion.of(input)));
        checkReplaceable(target);
        try {
            this.stage = new StagedOutput(target);
        } catch (IOException e) {
            throw Messages.about(target, e);
        }
    }

    static void refuseInput(Path file, Collection<Path> inputs) throws IOException {
        for (Path input : Files.exists(file) ? inputs : List.<Path>of()) {
            if (Files.isSameFile(file, input) || input.toRealPath().startsWith(file.toRealPath())) {
                throw Messages.about(file, "is the input, which is never overwritten");
            }
        }
    }

    private void checkReplaceable(Path file) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        refuseInput(file, inputs.keySet());
        if (!overwrite) {
            throw Messages.about(file, "already exists; use --overwrite to replace it");
        }
        if (Files.isDirectory(file)) {
            try (Stream<Path> inside = Files.list(file)) {
                if (!file.getFileName().equals(target.getFileName()) || !driver.ownsFolder(inside.toList())) {
                    throw Messages.about(file, "is a folder of other files, so it is not replaced");
                }
            }
        }
    }

    /** A failure names the target, not the hidden file. */
    void write(Writing writing) throws IOException {
        try {
            writing.into(new Endpoint.LocalFile(stage.path()));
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
        for (Map.Entry<Path, FileVersion> input : inputs.entrySet()) {
            if (!FileVersion.of(input.getKey()).equals(input.getValue())) {
                throw Messages.about(input.getKey(), new FileChangedException());
            }
        }
        try {
            List<Path> outdated = new ArrayList<>();
            if (Files.exists(target)) {
                driver.companions(target)
                        .forEach(name -> outdated.add(target.toAbsolutePath().resolveSibling(name)));
            }
            settlePrj(inputCrs, outputCrs, outdated, warnings);
            for (Path file : stage.targets()) {
                checkReplaceable(file);
            }
            stage.commit(outdated);
        } catch (IOException e) {
            throw Messages.about(target, e);
        }
    }

    /** Every file with the same stem takes its CRS from the one {@code .prj}, the input included. */
    private void settlePrj(
            CoordinateReferenceSystem inputCrs,
            CoordinateReferenceSystem outputCrs,
            List<Path> outdated,
            Warnings warnings)
            throws IOException {
        Path prj = FileLocations.ownPrj(target.toAbsolutePath());
        Path staged = FileLocations.prj(stage.path());
        boolean shared = inputs.keySet().stream()
                .anyMatch(input -> readsPrj.test(input)
                        && FileLocations.prj(input.toAbsolutePath()).normalize().equals(prj.normalize()));
        boolean agrees = Files.exists(prj) && says(prj, outputCrs);
        if (Files.exists(staged)) {
            if (agrees
                    && (shared || !overwrite)
                    && Files.readString(prj, StandardCharsets.ISO_8859_1).contains("[")) {
                Files.delete(staged);
            } else if (shared && (Files.exists(prj) || !CrsText.format(inputCrs).equals(CrsText.format(outputCrs)))) {
                throw Messages.about(
                        target,
                        "its " + FileLocations.name(prj)
                                + " would also change where the input lies; give the output another name");
            }
        } else if (Files.exists(prj) && !agrees && !Files.isDirectory(stage.path())) {
            if (!shared && Files.exists(target) && driver.format().prjUse() == FileFormat.PrjUse.OWNED) {
                outdated.add(prj);
            } else if (driver.format().prjUse() != FileFormat.PrjUse.IGNORED) {
                if (CrsProperties.isOnEarth(outputCrs)) {
                    throw Messages.about(
                            target,
                            "would be read in the CRS of " + FileLocations.name(prj) + " beside it, and not in "
                                    + CrsProperties.label(outputCrs) + "; give the output another name"
                                    + (shared ? "" : ", or remove that file"));
                }
                warnings.add(FileLocations.name(prj)
                        + " lies beside the output and names another CRS, which readers will take for its own");
            }
        }
    }

    private static boolean says(Path prj, CoordinateReferenceSystem crs) {
        try {
            return CrsText.format(FileCrs.of(prj, StatedCrs.NOTHING, new Warnings()))
                    .equals(CrsText.format(crs));
        } catch (IOException notUnderstood) {
            return false;
        }
    }

    @Override
    public void close() {
        stage.close();
    }
}
