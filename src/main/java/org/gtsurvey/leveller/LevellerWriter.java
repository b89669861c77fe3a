package org.gtsurvey.leveller;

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
import org.geotools.api.coverage.grid.Format;
import org.geotools.api.coverage.grid.GridCoverage;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridCoverageWriter;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.Warning;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.GroundScale;
import org.gtsurvey.crs.WktWriting;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.files.StagedOutput;
import org.gtsurvey.grid.CoverageField;
import org.gtsurvey.grid.GridParameters;
import org.gtsurvey.grid.HeightStatistics;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.RawSampleWriter;
import org.gtsurvey.leveller.clipboard.SystemClipboard;
import org.gtsurvey.leveller.format.HeaderWriter;
import org.gtsurvey.leveller.format.Measure;
import org.gtsurvey.leveller.format.Placement;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Writes the first band of a north-up coverage for Leveller. A file that ends in {@code .ter} becomes a document; any
 * other file, an OutputStream, or the text {@code clipboard:} gets a clipboard block. A file is replaced whole.
 */
public final class LevellerWriter extends AbstractGridCoverageWriter implements Diagnostics {

    /** The void height that VTBuilder knows. */
    private static final double USUAL_VOID = -32768;

    private final Warnings warnings = new Warnings();
    private boolean local;

    public LevellerWriter(Object destination) {
        this.destination = destination;
    }

    @Override
    public Format getFormat() {
        return new LevellerFormat();
    }

    @Override
    public void write(GridCoverage coverage, GeneralParameterValue @Nullable ... parameters) throws IOException {
        CoverageField field = new CoverageField((GridCoverage2D) coverage, warnings);
        local = GridParameters.of(parameters).choice(LevellerFormat.LOCAL, List.of(false, true));
        Path file = FileLocations.toPath(destination);
        if (SystemClipboard.isNamedBy(destination)) {
            ByteArrayOutputStream block = new ByteArrayOutputStream();
            block(field, Channels.newChannel(block));
            SystemClipboard.copy(block.toByteArray());
        } else if (destination instanceof OutputStream out) {
            block(field, Channels.newChannel(out));
            out.flush();
        } else if (file == null) {
            throw new IOException(destination + " is no local file, stream or clipboard");
        } else {
            write(field, file);
        }
        warnings.log(destination);
    }

    private void write(CoverageField field, Path file) throws IOException {
        try (StagedOutput output = new StagedOutput(file)) {
            try (FileChannel out =
                    FileChannel.open(output.path(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                if (FileLocations.extension(file).equals(".ter")) {
                    document(field, out);
                } else {
                    block(field, out);
                }
            }
            output.commit(List.of());
        } catch (IOException e) {
            throw Messages.about(file, e);
        }
    }

    private void document(CoverageField field, WritableByteChannel out) throws IOException {
        String wkt = CrsProperties.isOnEarth(field.crs()) && !local
                ? WktWriting.format(field.crs(), HeaderWriter.GDAL_MAX_WKT)
                : "";
        HeaderWriter headers = headers(field, wkt);
        byte[] start = headers.document();
        if (wkt.length() > HeaderWriter.GDAL_MAX_WKT || Math.min(headers.width(), headers.height()) < 2) {
            warnings.add("GDAL will not open this document, as it has a very long CRS or a single row or column");
        }
        if (field.needsDoubles()) {
            warnings.add("heights were rounded to the 32 bits that a .ter file holds; a .hf file keeps 64");
        }
        HeightStatistics statistics = HeightStatistics.of(field, field.lattice().all());
        double fill = Double.isFinite(statistics.lowest()) ? statistics.lowest() : 0;
        if (statistics.voids() > 0) {
            warnings.add(statistics.voids() + " void cells were filled with the lowest height, " + (float) fill
                    + ", as a .ter file has no voids; a .hf file keeps them");
        }
        RawSampleWriter.write(out, start, field, false, fill);
    }

    private void block(CoverageField field, WritableByteChannel out) throws IOException {
        HeightStatistics statistics = HeightStatistics.of(field, field.lattice().all());
        double voidValue = statistics.voids() == 0 ? Double.NaN : statistics.noData(USUAL_VOID);
        String wkt = CrsProperties.isOnEarth(field.crs()) && !local ? WktWriting.format(field.crs()) : "";
        RawSampleWriter.write(
                out,
                headers(field, wkt).block(field.needsDoubles(), voidValue),
                field,
                field.needsDoubles(),
                voidValue);
    }

    private HeaderWriter headers(CoverageField field, String wkt) throws IOException {
        Lattice lattice = field.lattice();
        CoordinateReferenceSystem crs = field.crs();
        Measure ground = crs instanceof GeographicCRS
                ? Measure.ofDegrees(CrsProperties.degreesPerUnit(crs))
                : Measure.ofMetres(
                        CrsProperties.isOnEarth(crs) ? CrsProperties.metresPerUnit(crs) : field.groundUnit());
        Measure unit = Measure.ofMetres(field.heightUnit());
        if (unit.code() == 0) {
            warnings.add("the heights have no unit that Leveller knows, so it will take them as raw values");
        }
        Placement placement =
                new Placement(lattice.x(0), lattice.y(0), lattice.cellWidth(), -lattice.cellHeight(), ground, wkt);
        return new HeaderWriter(
                lattice.width(), lattice.height(), local ? onGround(placement, field) : placement, unit);
    }

    /** Where a system's units are not true lengths, the cells are measured at the middle of the grid, and start from 0. */
    private Placement onGround(Placement mapped, CoverageField field) throws IOException {
        if (!CrsProperties.isOnEarth(field.crs())) {
            return mapped;
        }
        GroundScale scale =
                GroundScale.at(field.crs(), field.lattice().envelope().centre());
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

    @Override
    public List<Warning> getWarnings() {
        return warnings.list();
    }
}
