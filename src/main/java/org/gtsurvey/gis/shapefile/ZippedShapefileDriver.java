package org.gtsurvey.gis.shapefile;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.files.FolderFiles;
import org.gtsurvey.support.files.TemporaryFolder;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Messages;

/** The shapefiles of a ZIP, unpacked into a temporary folder. */
public final class ZippedShapefileDriver implements FeatureDriver {
    /** A DBF is mostly blanks, and packs far tighter than other data. */
    private static final int MAX_RATIO = 1000;

    private static final long ALWAYS_ALLOWED = 128L << 20;
    private static final Pattern PART =
            Pattern.compile("(?is)(?!__MACOSX/)((?:.*/)?([^/]+))(\\.(?:shp|shx|dbf|prj|cpg))");

    private final UnaryOperator<List<String>> leftOut;

    /** The function makes warnings of the data that is no shapefile, from the names of a ZIP's members. */
    public ZippedShapefileDriver(UnaryOperator<List<String>> leftOut) {
        this.leftOut = leftOut;
    }

    /** A ZIP of other files is not claimed, so that it can be named for what it holds. */
    @Override
    public boolean recognises(Endpoint input) throws IOException {
        if (!FeatureDriver.super.recognises(input)) {
            return false;
        }
        List<String> members = FolderFiles.inZip(input.file().orElseThrow());
        return members.isEmpty()
                || members.stream()
                        .anyMatch(name -> name.toLowerCase(Locale.ROOT).endsWith(".shp"));
    }

    @Override
    public FileFormat format() {
        return FileFormat.named("Shapefile", FileFormat.PrjUse.IGNORED)
                .reading(".zip", ".shz")
                .soughtAs();
    }

    @Override
    public List<String> readOptions() {
        return List.of(ReadRequest.CHARSET.key);
    }

    @Override
    public Opened open(ReadRequest request) throws IOException {
        TemporaryFolder folder = new TemporaryFolder();
        request.resources().add(folder);
        UniqueNames names = new UniqueNames(List.of());
        List<Layer> layers = new ArrayList<>();
        for (Map.Entry<Path, String> each : unpack(request.file(), folder).entrySet()) {
            try {
                layers.add(new ShapefileLayer(each.getKey(), names.claim(each.getValue()), request).layer());
            } catch (IOException e) {
                throw new IOException(Messages.cause(e).replace(folder.path() + File.separator, ""), e);
            }
        }
        leftOut.apply(FolderFiles.inZip(request.file())).forEach(request.warnings()::add);
        return new Opened(layers);
    }

    /** Unpacks a ZIP, and returns each {@code .shp} with the name that it had in the ZIP. */
    private static Map<Path, String> unpack(Path file, TemporaryFolder folder) throws IOException {
        Map<Path, String> layers = new LinkedHashMap<>();
        long allowed = Math.max(ALWAYS_ALLOWED, MAX_RATIO * Files.size(file));
        // A member's name could lead anywhere, so only its letters reach the disk.
        Map<String, String> stems = new HashMap<>();
        UniqueNames names = new UniqueNames(List.of());
        try (ZipFile zip = new ZipFile(file.toFile(), Charset.forName("IBM437"))) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Matcher part = PART.matcher(entry.getName().replace('\\', '/'));
                if (part.matches()) {
                    Path unpacked = folder.path()
                            .resolve(stems.computeIfAbsent(
                                            part.group(1).toLowerCase(Locale.ROOT),
                                            stem -> names.claim(UniqueNames.safeStem(part.group(2))))
                                    + part.group(3).toLowerCase(Locale.ROOT));
                    allowed -= unpack(zip, entry, unpacked, allowed);
                    if (part.group(3).equalsIgnoreCase(".shp")) {
                        layers.put(unpacked, part.group(2));
                    }
                }
            }
            if (layers.isEmpty()) {
                throw new IOException("byte 0: the ZIP holds no shapefile");
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new IOException(
                    "byte " + Files.size(file) + ": the ZIP is damaged or cut short: " + e.getMessage(), e);
        }
        return layers;
    }

    private static long unpack(ZipFile zip, ZipEntry entry, Path target, long allowed) throws IOException {
        if (entry.getSize() > allowed) {
            throw new IOException("the ZIP expands past the limit of " + MAX_RATIO + " times its size; unzip it first");
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                FileChannel out = FileChannel.open(target, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            long size = out.transferFrom(Channels.newChannel(in), 0, entry.getSize());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("the checksum of " + entry.getName() + " is wrong");
            }
            return size;
        }
    }
}
