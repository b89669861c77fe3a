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
        boolean local = GridParameters.of(parameters).choice(LevellerFormat.LOCAL, List.of(false, true));
        new TerrainOutput(field, field.crs(), local, warnings).write(destination);
        warnings.log(destination);
    }

    @Override
    public List<Warning> getWarnings() {
        return warnings.list();
    }
}
