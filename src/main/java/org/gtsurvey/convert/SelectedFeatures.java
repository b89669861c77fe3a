package org.gtsurvey.convert;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.gtsurvey.attributes.FeatureTest;
import org.gtsurvey.attributes.FeatureVisitor;
import org.gtsurvey.attributes.Schemas;
import org.gtsurvey.gis.LayerFeatures;
import org.gtsurvey.gis.SourceLayer;
import org.gtsurvey.layer.FeatureMover;
import org.gtsurvey.report.Messages;
import org.gtsurvey.store.FeatureTable;
import org.jspecify.annotations.Nullable;

/** The features of one layer that were asked for, from each input in turn, filtered and reprojected as they are read. */
final class SelectedFeatures implements LayerFeatures, FeatureTable.Features {
    /** One input's features. All the parts of a layer have the same columns. */
    record Part(
            Endpoint input,
            SourceLayer layer,
            Filter box,
            Filter where,
            @Nullable FeatureMover mover) {
        Filter filter(FeatureTable.Scope scope) {
            if (scope != FeatureTable.Scope.SELECTED || where == Filter.INCLUDE) {
                return scope == FeatureTable.Scope.ALL ? Filter.INCLUDE : box;
            }
            return box == Filter.INCLUDE
                    ? where
                    : CommonFactoryFinder.getFilterFactory().and(box, where);
        }
    }

    /** Carries a failure of the output past the input's reader, which would put its own name on it. */
    private static final class OutputFailure extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutputFailure(IOException cause) {
            super(cause);
        }
    }

    private final List<Part> parts;
    private final CoordinateReferenceSystem crs;
    private final Progress progress;
    private final SimpleFeatureType type;
    private final boolean declaresZ;
    private final boolean judged;
    private long count = -1;

    SelectedFeatures(List<Part> parts, CoordinateReferenceSystem crs, boolean judged, Progress progress) {
        this.judged = judged;
        this.parts = parts;
        this.crs = crs;
        this.progress = progress;
        SimpleFeatureType schema = parts.get(0).layer().type();
        Schemas.Shape shape = Schemas.Shape.of(schema, crs);
        this.declaresZ = shape != null && shape.hasZ();
        boolean same = shape == null || crs.equals(schema.getCoordinateReferenceSystem());
        this.type = same ? schema : SimpleFeatureTypeBuilder.retype(schema, crs);
        if (!same) {
            type.getUserData().putAll(schema.getUserData());
        }
    }

    @Override
    public SimpleFeatureType type() {
        return type;
    }

    @Override
    public CoordinateReferenceSystem crs() {
        return crs;
    }

    @Override
    public long count() {
        return Math.max(0, count);
    }

    boolean wasRead() {
        return count >= 0;
    }

    @Override
    public boolean isFiltered() {
        return parts.get(0).filter(FeatureTable.Scope.SELECTED) != Filter.INCLUDE;
    }

    @Override
    public boolean isJudged() {
        return judged;
    }

    @Override
    public boolean declaresZ() {
        return declaresZ;
    }

    @Override
    public void forEach(FeatureVisitor visitor) throws IOException {
        forEach(FeatureTable.Scope.SELECTED, feature -> true, visitor);
    }

    @Override
    public void forEach(FeatureTable.Scope scope, FeatureTest wanted, FeatureVisitor visitor) throws IOException {
        count = 0;
        for (int i = 0; i < parts.size(); i++) {
            try {
                read(i, parts.get(i).filter(scope), wanted, visitor);
            } catch (OutputFailure e) {
                throw (IOException) Objects.requireNonNull(e.getCause());
            } catch (IOException e) {
                throw Messages.about(parts.get(i).input(), e);
            }
        }
    }

    private void read(int index, Filter filter, FeatureTest wanted, FeatureVisitor visitor) throws IOException {
        Part part = parts.get(index);
        long before = count;
        // Counting a filtered layer would read it twice.
        double total = filter == Filter.INCLUDE ? part.layer().size() : -1;
        part.layer().read(filter, feature -> {
            if (count++ % 4096 == 0) {
                progress.report(name(), total > 0 ? (index + (count - before) / total) / parts.size() : Double.NaN);
            }
            SimpleFeature finished = part.mover() == null && parts.size() == 1 ? feature : finished(feature, part);
            try {
                if (wanted.passes(finished)) {
                    visitor.visit(finished);
                } else {
                    count--;
                }
            } catch (IOException e) {
                throw new OutputFailure(e);
            }
        });
    }

    private SimpleFeature finished(SimpleFeature feature, Part part) throws IOException {
        Object[] values = feature.getAttributes().toArray();
        try {
            if (part.mover() != null) {
                part.mover().move(values);
            }
        } catch (IOException e) {
            throw Messages.about(part.input() + ": " + feature.getID(), e);
        }
        return new SimpleFeatureImpl(
                values,
                type,
                parts.size() == 1 ? feature.getIdentifier() : new FeatureIdImpl(name() + "." + count),
                false);
    }
}
