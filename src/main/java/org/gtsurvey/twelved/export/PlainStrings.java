package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gtsurvey.layer.Role;
import org.gtsurvey.support.geometry.LineDetail;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Writes a feature that stands on its own: a super string for each of its points, lines and rings. */
final class PlainStrings {
    private PlainStrings() {}

    static void write(ExportRow row, ElementOutput output) throws IOException {
        if (row.layer() == Role.FOREIGN && row.parts().stream().anyMatch(LineDetail::hasMeasures)) {
            output.warnings.accept("measures (M) were left out", row.id());
        }
        for (DrawnLine run : runs(row, output)) {
            StringDraft draft = new StringDraft(row, row.attributes());
            draft.add(run.points().toArray(Coordinate[]::new), run.isRing());
            draft.arcs.putAll(run.arcs());
            new DraftWriter(draft, output).write();
        }
    }

    /** The points, lines and rings of a row. Having more than one is reported, as a string holds only one. */
    static List<DrawnLine> runs(ExportRow row, ElementOutput output) {
        if (row.parts().size() > 1) {
            output.warnings.accept("the parts of a feature were written as separate strings", row.id());
        }
        List<DrawnLine> runs = new ArrayList<>();
        for (Geometry part : row.parts()) {
            runs.add(DrawnLine.of(part));
            for (int i = 0; part instanceof Polygon polygon && i < polygon.getNumInteriorRing(); i++) {
                output.warnings.accept("a polygon's hole was written as a separate string", row.id());
                runs.add(DrawnLine.ring(polygon.getInteriorRingN(i)));
            }
        }
        return runs;
    }
}
