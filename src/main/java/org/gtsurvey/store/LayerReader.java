package org.gtsurvey.store;

import java.io.IOException;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureReader;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.layer.FeatureMover;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** Answers one query from one version of a layer, making each feature as it is read. */
final class LayerReader implements SimpleFeatureReader {

    private final PublishedLayer layer;
    private final SimpleFeatureType whole;
    private final SimpleFeatureType type;
    private final Filter filter;
    private final int @Nullable [] rows;
    private final int end;
    private final int @Nullable [] columns;
    private final @Nullable FeatureMover mover;
    private final Warnings warnings = new Warnings();
    private final boolean asStored;

    private int position;
    private int toSkip;
    private int remaining;
    private @Nullable SimpleFeature next;

    LayerReader(PublishedLayer layer, Query query) throws IOException {
        this.layer = layer;
        this.whole = layer.schema();
        this.filter = query.getFilter() == null ? Filter.INCLUDE : query.getFilter();
        int[] candidates = CandidateRows.of(filter, layer);
        this.rows = RowOrder.isFileOrder(query.getSortBy()) ? candidates : layer.sorted(candidates, query.getSortBy());
        this.end = rows == null ? layer.size() : rows.length;
        this.remaining = query.getMaxFeatures() < 0 ? Integer.MAX_VALUE : query.getMaxFeatures();
        int offset = query.getStartIndex() == null ? 0 : query.getStartIndex();
        this.position = filter == Filter.INCLUDE ? Math.min(offset, end) : 0;
        this.toSkip = filter == Filter.INCLUDE ? 0 : offset;

        String[] names = query.getPropertyNames();
        this.columns = names == null
                ? null
                : Arrays.stream(names).mapToInt(whole::indexOf).toArray();
        if (columns != null && Arrays.stream(columns).anyMatch(column -> column < 0)) {
            throw new IOException(whole.getTypeName() + " lacks one of the attributes " + Arrays.toString(names));
        }
        CoordinateReferenceSystem source =
                Objects.requireNonNullElse(query.getCoordinateSystem(), whole.getCoordinateReferenceSystem());
        CoordinateReferenceSystem target = query.getCoordinateSystemReproject();
        MathTransform transform = target == null ? null : Reprojection.between(source, target, warnings);
        this.mover = target == null || transform == null || transform.isIdentity()
                ? null
                : new FeatureMover(whole, source, target, transform);
        this.type = placed(
                names == null ? whole : SimpleFeatureTypeBuilder.retype(whole, names),
                target == null ? query.getCoordinateSystem() : target);
        this.asStored = names == null && target == null && query.getCoordinateSystem() == null;
    }

    private static SimpleFeatureType placed(SimpleFeatureType type, @Nullable CoordinateReferenceSystem crs) {
        return crs == null ? type : SimpleFeatureTypeBuilder.retype(type, crs);
    }

    @Override
    public SimpleFeatureType getFeatureType() {
        return type;
    }

    @Override
    public boolean hasNext() throws IOException {
        while (next == null && remaining > 0 && position < end) {
            int row = rows == null ? position : rows[position];
            position++;
            @Nullable Object[] values = layer.values(row);
            SimpleFeature feature = new SimpleFeatureImpl(values, whole, layer.id(row), false);
            if (filter.evaluate(feature) && --toSkip < 0) {
                toSkip = 0;
                remaining--;
                next = asStored ? feature : reshaped(feature, values);
            }
        }
        return next != null;
    }

    private SimpleFeature reshaped(SimpleFeature feature, @Nullable Object[] values) throws IOException {
        if (mover != null) {
            mover.move(values);
        }
        @Nullable Object[] kept = values;
        if (columns != null) {
            kept = new Object[columns.length];
            for (int i = 0; i < columns.length; i++) {
                kept[i] = values[columns[i]];
            }
        }
        return new SimpleFeatureImpl(kept, type, feature.getIdentifier(), false);
    }

    @Override
    public SimpleFeature next() throws IOException {
        SimpleFeature feature = hasNext() ? next : null;
        if (feature == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return feature;
    }

    /** How many features are left. Without a filter none is made. */
    int count() throws IOException {
        if (filter == Filter.INCLUDE) {
            return Math.min(remaining, end - position);
        }
        int count = 0;
        for (; hasNext(); next()) {
            count++;
        }
        return count;
    }

    @Override
    public void close() {
        remaining = 0;
        next = null;
        // What a datum shift lacks is known only once points have been moved.
        layer.logOnce(warnings);
    }
}
