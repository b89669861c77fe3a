package org.gtsurvey.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtsurvey.testing.Stores.assertClose;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.sort.SortOrder;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.gtsurvey.survex.CaveBytes;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Each kind of query against brute force over all features. */
@net.jqwik.api.Tag("crs")
class QueriesTest {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();
    private static final List<String> SORTABLE = List.of("survey", "length", "splay", "bearing");
    private static SimpleFeatureSource source;
    private static List<SimpleFeature> all;

    /** Past the 1,000 features at which GeoTools' own sort loses heights. */
    @BeforeContainer
    static void wander() throws IOException {
        Random random = new Random(1);
        CaveBytes cave = new CaveBytes("walk\0EPSG:32630", 0).move(50_000_000, 600_000_000, 0);
        int[] at = {50_000_000, 600_000_000};
        for (int i = 0; i < 2500; i++) {
            cave.line(
                    random.nextInt(9) == 0 ? "" : "s" + random.nextInt(20),
                    4 * random.nextInt(2),
                    at[0] += 100 * random.nextInt(-5, 6),
                    at[1] += 100 * random.nextInt(-5, 6),
                    random.nextInt(9000));
        }
        source = cave.open().getFeatureSource("legs");
        all = Stores.features(source, Query.ALL);
    }

    private static Filter filter(Random random, int depth) {
        Coordinate near = Stores.geometry(all.get(random.nextInt(all.size()))).getCoordinate();
        Envelope box = new Envelope(near);
        box.expandBy(random.nextInt(40));
        Expression shape = FILTERS.literal(JTS.toGeometry(box).getCentroid().buffer(1 + box.getWidth()));
        Expression geometry = FILTERS.property("the_geom");
        return switch (random.nextInt(depth > 0 ? 11 : 8)) {
            case 0 -> Filter.INCLUDE;
            case 1 -> FILTERS.bbox(geometry, new ReferencedEnvelope(box, null));
            case 2 -> FILTERS.intersects(geometry, shape);
            case 3 -> FILTERS.contains(shape, geometry);
            case 4 -> FILTERS.disjoint(geometry, shape);
            case 5 -> FILTERS.dwithin(geometry, shape, 15, "m");
            case 6 -> FILTERS.greater(FILTERS.property("length"), FILTERS.literal(random.nextInt(60)));
            case 7 ->
                FILTERS.id(random.ints(9, -5, 2600)
                        .mapToObj(id -> FILTERS.featureId("legs." + id))
                        .collect(Collectors.toSet()));
            case 8 -> FILTERS.and(filter(random, depth - 1), filter(random, depth - 1));
            case 9 -> FILTERS.or(filter(random, depth - 1), filter(random, depth - 1));
            default -> FILTERS.not(filter(random, depth - 1));
        };
    }

    @SuppressWarnings("unchecked")
    private static Comparator<SimpleFeature> by(String column) {
        return Comparator.comparing(
                feature -> (Comparable<Object>) feature.getAttribute(column),
                Comparator.nullsFirst(Comparator.naturalOrder()));
    }

    @Example
    void manyMoreQueriesGiveWhatBruteForceGives() throws Exception {
        for (long seed : new Random(Outside.sweepSeed().hashCode()).longs(300).toArray()) {
            aQueryGivesWhatBruteForceGives(seed);
        }
    }

    @Property(seed = "1", tries = 40)
    void aQueryGivesWhatBruteForceGives(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        Query query = new Query("legs", filter(random, 2));
        Stream<SimpleFeature> kept = all.stream().filter(query.getFilter()::evaluate);
        if (random.nextBoolean()) {
            String first = SORTABLE.get(random.nextInt(4));
            query.setSortBy(FILTERS.sort(first, SortOrder.DESCENDING), FILTERS.sort("elevation", SortOrder.ASCENDING));
            kept = kept.sorted(by(first).reversed().thenComparing(by("elevation")));
        }
        if (random.nextBoolean()) {
            query.setStartIndex(random.nextInt(3) == 0 ? random.nextInt(2600) : random.nextInt(4));
            query.setMaxFeatures(random.nextInt(1, 1500));
            kept = kept.skip(query.getStartIndex()).limit(query.getMaxFeatures());
        }
        if (random.nextBoolean()) {
            query.setPropertyNames("clino", "the_geom");
        }
        CoordinateReferenceSystem crs = CRS.decode(random.nextBoolean() ? "EPSG:32630" : "EPSG:32631");
        query.setCoordinateSystemReproject(Stores.code(crs) == 32631 ? crs : null);
        MathTransform move = CRS.findMathTransform(CRS.decode("EPSG:32630"), crs);
        List<SimpleFeature> expected = kept.toList();

        List<SimpleFeature> actual = Stores.features(source, query);
        assertThat(actual.stream().map(SimpleFeature::getID).toList())
                .isEqualTo(expected.stream().map(SimpleFeature::getID).toList());
        assertThat(source.getCount(query)).isEqualTo(expected.size());
        assertThat(source.getFeatures(query).size()).isEqualTo(expected.size());
        Envelope bounds = new Envelope();
        for (int i = 0; i < expected.size(); i++) {
            double[] xyz = Stores.xyz(expected.get(i));
            move.transform(xyz, 0, xyz, 0, 1);
            move.transform(xyz, 3, xyz, 3, 1);
            bounds.expandToInclude(Stores.geometry(actual.get(i)).getEnvelopeInternal());
            assertClose(Stores.xyz(actual.get(i)), 1e-3, xyz);
            assertThat(actual.get(i).getAttribute("clino"))
                    .isEqualTo(expected.get(i).getAttribute("clino"));
        }
        assertThat(actual).allMatch(feature -> feature.getAttributeCount() == (query.retrieveAllProperties() ? 18 : 2));
        assertThat(new Envelope(source.getBounds(query))).isEqualTo(bounds);
    }

    @Example
    void aCallerMayChangeWhatItIsGiven() throws IOException {
        Query first = new Query("legs", FILTERS.id(FILTERS.featureId("legs.1")));
        Stores.geometry(Stores.features(source, first).get(0)).apply(AffineTransformation.translationInstance(9, 9));
        assertThat(Stores.xyz(Stores.features(source, first).get(0))).startsWith(500_000, 6_000_000, 0);
    }
}
