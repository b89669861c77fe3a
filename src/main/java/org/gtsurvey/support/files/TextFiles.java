package org.gtsurvey.support.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Text as Windows programs save it: in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
public final class TextFiles {
    private TextFiles() {}

    /** The text of a file's first bytes, without any mark. */
    public static String start(Path file, int bytes) throws IOException {
        byte[] start = FileBytes.start(file, bytes);
        return new String(start, charset(start)).replace("\uFEFF", "");
    }

    /** By a mark, or by where the NULs are in text that starts with ASCII. */
    public static Charset charset(byte[] start) {
        if (start.length > 3 && (start[0] | start[1]) == 0 && start[3] != 0) {
            return Charset.forName("UTF-32BE");
        }
        if (start.length > 3
                && (start[2] | start[3]) == 0
                && start[0] != 0
                && (start[1] == 0 || start[1] == (byte) 0xFE)) {
            return Charset.forName("UTF-32LE");
        }
        if (start.length > 1 && (start[0] == (byte) 0xFE || (start[0] == 0 && start[1] != 0))) {
            return StandardCharsets.UTF_16BE;
        }
        return start.length > 1 && (start[0] == (byte) 0xFF || (start[0] != 0 && start[1] == 0))
                ? StandardCharsets.UTF_16LE
                : StandardCharsets.UTF_8;
    }
}
