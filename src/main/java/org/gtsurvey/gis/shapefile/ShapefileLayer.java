package org.gtsurvey.gis.shapefile;

import java.awt.Cursor;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.layer.FeatureVisitor;
import org.gtsurvey.layer.Features;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.files.FileBytes;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.ReadAhead;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One shapefile. Its records are found through the {@code .shx}, as an edit can leave dead ones in the {@code .shp}. */
final class ShapefileLayer implements Features {
    static final int HEADER_BYTES = 100;
    private static final int MAGIC = 9994;
    private static final int MAX_RECORD_BYTES = 256 << 20;

    private final Path file;
    private final Path index;
    private final ShapeType shapeType;
    private final long end;

    /** How many records the index lists; empty if there is no index that can be used. */
    private final OptionalLong indexed;

    private final @Nullable DbfReader table;
    private final SimpleFeatureType type;
    private final Warnings warnings;

    ShapefileLayer(Path file, String name, ReadRequest request) throws IOException {
        this.file = file;
        this.warnings = request.warnings();
        this.index = FileLocations.sibling(file, ".shx");
        ByteBuffer header = header(file);
        this.end = length(header);
        int code = header.order(ByteOrder.LITTLE_ENDIAN).getInt(32);
        ShapeType known = ShapeType.of(code);
        if (known == null) {
            throw Messages.about(file, "byte 32: the shape type " + code + " is unknown");
        }
        this.shapeType = known;
        Path dbf = FileLocations.sibling(file, ".dbf");
        this.table = Files.isRegularFile(dbf) ? new DbfReader(dbf, request.charset(), warnings) : null;
        if (table == null) {
            warnings.add(FileLocations.name(dbf) + " is missing, so the shapes have no attributes");
        }
        this.indexed = new ShapeIndex(index, file, end)
                .usableCount(table == null ? OptionalLong.empty() : OptionalLong.of(table.count()), warnings);
        CoordinateReferenceSystem crs = request.place(found -> FileCrs.of(file, StatedCrs.NOTHING, found));
        this.type = Schemas.ofFile(
                name,
                new Schemas.Shape(shapeType.geometry, crs, ShapeType.hasZ(code)),
                table == null ? List.of() : table.columns());
    }

    static ByteBuffer header(Path part) throws IOException {
        try (FileChannel channel = FileChannel.open(part)) {
            ByteBuffer header = FileBytes.read(channel, 0, HEADER_BYTES);
            if (header.getInt(0) != MAGIC || length(header) < HEADER_BYTES) {
                throw new IOException("byte 0: this is no part of a shapefile");
            }
            if (length(header) > channel.size()) {
                throw FileBytes.cutShort(channel.size());
            }
            return header;
        } catch (IOException e) {
            throw Messages.about(part, e);
        }
    }

    static long length(ByteBuffer header) {
        return 2 * Integer.toUnsignedLong(header.getInt(24));
    }

    Layer layer() {
        return new Layer(type, this);
    }

    @Override
    public OptionalLong count() {
        return indexed;
    }

    @Override
    public void forEach(FeatureVisitor visitor) throws IOException {
        Warnings pass = new Warnings();
        try (FileChannel channel = FileChannel.open(file);
                DataInputStream offsets = indexed.isEmpty()
                        ? null
                        : new DataInputStream(new BufferedInputStream(Files.newInputStream(index)));
                DbfReader.Cursor records = table == null ? null : table.new Cursor(pass)) {
            ReadAhead shapes = new ReadAhead(channel);
            long position = HEADER_BYTES;
            long number = 0;
            if (offsets != null) {
                offsets.skipNBytes(HEADER_BYTES);
            }
            while (offsets == null ? position < end : number < indexed.getAsLong()) {
                position = offsets == null ? position : 2 * (offsets.readLong() >>> 32);
                number++;
                @Nullable Object[] values = new Object[type.getAttributeCount()];
                ByteBuffer record = record(shapes, position);
                if (table != null && number > table.count()) {
                    throw unmatched();
                }
                if (records == null || records.next(values)) {
                    values[0] = shape(record, position, number, pass);
                    visitor.visit(Schemas.feature(type, number, values));
                }
                position += 8 + record.limit();
            }
            if (table != null && number < table.count()) {
                throw unmatched();
            }
        }
        warnings.addPass(pass);
    }

    /** Unequal counts are refused, as it could only be guessed which attributes belong to which shape. */
    private IOException unmatched() {
        return Messages.about(file, "byte " + end + ": its shapes are not as many as the records of its .dbf");
    }

    private ByteBuffer record(ReadAhead shapes, long position) throws IOException {
        try {
            long length = 2L * shapes.read(position, 8).getInt(4);
            if (position < HEADER_BYTES || length < 4 || length > MAX_RECORD_BYTES) {
                throw new IOException("byte " + position + ": a shape is damaged, or past the limit of "
                        + MAX_RECORD_BYTES + " bytes");
            }
            return shapes.read(position + 8, (int) length);
        } catch (IOException e) {
            throw Messages.about(file, e);
        }
    }

    private @Nullable Geometry shape(ByteBuffer record, long position, long number, Warnings pass) throws IOException {
        try {
            return new ShapeDecoder(
                            record, message -> pass.accept(type.getTypeName() + ": " + message, "record " + number))
                    .read(shapeType);
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw Messages.about(file, "byte " + position + ": a shape is shorter than its counts say");
        } catch (IOException e) {
            throw Messages.about(file, "byte " + position + ": " + e.getMessage());
        }
    }
}
