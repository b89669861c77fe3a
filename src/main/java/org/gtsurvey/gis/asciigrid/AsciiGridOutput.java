package org.gtsurvey.gis.asciigrid;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.grid.HeightStatistics;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.NoData;
import org.gtsurvey.support.report.Warnings;

/** Writes an Esri ASCII grid and its {@code .prj}. GeoTools' writer would resample cells that are not square. */
final class AsciiGridOutput {

    private AsciiGridOutput() {}

    static void write(Heightfield field, CoordinateReferenceSystem crs, Path file, Warnings warnings)
            throws IOException {
        Lattice lattice = field.lattice();
        double noData = HeightStatistics.of(field, lattice.all()).noData(NoData.USUAL);
        String size = "cellsize " + plain(lattice.cellWidth());
        if (Math.abs(lattice.cellWidth() / lattice.cellHeight() - 1) > 1e-12) {
            warnings.add(
                    "the cells are not square, so they were written as dx and dy, which GDAL reads and ArcGIS does not");
            size = "dx " + plain(lattice.cellWidth()) + "\ndy " + plain(lattice.cellHeight());
        }
        if (field.heightUnit() != 1 && !Double.isNaN(field.heightUnit())) {
            warnings.add("an .asc file cannot say that its heights are in " + HeightUnits.name(field.heightUnit()));
        }
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("ncols " + lattice.width() + "\nnrows " + lattice.height() + "\nxllcorner "
                    + plain(lattice.west()) + "\nyllcorner "
                    + plain(lattice.envelope().getMinY()) + "\n" + size + "\nNODATA_value " + noData + "\n");
            field.forEachStrip(lattice.all(), (strip, heights) -> {
                for (int i = 0; i < strip.size(); i++) {
                    double sample = Double.isNaN(heights[i]) ? noData : heights[i];
                    boolean allDigits = field.needsDoubles() || Double.isNaN(heights[i]);
                    out.write(allDigits ? Double.toString(sample) : Float.toString((float) sample));
                    out.write((i + 1) % strip.width() == 0 ? '\n' : ' ');
                }
            });
        }
        FileCrs.writeSidecar(file, crs);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).toPlainString();
    }
}
