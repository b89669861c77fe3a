package org.gtsurvey.twelved.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.Archive;
import org.gtsurvey.twelved.format.ArchiveReader;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.layers.ArchiveLayers;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.gtsurvey.twelved.strings.DrawingRules;
import org.gtsurvey.twelved.strings.PointStrings;
import org.gtsurvey.twelved.strings.SortedElements;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads the text of a string into rows, with the reader and the layers that read a file. */
final class ReadBack {
    /** The reader's default for the gap between a chord and its curve. */
    static final double TOLERANCE = 0.001;

    /** Points at chainages follow from their alignment, so as few as possible are made. */
    private static final double INTERVAL = 1e12;

    private ReadBack() {}

    static List<Row> rows(WrittenText written, PointStrings pointStrings) throws IOException {
        Warnings ignored = new Warnings();
        Archive archive = new ArchiveReader(null, false, model -> true, ignored).read(written.text());
        Map<String, Values> models = new HashMap<>(archive.models());
        models.replaceAll(
                (name, own) -> own.size() > 0 ? own : written.earlierModels().apply(name));
        SortedElements sorted =
                new SortedElements(new DrawingRules(TOLERANCE, INTERVAL, pointStrings, ignored), models);
        for (StringElement string : archive.strings()) {
            sorted.add(string);
        }
        List<Row> rows = new ArrayList<>();
        for (LayerTable<?> layer : ArchiveLayers.withDrainageArcs(sorted, "")) {
            for (int i = 0; i < layer.rows().size(); i++) {
                List<@Nullable Object> values = Arrays.asList(layer.values(i));
                rows.addAll(Row.of(
                        layer.name(),
                        (ArchiveRole) layer.role(),
                        Geometries.parts((Geometry) values.get(0)),
                        layer.columns(),
                        values.subList(1, values.size())));
            }
        }
        return rows;
    }
}
