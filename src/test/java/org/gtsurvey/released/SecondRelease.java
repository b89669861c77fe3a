package org.gtsurvey.released;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The files that commit b643d09 wrote. The README of testdata/released says how each was made. */
final class SecondRelease {
    static final Path FOLDER = Path.of("testdata/released/b643d09");

    private SecondRelease() {}

    /** A file by its name. One that is kept compressed is first unpacked into the scratch folder. */
    static Path file(String name, Path scratch) throws IOException {
        Path packed = FOLDER.resolve(name + ".gz");
        if (!Files.exists(packed)) {
            return FOLDER.resolve(name);
        }
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            return Files.write(scratch.resolve(name), in.readAllBytes());
        }
    }

    /** Copies a folder's files, for a test that lets a host write beside them. */
    static Path copy(Path from, Path to) throws IOException {
        for (String name : from.toFile().list((folder, each) -> Files.isRegularFile(from.resolve(each)))) {
            Files.copy(from.resolve(name), to.resolve(name));
        }
        return to;
    }
}
