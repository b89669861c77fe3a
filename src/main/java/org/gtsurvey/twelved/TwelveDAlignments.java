package org.gtsurvey.twelved;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.gtsurvey.Warning;
import org.gtsurvey.support.files.ReloadingFile;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.Archive;
import org.gtsurvey.twelved.format.ArchiveReader;
import org.gtsurvey.twelved.geometry.Alignment;
import org.gtsurvey.twelved.strings.AlignmentBuilder;

/** The exact alignments of a 12d archive, for setting out and for checking. */
public final class TwelveDAlignments {

    private TwelveDAlignments() {}

    /**
     * Reads the alignments of an archive, and logs anything that is skipped or approximated.
     *
     * @param file a {@code .12da}, {@code .12daz} or {@code .4da} file
     * @return the alignments, in file order
     * @throws IOException if the file cannot be read or is damaged
     */
    public static List<Alignment> read(Path file) throws IOException {
        return read(file, warning -> {});
    }

    /**
     * Reads the alignments of an archive, and reports anything that is skipped or approximated.
     *
     * @param file a {@code .12da}, {@code .12daz} or {@code .4da} file
     * @param listener is given each kind of warning once, after the file has been read; warnings are logged too
     * @return the alignments, in file order
     * @throws IOException if the file cannot be read or is damaged
     */
    public static List<Alignment> read(Path file, Consumer<Warning> listener) throws IOException {
        Warnings warnings = new Warnings();
        Archive archive = new ReloadingFile<>(
                        file, () -> new ArchiveReader(null, false, model -> true, warnings).read(file))
                .get();
        List<Alignment> alignments = archive.strings().stream()
                .flatMap(string -> AlignmentBuilder.of(string, warnings).stream())
                .toList();
        warnings.log(file);
        warnings.list().forEach(listener);
        return alignments;
    }
}
