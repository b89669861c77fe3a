package org.gtsurvey.twelved.export;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.locationtech.jts.geom.Geometry;

/** Gives each later piece of a split line the start chainage that its measures (M) show. A GIS copies the column to every piece. */
final class SplitChainages {
    private SplitChainages() {}

    /** The rows of one string. A piece whose {@code chainage} was edited keeps that. */
    static List<ExportRow> fromMeasures(List<ExportRow> rows) {
        List<ExportRow> measured = rows.stream()
                .filter(row -> !Double.isNaN(lowestMeasure(row)))
                .sorted(Comparator.comparingDouble(SplitChainages::lowestMeasure))
                .toList();
        Map<String, ExportRow> firstOfPart = new HashMap<>();
        measured.forEach(row -> firstOfPart.putIfAbsent(row.text("part"), row));
        return rows.stream()
                .map(row -> {
                    ExportRow first = firstOfPart.getOrDefault(row.text("part"), row);
                    return lowestMeasure(row) > lowestMeasure(first)
                                    && row.text("chainage").equals(first.text("chainage"))
                            ? startingAtMeasure(row, measured.get(0))
                            : row;
                })
                .toList();
    }

    /** NaN unless the row is a line with measures and a column for its chainage. */
    private static double lowestMeasure(ExportRow row) {
        if (row.layer() != ArchiveRole.LINES || row.feature().getType().indexOf("chainage") < 0) {
            return Double.NaN;
        }
        Geometry line = row.parts().get(0);
        return Math.min(LineDetail.measure(line, 0), LineDetail.measure(line, line.getNumPoints() - 1));
    }

    /** A start chainage that was changed for the whole string moves every piece alike. */
    private static ExportRow startingAtMeasure(ExportRow row, ExportRow start) {
        double own = row.number("chainage");
        SimpleFeature changed = SimpleFeatureBuilder.copy(row.feature());
        changed.setAttribute("chainage", (Double.isNaN(own) ? 0 : own) + lowestMeasure(row) - lowestMeasure(start));
        return new ExportRow(row.columns(), changed, row.parts());
    }
}
