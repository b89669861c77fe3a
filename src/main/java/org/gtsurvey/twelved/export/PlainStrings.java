package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.List;
import org.gtsurvey.support.geometry.Geometries;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Writes a feature that stands on its own: a super string for each of its points, lines and rings. */
final class PlainStrings {
    private PlainStrings() {}

    static void write(ExportRow row, ElementOutput output) throws IOException {

        if (row.parts().size() > 1) {
            output.warnings.accept("the parts of a feature were written as separate strings", row.id());
        }
        for (Geometry part : row.parts()) {
            List<? extends Geometry> runs = part instanceof Polygon polygon ? Geometries.rings(polygon) : List.of(part);
            for (int i = 0; i < runs.size(); i++) {
                if (i > 0) {
                    output.warnings.accept("a polygon's hole was written as a separate string", row.id());
                }
                StringDraft draft = new StringDraft(row, row.attributes());
                draft.add(runs.get(i).getCoordinates(), part instanceof Polygon);
                for (GradedArc arc : GradedArc.of(runs.get(i))) {
                    draft.arcs.put(arc.first(), arc.arc());
                    draft.onArcs.set(arc.first() + 1, arc.last());
                }
                new DraftWriter(draft, output).write();
            }
        }
    }
}
