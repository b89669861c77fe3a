package org.gtsurvey.convert.features;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gtsurvey.convert.heights.Ground;
import org.gtsurvey.convert.heights.HeightChange;
import org.gtsurvey.convert.heights.Surface;
import org.gtsurvey.crs.GivenCrs;
import org.gtsurvey.crs.TargetSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.text.VerticalSystem;
import org.gtsurvey.grid.Clearance;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.RowWarnings;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;

/**
 * What is done to the heights of each layer before it is filtered: they are set from attributes, their cover is measured, and then they are filled in or dropped.
 *
 * @param formula gives the heights of the layers that have its attributes
 * @param change what is to become of them
 * @param surface the ground, if one was named
 * @param givenCrs where the user says that the input lies, which may name the unit of its heights
 * @param target where it goes; heights that are made for flat features are in the unit of that system
 */
public record FeatureHeights(
        Optional<Formula> formula,
        HeightChange change,
        Optional<Surface> surface,
        Optional<GivenCrs> givenCrs,
        TargetSystem target) {
    /** These steps for features that will not be written, so that no warning is given of them. */
    FeatureHeights unreported() {
        return new FeatureHeights(formula, change, surface.map(Surface::unreported), givenCrs, target);
    }

    /** The companions are the layers of all the inputs, among which a layer's role may find the sizes of its features. */
    Layer apply(Layer layer, List<Layer> companions, Warnings warnings) {
        if (!layer.isSpatial()) {
            return layer;
        }
        UnaryOperator<Layer> level =
                each -> formula.filter(height -> height.missingIn(each).isEmpty())
                        .map(height -> HeightSteps.levelled(each, height, new RowWarnings(warnings)))
                        .orElse(each);
        UnaryOperator<Layer> cover = each -> surface.isPresent()
                ? HeightSteps.withCover(
                        each,
                        new CoverGauge(
                                each,
                                LayerMerger.ofSameSource(layer, companions),
                                groundOver(layer, warnings),
                                new RowWarnings(warnings)),
                        warnings)
                : each;
        // Cover is that of the new heights, unless they are made from it.
        boolean fromCover = formula.stream()
                .flatMap(height -> height.columns().stream())
                .anyMatch(HeightSteps.COVER::equalsIgnoreCase);
        Layer covered = fromCover ? level.apply(cover.apply(layer)) : cover.apply(level.apply(layer));
        if (change instanceof HeightChange.Fill fill) {
            return HeightSteps.filled(covered, Ground.level(fill.height()));
        }
        if (change instanceof HeightChange.Drape) {
            return HeightSteps.filled(covered, groundUnder(layer, warnings));
        }
        return change instanceof HeightChange.Drop ? HeightSteps.flat(covered) : covered;
    }

    /** It is found on first use, so that a layer which is left out need not suit the surface. */
    private Ground groundUnder(Layer layer, Warnings warnings) {
        return new Ground() {
            private @Nullable Ground found;

            @Override
            public double[] at(double[] points) throws IOException {
                if (found == null) {
                    found = surface.orElseThrow()
                            .under(layer.origin(), layer.crs(), heightUnit(layer, warnings), warnings);
                }
                return found.at(points);
            }
        };
    }

    private Surface.Overhead groundOver(Layer layer, Warnings warnings) {
        return new Surface.Overhead() {
            private Surface.@Nullable Overhead found;

            @Override
            public Clearance over(LineSegment line) throws IOException {
                if (found == null) {
                    found = surface.orElseThrow()
                            .over(layer.origin(), layer.crs(), heightUnit(layer, warnings), warnings);
                }
                return found.over(line);
            }
        };
    }

    /** In metres; NaN if nothing says. */
    private double heightUnit(Layer layer, Warnings warnings) throws IOException {
        if (layer.heightUnit().isPresent()) {
            return layer.heightUnit().getAsDouble();
        }
        return !layer.hasZ() && formula.isEmpty() && target.asked().isPresent()
                ? CrsProperties.metresPerUnit(target.of(layer.origin(), layer.crs()))
                : givenCrs.map(given -> VerticalSystem.unit(given.text(), warnings))
                        .orElse(Double.NaN);
    }
}
