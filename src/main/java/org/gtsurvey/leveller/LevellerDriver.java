package org.gtsurvey.leveller;

import java.io.IOException;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.Internal;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.Options;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.driver.geotools.GridFormatDriver;
import org.gtsurvey.driver.geotools.GridFormatOptions;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.SampleMeaning;
import org.gtsurvey.grid.UntaggedVoids;
import org.gtsurvey.leveller.clipboard.SystemClipboard;
import org.gtsurvey.leveller.terrain.TerrainOutput;

/** Leveller's documents and clipboard blocks in a conversion. */
@Internal
public final class LevellerDriver extends GridFormatDriver {
    public LevellerDriver() {
        super(LevellerFormat::new);
    }

    @Override
    public FileFormat format() {
        return FileFormat.named("Leveller", FileFormat.PrjUse.OVERRIDES)
                .reading(".ter", ".hf", ".clip")
                .soughtAs(".ter", ".hf")
                .writing(".ter", ".hf", SystemClipboard.NAME);
    }

    @Override
    public boolean recognises(Endpoint input) throws IOException {
        return super.recognises(input) || gridFormat().accepts(source(input));
    }

    @Override
    public Opened open(ReadRequest request) throws IOException {
        Opened opened = super.open(request);
        // A scaled height is not the stored value, which is what the warning would have to name.
        boolean unscaled = opened.facts().get("scale") instanceof Double scale
                && scale == 1
                && opened.facts().get("offset") instanceof Double offset
                && offset == 0;
        return unscaled && !request.options().values().containsKey(SampleMeaning.NO_DATA)
                ? new Opened(
                        new UntaggedVoids(request.warnings()).watching(opened.field()), opened.crs(), opened.facts())
                : opened;
    }

    @Override
    public List<String> writeOptions() {
        return new GridFormatOptions(gridFormat().getWriteParameters()).keys();
    }

    @Override
    public boolean keepsCrs(Options options) {
        return !options.choice(LevellerFormat.LOCAL.getName().getCode(), List.of(false, true));
    }

    @Override
    public void write(Heightfield field, CoordinateReferenceSystem crs, WriteRequest request) throws IOException {
        new TerrainOutput(field, crs, !keepsCrs(request.options()), request.warnings()).write(source(request.output()));
    }
}
