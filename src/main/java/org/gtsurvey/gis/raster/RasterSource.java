package org.gtsurvey.gis.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.crs.GivenCrs;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.driver.GridDriver;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.GdalSidecar;
import org.gtsurvey.grid.GridPlacement;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.SampleMeaning;
import org.gtsurvey.grid.UntaggedVoids;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** A GIS raster as real heights, north up, with its {@code .prj} and {@code .aux.xml} applied. */
public final class RasterSource implements Heightfield {
    private final StoredGrid stored;
    private final @Nullable StoredGrid mask;
    private final SampleMeaning meaning;
    private final GridPlacement placement;
    private final CoordinateReferenceSystem crs;
    private final double groundUnit;
    private final boolean placed;

    /** Null if the user has said that no value marks voids. */
    private final @Nullable UntaggedVoids untagged;

    /** Opens a raster. The mask is the {@code .msk} beside it, if there is one. */
    public static GridDriver.Opened open(ReadRequest request, StoredGrid stored, @Nullable StoredGrid mask)
            throws IOException {
        RasterSource source = new RasterSource(request, stored, mask);
        return new GridDriver.Opened(source, source.crs, Map.of());
    }

    private RasterSource(ReadRequest request, StoredGrid stored, @Nullable StoredGrid mask) throws IOException {
        Path file = request.file();
        Warnings warnings = request.warnings();
        CoordinateReferenceSystem given =
                request.overridingCrs().map(GivenCrs::system).orElse(null);
        GdalSidecar sidecar = GdalSidecar.of(file);
        this.stored = stored;
        this.mask = mask;
        if (mask != null && (mask.width() != stored.width() || mask.height() != stored.height())) {
            throw new IOException("its .msk file is of another size");
        }
        Optional<String> noData =
                request.options().get(SampleMeaning.NO_DATA, String::strip).filter(text -> !text.isEmpty());
        this.meaning = sidecar.over(stored.meaning()).overriddenBy(noData);
        this.untagged = noData.isPresent() && Double.isNaN(meaning.noData()) ? null : new UntaggedVoids(warnings);
        AffineTransform place = sidecar.over(stored.place());
        this.placed = place != null;
        if (place == null) {
            warnings.add("the grid says nothing of where it lies, so its cells are 1 wide, from 0, 0, with no CRS");
        }
        this.placement = GridPlacement.of(
                place == null ? new AffineTransform(1, 0, 0, -1, 0, stored.height()) : place,
                stored.width(),
                stored.height());
        CoordinateReferenceSystem own = CrsProperties.NONE;
        if (place != null && !CrsProperties.isOnEarth(given)) {
            own = FileCrs.of(file, sidecar.over(stored.crs()), given == null ? warnings : new Warnings());
        }
        this.crs = given == null ? own : given;
        // Taking the CRS away leaves the cells their size.
        this.groundUnit = CrsProperties.isOnEarth(crs)
                ? Double.NaN
                : CrsProperties.isOnEarth(own) ? CrsProperties.metresPerUnit(own) : stored.groundUnit();
        if (given != null && !CrsProperties.isOnEarth(given) && own instanceof GeographicCRS) {
            warnings.add(
                    "the cells are measured in degrees, which readers will take for metres now that there is no CRS");
        }
    }

    @Override
    public Lattice lattice() {
        return placement.lattice();
    }

    @Override
    public boolean isPlaced() {
        return placed;
    }

    @Override
    public boolean needsDoubles() {
        return stored.precision() == StoredGrid.Precision.DOUBLE;
    }

    @Override
    public double heightUnit() {
        return meaning.unit();
    }

    @Override
    public double groundUnit() {
        return groundUnit;
    }

    @Override
    public void read(CellWindow window, double[] heights) throws IOException {
        stored.read(placement.stored(window), heights);
        if (mask != null) {
            double[] shown = new double[window.size()];
            mask.read(placement.stored(window), shown);
            StoredGrid.hide(heights, shown);
        }
        double none = stored.precision() == StoredGrid.Precision.FLOAT ? (float) meaning.noData() : meaning.noData();
        for (int i = window.size() - 1; i >= 0; i--) {
            double sample = heights[i];
            // Writers round the ends of float32's range in many ways, and no height is near them.
            heights[i] = sample == none || !(Math.abs(sample) < 3.4e38) ? Double.NaN : sample;
        }
        if (untagged != null) {
            untagged.inspect(heights, window.size());
        }
        double scale = meaning.scale();
        double offset = meaning.offset();
        for (int i = window.size() - 1; i >= 0; i--) {
            heights[i] = heights[i] * scale + offset;
        }
        placement.turn(window, heights);
    }
}
