package org.gtsurvey.convert;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.names.UniqueNames;
import org.gtsurvey.report.Warnings;

/**
 * Writes shapefiles: one beside its sidecars, or several in a folder that takes the output's name. GeoTools' own
 * module is not in every build, and cuts values without a word.
 */
final class ShapefileOutput implements FeatureOutput {

    @Override
    public void write(List<Feed> feeds, Path file, Warnings warnings) throws IOException {
        if (feeds.size() == 1) {
            write(feeds.get(0), file, warnings);
            return;
        }
        Files.createDirectory(file);
        UniqueNames names = new UniqueNames(List.of());
        for (Feed feed : feeds) {
            String name = names.claim(UniqueNames.safe(feed.name()), 200);
            if (!name.equals(feed.name())) {
                warnings.add("layer " + feed.name() + " is named " + name);
            }
            write(feed, file.resolve(name + ".shp"), warnings);
        }
    }

    /** The first pass finds the widths and the kind of shape that the headers must state. */
    private static void write(Feed feed, Path file, Warnings warnings) throws IOException {
        ShapeRecords shapes = new ShapeRecords(feed);
        DbfTable table = new DbfTable(feed, warnings);
        feed.forEach(feature -> {
            shapes.measure(feature);
            table.measure(feature);
        });
        try (OutputStream shp = open(file);
                OutputStream shx = open(sibling(file, ".shx"));
                OutputStream dbf = open(sibling(file, ".dbf"))) {
            shapes.writeHeaders(shp, shx);
            table.writeHeader(dbf, feed.count());
            feed.forEach(feature -> {
                shapes.write(feature, shp, shx);
                table.write(feature, dbf);
            });
            dbf.write(0x1A);
        }
        Files.writeString(sibling(file, ".cpg"), "UTF-8");
        FileCrs.writeSidecar(file, feed.crs());
    }

    private static Path sibling(Path file, String extension) {
        return file.resolveSibling(FileLocations.stem(file) + extension);
    }

    private static OutputStream open(Path file) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
    }
}
