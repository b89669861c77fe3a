package org.gtsurvey.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.measure.Unit;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.grid.io.AbstractGridCoverage2DReader;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.coverage.grid.io.GridFormatFinder;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** Coverages as a user gets them: from GeoTools' finder. */
public final class Grids {
    private Grids() {}

    public static AbstractGridFormat format(String name) {
        return (AbstractGridFormat) Stream.of(GridFormatFinder.getFormatArray())
                .filter(format -> format.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static AbstractGridCoverage2DReader open(Path file) {
        return GridFormatFinder.findFormat(file.toFile()).getReader(file.toFile());
    }

    public static AbstractGridCoverage2DReader open(byte[] block) {
        return format("Leveller").getReader(block);
    }

    /** The parameters are names and values by turns. */
    public static GridCoverage2D read(GridCoverage2DReader reader, Object... parameters) throws IOException {
        GeneralParameterValue[] values = new GeneralParameterValue[parameters.length / 2];
        for (int i = 0; i < values.length; i++) {
            ParameterValue<?> value = reader.getFormat()
                    .getReadParameters()
                    .parameter((String) parameters[2 * i])
                    .getDescriptor()
                    .createValue();
            value.setValue(parameters[2 * i + 1]);
            values[i] = value;
        }
        return reader.read(values);
    }

    /** What a map of so many pixels asks for. */
    public static GridCoverage2D window(GridCoverage2DReader reader, ReferencedEnvelope box, int width, int height)
            throws IOException {
        return read(reader, "ReadGridGeometry2D", new GridGeometry2D(new GridEnvelope2D(0, 0, width, height), box));
    }

    /** Row by row from the north, with the band's no-data value as NaN. */
    public static double[] heights(GridCoverage2D coverage) {
        Raster raster = coverage.getRenderedImage().getData();
        double none = coverage.getSampleDimension(0).getNoDataValues()[0];
        assertThat(none).isFinite();
        double[] samples = raster.getSamples(
                raster.getMinX(), raster.getMinY(), raster.getWidth(), raster.getHeight(), 0, (double[]) null);
        assertThat(Arrays.stream(samples).allMatch(Double::isFinite))
                .as("every sample is finite")
                .isTrue();
        return Arrays.stream(samples)
                .map(sample -> sample == none ? Double.NaN : sample)
                .toArray();
    }

    /** West, south, east and north. */
    public static double[] edges(GridCoverage2D coverage) {
        ReferencedEnvelope box = coverage.getEnvelope2D();
        return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
    }

    /** The band's unit in metres, or NaN. */
    public static double unit(GridCoverage2D coverage) {
        Unit<?> unit = coverage.getSampleDimension(0).getUnits();
        return unit == null
                ? Double.NaN
                : unit.asType(javax.measure.quantity.Length.class)
                        .getConverterTo(si.uom.SI.METRE)
                        .convert(1.0);
    }
}
