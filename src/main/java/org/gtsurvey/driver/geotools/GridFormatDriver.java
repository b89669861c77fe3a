package org.gtsurvey.driver.geotools;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.coverage.grid.io.GridFormatFinder;
import org.geotools.util.factory.Hints;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.crs.GivenCrs;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.GridDriver;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.grid.coverage.CoverageField;
import org.gtsurvey.grid.coverage.GridParameters;
import org.gtsurvey.grid.coverage.GridSourceReader;
import org.gtsurvey.support.lazy.LazyValue;

/** Reads through any grid format of GeoTools. */
public class GridFormatDriver implements GridDriver {
    private final Supplier<AbstractGridFormat> format;

    /** The format is made on first use, as that starts the imaging library, which a conversion of features does not need. */
    protected GridFormatDriver(Supplier<AbstractGridFormat> format) {
        this.format = LazyValue.of(format);
    }

    /** The driver of whichever format on the class path accepts an input. */
    public static Optional<GridDriver> forInput(Endpoint input) {
        return input.file()
                .flatMap(file ->
                        GridFormatFinder.findFormats(file.toFile()).stream().findFirst())
                .map(found -> new GridFormatDriver(() -> found));
    }

    /** GeoTools' formats take their source as an untyped object. */
    protected static Object source(Endpoint input) {
        return input.file()
                .<Object>map(file -> file.getFileSystem().equals(FileSystems.getDefault()) ? file.toFile() : file)
                .orElse(input.toString());
    }

    protected final AbstractGridFormat gridFormat() {
        return format.get();
    }

    @Override
    public FileFormat format() {
        return FileFormat.named(gridFormat().getName(), FileFormat.PrjUse.OVERRIDES);
    }

    @Override
    public List<String> readOptions() {
        return new GridFormatOptions(gridFormat().getReadParameters()).keys();
    }

    @Override
    public Opened open(ReadRequest request) throws IOException {
        GeneralParameterValue[] parameters =
                new GridFormatOptions(gridFormat().getReadParameters()).parse(request.options());
        Hints hints = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
        Optional<CoordinateReferenceSystem> given = request.overridingCrs().map(GivenCrs::system);
        given.ifPresent(crs -> hints.put(Hints.DEFAULT_COORDINATE_REFERENCE_SYSTEM, crs));
        GridCoverage2DReader reader = gridFormat().getReader(source(request.input()), hints);
        if (reader == null) {
            throw new IOException("cannot be read as " + format().name());
        }
        request.resources().add(reader::dispose);
        if (reader instanceof GridSourceReader ours) {
            // Our readers give their heights with no coverage around them, which spares a copy.
            request.warnings().addAll(ours.warnings());
            return new Opened(
                    ours.field(GridParameters.of(parameters)), ours.getCoordinateReferenceSystem(), ours.getFacts());
        }
        CoverageField field = new CoverageField(reader.read(parameters), request.warnings());
        return new Opened(
                field,
                given.isPresent() ? given.get() : FileCrs.of(request.file(), none -> field.crs(), request.warnings()),
                Map.of());
    }
}
