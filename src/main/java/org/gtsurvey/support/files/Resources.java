package org.gtsurvey.support.files;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.gtsurvey.support.report.Messages;

/** All that one piece of work has opened. Everything is closed, the last first, even if closing some of it fails. */
public final class Resources implements Closeable {
    private final Deque<Closeable> open = new ArrayDeque<>();

    /** Takes charge of closing something. */
    public void add(Closeable resource) {
        open.push(resource);
    }

    /** Fails with the first failure, which holds any later ones as suppressed. */
    @Override
    public void close() throws IOException {
        Exception first = null;
        while (!open.isEmpty()) {
            try {
                open.pop().close();
            } catch (IOException | RuntimeException e) {
                if (first == null) {
                    first = e;
                } else if (!first.equals(e)) {
                    first.addSuppressed(e);
                }
            }
        }
        if (first != null) {
            throw first instanceof IOException checked ? checked : new IOException(Messages.cause(first), first);
        }
    }
}
