package org.gtsurvey.crs.shift;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.geotools.api.referencing.operation.MathTransform;
import org.jspecify.annotations.Nullable;

/**
 * An NTv2 file: grids of shifts in latitude and longitude, of which the finest that holds a point is interpolated.
 * GeoTools' own reader accepts a file that is cut short, and then gives wrong shifts without a word.
 */
final class Ntv2Grid {
    /** Each header has eleven records, of a name and a value. */
    private static final int RECORD = 16;

    private static final int HEADER = 11 * RECORD;
    private static final int ITERATIONS = 4;

    /** In seconds of arc, with longitudes counted westward. The nodes start in the south-east. */
    private record Patch(
            double south, double east, double rowStep, double columnStep, int rows, int columns, int start) {}

    private final ByteBuffer bytes;
    private final List<Patch> patches = new ArrayList<>();

    Ntv2Grid(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            bytes.order(bytes.getInt(8) == 11 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            if (bytes.getInt(8) != 11 || bytes.get(3 * RECORD + 8) != 'S') {
                throw new IOException("is no NTv2 grid in seconds of arc");
            }
            int at = HEADER;
            for (int i = bytes.getInt(2 * RECORD + 8); i > 0; i--) {
                Patch patch = patch(at);
                patches.add(patch);
                at = patch.start() + RECORD * patch.rows() * patch.columns();
            }
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new IOException("the NTv2 grid is damaged or cut short", e);
        }
        patches.sort(Comparator.comparingDouble(Patch::rowStep));
    }

    private Patch patch(int at) throws IOException {
        IntToDoubleFunction value = index -> bytes.getDouble(at + index * RECORD + 8);
        double rows = Math.rint((value.applyAsDouble(5) - value.applyAsDouble(4)) / value.applyAsDouble(8)) + 1;
        double columns = Math.rint((value.applyAsDouble(7) - value.applyAsDouble(6)) / value.applyAsDouble(9)) + 1;
        if (!(rows > 1
                && columns > 1
                && rows * columns == bytes.getInt(at + 10 * RECORD + 8)
                && at + HEADER + RECORD * rows * columns <= bytes.limit())) {
            throw new IOException("byte " + at + ": the NTv2 grid is damaged or cut short");
        }
        return new Patch(
                value.applyAsDouble(4),
                value.applyAsDouble(6),
                value.applyAsDouble(8),
                value.applyAsDouble(9),
                (int) rows,
                (int) columns,
                at + HEADER);
    }

    /** The shift in degrees east and north; null off the grid. */
    private double @Nullable [] shift(double longitude, double latitude) {
        for (Patch patch : patches) {
            double west = -3600 * longitude - patch.east();
            double column = (west - 1_296_000 * Math.floor(west / 1_296_000)) / patch.columnStep();
            double row = (3600 * latitude - patch.south()) / patch.rowStep();
            if (column <= patch.columns() - 1 && row >= 0 && row <= patch.rows() - 1) {
                return new double[] {
                    -interpolate(patch, column, row, 4) / 3600, interpolate(patch, column, row, 0) / 3600
                };
            }
        }
        return null;
    }

    private double interpolate(Patch patch, double column, double row, int field) {
        int left = Math.min((int) column, patch.columns() - 2);
        int below = Math.min((int) row, patch.rows() - 2);
        int near = patch.start() + RECORD * (below * patch.columns() + left) + field;
        int far = near + RECORD * patch.columns();
        double across = column - left;
        double first = bytes.getFloat(near) * (1 - across) + bytes.getFloat(near + RECORD) * across;
        double second = bytes.getFloat(far) * (1 - across) + bytes.getFloat(far + RECORD) * across;
        return first + (second - first) * (row - below);
    }

    /** The shift as a transform of degrees. A point off the grid becomes NaN. */
    MathTransform transform() {
        return transform(false);
    }

    private MathTransform transform(boolean backwards) {
        return new PointTransform() {
            @Override
            void move(double[] point) {
                double longitude = point[0];
                double latitude = point[1];
                int sign = backwards ? -1 : 1;
                // The way back looks for the point whose shift leads here.
                for (int i = 0; i < (backwards ? ITERATIONS : 1); i++) {
                    double[] shift = shift(point[0], point[1]);
                    point[0] = shift == null ? Double.NaN : longitude + sign * shift[0];
                    point[1] = shift == null ? Double.NaN : latitude + sign * shift[1];
                }
            }

            @Override
            public MathTransform inverse() {
                return Ntv2Grid.this.transform(!backwards);
            }
        };
    }
}
