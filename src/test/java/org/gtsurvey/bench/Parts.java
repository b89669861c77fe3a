package org.gtsurvey.bench;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.filter.FilterFactory;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Stores;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The work that is timed in a warm JVM. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 5, time = 2)
@Fork(
        value = 1,
        jvmArgs = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC"})
public class Parts {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

    private final Random random = new Random(1);
    private SimpleFeatureSource legs;
    private List<String> corners;
    private GridCoverage2DReader terrain;

    private static void drain(SimpleFeatureCollection features, Blackhole sink) {
        try (SimpleFeatureIterator each = features.features()) {
            while (each.hasNext()) {
                sink.consume(each.next());
            }
        }
    }

    @Benchmark
    public void readCave(Blackhole sink) throws IOException {
        DataStore store = Stores.open(Inputs.cave());
        drain(store.getFeatureSource("legs").getFeatures(), sink);
        drain(store.getFeatureSource("stations").getFeatures(), sink);
    }

    @Benchmark
    public void box(Blackhole sink) throws IOException {
        if (legs == null) {
            legs = Stores.open(Inputs.cave()).getFeatureSource("legs");
            corners = Files.readAllLines(Inputs.boxes());
        }
        String[] corner = corners.get(random.nextInt(corners.size())).split(" ");
        int x = Integer.parseInt(corner[0]);
        int y = Integer.parseInt(corner[1]);
        drain(
                legs.getFeatures(FILTERS.bbox(
                        FILTERS.property("the_geom"), new ReferencedEnvelope(x, x + 200, y, y + 200, null))),
                sink);
    }

    @Benchmark
    public DataStore parseArchive() throws IOException {
        return Stores.open(Inputs.archive(200));
    }

    @Benchmark
    public Raster window() throws IOException {
        int column = random.nextInt(Inputs.SIDE - 256);
        int row = random.nextInt(Inputs.SIDE - 256);
        if (terrain == null) {
            terrain = Grids.open(Inputs.terrain());
        }
        double x = 399_999.5 + column;
        double y = 5_100_000.5 - row;
        return Grids.window(
                        terrain,
                        new ReferencedEnvelope(x, x + 256, y - 256, y, terrain.getCoordinateReferenceSystem()),
                        256,
                        256)
                .getRenderedImage()
                .getData();
    }
}
