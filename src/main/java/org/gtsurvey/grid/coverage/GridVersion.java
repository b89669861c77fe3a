package org.gtsurvey.grid.coverage;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.coverage.GridSampleDimension;
import org.gtsurvey.grid.BlockCache;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.support.report.Warnings;

/** One parse of a grid file, with its cached tiles. Readers share it, and the last to let go of it frees the tiles. */
final class GridVersion {
    /** The description and cached tiles of one heightfield. They are kept, as finding the range of its heights reads samples. */
    record Band(GridSampleDimension dimension, BlockCache tiles) {}

    private final GridSource source;
    private final Heightfield usual;
    private final Warnings warnings;

    /** Other read parameters give a heightfield that is not equal, which so has tiles of its own. */
    private final Map<Heightfield, Band> bands = new ConcurrentHashMap<>();

    private int holders;

    GridVersion(GridSource source, Warnings warnings) throws IOException {
        this.source = source;
        this.usual = source.field(GridParameters.NONE);
        this.warnings = warnings;
    }

    GridSource source() {
        return source;
    }

    /** The heights as a read with no parameters gives them. */
    Heightfield usual() {
        return usual;
    }

    Warnings warnings() {
        return warnings;
    }

    Band band(Heightfield field) throws IOException {
        Band known = bands.get(field);
        if (known != null) {
            return known;
        }
        GridSampleDimension dimension = Coverages.band(field, field.range());
        return bands.computeIfAbsent(field, key -> new Band(dimension, new BlockCache()));
    }

    synchronized void hold() {
        holders++;
    }

    synchronized void release() {
        if (--holders == 0) {
            SharedVersions.forget(this);
            bands.values().forEach(band -> band.tiles().clear());
        }
    }
}
