package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.util.List;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.layer.Layer;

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

    @Override
    public void write(List<Layer> layers, WriteRequest request) throws IOException {
        GeoPackageOutput.write(layers, request.file(), request.warnings());
    }

    @Override
    public void prepare() {
        GeoPackageOutput.loadSqlite();
    }
}
