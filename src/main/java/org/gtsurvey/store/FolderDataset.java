package org.gtsurvey.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.layer.FeatureMover;
import org.gtsurvey.layer.merge.JoinKeys;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.lazy.LazyLists;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Merges parsed files into one dataset. Its rows are views of theirs, so that one index serves them all. */
final class FolderDataset {
    private record Part(
            PublishedLayer layer, MergedSchema.Origin origin, MathTransform transform, FeatureMover mover) {}

    private record Row(Part part, MergedSchema.Copier copier, int index) {}

    private final CoordinateReferenceSystem crs;
    private final Warnings warnings;
    private final Map<CoordinateReferenceSystem, MathTransform> transforms = new HashMap<>();

    FolderDataset(CoordinateReferenceSystem crs, Warnings warnings) {
        this.crs = crs;
        this.warnings = warnings;
    }

    /** The files are by their labels, in order. */
    Dataset of(String title, Map<String, PublishedFile> files) {
        Map<String, List<Part>> parts = new LinkedHashMap<>();
        List<String> served = new ArrayList<>();
        JoinKeys keys = new JoinKeys();
        files.forEach((label, file) -> {
            try {
                MathTransform transform = transform(file);
                Map<String, Integer> offsets = keys.next(file.highestKeys());
                file.layers()
                        .forEach((name, layer) -> parts.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(new Part(
                                        layer,
                                        new MergedSchema.Origin(label, layer.schema(), offsets, valuesOf(layer)),
                                        transform,
                                        new FeatureMover(
                                                layer.schema(), file.dataset().crs(), crs, transform))));
                served.add(label);
            } catch (IOException e) {
                warnings.add(label + " was left out: " + Messages.cause(e));
            }
        });
        served.forEach(label ->
                warnings.addAll(Objects.requireNonNull(files.get(label)).warnings(), label));
        List<LayerTable<?>> layers = parts.entrySet().stream()
                .<LayerTable<?>>map(layer -> layer(layer.getKey(), layer.getValue()))
                .toList();
        return new Dataset(title, layers, crs, () -> Map.of("files", List.copyOf(served)), Map.of());
    }

    private static MergedSchema.ColumnValues valuesOf(PublishedLayer layer) {
        return (column, visitor) -> {
            int index = layer.schema().indexOf(column);
            for (int row = 0; row < layer.size(); row++) {
                visitor.accept(layer.values(row)[index]);
            }
        };
    }

    /** A file that would fail halfway through a request is refused now. */
    private MathTransform transform(PublishedFile file) throws IOException {
        CoordinateReferenceSystem own = file.dataset().crs();
        if (CrsProperties.isOnEarth(crs) && !CrsProperties.isOnEarth(own)) {
            throw new IOException("it has no CRS, and others have; put a .prj beside it");
        }
        MathTransform transform = transforms.get(own);
        if (transform == null) {
            transform = Reprojection.between(own, crs, warnings);
            transforms.put(own, transform);
        }
        for (PublishedLayer layer : transform.isIdentity()
                ? List.<PublishedLayer>of()
                : file.layers().values()) {
            Reprojection.apply(transform, Geometries.FACTORY.toGeometry(layer.bounds()));
        }
        return transform;
    }

    private static LayerTable<Row> layer(String name, List<Part> parts) {
        MergedSchema schema = new MergedSchema(parts.stream().map(Part::origin).toList());
        List<Row> firsts = parts.stream()
                .map(part -> new Row(part, schema.copier(part.origin()), 0))
                .toList();
        List<Row> rows = LazyLists.parts(
                firsts,
                first -> first.part().layer().size(),
                (first, index) -> new Row(first.part(), first.copier(), index));
        LayerTable<Row> layer =
                LayerTable.of(name, schema.geometryType().asSubclass(Geometry.class), rows, FolderDataset::geometry);
        return layer.columns(schema.columns(), (row, values, first) -> {
                    @Nullable Object[] own = row.part().layer().values(row.index());
                    move(row, own);
                    row.copier().copy(index -> own[index], values, first);
                })
                .userData(schema.userData());
    }

    private static Geometry geometry(Row row) {
        Geometry own = row.part().layer().geometry(row.index());
        try {
            return row.part().transform().isIdentity()
                    ? own
                    : Reprojection.apply(row.part().transform(), own);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void move(Row row, @Nullable Object[] values) {
        try {
            if (!row.part().transform().isIdentity()) {
                row.part().mover().turnDirections(values);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
