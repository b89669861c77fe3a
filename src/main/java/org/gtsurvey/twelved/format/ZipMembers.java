package org.gtsurvey.twelved.format;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** The texts in a file: the file itself, or the 12d members of a ZIP. The content decides, not the extension. */
final class ZipMembers {

    /** Real archives expand up to 30 times. */
    private static final int MAX_RATIO = 200;

    private static final long ALWAYS_ALLOWED = 128L << 20;

    interface Visitor {
        /** The name is empty for a file's only text. False stops the visit. */
        boolean visit(String name, InputStream in) throws IOException;
    }

    private final long limit;
    private long expanded;

    private ZipMembers(Path file) throws IOException {
        limit = Math.max(ALWAYS_ALLOWED, MAX_RATIO * Files.size(file));
    }

    /** False if the visitor stopped. */
    static boolean forEach(Path file, boolean lenient, BiConsumer<String, String> warnings, Visitor visitor)
            throws IOException {
        try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), 3)) {
            byte[] start = in.readNBytes(3);
            in.unread(start);
            if (start.length < 2 || start[0] != 'P' || start[1] != 'K' || (start.length == 3 && start[2] > 7)) {
                return visitor.visit("", in);
            }
            ZipMembers members = new ZipMembers(file);
            ZipFile zip;
            try {
                zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
            } catch (ZipException | EOFException | IllegalArgumentException e) {
                if (lenient) {
                    members.salvage(in, visitor);
                }
                throw new IOException(
                        "byte " + Files.size(file) + ": the ZIP is damaged or cut short: " + e.getMessage(), e);
            }
            try (zip) {
                return members.visit(zip, warnings, visitor);
            } catch (IllegalArgumentException e) {
                throw new IOException("byte 0: the ZIP's list of members is damaged", e);
            }
        }
    }

    private static boolean isArchive(ZipEntry entry) {
        return entry.getName().matches("(?is).*\\.(12da|4da)")
                && !entry.getName().startsWith("__MACOSX/");
    }

    private boolean visit(ZipFile zip, BiConsumer<String, String> warnings, Visitor visitor) throws IOException {
        List<? extends ZipEntry> files =
                zip.stream().filter(entry -> !entry.isDirectory()).toList();
        List<? extends ZipEntry> texts = files.size() == 1
                ? files
                : files.stream().filter(ZipMembers::isArchive).toList();
        if (texts.isEmpty()) {
            throw new IOException("byte 0: the ZIP holds no .12da file");
        }
        for (ZipEntry entry : files) {
            if (files.size() > 1 && !isArchive(entry)) {
                warnings.accept("a ZIP member that is no .12da file was skipped", entry.getName());
                continue;
            }
            check(expanded + entry.getSize());
            try (CheckedInputStream in = new CheckedInputStream(counted(zip.getInputStream(entry)), new CRC32())) {
                if (!visitor.visit(texts.size() == 1 ? "" : entry.getName(), in)) {
                    return false;
                }
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("its checksum is wrong");
                }
            } catch (ZipException | EOFException e) {
                throw new IOException(
                        "byte " + expanded + " of " + entry.getName() + ": the ZIP is damaged: " + e.getMessage(), e);
            }
        }
        return true;
    }

    /** Reads from the front a ZIP that has lost the list at its end. */
    private void salvage(InputStream file, Visitor visitor) throws IOException {
        ZipInputStream zip = new ZipInputStream(file, StandardCharsets.ISO_8859_1);
        try {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (isArchive(entry)) {
                    visitor.visit(entry.getName(), counted(zip));
                } else {
                    counted(zip).transferTo(OutputStream.nullOutputStream());
                }
            }
        } catch (IllegalArgumentException e) {
            throw new IOException("byte 0: a ZIP member's name is damaged", e);
        }
    }

    /** The size that a ZIP declares may be a lie. */
    private InputStream counted(InputStream member) {
        return new FilterInputStream(member) {
            @Override
            public int read(byte[] into, int at, int most) throws IOException {
                int count = super.read(into, at, most);
                expanded += Math.max(0, count);
                check(expanded);
                return count;
            }
        };
    }

    private void check(long size) throws IOException {
        if (size > limit) {
            throw new IOException("the ZIP expands past the limit of " + limit + " bytes for its size; unzip it first");
        }
    }
}
