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

    /** The file's alignments, in file order. Anything skipped or approximated is logged. */
    public static List<Alignment> read(Path file) throws IOException {
        return read(file, warning -> {});
    }

    /** The same, also handing over each warning. */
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
