package org.gtsurvey.layer;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.locationtech.jts.geom.Coordinate;

/** How far the tops of a layer's features lie above their lines: the crown of a pipe, or the ceiling of a passage. */
public interface Top {
    /** The top of a feature that has no size is its own line. */
    Top LINE = (feature, vertices, doubts) -> Rise.even(0, vertices);

    /** The top of somebody else's layer is its line. A column that looks like a size is reported, as its unit and meaning are not known. */
    static Top ofUnknown(SimpleFeatureType type) {
        Optional<String> size = Schemas.columns(type).stream()
                .map(Column::name)
                .filter(name -> name.matches("(?i)diam(eter)?|culvert_he(ight)?|dist_up|ceiling"))
                .findFirst();
        return (feature, vertices, doubts) -> {
            size.ifPresent(name -> doubts.accept("the column " + name
                    + " is not that of a whole layer of ours, so cover was measured without it and may be less"));
            return Rise.even(0, vertices);
        };
    }

    /** The height of the top above the start and the end of one chord, in the layer's unit of height. */
    record Rise(double start, double end) {
        /** One rise for all the chords between some vertices. */
        public static List<Rise> even(double rise, Coordinate[] vertices) {
            return Collections.nCopies(vertices.length - 1, new Rise(rise, rise));
        }
    }

    /**
     * The rise over each chord of one of a feature's lines or rings.
     *
     * @param vertices at least two; a point is given twice
     * @param doubts takes a warning about the feature, where its top had to be assumed
     */
    List<Rise> above(SimpleFeature feature, Coordinate[] vertices, Consumer<String> doubts) throws IOException;
}
