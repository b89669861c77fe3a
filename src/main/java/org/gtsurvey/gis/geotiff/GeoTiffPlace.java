package org.gtsurvey.gis.geotiff;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.gtsurvey.crs.text.GeoTiffKeys;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.TextFiles;
import org.gtsurvey.support.parameters.ParameterValues;
import org.gtsurvey.support.report.Messages;
import org.jspecify.annotations.Nullable;

/** Where a GeoTIFF lies: by its own tags, else by a world file. */
final class GeoTiffPlace {
    static final int PIXEL_SCALE = 33550;
    static final int TIE_POINTS = 33922;

    private static final int TRANSFORMATION = 34264;
    private static final int KEY_DIRECTORY = 34735;
    private static final int KEY_NUMBERS = 34736;
    private static final int KEY_TEXTS = 34737;
    private static final int RASTER_TYPE = 1025;
    private static final int PIXEL_IS_POINT = 2;

    private GeoTiffPlace() {}

    static GeoTiffKeys keys(TiffDirectory tags) throws IOException {
        double[] directory = tags.numbers(KEY_DIRECTORY);
        double[] reals = tags.numbers(KEY_NUMBERS);
        String ascii = tags.text(KEY_TEXTS);
        Map<Integer, double[]> numbers = new HashMap<>();
        Map<Integer, String> texts = new HashMap<>();
        for (int at = 4; at + 3 < directory.length; at += 4) {
            int key = (int) directory[at];
            int first = (int) directory[at + 3];
            int end = first + (int) directory[at + 2];
            if (directory[at + 1] == 0) {
                numbers.put(key, new double[] {first});
            } else if (directory[at + 1] == KEY_TEXTS && first >= 0 && first <= Math.min(end, ascii.length())) {
                texts.put(
                        key,
                        ascii.substring(first, Math.min(end, ascii.length())).replaceAll("\\|$", ""));
            } else if (directory[at + 1] == KEY_NUMBERS) {
                if (first < 0 || end < first || end > reals.length) {
                    throw new IOException("the GeoTIFF key " + key + " has no value");
                }
                numbers.put(key, Arrays.copyOfRange(reals, first, end));
            }
        }
        return new GeoTiffKeys(numbers, texts);
    }

    /** The transform from the corners of cells to the world; null if nothing says. */
    static @Nullable AffineTransform transform(TiffDirectory tags, GeoTiffKeys keys) throws IOException {
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINTS);
        double[] matrix = tags.numbers(TRANSFORMATION);
        AffineTransform place;
        if (scale.length >= 2 && scale[0] != 0 && scale[1] != 0 && tie.length >= 6) {
            // GDAL takes a negative height of cells for a writer's slip.
            place = new AffineTransform(scale[0], 0, 0, -Math.abs(scale[1]), tie[3], tie[4]);
            place.translate(-tie[0], -tie[1]);
        } else if (matrix.length == 16) {
            place = new AffineTransform(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]);
        } else {
            place = worldFile(tags.file());
            if (place == null && tie.length >= 6) {
                throw new IOException(
                        "the grid is placed by control points; resample it first, with: gdalwarp -r bilinear IN OUT.tif");
            }
            return place;
        }
        if (keys.number(RASTER_TYPE, 1) == PIXEL_IS_POINT) {
            place.translate(-0.5, -0.5);
        }
        return place;
    }

    private static @Nullable AffineTransform worldFile(Path grid) throws IOException {
        Path file = Stream.of(".tfw", FileLocations.extension(grid) + "w", ".wld")
                .map(extension -> FileLocations.sibling(grid, extension))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(null);
        if (file == null) {
            return null;
        }
        String[] words = TextFiles.start(file, 4096).strip().split("\\s+", -1);
        double[] terms = new double[6];
        try {
            for (int i = 0; i < terms.length; i++) {
                terms[i] = ParameterValues.number(
                        "line " + (i + 1), i < words.length ? words[i].replace(',', '.') : "", -Double.MAX_VALUE);
            }
        } catch (IOException e) {
            throw Messages.about(file, e);
        }
        // A world file gives the centre of the first cell.
        AffineTransform place = new AffineTransform(terms);
        place.translate(-0.5, -0.5);
        return place;
    }
}
