package org.gtsurvey.driver.geotools;

import java.io.IOException;
import java.math.BigDecimal;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.Query;
import org.geotools.api.data.Transaction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.util.Converters;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a layer back from the store that it was copied into, and reports what differs.
 *
 * <p>Each column is judged first by a sum of hashes, as a database may give its rows back in any order. Only the columns
 * whose sums differ are then compared row by row, to count the differences and find the first.
 */
final class ReadBack {
    /** One thing that a store should keep: how to get it from our feature and from the store's, and what to say if it differs. */
    private record Part(
            String loss,
            Function<SimpleFeature, @Nullable Object> ours,
            Function<SimpleFeature, @Nullable Object> theirs) {}

    private final Layer layer;
    private final List<Part> parts = new ArrayList<>();

    /** For each part, the hashes of the values that were sent, less the hashes of those that came back. */
    private final long[] balance;

    private long missing;

    /** Takes a layer, and the store's own form of each of its columns, in order. */
    ReadBack(Layer layer, List<AttributeDescriptor> made) {
        this.layer = layer;
        int[] columns = layer.columns();
        for (int i = 0; i < columns.length; i++) {
            int index = columns[i];
            String theirName = made.get(i).getLocalName();
            parts.add(new Part(
                    "the target changed a value of "
                            + layer.type().getDescriptor(index).getLocalName(),
                    feature -> feature.getAttribute(index),
                    feature -> feature.getAttribute(theirName)));
        }
        if (layer.isSpatial()) {
            parts.add(new Part("the target changed a geometry in plan", ReadBack::plan, ReadBack::plan));
            parts.add(new Part(
                    "the target dropped or changed heights, or made unknown ones 0",
                    ReadBack::heights,
                    ReadBack::heights));
        }
        balance = new long[parts.size()];
    }

    /** Notes a feature of the layer as it goes to the store. */
    void sent(SimpleFeature feature) {
        missing++;
        for (int i = 0; i < balance.length; i++) {
            balance[i] += hash(parts.get(i).ours.apply(feature));
        }
    }

    /** Compares what was sent with one layer of a store. */
    void report(DataStore store, String name, Warnings warnings) throws IOException {
        try (FeatureReader<SimpleFeatureType, SimpleFeature> back = read(store, name)) {
            for (; back.hasNext(); missing--) {
                SimpleFeature feature = back.next();
                for (int i = 0; i < balance.length; i++) {
                    balance[i] -= hash(parts.get(i).theirs.apply(feature));
                }
            }
        } catch (IOException | RuntimeException e) {
            warnings.add(layer.name() + ": the target cannot be read back to see what it kept: " + Messages.cause(e));
            return;
        }
        if (missing != 0) {
            warnings.add(
                    layer.name() + ": the target gives back " + Math.abs(missing) + (missing > 0 ? " fewer" : " more")
                            + (Math.abs(missing) == 1 ? " feature" : " features") + " than were written");
            return;
        }
        List<Part> differing = IntStream.range(0, balance.length)
                .filter(i -> balance[i] != 0)
                .mapToObj(parts::get)
                .toList();
        if (differing.isEmpty()) {
            return;
        }
        try (FeatureReader<SimpleFeatureType, SimpleFeature> back = read(store, name)) {
            layer.forEach(ours -> {
                SimpleFeature theirs = back.hasNext() ? back.next() : null;
                for (Part part : differing) {
                    if (theirs == null || !isKept(part.ours.apply(ours), part.theirs.apply(theirs))) {
                        warnings.accept(layer.name() + ": " + part.loss, ours.getID());
                    }
                }
            });
        }
    }

    private static FeatureReader<SimpleFeatureType, SimpleFeature> read(DataStore store, String name)
            throws IOException {
        return store.getFeatureReader(new Query(name), Transaction.AUTO_COMMIT);
    }

    private static boolean isKept(@Nullable Object ours, @Nullable Object theirs) {
        if (Objects.equals(plain(ours), plain(theirs))) {
            return true;
        }
        if (ours instanceof Number sent && theirs instanceof Number back && plain(ours) instanceof Double) {
            // Rounding to 15 decimals is not worth a warning, unless it leaves a small number fewer than 9 digits.
            double size = Math.abs(sent.doubleValue());
            double tolerance = Math.min(1e-15 * Math.max(1, size), 1e-9 * size);
            return Double.isFinite(size) && Math.abs(back.doubleValue() - sent.doubleValue()) <= tolerance;
        }
        // A store of text, such as CSV, gives every value back as text.
        return ours != null && theirs instanceof String && ours.equals(Converters.convert(theirs, ours.getClass()));
    }

    /** A value in a form that does not depend on the class in which a store gives it back. */
    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Double || value instanceof Float || value instanceof BigDecimal) {
            double number = ((Number) value).doubleValue();
            if (number == Math.rint(number) && Math.abs(number) < Long.MAX_VALUE) {
                return Long.toString((long) number);
            }
            return Double.isNaN(number) ? null : number;
        }
        if (value instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        Object simple =
                value instanceof Date time ? day(time).map(Object.class::cast).orElse(value) : value;
        return simple == null ? null : AttributeValues.plainText(simple);
    }

    /** The day that a value stands for; empty if it has a time of day. Stores give a day back as its local midnight. */
    static Optional<LocalDate> day(Date value) {
        if (value instanceof java.sql.Date day) {
            return Optional.of(day.toLocalDate());
        }
        @SuppressWarnings(
                "JavaUtilDate") // Unlike an Instant, a Timestamp counts old days in the calendar that stores use.
        Timestamp time = value instanceof Timestamp exact ? exact : new Timestamp(value.getTime());
        return Optional.of(time.toLocalDateTime())
                .filter(local -> local.toLocalTime().equals(LocalTime.MIDNIGHT) && !(value instanceof Time))
                .map(LocalDateTime::toLocalDate);
    }

    private static long plan(SimpleFeature feature) {
        return sumOfVertices(feature, point -> mixed(bits(point.getX())) + bits(point.getY()));
    }

    private static long heights(SimpleFeature feature) {
        return sumOfVertices(feature, point -> bits(point.getZ()));
    }

    /** A sum is the same if a store has reversed a ring, or made a line into a collection of one. */
    private static long sumOfVertices(SimpleFeature feature, ToLongFunction<Coordinate> hash) {
        long sum = 0;
        if (feature.getDefaultGeometry() instanceof Geometry shape) {
            for (Coordinate point : shape.getCoordinates()) {
                sum += mixed(hash.applyAsLong(point));
            }
        }
        return sum;
    }

    private static long bits(double ordinate) {
        // Adding 0 turns -0 into 0.
        return Double.doubleToLongBits(ordinate + 0.0);
    }

    private static long hash(@Nullable Object value) {
        Object plain = plain(value);
        return plain == null ? 0 : mixed(plain.hashCode());
    }

    /** Spreads the bits of a hash, so that two small changes do not cancel in a sum. */
    private static long mixed(long hash) {
        return new SplittableRandom(hash).nextLong();
    }
}
