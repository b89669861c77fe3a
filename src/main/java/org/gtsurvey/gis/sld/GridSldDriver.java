package org.gtsurvey.gis.sld;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.GridDriver;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.grid.HeightStatistics;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.style.GridSld;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.names.UniqueNames;

/** Writes the style of a grid, fitted to its heights. */
public final class GridSldDriver implements GridDriver {
    private static final String STYLE = "style";

    @Override
    public FileFormat format() {
        return FileFormat.named("SLD", FileFormat.PrjUse.IGNORED).writing(".sld");
    }

    @Override
    public List<String> writeOptions() {
        return List.of(STYLE);
    }

    @Override
    public void write(Heightfield field, CoordinateReferenceSystem crs, WriteRequest request) throws IOException {
        String style = request.options().choice(STYLE, List.of("terrain", "shaded", "contours"));
        HeightStatistics heights = HeightStatistics.of(field, field.lattice().all());
        if (heights.lowest() > heights.highest()) {
            throw new IOException("the grid has no heights to fit a style to");
        }
        String name = UniqueNames.safe(FileLocations.stem(request.file()));
        Files.writeString(
                request.file(),
                switch (style) {
                    case "contours" -> GridSld.contours(name, heights.lowest(), heights.highest());
                    case "shaded" -> GridSld.shaded(name, heights.lowest(), heights.highest());
                    default -> GridSld.terrain(name, heights.lowest(), heights.highest());
                });
    }
}
