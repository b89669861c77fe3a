package org.gtsurvey.layer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.OptionalLong;
import org.geotools.api.filter.Filter;
import org.gtsurvey.support.report.Messages;

/** Features that put their input's name on a failure to read them, and leave the failures of their visitor alone. */
record InputFeatures(String input, Features source) implements Features {
    /** Carries a failure of the visitor past the input's reader. */
    private static final class VisitorFailure extends UncheckedIOException {
        private static final long serialVersionUID = 1;

        VisitorFailure(IOException cause) {
            super(cause);
        }
    }

    @Override
    public void forEach(FeatureVisitor visitor) throws IOException {
        forEach(Filter.INCLUDE, visitor);
    }

    @Override
    public void forEach(Filter filter, FeatureVisitor visitor) throws IOException {
        try {
            source.forEach(filter, feature -> {
                try {
                    visitor.visit(feature);
                } catch (IOException e) {
                    throw new VisitorFailure(e);
                }
            });
        } catch (VisitorFailure e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (IOException e) {
            throw Messages.about(input, e);
        }
    }

    @Override
    public OptionalLong count() throws IOException {
        try {
            return source.count();
        } catch (IOException e) {
            throw Messages.about(input, e);
        }
    }
}
