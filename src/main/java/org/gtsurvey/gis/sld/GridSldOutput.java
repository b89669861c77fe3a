package org.gtsurvey.gis.sld;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.gis.GridOutput;
import org.gtsurvey.grid.HeightStatistics;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.names.UniqueNames;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.style.GridSld;

/**
 * Writes the style of a grid, fitted to its heights.
 *
 * @param contours whether it draws those, and not shaded terrain
 */
public record GridSldOutput(boolean contours) implements GridOutput {
    public static final String STYLE = "style";

    @Override
    public PrjUse prjUse() {
        return PrjUse.IGNORED;
    }

    @Override
    public List<String> options() {
        return List.of(STYLE);
    }

    @Override
    public void write(Heightfield field, CoordinateReferenceSystem crs, Path file, Warnings warnings)
            throws IOException {
        HeightStatistics heights = HeightStatistics.of(field, field.lattice().all());
        if (heights.lowest() > heights.highest()) {
            throw new IOException("the grid has no heights to fit a style to");
        }
        String name = UniqueNames.safe(FileLocations.stem(file));
        Files.writeString(
                file,
                contours
                        ? GridSld.contours(name, heights.lowest(), heights.highest())
                        : GridSld.terrain(name, heights.lowest(), heights.highest()));
    }
}
