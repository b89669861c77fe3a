package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.files.Resources;
import org.gtsurvey.support.lazy.BackgroundWork;

/** OGC GeoPackages. */
public final class GeoPackageDriver implements FeatureDriver {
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
        GeoPackageOutput.write(layers, request.file(), request.warnings());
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
