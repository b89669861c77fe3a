package org.gtsurvey.driver.list;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.FileDataStoreFinder;
import org.gtsurvey.driver.Driver;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.GridDriver;
import org.gtsurvey.driver.Options;
import org.gtsurvey.driver.geotools.GridFormatDriver;
import org.gtsurvey.driver.geotools.OpenStoreDriver;
import org.gtsurvey.driver.geotools.StoreDriver;
import org.gtsurvey.gis.asciigrid.AsciiGridDriver;
import org.gtsurvey.gis.geojson.GeoJsonDriver;
import org.gtsurvey.gis.geopackage.GeoPackageDriver;
import org.gtsurvey.gis.geotiff.GeoTiffDriver;
import org.gtsurvey.gis.mesh.MeshDriver;
import org.gtsurvey.gis.shapefile.ShapefileDriver;
import org.gtsurvey.gis.shapefile.ZippedShapefileDriver;
import org.gtsurvey.gis.sld.GridSldDriver;
import org.gtsurvey.gis.sld.LayerSldDriver;
import org.gtsurvey.layer.Role;
import org.gtsurvey.leveller.LevellerDriver;
import org.gtsurvey.preview.FeaturePicture;
import org.gtsurvey.preview.HillshadePicture;
import org.gtsurvey.preview.View;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.report.InvalidRequest;
import org.gtsurvey.survex.SurvexDriver;
import org.gtsurvey.twelved.TinDriver;
import org.gtsurvey.twelved.TwelveDDriver;

/**
 * The formats. Ours come before any that GeoTools finds on the class path, so that a result does not depend on the host. Only the
 * three families are registered with GeoTools; the GIS formats must not compete with a host's own plugins.
 */
public final class Drivers {
    private final List<Driver> own = List.of(
            new GeoPackageDriver(),
            new ShapefileDriver(),
            new ZippedShapefileDriver(DataFiles::leftInZip),
            new GeoJsonDriver(),
            new MeshDriver(),
            new LayerSldDriver(),
            new GridSldDriver(),
            new SurvexDriver(),
            new TwelveDDriver(),
            new LevellerDriver(),
            new TinDriver(),
            new GeoTiffDriver(),
            new AsciiGridDriver());

    /** Which kinds of data a piece of work can use. */
    public enum Kind {
        FEATURES,
        GRIDS,
        EITHER
    }

    /** The drivers that can write one output. A style or a picture has both; no known output has neither. */
    public record Writers(Optional<FeatureDriver> features, Optional<GridDriver> grid) {
        public Kind kind() {
            return features.isEmpty() ? Kind.GRIDS : grid.isEmpty() ? Kind.FEATURES : Kind.EITHER;
        }
    }

    private <T extends Driver> List<T> own(Class<T> kind) {
        return own.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private <T extends Driver> Optional<T> reader(Class<T> kind, Endpoint input) throws IOException {
        for (T driver : own(kind)) {
            if (driver.recognises(input)) {
                return Optional.of(driver);
            }
        }
        return Optional.empty();
    }

    /** The options are needed, as some stores accept a file only with them. */
    public Optional<FeatureDriver> featureReader(Endpoint input, Options options) throws IOException {
        if (input instanceof Endpoint.OpenStore open) {
            return Optional.of(new OpenStoreDriver(open.store()));
        }
        return reader(FeatureDriver.class, input)
                .or(() -> StoreDriver.forExtension(input.suffix()))
                .or(() -> input.file().flatMap(file -> StoreDriver.forFile(file, options)));
    }

    public Optional<GridDriver> gridReader(Endpoint input) throws IOException {
        return reader(GridDriver.class, input).or(() -> GridFormatDriver.forInput(input));
    }

    private <T extends Driver> Optional<T> writer(Class<T> kind, Endpoint output) {
        return own(kind).stream()
                .filter(driver -> driver.format().written().contains(output.suffix()))
                .findFirst();
    }

    /** The writers that an output's extension names. */
    public Writers writers(Endpoint output) {
        Optional<GridDriver> grid = writer(GridDriver.class, output);
        Optional<FeatureDriver> features = writer(FeatureDriver.class, output)
                .or(() -> grid.isPresent() ? Optional.empty() : StoreDriver.forExtension(output.suffix()));
        if (features.isEmpty() && grid.isEmpty()) {
            Stream<String> known = Stream.concat(
                    own.stream().flatMap(driver -> driver.format().written().stream()),
                    FileDataStoreFinder.getAvailableFileExtentions().stream().sorted());
            throw new InvalidRequest(output + ": the output must end in one of "
                    + known.distinct().collect(Collectors.joining(" ")));
        }
        return new Writers(features, grid);
    }

    /** The writers of a preview. The title is for an input that has none of its own. */
    public static Writers previews(Endpoint output, String title, Options view) {
        FeaturePicture features = new FeaturePicture(title, View.of(view));
        if (!features.format().written().contains(output.suffix())) {
            throw new InvalidRequest(output + ": a preview must end in "
                    + features.format().written().get(0));
        }
        return new Writers(Optional.of(features), Optional.of(new HillshadePicture(title, View.of(view))));
    }

    /**
     * The extensions to search a folder for: the first list that finds any file is used. A file that is both features and a grid
     * is taken as a grid only where there is no other.
     */
    public List<List<String>> folderExtensions(Kind kind) {
        List<String> features = folderExtensions(FeatureDriver.class);
        Map<Boolean, List<String>> grids =
                folderExtensions(GridDriver.class).stream().collect(Collectors.partitioningBy(features::contains));
        return switch (kind) {
            case FEATURES -> List.of(features);
            case GRIDS -> List.of(grids.getOrDefault(false, List.of()), grids.getOrDefault(true, List.of()));
            case EITHER -> List.of(features, grids.getOrDefault(false, List.of()));
        };
    }

    private List<String> folderExtensions(Class<? extends Driver> kind) {
        return own(kind).stream()
                .flatMap(driver -> driver.format().inFolders().stream())
                .toList();
    }

    /** Every extension that one of our own drivers reads. */
    Set<String> extensions() {
        return own.stream().flatMap(driver -> driver.format().read().stream()).collect(Collectors.toSet());
    }

    /** Whether a {@code .prj} beside an input would place it. One of a format that is not ours might. */
    public boolean readsPrj(Path input) {
        return own.stream()
                .filter(driver -> driver.format().read().contains(FileLocations.extension(input)))
                .allMatch(driver -> driver.format().prjUse() != FileFormat.PrjUse.IGNORED);
    }

    /** The roles of all the families. */
    public List<Role> roles() {
        return own(FeatureDriver.class).stream()
                .<Role>flatMap(driver -> driver.roles().stream())
                .toList();
    }
}
