package org.gtsurvey.leveller.terrain;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.GroundScale;
import org.gtsurvey.crs.text.WktWriting;
import org.gtsurvey.grid.HeightStatistics;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.RawSampleWriter;
import org.gtsurvey.leveller.clipboard.SystemClipboard;
import org.gtsurvey.leveller.format.HeaderWriter;
import org.gtsurvey.leveller.format.Measure;
import org.gtsurvey.leveller.format.Placement;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.StagedOutput;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;

/**
 * Writes a heightfield for Leveller: as a document, or as a clipboard block.
 *
 * @param field the heights
 * @param crs where they lie
 * @param local whether to leave the CRS out, and give the cells their true size on the ground
 * @param warnings takes what is lost
 */
public record TerrainOutput(Heightfield field, CoordinateReferenceSystem crs, boolean local, Warnings warnings) {
    /** The void height that VTBuilder knows. */
    private static final double USUAL_VOID = -32768;

    /** Writes to a file, an OutputStream, or the text {@code clipboard:}. Only a file that ends in {@code .ter} becomes a document. */
    public void write(Object destination) throws IOException {
        Path file = FileLocations.toPath(destination);
        if (SystemClipboard.isNamedBy(destination)) {
            ByteArrayOutputStream block = new ByteArrayOutputStream();
            block(Channels.newChannel(block));
            SystemClipboard.copy(block.toByteArray());
        } else if (destination instanceof OutputStream out) {
            block(Channels.newChannel(out));
            out.flush();
        } else if (file == null) {
            throw new IOException(destination + " is no local file, stream or clipboard");
        } else {
            writeFile(file);
        }
    }

    private void writeFile(Path file) throws IOException {
        try (StagedOutput output = new StagedOutput(file)) {
            try (FileChannel out = FileChannel.open(
                    output.path(), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                if (FileLocations.extension(file).equals(".ter")) {
                    document(out);
                } else {
                    block(out);
                }
            }
            output.commit(List.of());
        } catch (IOException e) {
            throw Messages.about(file, e);
        }
    }

    private void document(FileChannel out) throws IOException {
        String wkt = CrsProperties.isOnEarth(crs) && !local ? WktWriting.format(crs, HeaderWriter.GDAL_MAX_WKT) : "";
        HeaderWriter headers = headers(wkt);
        byte[] start = headers.document();
        if (wkt.length() > HeaderWriter.GDAL_MAX_WKT || Math.min(headers.width(), headers.height()) < 2) {
            warnings.add("GDAL will not open this document, as it has a very long CRS or a single row or column");
        }
        if (field.needsDoubles()) {
            warnings.add("heights were rounded to the 32 bits that a .ter file holds; a .hf file keeps 64");
        }
        HeightStatistics statistics = new RawSampleWriter(field, Float.BYTES, Double.NaN).write(out, start);
        double fill = Double.isFinite(statistics.lowest()) ? statistics.lowest() : 0;
        if (statistics.voids() > 0) {
            warnings.add(statistics.voids() + (statistics.voids() == 1 ? " void cell was" : " void cells were")
                    + " filled with the lowest height, " + (float) fill
                    + ", as a .ter file has no voids; a .hf file keeps them");
            RawSampleWriter.fillVoids(out, start.length, (float) fill);
        }
    }

    private void block(WritableByteChannel out) throws IOException {
        HeightStatistics statistics = HeightStatistics.of(field, field.lattice().all());
        double voidValue = statistics.voids() == 0 ? Double.NaN : statistics.noData(USUAL_VOID);
        String wkt = CrsProperties.isOnEarth(crs) && !local ? WktWriting.format(crs) : "";
        byte[] header = headers(wkt).block(field.needsDoubles(), voidValue);
        new RawSampleWriter(field, field.sampleBytes(), voidValue).write(out, header);
    }

    private HeaderWriter headers(String wkt) throws IOException {
        Lattice lattice = field.lattice();

        Measure ground = crs instanceof GeographicCRS
                ? Measure.ofDegrees(CrsProperties.degreesPerUnit(crs))
                : Measure.ofMetres(
                        CrsProperties.isOnEarth(crs) ? CrsProperties.metresPerUnit(crs) : field.groundUnit());
        Measure unit = Measure.ofMetres(field.heightUnit());
        if (unit.code() == 0) {
            warnings.add(
                    "the heights have no unit that Leveller knows, so it will take them as raw values; --option heightUnit=m gives them one");
        }
        Placement placement =
                new Placement(lattice.x(0), lattice.y(0), lattice.cellWidth(), -lattice.cellHeight(), ground, wkt);
        return new HeaderWriter(lattice.width(), lattice.height(), local ? onGround(placement) : placement, unit);
    }

    /** Where a system's units are not true lengths, the cells are measured at the middle of the grid, and start from 0. */
    private Placement onGround(Placement mapped) throws IOException {
        if (!CrsProperties.isOnEarth(crs)) {
            return mapped;
        }
        GroundScale scale = GroundScale.at(crs, field.lattice().envelope().centre());
        if (scale.isNearlyTrue() && !Double.isNaN(mapped.unit().metres())) {
            return mapped;
        }
        double across = mapped.stepX() * scale.metresAlongX();
        double down = mapped.stepY() * scale.metresAlongY();
        if (Math.abs(across / down + 1) > 0.01) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the cells are %.2f x %.2f m on the ground; for square ones, add --to-crs with a local projection",
                    across,
                    -down));
        }
        return new Placement(0, 0, across, down, Measure.ofMetres(1), "");
    }
}
