package org.gtsurvey.gis.shapefile;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;

/**
 * Shapefiles. One layer is written beside its sidecars, and several in a folder that takes the output's name. GeoTools' own
 * module is not in every build, and cuts values without a word.
 */
public final class ShapefileDriver implements FeatureDriver {
    private static final Set<String> PARTS = Set.of(".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx");

    @Override
    public FileFormat format() {
        return FileFormat.named("Shapefile", FileFormat.PrjUse.OWNED)
                .reading(".shp")
                .writing(".shp");
    }

    @Override
    public List<String> readOptions() {
        return List.of(ReadRequest.CHARSET.key);
    }

    @Override
    public Opened open(ReadRequest request) throws IOException {
        return new Opened(
                List.of(new ShapefileLayer(request.file(), FileLocations.stem(request.file()), request).layer()));
    }

    @Override
    public List<String> companions(Path file) {
        return Files.isDirectory(file)
                ? List.of()
                : PARTS.stream()
                        .filter(part -> !part.matches("\\.shp|\\.prj"))
                        .map(part -> FileLocations.stem(file) + part)
                        .toList();
    }

    @Override
    public boolean ownsFolder(List<Path> contents) {
        return contents.stream()
                .allMatch(each -> Files.isRegularFile(each) && PARTS.contains(FileLocations.extension(each)));
    }

    @Override
    public void write(List<Layer> layers, WriteRequest request) throws IOException {
        Path file = request.file();
        Warnings warnings = request.warnings();
        if (layers.size() == 1) {
            write(layers.get(0), file, warnings);
            return;
        }
        Files.createDirectory(file);
        UniqueNames names = new UniqueNames(List.of());
        for (Layer layer : layers) {
            String name = names.claim(UniqueNames.safeStem(layer.name()), 200);
            if (!name.equals(layer.name())) {
                warnings.add("layer " + layer.name() + " is named " + name);
            }
            write(layer, file.resolve(name + ".shp"), warnings);
        }
    }

    /** The first pass finds the widths and the kind of shape that the headers must state. */
    private static void write(Layer layer, Path file, Warnings warnings) throws IOException {
        ShpWriter shapes = new ShpWriter(layer, warnings);
        DbfWriter table = new DbfWriter(layer, warnings);
        long[] count = {0};
        layer.forEach(feature -> {
            count[0]++;
            shapes.measure(feature);
            table.measure(feature);
        });
        try (OutputStream shp = open(file);
                OutputStream shx = open(sibling(file, ".shx"));
                OutputStream dbf = open(sibling(file, ".dbf"))) {
            shapes.writeHeaders(shp, shx);
            table.writeHeader(dbf, count[0]);
            layer.forEach(feature -> {
                shapes.write(feature, shp, shx);
                table.write(feature, dbf);
            });
            dbf.write(0x1A);
        }
        Files.writeString(sibling(file, ".cpg"), "UTF-8");
        FileCrs.writeSidecar(file, layer.crs());
    }

    private static Path sibling(Path file, String extension) {
        return file.resolveSibling(FileLocations.stem(file) + extension);
    }

    private static OutputStream open(Path file) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
    }
}
