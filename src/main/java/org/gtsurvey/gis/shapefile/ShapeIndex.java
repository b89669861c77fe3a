package org.gtsurvey.gis.shapefile;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.ReadAhead;
import org.gtsurvey.support.report.Warnings;

/**
 * Judges whether a shapefile's index can be trusted.
 *
 * @param shx the index, which may be missing
 * @param shp the shapes
 * @param end the length that the header of the shapes states
 */
record ShapeIndex(Path shx, Path shp, long end) {
    private static final int ENTRY_BYTES = 8;

    /**
     * How many shapes the index lists; empty if they are to be read without it. A faulty index is set aside only if the shapes are
     * whole, in order and as many as the table's records, since otherwise they could be given the wrong attributes.
     */
    OptionalLong usableCount(OptionalLong records, Warnings warnings) throws IOException {
        if (!Files.isRegularFile(shx)) {
            return OptionalLong.empty();
        }
        try (FileChannel channel = FileChannel.open(shp)) {
            ReadAhead shapes = new ReadAhead(channel);
            long listed;
            try {
                listed =
                        (ShapefileLayer.length(ShapefileLayer.header(shx)) - ShapefileLayer.HEADER_BYTES) / ENTRY_BYTES;
            } catch (IOException damaged) {
                if (!standAlone(shapes, records)) {
                    throw damaged;
                }
                return setAside(warnings);
            }
            boolean sound = listed == records.orElse(listed) && leadsToEach(shapes, listed);
            return sound || !standAlone(shapes, records) ? OptionalLong.of(listed) : setAside(warnings);
        }
    }

    private OptionalLong setAside(Warnings warnings) {
        warnings.add(FileLocations.name(shx) + " is damaged or out of date, so the shapes were read without it");
        return OptionalLong.empty();
    }

    private boolean leadsToEach(ReadAhead shapes, long listed) throws IOException {
        try (DataInputStream entries = new DataInputStream(new BufferedInputStream(Files.newInputStream(shx)))) {
            entries.skipNBytes(ShapefileLayer.HEADER_BYTES);
            for (long number = 1; number <= listed; number++) {
                if (after(shapes, 2 * (entries.readLong() >>> 32), number).isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    private boolean standAlone(ReadAhead shapes, OptionalLong records) throws IOException {
        long count = 0;
        OptionalLong position = OptionalLong.of(ShapefileLayer.HEADER_BYTES);
        while (position.isPresent() && position.getAsLong() < end) {
            position = after(shapes, position.getAsLong(), ++count);
        }
        return position.isPresent() && count == records.orElse(count);
    }

    /** Where the shape at a position ends; empty if no whole shape with that number starts there. */
    private OptionalLong after(ReadAhead shapes, long position, long number) throws IOException {
        if (position < ShapefileLayer.HEADER_BYTES || position + ENTRY_BYTES > end) {
            return OptionalLong.empty();
        }
        ByteBuffer start = shapes.read(position, ENTRY_BYTES);
        long next = position + ENTRY_BYTES + 2L * start.getInt(4);
        return start.getInt(0) == number && start.getInt(4) >= 2 && next <= end
                ? OptionalLong.of(next)
                : OptionalLong.empty();
    }
}
