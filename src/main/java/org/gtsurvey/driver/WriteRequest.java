package org.gtsurvey.driver;

import java.nio.file.Path;
import java.util.Map;
import org.gtsurvey.support.report.Warnings;

/**
 * One output to write.
 *
 * @param output where to write; a file is a new one in a hidden folder
 * @param options for its format
 * @param warnings takes what the format cannot hold
 * @param counts takes the number of features written for each layer of which the driver writes others than were selected
 */
public record WriteRequest(Endpoint output, Options options, Warnings warnings, Map<String, Long> counts) {
    /** The output of a driver that writes only files. */
    public Path file() {
        return output.file().orElseThrow();
    }
}
