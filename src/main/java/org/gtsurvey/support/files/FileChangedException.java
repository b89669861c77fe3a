package org.gtsurvey.support.files;

import java.io.IOException;

/** A file changed between the reading of its header and of its samples, which must not be mixed. */
public final class FileChangedException extends IOException {

    private static final long serialVersionUID = 1;

    public FileChangedException() {
        super("the file changed while it was being read");
    }
}
