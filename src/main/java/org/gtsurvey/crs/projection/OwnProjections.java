package org.gtsurvey.crs.projection;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.operation.DefiningConversion;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import si.uom.SI;

/** Puts our projections into GeoTools' systems and transforms. */
final class OwnProjections {
    private record Maker(ParameterDescriptorGroup parameters, Function<ParameterValueGroup, MapProjection> create) {}

    private static final Map<String, Maker> MISSING = byName(
            new Maker(ColombiaUrban.PARAMETERS, ColombiaUrban::new),
            new Maker(Laborde.PARAMETERS, Laborde::new),
            new Maker(EqualAreaCylinder.PARAMETERS, EqualAreaCylinder::new));

    private static final Map<String, Maker> CORRECTIONS = byName(
            new Maker(KrugerMercator.PARAMETERS, KrugerMercator::new),
            new Maker(Cassini.PARAMETERS, Cassini::new),
            new Maker(AmericanPolyconic.PARAMETERS, AmericanPolyconic::new),
            new Maker(EqualAreaCylinder.PARAMETERS, EqualAreaCylinder::new));

    private OwnProjections() {}

    private static Map<String, Maker> byName(Maker... makers) {
        return Stream.of(makers)
                .collect(Collectors.toMap(maker -> maker.parameters().getName().getCode(), maker -> maker));
    }

    static boolean has(String method) {
        return MISSING.containsKey(method);
    }

    /** A copy of a system with one of our projections in place of its own. The values are in degrees and metres. */
    static ProjectedCRS replace(ProjectedCRS frame, String method, Map<String, Double> values) {
        Maker maker = Objects.requireNonNull(MISSING.get(method));
        ParameterValueGroup parameters = maker.parameters().createValue();
        ParameterValueGroup shape = frame.getConversionFromBase().getParameterValues();
        for (String axis : List.of("semi_major", "semi_minor")) {
            parameters.parameter(axis).setValue(shape.parameter(axis).doubleValue(SI.METRE));
        }
        values.forEach((name, value) -> parameters.parameter(name).setValue(value.doubleValue()));
        MapProjection projection = maker.create().apply(parameters);
        MathTransform whole = substitute(frame.getConversionFromBase().getMathTransform(), any -> projection);
        DefiningConversion conversion = new DefiningConversion(method, parameters);
        return new DefaultProjectedCRS(
                AbstractIdentifiedObject.getProperties(frame),
                conversion,
                frame.getBaseCRS(),
                whole,
                frame.getCoordinateSystem());
    }

    /** A copy of a transform, with our own form of any projection that GeoTools approximates or gets wrong. */
    static MathTransform corrected(MathTransform transform) {
        return substitute(transform, projection -> {
            Maker maker = CORRECTIONS.get(
                    projection.getParameterDescriptors().getName().getCode());
            return maker == null ? projection : maker.create().apply(copy(projection, maker.parameters()));
        });
    }

    private static ParameterValueGroup copy(MapProjection projection, ParameterDescriptorGroup wanted) {
        ParameterValueGroup theirs = projection.getParameterValues();
        ParameterValueGroup ours = wanted.createValue();
        for (GeneralParameterDescriptor each : wanted.descriptors()) {
            String name = each.getName().getCode();
            ours.parameter(name).setValue(theirs.parameter(name).doubleValue());
        }
        return ours;
    }

    /** GeoTools wraps a projection in changes of unit and axis order, which stay. */
    private static MathTransform substitute(MathTransform transform, UnaryOperator<MapProjection> change) {
        if (transform instanceof ConcatenatedTransform chain) {
            return ConcatenatedTransform.create(
                    substitute(chain.transform1, change), substitute(chain.transform2, change));
        }
        return transform instanceof MapProjection projection ? change.apply(projection) : transform;
    }
}
