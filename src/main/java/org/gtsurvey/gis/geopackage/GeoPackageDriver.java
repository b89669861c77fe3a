package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.Options;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.files.Resources;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.support.lazy.BackgroundWork;

/** OGC GeoPackages. */
public final class GeoPackageDriver implements FeatureDriver {
    private static final String CURVES = "curves";
    private static final String MEASURES = "measures";

    @Override
    public FileFormat format() {
        return FileFormat.named("GeoPackage", FileFormat.PrjUse.IGNORED)
                .reading(".gpkg")
                .writing(".gpkg");
    }

    @Override
    public List<String> readOptions() {
        return List.of(ReadRequest.CHARSET.key);
    }

    @Override
    public Opened open(ReadRequest request) throws IOException {
        request.options().check(List.of(ReadRequest.CHARSET));
        return new Opened(GeoPackageInput.open(request));
    }

    /** What to tell a user who wants a grid from a GeoPackage; empty if it holds none. */
    public static Optional<String> gridAdvice(Path file) throws IOException {
        return GeoPackageInput.gridAdvice(file);
    }

    @Override
    public void write(List<Layer> layers, WriteRequest request) throws IOException {
        GeoPackageOutput.write(layers, request.file(), lineDetail(request.options()), request.warnings());
    }

    @Override
    public List<String> writeOptions() {
        return List.of(CURVES, MEASURES);
    }

    @Override
    public Set<LineDetail.Kind> lineDetail(Options options) {
        Set<LineDetail.Kind> wanted = EnumSet.noneOf(LineDetail.Kind.class);
        if (options.choice(CURVES, List.of(false, true))) {
            wanted.add(LineDetail.Kind.ARCS);
        }
        if (options.choice(MEASURES, List.of(false, true))) {
            wanted.add(LineDetail.Kind.MEASURES);
        }
        return wanted;
    }

    @Override
    public boolean keepsKeys() {
        return true;
    }

    /** SQLite unpacks and links its native library on first use. If that fails here, the write will fail too, and say why. */
    @Override
    public void prepare(Resources resources) {
        BackgroundWork<Boolean> loader = new BackgroundWork<>("SQLite loader", 1);
        resources.add(loader);
        loader.start(() -> {
            try {
                SqliteSession.open(":memory:").close();
                return true;
            } catch (SQLException e) {
                throw SqliteSession.failure(e);
            }
        });
    }
}
