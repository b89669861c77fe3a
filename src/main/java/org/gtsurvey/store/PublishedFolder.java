package org.gtsurvey.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.Warning;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.layer.merge.MergedFiles;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.FileVersion;
import org.gtsurvey.support.files.FolderFiles;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * The files of one family under a folder, merged. The folder is looked at again at most once a second, and only the files
 * that changed are parsed again. A file that cannot be served is reported, and leaves the others in service.
 */
final class PublishedFolder implements Supplier<PublishedFile> {
    private static final long QUIET_NANOS = 1_000_000_000;

    /** One file as last seen. A file that was damaged after a good parse has both the parse and the failure. */
    private record Member(List<FileVersion> seen, @Nullable PublishedFile parsed, String failure) {}

    private final FileStoreFactory format;
    private final FileRequest request;
    private final @Nullable String namespace;
    private final ReentrantLock refreshing = new ReentrantLock();
    private final Map<String, IssuedNumbers> ids = new HashMap<>();
    private Map<Path, Member> members = Map.of();
    private List<Warning> listingWarnings = List.of();

    /** The CRS of the layers. Once known, the CRS never changes, because a host has announced it to clients. */
    private CoordinateReferenceSystem crs;

    private final boolean crsWasGiven;

    private volatile PublishedFile merged;
    private volatile long checked;

    PublishedFolder(FileStoreFactory format, FileRequest request, @Nullable String namespace) throws IOException {
        this.format = format;
        this.request = request;
        this.namespace = namespace;
        this.crs =
                request.givenCrs(FileStoreFactory.CRS_TEXT.key, new Warnings()).orElse(CrsProperties.NONE);
        this.crsWasGiven = CrsProperties.isOnEarth(crs);
        request.check(format.getParametersInfo());
        look();
        parsedFiles().checkAnchor(new Warnings());
        this.merged = merge();
        this.checked = System.nanoTime();
    }

    @Override
    public PublishedFile get() {
        // While one thread parses, the others go on with what there is.
        if (System.nanoTime() - checked > QUIET_NANOS && refreshing.tryLock()) {
            try {
                refresh();
            } finally {
                checked = System.nanoTime();
                refreshing.unlock();
            }
        }
        return merged;
    }

    /** Looks at the folder now. Only one thread at a time may call this. */
    void refresh() {
        boolean changed;
        try {
            changed = look();
        } catch (IOException e) {
            List<Warning> failure =
                    List.of(new Warning("the last good data stays in service: " + e.getMessage(), 1, ""));
            changed = !failure.equals(listingWarnings);
            listingWarnings = failure;
        }
        if (changed) {
            merged = merge();
        }
    }

    /** Whether anything has changed. */
    @SuppressWarnings("ReferenceEquality") // A member that has not changed is kept as it is.
    private boolean look() throws IOException {
        Warnings warnings = new Warnings();
        Map<Path, Member> now = new LinkedHashMap<>();
        for (Path file : FolderFiles.under(request.file(), List.of(format.getFileExtensions()), warnings)) {
            Member known = members.get(file);
            List<FileVersion> versions = FileVersion.withSidecars(file);
            now.put(file, known != null && known.seen().equals(versions) ? known : parse(file, versions, known));
        }
        boolean changed = now.size() != members.size()
                || !warnings.list().equals(listingWarnings)
                || now.entrySet().stream().anyMatch(each -> each.getValue() != members.get(each.getKey()));
        members = now;
        listingWarnings = warnings.list();
        return changed;
    }

    private Member parse(Path file, List<FileVersion> versions, @Nullable Member earlier) {
        Warnings warnings = new Warnings();
        try {
            return new Member(
                    versions,
                    PublishedFile.checked(format.read(request.forMember(file), warnings), namespace, warnings),
                    "");
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return new Member(
                    // A request that was cancelled says nothing about the file, so the next look tries again.
                    Thread.currentThread().isInterrupted() ? List.of() : versions,
                    earlier == null ? null : earlier.parsed(),
                    e instanceof OutOfMemoryError ? "it is too large for this Java heap" : Messages.cause(e));
        }
    }

    private MergedFiles parsedFiles() {
        MergedFiles files = new MergedFiles();
        members.forEach((file, member) -> {
            if (member.parsed() != null) {
                files.add(
                        FolderFiles.label(request.file(), file),
                        member.parsed().dataset().header());
            }
        });
        return files;
    }

    /** A file that arrives later may make the anchor ambiguous. The files that the anchor does not move then stay in service. */
    private Set<String> unfit(Warnings warnings) {
        MergedFiles files = parsedFiles();
        Set<String> unfit = new HashSet<>(files.leaveOutElevations(warnings));
        try {
            files.checkAnchor(warnings);
        } catch (IOException ambiguous) {
            warnings.add("the anchored files were left out: " + ambiguous.getMessage());
            unfit.addAll(files.anchored());
        }
        return unfit;
    }

    private PublishedFile merge() {
        Warnings warnings = new Warnings();
        listingWarnings.forEach(warnings::add);
        Set<String> unfit = unfit(warnings);
        Map<String, PublishedFile> files = new LinkedHashMap<>();
        members.forEach((file, member) -> {
            String label = FolderFiles.label(request.file(), file);
            if (!member.failure().isEmpty()) {
                warnings.add(label
                        + (member.parsed() == null ? " was left out: " : " stays in service as it last was: ")
                        + member.failure());
            }
            if (member.parsed() != null && !unfit.contains(label)) {
                files.put(label, member.parsed());
                crs = CrsProperties.isOnEarth(crs)
                        ? crs
                        : member.parsed().dataset().crs();
            }
        });
        FolderDataset merger = new FolderDataset(crs, ids, warnings);
        Dataset dataset = merger.of(FileLocations.name(request.file()), files);
        if (!crsWasGiven && merger.hasMovedFiles()) {
            warnings.add("the files are not all in " + CrsProperties.label(crs) + ", which the layers are in for now;"
                    + " give crs, or the store may be in another system when it is next opened");
        }
        PublishedFile whole = PublishedFile.of(dataset, namespace, warnings);
        warnings.log(request.file());
        return whole;
    }
}
