package org.gtsurvey.grid.coverage;

import java.awt.image.Raster;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.coverage.grid.Format;
import org.geotools.api.coverage.grid.GridEnvelope;
import org.geotools.api.data.FileGroupProvider;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.geometry.GeneralBounds;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.util.factory.Hints;
import org.gtsurvey.Internal;
import org.gtsurvey.Warning;
import org.gtsurvey.crs.AreaCheck;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.crs.ForeignCrs;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.HeightReader;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.support.files.FileChangedException;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.ReloadingFile;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.WarningSource;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** Reads a {@link GridSource} as coverages, for any number of threads. It follows its file as that changes. */
public class GridSourceReader extends HeightReader implements WarningSource {

    private static final int ATTEMPTS = 20;

    /** A window of up to this many cells, as any map request is, is read at once, so that a later change to the file cannot reach it. */
    private static final int READ_AT_ONCE = 1 << 22;

    private final HeightFormat format;
    private final Object name;
    private final @Nullable ReloadingFile<GridVersion> reloading;
    private volatile GridVersion opened;

    /** The version whose tiles this reader keeps in the cache, until it is disposed of. */
    private @Nullable GridVersion held;

    /** The file is null for data in memory. */
    public GridSourceReader(
            HeightFormat format, Object source, @Nullable Hints hints, @Nullable Path file, GridSource.Opener opener)
            throws IOException {
        this.format = format;
        this.source = source;
        this.hints = hints == null ? new Hints() : new Hints(hints);
        this.coverageName = file == null ? "heightfield" : UniqueNames.safe(FileLocations.stem(file));
        this.name = file == null ? coverageName : file;
        Object hinted = this.hints.get(Hints.DEFAULT_COORDINATE_REFERENCE_SYSTEM);
        Object label = name;
        ReloadingFile.Loader<GridVersion> parser = () -> load(opener, file, hinted);
        ReloadingFile.Loader<GridVersion> loader = () -> {
            GridVersion version =
                    file == null ? parser.load() : SharedVersions.get(format.getName(), file, hinted, parser);
            version.warnings().log(label);
            return version;
        };
        try {
            this.reloading = file == null ? null : new ReloadingFile<>(file, loader);
            this.opened = reloading == null ? loader.load() : reloading.get();
        } catch (IOException e) {
            throw Messages.about(name, e);
        }
        publish(opened);
        held = opened;
        held.hold();
    }

    private static GridVersion load(GridSource.Opener opener, @Nullable Path file, @Nullable Object hinted)
            throws IOException {
        Warnings warnings = new Warnings();
        GridSource grid = opener.open(
                stated -> hinted instanceof CoordinateReferenceSystem given
                        ? FileCrs.given(ForeignCrs.eastingFirst(given), file, stated, warnings)
                        : FileCrs.of(file, stated, warnings),
                warnings);
        GridVersion loaded = new GridVersion(grid, warnings);
        AreaCheck.ofGrid(loaded.usual().lattice().envelope(), grid.crs(), warnings);
        return loaded;
    }

    /** Sets the fields from which GeoTools answers the questions that are not overridden here. */
    private synchronized void publish(GridVersion next) {
        Lattice lattice = next.usual().lattice();
        crs = next.source().crs();
        originalEnvelope = envelope(next);
        originalGridRange = new GridEnvelope2D(0, 0, lattice.width(), lattice.height());
        highestRes = new double[] {lattice.cellWidth(), lattice.cellHeight()};
        try {
            // GeoTools' only setter of a layout that names no JAI type takes an image reader.
            setLayout(new GranuleReader(null, input -> next.usual()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        opened = next;
        if (held != null) {
            next.hold();
            held.release();
            held = next;
        }
    }

    /** Frees the file's cached tiles, unless another reader shares them. Coverages that were read remain usable. */
    @Override
    public synchronized void dispose() {
        if (held != null) {
            held.release();
            held = null;
        }
    }

    @SuppressWarnings("ReferenceEquality") // Each load makes a new one.
    private GridVersion current() {
        GridVersion newest =
                reloading == null ? opened : opened.source().isInMemory() ? reloading.get() : reloading.awaitNewest();
        if (newest != opened) {
            publish(newest);
        }
        return newest;
    }

    private GridVersion current(String coverage) {
        if (!checkName(coverage)) {
            throw new IllegalArgumentException("there is no coverage " + coverage);
        }
        return current();
    }

    private static GeneralBounds envelope(GridVersion of) {
        return new GeneralBounds(new ReferencedEnvelope(
                of.usual().lattice().envelope(), of.source().crs()));
    }

    @Override
    @SuppressWarnings("Overrides") // GeoTools declares it both with an array and with varargs.
    public @Nullable GridCoverage2D read(GeneralParameterValue @Nullable ... given) throws IOException {
        GridParameters parameters = GridParameters.of(given);
        for (int attempt = 1; ; attempt++) {
            // The read holds the version too, so that it leaves no tiles behind if the reader lets go meanwhile.
            GridVersion version = current();
            version.hold();
            try {
                return read(version, parameters);
            } catch (FileChangedException e) {
                if (attempt == ATTEMPTS) {
                    throw Messages.about(name, e);
                }
            } catch (IOException e) {
                throw Messages.about(name, e);
            } finally {
                version.release();
            }
        }
    }

    private @Nullable GridCoverage2D read(GridVersion from, GridParameters parameters) throws IOException {
        Heightfield whole = from.source().field(parameters);
        CellWindow window = parameters.window(whole.lattice(), from.source().crs());
        if (window == null) {
            return null;
        }
        GridVersion.Band band = from.band(whole);
        Heightfield part = DerivedField.window(whole, window);
        double noData = band.dimension().getNoDataValues()[0];
        Raster samples = null;
        if (CachedTiles.serves(whole, window)) {
            samples = new CachedTiles(whole, noData, band.tiles()).read(window);
        } else if (window.cells() <= READ_AT_ONCE) {
            samples = HeightImage.readAll(part, noData);
        }
        return Coverages.create(
                coverageName,
                new HeightImage(part, noData, samples),
                from.source().crs(),
                band.dimension());
    }

    /** The whole grid without a coverage around it, which spares a conversion the start-up of the imaging library. */
    @Internal
    public Heightfield field(GridParameters parameters) throws IOException {
        try {
            return current().source().field(parameters);
        } catch (IOException e) {
            throw Messages.about(name, e);
        }
    }

    /** Lists the sidecars too, so that a host copies and removes them along with the grid. */
    @Override
    protected @Nullable List<FileGroupProvider.FileGroup> getFiles() {
        return name instanceof Path file
                ? List.of(new FileGroupProvider.FileGroup(
                        file.toFile(),
                        Stream.of(FileLocations.prj(file), FileLocations.auxXml(file))
                                .filter(Files::isRegularFile)
                                .map(Path::toFile)
                                .collect(Collectors.toCollection(ArrayList::new)),
                        null))
                : null;
    }

    @Override
    public Format getFormat() {
        return format;
    }

    @Override
    public CoordinateReferenceSystem getCoordinateReferenceSystem(String coverage) {
        return current(coverage).source().crs();
    }

    @Override
    public GeneralBounds getOriginalEnvelope(String coverage) {
        return envelope(current(coverage));
    }

    @Override
    public GridEnvelope getOriginalGridRange(String coverage) {
        Lattice lattice = current(coverage).usual().lattice();
        return new GridEnvelope2D(0, 0, lattice.width(), lattice.height());
    }

    @Override
    public MathTransform getOriginalGridToWorld(String coverage, PixelInCell anchor) {
        return current(coverage).usual().lattice().gridToWorld(anchor);
    }

    @Override
    protected double[] getHighestRes(String coverage) {
        Lattice lattice = current(coverage).usual().lattice();
        return new double[] {lattice.cellWidth(), lattice.cellHeight()};
    }

    @Override
    public List<Warning> getWarnings() {
        return warnings().list();
    }

    @Internal
    @Override
    public Warnings warnings() {
        Warnings warnings = current().warnings().copy();
        if (reloading != null) {
            reloading.warnOfFailure(warnings);
        }
        return warnings;
    }

    @Override
    public Map<String, Object> getFacts() {
        return Collections.unmodifiableMap(current().source().facts());
    }
}
