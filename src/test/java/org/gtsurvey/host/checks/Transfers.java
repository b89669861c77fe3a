package org.gtsurvey.host.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.geopkg.FeatureEntry;
import org.geotools.geopkg.GeoPackage;
import org.geotools.gml3.v3_2.GML;
import org.geotools.gml3.v3_2.GMLConfiguration;
import org.geotools.xsd.Encoder;
import org.gtsurvey.convert.Conversion;
import org.locationtech.jts.geom.Geometry;

/** GML, and copies through GeoTools' own Shapefile and GeoPackage stores. */
final class Transfers {
    private static final Path CAVE = Path.of("testdata/survex/demo.3d");

    private Transfers() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        SimpleFeatureSource legs = DataStoreFinder.getDataStore(
                        Map.of("url", CAVE.toUri().toURL()))
                .getFeatureSource("legs");
        SimpleFeature first = DataUtilities.first(legs.getFeatures(
                new Query("legs", ECQL.toFilter("from_stn = 'curlew.entrance.1' AND surface = false"))));
        assertThat(new Encoder(new GMLConfiguration()).encodeAsString(first.getDefaultGeometry(), GML.LineString))
                .contains("srsDimension=\"3\"", ">374210 473580 392 ");

        // The manual's lines.
        FeatureEntry entry = new FeatureEntry();
        entry.setZ(true);
        try (GeoPackage geoPackage = new GeoPackage(folder.resolve("plain.gpkg").toFile())) {
            geoPackage.init();
            geoPackage.add(entry, legs.getFeatures());
        }
        Conversion.from(CAVE)
                .layers("legs")
                .toStore(Map.of(
                        "dbtype",
                        "geopkg",
                        "database",
                        folder.resolve("host.gpkg").toString()));
        Conversion.from(CAVE)
                .layers("legs")
                .toStore(Map.of("url", folder.resolve("host.shp").toUri().toURL()));
        Conversion.from(CAVE).layers("legs").to(folder.resolve("ours.gpkg"));
        Conversion.from(CAVE).layers("legs").to(folder.resolve("ours.shp"));
        for (String name : List.of("plain.gpkg", "host.gpkg", "ours.gpkg", "host.shp", "ours.shp")) {
            Path file = folder.resolve(name);
            DataStore theirs = DataStoreFinder.getDataStore(
                    name.endsWith("shp")
                            ? Map.of("url", file.toUri().toURL())
                            : Map.of("dbtype", "geopkg", "database", file.toString()));
            assertThat(points(theirs)).as("their reading of " + name).isEqualTo(points((DataStore)
                    legs.getDataStore()));
            assertThatThrownBy(() -> Conversion.from(file).overwrite(true).to(theirs))
                    .as(name)
                    .hasMessageContaining("is the input");
            assertThatThrownBy(() -> Conversion.from(theirs).overwrite(true).to(file))
                    .as(name)
                    .hasMessageContaining("is the input");
            theirs.dispose();
            DataStore ours = new org.geotools.data.memory.MemoryDataStore();
            Conversion.from(file).to(ours);
            assertThat(points(ours)).as("our reading of " + name).isEqualTo(points((DataStore) legs.getDataStore()));
        }
        DataStore shapefiles =
                DataStoreFinder.getDataStore(Map.of("url", folder.toUri().toURL()));
        assertThatThrownBy(() -> Conversion.from(folder.resolve("ours.shp"))
                        .overwrite(true)
                        .to(shapefiles))
                .hasMessageContaining("is the input");
        assertThatThrownBy(() -> Conversion.from(CAVE)
                        .toStore(Map.of(
                                "dbtype",
                                "geopkg",
                                "database",
                                folder.resolve("absent/a.gpkg").toString())))
                .isInstanceOf(IOException.class);
        System.out.println("passed");
    }

    private static List<String> points(DataStore store) throws IOException {
        return DataUtilities.list(
                        store.getFeatureSource(store.getTypeNames()[0]).getFeatures())
                .stream()
                .flatMap(feature -> Stream.of(((Geometry) feature.getDefaultGeometry()).getCoordinates()))
                .map(point -> point.getX() + " " + point.getY() + " " + point.getZ())
                .toList();
    }
}
