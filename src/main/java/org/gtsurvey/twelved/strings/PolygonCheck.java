package org.gtsurvey.twelved.strings;

import java.util.List;
import java.util.Optional;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.lazy.LazyLists;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Decides whether a closed string can be a polygon. */
public final class PolygonCheck {
    /** JTS tests each pair of segments whose boxes meet. A real outline has a few for each segment. */
    private static final int MAX_NEIGHBOURS = 250;

    private PolygonCheck() {}

    /** Why a run of x, y, z that ends at its start is no polygon; empty if it is one. */
    public static Optional<String> fault(double[] xyz) {
        if (xyz.length > 3 * MAX_NEIGHBOURS && isTangled(xyz)) {
            return Optional.of("is too tangled to check");
        }
        return xyz.length >= 12 && Geometries.polygon(xyz).isValid()
                ? Optional.empty()
                : Optional.of("makes no valid polygon");
    }

    private static boolean isTangled(double[] xyz) {
        List<Envelope> boxes = LazyLists.of(
                xyz.length / 3 - 1, i -> new Envelope(xyz[3 * i], xyz[3 * i + 3], xyz[3 * i + 1], xyz[3 * i + 4]));
        HPRtree tree = new HPRtree();
        boxes.forEach(box -> tree.insert(box, true));
        long allowed = (long) MAX_NEIGHBOURS * boxes.size();
        for (int i = 0; i < boxes.size() && allowed >= 0; i++) {
            allowed -= tree.query(boxes.get(i)).size();
        }
        return allowed < 0;
    }
}
