package org.gtsurvey.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.logging.LogManager;
import org.gtsurvey.crs.epsg.EpsgListing;
import org.gtsurvey.crs.identity.TabledSystems;
import org.gtsurvey.support.files.TemporaryFolder;

/** A step of the build: it derives the EPSG table of the command-line jar from the database that goes into the same jar. */
public final class EpsgTableBuild {
    private EpsgTableBuild() {}

    /**
     * The arguments are the folder to fill, and a name for this build. A build runs this twice: in the background, and again when it
     * needs the table. The second run waits for the first, and does the work itself only if the first did not finish it.
     */
    public static void main(String[] args) throws IOException {
        LogManager.getLogManager().reset();
        Path root = Path.of(args[0]);
        Path finished = Path.of(root + ".finished");
        try (FileChannel turn =
                FileChannel.open(Path.of(root + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (!Files.exists(finished) || !Files.readString(finished).equals(args[1])) {
                TemporaryFolder.delete(root);
                EpsgListing.tabulate(root);
                TabledSystems.tabulate(root);
                Files.writeString(finished, args[1]);
            }
        }
    }
}
