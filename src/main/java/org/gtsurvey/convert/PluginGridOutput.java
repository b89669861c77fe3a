package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geotools.api.coverage.grid.GridCoverageWriter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.gis.GridOutput;
import org.gtsurvey.grid.Coverages;
import org.gtsurvey.grid.HeightFormat;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/** A grid format that is found through SPI, written through its GeoTools writer. */
record PluginGridOutput(HeightFormat format, Map<String, String> settings) implements GridOutput {
    /** The format that claims an extension or a scheme. */
    static @Nullable PluginGridOutput named(String name, Map<String, String> settings) {
        return GridOpener.heightFormats().stream()
                .filter(format -> format.outputNames().contains(name))
                .map(format -> new PluginGridOutput(format, settings))
                .findFirst()
                .orElse(null);
    }

    @Override
    public List<String> options() {
        return new GridFormatOptions(format.getWriteParameters()).keys();
    }

    @Override
    public void write(Heightfield field, CoordinateReferenceSystem crs, Path file, Warnings warnings)
            throws IOException {
        write(format.getWriter(file), field, crs, warnings);
    }

    void send(Heightfield field, CoordinateReferenceSystem crs, String scheme, Warnings warnings) throws IOException {
        write(format.getWriter(scheme), field, crs, warnings);
    }

    private void write(GridCoverageWriter writer, Heightfield field, CoordinateReferenceSystem crs, Warnings warnings)
            throws IOException {
        try {
            writer.write(
                    Coverages.lazy("heights", field, crs),
                    new GridFormatOptions(format.getWriteParameters()).parse("write-option", settings));
            if (writer instanceof Diagnostics diagnostics) {
                diagnostics.getWarnings().forEach(warnings::add);
            }
        } finally {
            writer.dispose();
        }
    }
}
