package org.gtsurvey.crs.move;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.crs.shift.DatumShifts;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** The transforms that were used last. Building one takes milliseconds, and a server asks for the same few all day. */
final class KeptTransforms {
    static final int CAPACITY = 64;

    /** Builds a transform that is not among those kept. */
    interface Builder {
        MathTransform build(Warnings warnings) throws IOException;
    }

    /** Systems are matched by identity. That is quick, hosts keep their systems, and no difference can be overlooked. */
    private record Pair(CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Pair pair && pair.source == source && pair.target == target;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(source) + System.identityHashCode(target);
        }
    }

    private record Kept(MathTransform transform, Warnings ofBuilding) {}

    private final Map<Pair, Kept> kept = Collections.synchronizedMap(new LinkedHashMap<>(CAPACITY, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Pair, Kept> eldest) {
            return size() > CAPACITY;
        }
    });

    /** The caller gets the warnings that a new transform would give: those of building it, and those of its own points. */
    MathTransform get(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, Warnings warnings, Builder builder)
            throws IOException {
        Pair pair = new Pair(source, target);
        Kept known = kept.get(pair);
        if (known == null) {
            Warnings ofBuilding = new Warnings();
            known = new Kept(builder.build(ofBuilding), ofBuilding);
            kept.put(pair, known);
        }
        warnings.addPass(known.ofBuilding());
        return DatumShifts.reportingTo(warnings, known.transform());
    }
}
