package org.gtsurvey.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtsurvey.testing.Stores.assertClose;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.crs.shift.ShiftGrids;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every pair of a DEM's traits, written by GDAL. Place, heights and voids must be those that GDAL reads back. */
@Tag("crs")
class DemSweepTest {
    @TestFactory
    Stream<DynamicTest> eachIsReadAsGdalReadsIt(@TempDir Path folder) throws IOException {
        Outside.sweepSeed();
        Outside.requireModule("osgeo.gdal");
        List<Json> cases = Json.parse(Outside.run(Outside.PYTHON, "src/test/resources/dem_sweep.py", folder))
                .list();
        assertThat(cases).hasSizeGreaterThan(100);
        return cases.stream()
                .map(dem -> DynamicTest.dynamicTest(dem.at("traits").text(), () -> compare(dem)));
    }

    private static void compare(Json dem) throws IOException {
        Path block = Path.of(dem.at("path").text() + ".hf");
        Conversion.from(dem.at("path").text()).to(block);
        GridCoverage2D ours = Grids.read(Grids.open(block));

        assertClose(Grids.heights(ours), 1e-5, dem.at("heights").numbers());
        double[] edges = dem.at("edges").numbers();
        assertClose(Grids.edges(ours), 1e-8, edges);
        assertThat(CrsProperties.isOnEarth(ours.getCoordinateReferenceSystem()))
                .isEqualTo(dem.at("corner").value() != null);
        if (dem.at("corner").value() != null) {
            double[] corner = {edges[0], edges[3]};
            assertThat(Reprojection.tryMove(
                            Reprojection.between(
                                    ours.getCoordinateReferenceSystem(),
                                    DefaultGeographicCRS.WGS84,
                                    ShiftGrids.in(Path.of("/usr/share/proj")),
                                    new Warnings()),
                            corner))
                    .isTrue();
            assertClose(corner, 1e-6, dem.at("corner").numbers());
        }
    }
}
