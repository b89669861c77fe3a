package org.gtsurvey.layer;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.geometry.LineDetail;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A layer in passage: every driver opens these, every step makes one from another, and every driver writes them.
 *
 * <p>What is known of a layer lies in its feature type: the columns, the CRS, and in the user data its {@link Role} and the
 * notes of its file. So it survives a stay in any GeoTools store that keeps feature types as they are given.
 */
public final class Layer {
    /** Sets the values of a new feature from the feature that it is made of. */
    public interface Filler {
        void fill(SimpleFeature from, @Nullable Object[] values) throws IOException;
    }

    private final String origin;
    private final SimpleFeatureType type;
    private final Features features;
    private final @Nullable Selection selection;
    private final History history;

    /** What is known of the steps that made a layer. The provenance is empty until it is reprojected or joined to others. */
    private record History(Fidelity fidelity, List<Provenance> provenance) {
        static final History UNKNOWN = new History(Fidelity.UNKNOWN, List.of());
    }

    public Layer(SimpleFeatureType type, Features features) {
        this(type.getTypeName(), type, features, null, History.UNKNOWN);
    }

    private Layer(
            String origin, SimpleFeatureType type, Features features, @Nullable Selection selection, History history) {
        this.origin = origin;
        this.type = type;
        this.features = features;
        this.selection = selection;
        this.history = history;
    }

    /** The first CRS among some layers that is a place on Earth. */
    public static CoordinateReferenceSystem crsOf(List<Layer> layers) {
        return layers.stream()
                .map(Layer::crs)
                .filter(CrsProperties::isOnEarth)
                .findFirst()
                .orElse(CrsProperties.NONE);
    }

    /** The name of the input that the layer came from, for messages. */
    public String origin() {
        return origin;
    }

    public SimpleFeatureType type() {
        return type;
    }

    public String name() {
        return type.getTypeName();
    }

    public Role role() {
        return Role.of(type);
    }

    public CoordinateReferenceSystem crs() {
        return Objects.requireNonNullElse(type.getCoordinateReferenceSystem(), CrsProperties.NONE);
    }

    public boolean isSpatial() {
        return type.getGeometryDescriptor() != null;
    }

    /** Whether the layer declares heights, so that they are kept even where all are unknown. */
    public boolean hasZ() {
        Schemas.Shape shape = Schemas.Shape.of(type, crs());
        return shape != null && shape.hasZ();
    }

    /** The unit of its heights in metres, if its format defines one. */
    public OptionalDouble heightUnit() {
        return type.getUserData().containsKey(Schemas.HEIGHTS_IN_METRES)
                ? OptionalDouble.of(1)
                : OptionalDouble.empty();
    }

    /** The place of the main geometry among the attributes, or -1 if the layer is not spatial. */
    public int geometryIndex() {
        return isSpatial() ? type.indexOf(type.getGeometryDescriptor().getLocalName()) : -1;
    }

    /** The places of all the other attributes. */
    public int[] columns() {
        return IntStream.range(0, type.getAttributeCount())
                .filter(i -> i != geometryIndex())
                .toArray();
    }

    /** How the layer was narrowed, for a writer that needs more than was selected. */
    public Selection selection() {
        return selection == null ? new Selection(this, this, Selection.Where.ABSENT) : selection;
    }

    public Fidelity fidelity() {
        return history.fidelity();
    }

    /** The runs of features that this layer consists of, in order, as they were before they were reprojected. */
    public List<Provenance> provenance() {
        return history.provenance().isEmpty()
                ? List.of(new Provenance(this, IdentityTransform.create(2)))
                : history.provenance();
    }

    /** This layer, vouched for by a driver or by a step that changes no row. */
    public Layer with(Fidelity known) {
        return new Layer(origin, type, features, selection, new History(known, List.of()));
    }

    /** This layer, known to be made of some runs of features by moving them and nothing else. */
    public Layer madeOf(List<Provenance> runs) {
        return new Layer(origin, type, features, selection, new History(Fidelity.UNKNOWN, runs));
    }

    /** This layer, read through something that passes on every feature as it is. */
    public Layer watched(Features same) {
        return new Layer(origin, type, same, selection, history);
    }

    public Features features() {
        return features;
    }

    public void forEach(FeatureVisitor visitor) throws IOException {
        features.forEach(visitor);
    }

    /** The first feature that passes a test. The rest are not read. */
    public Optional<SimpleFeature> find(FeatureTest test) throws IOException {
        try {
            forEach(feature -> {
                if (test.passes(feature)) {
                    throw new Found(feature);
                }
            });
            return Optional.empty();
        } catch (Found found) {
            return Optional.of(found.feature);
        }
    }

    /** This layer under a type that has the same columns, and says something else of them. */
    public Layer with(SimpleFeatureType described) {
        return new Layer(origin, described, features, selection, history);
    }

    public Layer with(Features others) {
        return new Layer(origin, type, others, selection, History.UNKNOWN);
    }

    public Layer with(Selection narrowed) {
        return new Layer(origin, type, features, narrowed, history);
    }

    /** This layer with its coordinates taken to be in a CRS. Nothing moves. */
    public Layer placed(CoordinateReferenceSystem crs) {
        return !isSpatial() || crs.equals(type.getCoordinateReferenceSystem())
                ? this
                : with(Schemas.withNotesOf(type, SimpleFeatureTypeBuilder.retype(type, crs)));
    }

    /** This layer with each of GeoTools' curved geometries as a plain one that keeps its arcs in a {@link LineDetail}. */
    public Layer withCurvesRedrawn() {
        double tolerance = CrsProperties.millimetre(crs());
        Set<String> all = type.getAttributeDescriptors().stream()
                .map(AttributeDescriptor::getLocalName)
                .collect(Collectors.toSet());
        int geometry = geometryIndex();
        return derived(type, all, (from, values) -> {
            Arrays.setAll(values, from::getAttribute);
            if (geometry >= 0 && values[geometry] instanceof Geometry shape) {
                values[geometry] = GeoToolsCurves.redrawn(shape, tolerance);
            }
        });
    }

    /** This layer as it comes from an input, whose name is put on any failure to read it. */
    public Layer from(String input) {
        return new Layer(input, type, new InputFeatures(input, features), selection, history);
    }

    public Layer filtered(Filter filter) {
        return filter == Filter.INCLUDE
                ? this
                : with(new Features() {
                            @Override
                            public void forEach(FeatureVisitor visitor) throws IOException {
                                features.forEach(filter, visitor);
                            }

                            @Override
                            public void forEach(Filter also, FeatureVisitor visitor) throws IOException {
                                features.forEach(FeatureFilters.all(List.of(filter, also)), visitor);
                            }
                        })
                        .with(fidelity() == Fidelity.UNKNOWN ? Fidelity.UNKNOWN : Fidelity.SOME_ROWS);
    }

    /**
     * A layer with a new feature for each of these, in the same place in plan.
     *
     * @param unchanged the columns that keep their names and values. A filter on those, or on the place, is handed on to this
     *     layer, which may have an index; and no work is then done on the features that it drops.
     */
    public Layer derived(SimpleFeatureType made, Set<String> unchanged, Filler filler) {
        return with(made).with(new Features() {
            @Override
            public void forEach(FeatureVisitor visitor) throws IOException {
                forEach(Filter.INCLUDE, visitor);
            }

            @Override
            public void forEach(Filter filter, FeatureVisitor visitor) throws IOException {
                FeatureFilters.Split split = FeatureFilters.split(filter, type, unchanged);
                FeatureVisitor next = FeatureFilters.passing(split.after(), visitor);
                features.forEach(split.before(), feature -> {
                    @Nullable Object[] values = new Object[made.getAttributeCount()];
                    filler.fill(feature, values);
                    next.visit(new SimpleFeatureImpl(values, made, feature.getIdentifier(), false));
                });
            }

            @Override
            public OptionalLong count() throws IOException {
                return features.count();
            }
        });
    }

    /** Ends a pass early. */
    private static final class Found extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient SimpleFeature feature;

        Found(SimpleFeature feature) {
            super(null, null, false, false);
            this.feature = feature;
        }
    }
}
