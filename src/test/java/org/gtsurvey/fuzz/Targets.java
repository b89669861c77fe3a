package org.gtsurvey.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.FileDataStoreFinder;
import org.geotools.api.data.Query;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.leveller.LevellerReader;
import org.gtsurvey.support.files.TemporaryFolder;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.twelved.TinFormat;

/** Jazzer's entry points; docs/limits.md has the command. Anything thrown but an {@code IOException} is a finding. */
public final class Targets {
    private static final String KIND = System.getProperty("fuzz", "");

    private Targets() {}

    public static void fuzzerTestOneInput(byte[] data) {
        survives(KIND, data);
    }

    /** The kind is {@code proj}, a file's extension, or anything else for Leveller. False for a clean refusal. */
    static boolean survives(String kind, byte[] data) {
        try {
            switch (kind) {
                case "3d", "12da" -> store(kind, data);
                case "shp", "gpkg", "geojson", "tif", "asc" -> describe(kind, data);
                case "proj" -> CrsText.format(CrsText.parse(new String(data, StandardCharsets.UTF_8), new Warnings()));
                default -> Grids.heights(new LevellerReader(data).read(new GeneralParameterValue[0]));
            }
            return true;
        } catch (IOException refused) {
            return false;
        }
    }

    /** The bytes of a shapefile are its {@code .shp}, and then after {@code DBF:} its table. */
    private static void describe(String kind, byte[] data) throws IOException {
        try (TemporaryFolder folder = new TemporaryFolder()) {
            int table = kind.equals("shp") ? new String(data, StandardCharsets.ISO_8859_1).indexOf("DBF:") : -1;
            if (table >= 0) {
                Files.write(folder.path().resolve("fuzz.dbf"), Arrays.copyOfRange(data, table + 4, data.length));
            }
            Conversion.from(Files.write(
                            folder.path().resolve("fuzz." + kind), table < 0 ? data : Arrays.copyOf(data, table)))
                    .describe();
        }
    }

    private static void store(String kind, byte[] data) throws IOException {
        Path file = Files.write(Files.createTempFile("fuzz", "." + kind), data);
        try {
            DataStore store = FileDataStoreFinder.getDataStoreFactory("." + kind)
                    .createDataStore(
                            Map.of("url", file, "tolerance", 0.5, "interval", 1000, "lenient", data.length % 4 == 0));
            Query first = new Query();
            first.setMaxFeatures(200);
            for (String layer : store.getTypeNames()) {
                Stores.features(store.getFeatureSource(layer), first)
                        .forEach(feature -> Stores.geometry(feature).getEnvelopeInternal());
            }
            store.getInfo();
            if (kind.equals("12da") && new TinFormat().accepts(file)) {
                GridCoverage2DReader reader = new TinFormat().open(file, null);
                Grids.window(reader, ReferencedEnvelope.reference(reader.getOriginalEnvelope()), 8, 8);
            }
        } finally {
            Files.delete(file);
        }
    }
}
