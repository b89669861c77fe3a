package org.gtsurvey.leveller;

import java.io.IOException;
import java.util.List;
import org.geotools.api.coverage.grid.Format;
import org.geotools.api.coverage.grid.GridCoverage;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridCoverageWriter;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.Warning;
import org.gtsurvey.grid.coverage.CoverageField;
import org.gtsurvey.grid.coverage.GridParameters;
import org.gtsurvey.leveller.terrain.TerrainOutput;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Writes the first band of a north-up coverage for Leveller. A file that ends in {@code .ter} becomes a document; any
 * other file, an OutputStream, or the text {@code clipboard:} gets a clipboard block. A file is replaced whole.
 */
public final class LevellerWriter extends AbstractGridCoverageWriter implements Diagnostics {

    private final Warnings warnings = new Warnings();

    /**
     * Makes a writer. Nothing is written until {@link #write} is called.
     *
     * @param destination a file (as a File, Path, URL or text), an OutputStream, or the text {@code clipboard:}
     */
    public LevellerWriter(Object destination) {
        this.destination = destination;
    }

    /** {@return a {@link LevellerFormat}} */
    @Override
    public Format getFormat() {
        return new LevellerFormat();
    }

    /**
     * Writes the first band of a coverage as heights.
     *
     * @param coverage a north-up {@code GridCoverage2D}
     * @param parameters a value of {@link LevellerFormat#LOCAL}, or none; may be null
     * @throws IOException if Leveller cannot hold the coverage, or the destination cannot be written
     */
    @Override
    public void write(GridCoverage coverage, GeneralParameterValue @Nullable ... parameters) throws IOException {
        CoverageField field = new CoverageField((GridCoverage2D) coverage, warnings);
        boolean local = GridParameters.of(parameters).choice(LevellerFormat.LOCAL, List.of(false, true));
        new TerrainOutput(field, field.crs(), local, warnings).write(destination);
        warnings.log(destination);
    }

    /** {@return what this writer has left out or approximated, with one entry for each kind} */
    @Override
    public List<Warning> getWarnings() {
        return warnings.list();
    }
}
