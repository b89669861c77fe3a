package org.gtsurvey.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.logging.LogManager;
import org.gtsurvey.crs.epsg.EpsgListing;
import org.gtsurvey.crs.identity.TabledSystems;
import org.gtsurvey.support.files.TemporaryFolder;

/** A step of the build: it derives the EPSG table of the command-line jar from the database that goes into the same jar. */
public final class EpsgTableBuild {
    private EpsgTableBuild() {}

    /** The argument is the folder to fill. What an earlier build left there is removed. */
    public static void main(String[] args) throws IOException {
        LogManager.getLogManager().reset();
        Path root = Path.of(args[0]);
        TemporaryFolder.delete(root);
        EpsgListing.tabulate(root);
        TabledSystems.tabulate(root);
    }
}
