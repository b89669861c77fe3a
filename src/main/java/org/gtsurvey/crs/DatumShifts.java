package org.gtsurvey.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.ConcatenatedOperation;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.Projection;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.referencing.operation.AuthorityBackedFactory;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.util.factory.Hints;
import org.gtsurvey.lazy.LazyValue;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Chooses the shift between two datums as PROJ does: at each point, the most accurate of EPSG's that covers it.
 *
 * <p>GeoTools takes one shift for a whole datum, which can be hundreds of metres out far from that shift's area. And
 * where EPSG lists no direct shift, GeoTools 33 turns the wrong way about two axes for datums such as S-JTSK, so those
 * go through WGS 84 in two steps.
 */
final class DatumShifts {
    /** The default shift, Molodensky's approximation, is centimetres out. */
    private static final Hints HINTS =
            new Hints(Hints.DATUM_SHIFT_METHOD, "Geocentric", Hints.LENIENT_DATUM_SHIFT, false);

    private static final Supplier<AuthorityBackedFactory> OPERATIONS = LazyValue.of(Operations::new);
    private static final Supplier<Catalogue> CATALOGUE = LazyValue.of(Catalogue::new);

    private static final String PINNED = "Stated with the datum shift that GeoTools uses for it.";

    private DatumShifts() {}

    /** What GeoTools does by itself, and so GeoServer. */
    static MathTransform usual(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        return OPERATIONS.get().createOperation(source, target).getMathTransform();
    }

    /** An equal system that keeps the usual shift everywhere, for a file that spelt that shift out. */
    static CoordinateReferenceSystem pinned(CoordinateReferenceSystem crs) {
        if (!(crs instanceof ProjectedCRS projected)) {
            return crs;
        }
        Map<String, Object> properties = new HashMap<>(AbstractIdentifiedObject.getProperties(crs));
        properties.put(IdentifiedObject.REMARKS_KEY, PINNED);
        Projection conversion = projected.getConversionFromBase();
        return new DefaultProjectedCRS(
                properties,
                conversion,
                projected.getBaseCRS(),
                conversion.getMathTransform(),
                projected.getCoordinateSystem());
    }

    /** Between the latitudes and longitudes of two systems. */
    static MathTransform between(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException, TransformException {
        GeographicCRS from = Reprojection.base(source);
        GeographicCRS to = target.equals(DefaultGeographicCRS.WGS84) ? hub() : Reprojection.base(target);
        if (CRS.equalsIgnoreMetadata(from.getDatum(), to.getDatum()) || !(isPinned(source) || isPinned(target))) {
            return shift(from, to);
        }
        return ConcatenatedTransform.create(
                isPinned(source) ? usual(from, hub()) : shift(from, hub()),
                isPinned(target) ? usual(hub(), to) : shift(hub(), to));
    }

    private static boolean isPinned(CoordinateReferenceSystem crs) {
        return PINNED.equals(String.valueOf(crs.getRemarks()));
    }

    static GeographicCRS hub() throws FactoryException {
        return (GeographicCRS) CRS.decode("EPSG:4326", true);
    }

    private static MathTransform shift(GeographicCRS source, GeographicCRS target)
            throws FactoryException, TransformException {
        if (CRS.equalsIgnoreMetadata(source.getDatum(), target.getDatum())) {
            return usual(source, target);
        }
        GeographicCRS hub = hub();
        List<Choice> listed = CATALOGUE.get().listed(source, target);
        if (!listed.isEmpty()) {
            return listed.size() == 1
                    ? listed.get(0).shift()
                    : new ByPlace(listed, Reprojection.toDegrees(source), Reprojection.toDegrees(target));
        }
        if (CRS.equalsIgnoreMetadata(source.getDatum(), hub.getDatum())
                || CRS.equalsIgnoreMetadata(target.getDatum(), hub.getDatum())) {
            return usual(source, target);
        }
        return ConcatenatedTransform.create(shift(source, hub), shift(hub, target));
    }

    /** The area is in degrees; one that crosses the antimeridian runs past 180. */
    private record Choice(MathTransform shift, Envelope area, double accuracy) {
        double distance(double longitude, double latitude) {
            return Math.min(
                    area.distance(new Envelope(longitude, longitude, latitude, latitude)),
                    area.distance(new Envelope(longitude + 360, longitude + 360, latitude, latitude)));
        }
    }

    private static class Operations extends AuthorityBackedFactory {
        Operations() {
            super(HINTS);
        }

        /** Swapping the axes of a null shift twice trips an assertion in GeoTools, and changes nothing. */
        @Override
        protected @Nullable CoordinateOperation validateCandidate(
                CoordinateOperation candidate,
                CoordinateReferenceSystem source,
                CoordinateReferenceSystem target,
                boolean inverse) {
            boolean nothingToDo = candidate.getMathTransform().isIdentity()
                    && CRS.equalsIgnoreMetadata(source.getCoordinateSystem(), target.getCoordinateSystem());
            return nothingToDo ? candidate : super.validateCandidate(candidate, source, target, inverse);
        }
    }

    private static final class Catalogue extends Operations {

        /** A chain of shifts would come back with the area and accuracy of its last link. */
        @Override
        protected @Nullable CoordinateOperation validateCandidate(
                CoordinateOperation candidate,
                CoordinateReferenceSystem source,
                CoordinateReferenceSystem target,
                boolean inverse) {
            return candidate instanceof ConcatenatedOperation
                    ? null
                    : super.validateCandidate(candidate, source, target, inverse);
        }

        /** The best first. Those that need a grid which is not installed are left out. */
        List<Choice> listed(GeographicCRS source, GeographicCRS target) {
            List<Choice> choices = new ArrayList<>();
            Comparator<CoordinateOperation> byName =
                    Comparator.comparing(operation -> operation.getName().getCode());
            for (CoordinateOperation operation : findFromDatabase(source, target, -1).stream()
                    .sorted(byName.reversed())
                    .toList()) {
                org.geotools.api.metadata.extent.GeographicBoundingBox box =
                        org.geotools.metadata.iso.extent.ExtentImpl.getGeographicBoundingBox(
                                operation.getDomainOfValidity());
                Envelope area = box == null
                        ? new Envelope(-180, 180, -90, 90)
                        : new Envelope(
                                box.getWestBoundLongitude(),
                                box.getEastBoundLongitude()
                                        + (box.getEastBoundLongitude() < box.getWestBoundLongitude() ? 360 : 0),
                                box.getSouthBoundLatitude(),
                                box.getNorthBoundLatitude());
                choices.add(new Choice(
                        operation.getMathTransform(), area, AbstractCoordinateOperation.getAccuracy(operation)));
            }
            choices.sort(Comparator.comparingDouble(Choice::accuracy)
                    .thenComparingDouble(choice -> choice.area().getArea()));
            return choices;
        }
    }

    /** A point that no shift covers takes the nearest. */
    private static final class ByPlace extends AbstractMathTransform {
        private final List<Choice> choices;
        private final MathTransform sourceToDegrees;
        private final MathTransform targetToDegrees;

        ByPlace(List<Choice> choices, MathTransform sourceToDegrees, MathTransform targetToDegrees) {
            this.choices = choices;
            this.sourceToDegrees = sourceToDegrees;
            this.targetToDegrees = targetToDegrees;
        }

        @Override
        public int getSourceDimensions() {
            return 2;
        }

        @Override
        public int getTargetDimensions() {
            return 2;
        }

        @Override
        public void transform(double[] from, int fromAt, double[] to, int toAt, int count) throws TransformException {
            double[] points = Arrays.copyOfRange(from, fromAt, fromAt + 2 * count);
            double[] place = new double[2];
            for (int i = 0; i < points.length; i += 2) {
                sourceToDegrees.transform(points, i, place, 0, 1);
                Collections.min(choices, Comparator.comparingDouble(choice -> choice.distance(place[0], place[1])))
                        .shift()
                        .transform(points, i, to, toAt + i, 1);
            }
        }

        @Override
        public MathTransform inverse() throws org.geotools.api.referencing.operation.NoninvertibleTransformException {
            List<Choice> reversed = new ArrayList<>();
            for (Choice choice : choices) {
                reversed.add(new Choice(choice.shift().inverse(), choice.area(), choice.accuracy()));
            }
            return new ByPlace(reversed, targetToDegrees, sourceToDegrees);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ByPlace place && choices.equals(place.choices);
        }

        @Override
        public int hashCode() {
            return choices.hashCode();
        }
    }
}
