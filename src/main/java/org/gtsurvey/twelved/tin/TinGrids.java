package org.gtsurvey.twelved.tin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.coverage.GridParameters;
import org.gtsurvey.grid.coverage.GridSource;
import org.gtsurvey.support.lazy.LazyValue;
import org.gtsurvey.support.parameters.ParameterValues;
import org.gtsurvey.support.report.WarningKind;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.Archive;
import org.gtsurvey.twelved.format.ArchiveReader;
import org.gtsurvey.twelved.format.TinType;
import org.locationtech.jts.geom.Envelope;

/** The tins of one archive, any of which can be read as a grid of any cell size. */
public final class TinGrids implements GridSource {
    public static final ParameterDescriptor<String> TIN =
            new DefaultParameterDescriptor<>("tin", String.class, null, null);
    public static final ParameterDescriptor<Double> CELL_SIZE = new DefaultParameterDescriptor<>(
            Map.of("name", "cellSize"), Double.class, null, null, 1e-9, null, null, false);

    /** The default grid has no more cells than this along a side. */
    private static final double USUAL_SIDE = 8192;

    private final CoordinateReferenceSystem crs;
    private final Map<String, Supplier<TinIndex>> indexes = new LinkedHashMap<>();
    private final List<String> names = new ArrayList<>();
    private final String usual;

    public TinGrids(Path file, CoordinateReferenceSystem crs, Warnings warnings) throws IOException {
        this.crs = crs;
        Archive archive = new ArchiveReader(null, false, model -> false, warnings).read(file);
        List<TinSurface> surfaces = TinSurface.all(archive.tins(), warnings).stream()
                .filter(surface -> !surface.members().isEmpty() && surface.tin().type() != TinType.TRIMESH)
                .toList();
        if (surfaces.isEmpty()) {
            throw new IOException("has no tin to make a grid of");
        }
        for (TinSurface surface : surfaces) {
            names.add(surface.tin().name());
            indexes.putIfAbsent(
                    surface.tin().name().toLowerCase(Locale.ROOT), LazyValue.of(() -> new TinIndex(surface.members())));
        }
        usual = surfaces.stream()
                .filter(surface -> !surface.tin().members().isEmpty())
                .findFirst()
                .orElseGet(() -> Collections.max(
                        surfaces,
                        Comparator.comparingInt(surface -> surface.tin().size())))
                .tin()
                .name();
        if (names.size() > 1) {
            warnings.add(
                    new WarningKind.DefaultTaken(TIN.getName().getCode()),
                    "the file has " + names.size() + " tins; \"" + usual
                            + "\" is read unless the tin parameter names another");
        }
    }

    @Override
    public Heightfield field(GridParameters parameters) throws IOException {
        String name = parameters.text(TIN).orElse(usual);
        Supplier<TinIndex> found = indexes.get(name.toLowerCase(Locale.ROOT));
        if (found == null) {
            throw new IOException("has no tin \"" + name + "\"; it has " + String.join(", ", names));
        }
        TinIndex index = found.get();
        Optional<String> given = parameters.text(CELL_SIZE);
        double size = given.isPresent() ? ParameterValues.number("cellSize", given.get(), 1e-9) : usualCellSize(index);
        // Cell edges fall on multiples of the size, so that grids of different tins line up.
        Envelope bounds = index.bounds();
        double west = Math.floor(bounds.getMinX() / size);
        double north = Math.ceil(bounds.getMaxY() / size);
        Lattice lattice = Lattice.checked(
                Math.max(1, Math.ceil(bounds.getMaxX() / size) - west),
                Math.max(1, north - Math.floor(bounds.getMinY() / size)),
                west * size,
                north * size,
                size,
                size);
        return new TinField(index, lattice);
    }

    private static double usualCellSize(TinIndex index) {
        double wanted =
                Math.max(Math.sqrt(2 * index.medianArea()) / 2, index.bounds().getDiameter() / USUAL_SIDE * 2.5);
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(wanted, 1e-6))));
        return power * (wanted >= 5 * power ? 5 : wanted >= 2 * power ? 2 : 1);
    }

    @Override
    public CoordinateReferenceSystem crs() {
        return crs;
    }

    @Override
    public Map<String, Object> facts() {
        return Map.of("tins", List.copyOf(names));
    }
}
