package org.gtsurvey.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.layer.merge.JoinKeys;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.lazy.LazyLists;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Merges parsed files into one dataset. Its rows are views of theirs, so that one index serves them all. */
final class FolderDataset {
    private record Part(MovedLayer layer, MergedSchema.Origin origin) {}

    private record Row(Part part, MergedSchema.Copier copier, int index) {}

    /** In the grid's units. Placed data this near the origin shows that the origin is a real place, as on a site's own grid. */
    private static final double NEAR_ORIGIN = 50_000;

    private final CoordinateReferenceSystem crs;
    private final Map<String, IssuedNumbers> ids;
    private final Warnings warnings;
    private final Map<CoordinateReferenceSystem, MathTransform> transforms = new HashMap<>();

    /** The ids are by layer. They are added to, and must be kept for the folder's next merge. */
    FolderDataset(CoordinateReferenceSystem crs, Map<String, IssuedNumbers> ids, Warnings warnings) {
        this.crs = crs;
        this.ids = ids;
        this.warnings = warnings;
    }

    /** The files are by their labels, in order. */
    Dataset of(String title, Map<String, PublishedFile> files) {
        Map<String, List<Part>> parts = new LinkedHashMap<>();
        List<String> served = new ArrayList<>();
        JoinKeys keys = new JoinKeys();
        boolean leaveOutLocal =
                files.values().stream().anyMatch(PublishedFile::seemsLocal) && arePlacedFarFromOrigin(files.values());
        files.forEach((label, file) -> {
            try {
                if (leaveOutLocal && file.seemsLocal()) {
                    throw new IOException("it states no CRS and lies at the origin of " + CrsProperties.label(crs)
                            + ", far from the other files, so it is taken to be in local coordinates;"
                            + " if it belongs there, put a .prj beside it");
                }
                MathTransform transform = transform(file);
                Map<PublishedLayer, MovedLayer> moved = new LinkedHashMap<>();
                for (PublishedLayer layer : file.layers().values()) {
                    moved.put(layer, new MovedLayer(layer, crs, transform));
                }
                Map<String, Integer> offsets = keys.next(file.highestKeys());
                moved.forEach((layer, rows) -> parts.computeIfAbsent(
                                layer.name().getLocalPart(), unused -> new ArrayList<>())
                        .add(new Part(rows, new MergedSchema.Origin(label, layer.schema(), offsets, valuesOf(layer)))));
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

    /** Whether some files have a true place, and none of those is near the origin of the folder's grid. */
    private boolean arePlacedFarFromOrigin(Collection<PublishedFile> files) {
        List<Envelope> places = files.stream()
                .filter(file -> !file.seemsLocal())
                .flatMap(file -> place(file).stream())
                .toList();
        return !places.isEmpty()
                && (crs instanceof GeographicCRS
                        || places.stream().noneMatch(place -> PublishedFile.liesWithin(NEAR_ORIGIN, place)));
    }

    /** Where a file's first layer lies in the folder's CRS; empty if it has no rows or cannot be moved there. */
    private Optional<Envelope> place(PublishedFile file) {
        Envelope own = file.layers().values().stream()
                .findFirst()
                .map(PublishedLayer::bounds)
                .orElseGet(Envelope::new);
        try {
            return Optional.of(Reprojection.apply(transform(file), Geometries.FACTORY.toGeometry(own))
                            .getEnvelopeInternal())
                    .filter(place -> !place.isNull());
        } catch (IOException reportedWhenItIsLeftOut) {
            return Optional.empty();
        }
    }

    /** Whether any file of the merge is in another system than the folder's. */
    boolean hasMovedFiles() {
        return !transforms.values().stream().allMatch(MathTransform::isIdentity);
    }

    private static MergedSchema.ColumnValues valuesOf(PublishedLayer layer) {
        return (column, visitor) -> {
            int index = layer.schema().indexOf(column);
            for (int row = 0; row < layer.size(); row++) {
                visitor.accept(layer.values(row)[index]);
            }
        };
    }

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
        return transform;
    }

    private LayerTable<Row> layer(String name, List<Part> parts) {
        MergedSchema schema = new MergedSchema(parts.stream().map(Part::origin).toList());
        List<Row> firsts = parts.stream()
                .map(part -> new Row(part, schema.copier(part.origin()), 0))
                .toList();
        List<Row> rows = LazyLists.parts(
                firsts,
                first -> first.part().layer().size(),
                (first, index) -> new Row(first.part(), first.copier(), index));
        Map<String, Integer> sizes = new LinkedHashMap<>();
        parts.forEach(part -> sizes.put(part.origin().label(), part.layer().size()));
        LayerTable<Row> layer = LayerTable.of(
                name,
                schema.geometryType().asSubclass(Geometry.class),
                rows,
                row -> row.part().layer().geometry(row.index()));
        return layer.columns(schema.columns(), (row, values, first) -> {
                    @Nullable Object[] own = row.part().layer().attributes(row.index());
                    row.copier().copy(index -> own[index], values, first);
                })
                .numbered(
                        ids.computeIfAbsent(name, unused -> new IssuedNumbers()).number(sizes))
                .userData(schema.userData());
    }
}
