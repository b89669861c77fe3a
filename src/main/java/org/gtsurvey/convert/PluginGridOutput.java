package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.gis.GridOutput;
import org.gtsurvey.grid.GridParameters;
import org.gtsurvey.grid.HeightFormat;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/** A grid format that is found through SPI. */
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
        send(field, crs, file, warnings);
    }

    void send(Heightfield field, CoordinateReferenceSystem crs, Object destination, Warnings warnings)
            throws IOException {
        format.write(
                field,
                crs,
                destination,
                GridParameters.of(new GridFormatOptions(format.getWriteParameters()).parse("write-option", settings)),
                warnings);
    }
}
