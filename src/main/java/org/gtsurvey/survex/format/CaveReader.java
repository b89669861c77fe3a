package org.gtsurvey.survex.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a file's header, and hands the rest to the reader of its version. */
public final class CaveReader {

    static final String SIGNATURE = "Survex 3D Image File";

    private static final long MAX_FILE_BYTES = 1 << 30;
    private static final String EXTENDED_SUFFIX = " (extended)";

    private final TextDecoder decoder;
    private final boolean lenient;
    private final BiConsumer<String, String> warnings;

    /**
     * Makes a reader.
     *
     * @param charset the encoding of the file's text, or null to detect the encoding
     * @param lenient whether to keep what precedes damage
     * @param warnings takes a message and a place
     */
    public CaveReader(@Nullable Charset charset, boolean lenient, BiConsumer<String, String> warnings) {
        this.decoder = new TextDecoder(charset);
        this.lenient = lenient;
        this.warnings = warnings;
    }

    /** False only for a file that starts with something else than the signature. Other programs use .3d too. */
    public static boolean mayRead(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(SIGNATURE.length()), StandardCharsets.UTF_8);
            return SIGNATURE.startsWith(start) || start.startsWith("\uFEFFSurvex");
        }
    }

    public Cave read(Path file) throws IOException {
        if (Files.size(file) > MAX_FILE_BYTES) {
            throw new IOException("byte " + MAX_FILE_BYTES + ": the file is larger than the limit of 1 GiB");
        }
        return read(Files.readAllBytes(file));
    }

    public Cave read(byte[] bytes) throws IOException {
        ByteCursor in = new ByteCursor(bytes);
        Header header = header(in);
        Cave.Builder cave = new Cave.Builder(header);
        ItemReader items = switch (header.number()) {
            case 0 -> new TextItemReader(in, cave, decoder, warnings);
            case 1, 2 -> new V1ItemReader(in, cave, decoder, warnings, header.number());
            case 8 -> new V8ItemReader(in, cave, decoder, warnings);
            default -> new V3ItemReader(in, cave, decoder, warnings, header.number());
        };
        try {
            do {
                in.startItem();
            } while (items.next());
        } catch (IOException damage) {
            if (!lenient) {
                throw damage;
            }
            warnings.accept(
                    "only the first " + in.itemStart() + " of " + bytes.length + " bytes were kept: "
                            + damage.getMessage(),
                    "");
        }
        return cave.build();
    }

    private Header header(ByteCursor in) throws IOException {
        if (!new String(line(in, false), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .equals(SIGNATURE)) {
            throw in.damaged("this is not a Survex .3d file");
        }
        boolean crlf = in.peek() == '\n';
        String version = new String(line(in, true), StandardCharsets.ISO_8859_1);
        if (!version.matches("[Bb]?v0\\.01|v[2-8]")) {
            throw in.damaged(
                    version.matches("v\\d{1,4}")
                            ? "version " + version + " is newer than v8, the last that is known"
                            : "the version is not recognised");
        }
        if (crlf && !version.equals("v0.01")) {
            throw in.damaged("the file was damaged by a transfer as text, which changed its line ends");
        }
        boolean v8 = version.equals("v8");
        String[] fields = fields(line(in, true), v8);
        String timestamp = decoder.decode(line(in, true));
        // A binary file's first item may be any byte, but Survex drops the other half of a line end here too.
        skipOtherHalf(in);
        String title = fields[0];
        boolean suffixed = !v8 && title.length() > EXTENDED_SUFFIX.length() && title.endsWith(EXTENDED_SUFFIX);
        return new Header(
                version,
                suffixed ? title.substring(0, title.length() - EXTENDED_SUFFIX.length()) : title,
                fields[1],
                fields[2].isEmpty() ? '.' : fields[2].charAt(0),
                timestamp,
                v8 ? (in.u8() & 0x80) != 0 : suffixed);
    }

    /** The title, CRS and separator, each decoded on its own. */
    private String[] fields(byte[] line, boolean v8) {
        String[] raw = (new String(line, StandardCharsets.ISO_8859_1) + "\0\0").split("\0", -1);
        return IntStream.range(0, 3)
                .mapToObj(i -> i == 0 || v8 ? decoder.decode(raw[i].getBytes(StandardCharsets.ISO_8859_1)) : "")
                .toArray(String[]::new);
    }

    private static byte[] line(ByteCursor in, boolean afterAnother) throws IOException {
        if (afterAnother) {
            skipOtherHalf(in);
        }
        in.startItem();
        byte[] line = in.until(c -> c == '\n' || c == '\r');
        in.u8();
        return line;
    }

    private static void skipOtherHalf(ByteCursor in) throws IOException {
        if (in.previous() + in.peek() == '\r' + '\n') {
            in.u8();
        }
    }
}
