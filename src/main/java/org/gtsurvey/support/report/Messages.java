package org.gtsurvey.support.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import org.geotools.api.data.DataSourceException;
import org.jspecify.annotations.Nullable;

/** Turns failures and names from files into single plain lines. */
public final class Messages {

    private Messages() {}

    /** Escapes what could start a new line or steer a terminal. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean reordering = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
            if (Character.isISOControl(c) || reordering) {
                out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    /** The cause in words: the JDK's file exceptions carry only the path. */
    public static String cause(Throwable failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        String message = failure.getMessage();
        return message == null
                ? failure.getClass().getSimpleName()
                : message.strip().lines().findFirst().orElse("");
    }

    /** Wraps a failure so that the message starts with the file's name. A failure that already names a file is returned as it is. */
    public static IOException about(Object file, Throwable failure) {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof Named named) {
            return named;
        }
        return new Named(file + ": " + cause(cause == null ? failure : cause), failure);
    }

    public static IOException about(Object file, String cause) {
        return new Named(file + ": " + cause, null);
    }

    /** GeoTools' own subclass, because a coverage reader's constructor is expected to throw it. */
    private static final class Named extends DataSourceException {
        private static final long serialVersionUID = 1;

        Named(String message, @Nullable Throwable cause) {
            super(printable(message), cause);
        }
    }

    /** One argument of a command that a message suggests, quoted if a shell would split or expand it. */
    public static String shellWord(Object argument) {
        String word = argument.toString();
        if (word.matches("[\\p{L}\\p{N}_./:=+-]+")) {
            return word;
        }
        // Windows knows only double quotes, within which other shells still expand these few characters.
        return word.matches("[^\"$`!]*") ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }
}
