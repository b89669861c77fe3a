package org.gtsurvey.leveller.terrain;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.parameter.DefaultParameterDescriptor;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.grid.GdalSidecar;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.SampleMeaning;
import org.gtsurvey.grid.coverage.GridParameters;
import org.gtsurvey.grid.coverage.GridSource;
import org.gtsurvey.leveller.clipboard.SystemClipboard;
import org.gtsurvey.leveller.format.Encoding;
import org.gtsurvey.leveller.format.Measure;
import org.gtsurvey.leveller.format.Placement;
import org.gtsurvey.leveller.format.Terrain;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.report.Warnings;

/** A heightfield's tags, placed in its CRS. */
public final class TerrainSource implements GridSource {
    public static final ParameterDescriptor<String> ALPHA = new DefaultParameterDescriptor<>(
            "alpha",
            String.class,
            Stream.of(AlphaMeaning.values()).map(Object::toString).toArray(String[]::new),
            AlphaMeaning.AUTO.toString());
    public static final ParameterDescriptor<Boolean> SIGN_MAGNITUDE =
            new DefaultParameterDescriptor<>("signMagnitude", Boolean.class, null, false);

    public static final ParameterDescriptor<String> NO_DATA =
            new DefaultParameterDescriptor<>(SampleMeaning.NO_DATA, String.class, null, null);

    private record Reading(AlphaMeaning alpha, boolean signMagnitude, double noData) {}

    private final TerrainBytes storage;
    private final Terrain terrain;
    private final CoordinateReferenceSystem crs;
    private final Lattice lattice;
    private final GdalSidecar sidecar;
    private final Map<Reading, TerrainField> fields = new ConcurrentHashMap<>();

    /** Reads the tags of a file, a byte array, an InputStream, or the text {@code clipboard:}. */
    public TerrainSource(Object source, CrsChoice choice, Warnings warnings) throws IOException {
        this.storage = TerrainBytes.of(source);
        this.terrain = storage.use(bytes -> Terrain.read(bytes, warnings));
        Placement at = terrain.placement();
        this.sidecar = GdalSidecar.of(SystemClipboard.isNamedBy(source) ? null : FileLocations.toPath(source));
        this.crs = choice.choose(StatedCrs.text(at.wkt()));
        double factor = toCrsUnits(at.unit(), warnings);
        int width = terrain.samples().width();
        int height = terrain.samples().height();
        this.lattice = Lattice.checked(
                width,
                height,
                factor * (Math.min(at.x(), at.x() + (width - 1) * at.stepX()) - Math.abs(at.stepX()) / 2),
                factor * (Math.max(at.y(), at.y() + (height - 1) * at.stepY()) + Math.abs(at.stepY()) / 2),
                factor * Math.abs(at.stepX()),
                factor * Math.abs(at.stepY()));
    }

    @Override
    public boolean isInMemory() {
        return storage.isInMemory();
    }

    private double toCrsUnits(Measure unit, Warnings warnings) {
        if (!CrsProperties.isOnEarth(crs) || (Double.isNaN(unit.metres()) && Double.isNaN(unit.degrees()))) {
            return 1;
        }
        double factor = crs instanceof GeographicCRS
                ? unit.degrees() / CrsProperties.degreesPerUnit(crs)
                : unit.metres() / CrsProperties.metresPerUnit(crs);
        if (Double.isNaN(factor)) {
            warnings.add("the ground unit " + unit.id() + " does not suit "
                    + crs.getName().getCode() + ", and was ignored");
        }
        return Double.isNaN(factor) || Math.abs(factor - 1) < 1e-12 ? 1 : factor;
    }

    @Override
    public Heightfield field(GridParameters parameters) throws IOException {
        AlphaMeaning alpha = parameters.choice(ALPHA, List.of(AlphaMeaning.values()));
        boolean signMagnitude =
                parameters.choice(SIGN_MAGNITUDE, List.of(false, true)) && terrain.kind() == Terrain.Kind.BLOCK;
        double groundUnit = CrsProperties.isOnEarth(crs)
                ? Double.NaN
                : terrain.placement().unit().metres();
        double own = terrain.voidBits().isPresent()
                ? terrain.samples().encoding().value(terrain.voidBits().getAsLong(), signMagnitude)
                : Double.NaN;
        double noData = sidecar.over(SampleMeaning.PLAIN.withNoData(own))
                .overriddenBy(parameters.text(NO_DATA))
                .noData();
        return fields.computeIfAbsent(
                new Reading(alpha, signMagnitude, noData),
                key -> new TerrainField(
                        storage, terrain, lattice, groundUnit, new AlphaRule(alpha, terrain), signMagnitude, noData));
    }

    @Override
    public CoordinateReferenceSystem crs() {
        return crs;
    }

    @Override
    public Map<String, Object> facts() {
        Encoding encoding = terrain.samples().encoding();
        String kind = encoding.signed() ? "int" : "uint";
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("container", terrain.container());
        facts.put(
                "samples",
                (encoding.floating() ? "float" : kind)
                        + encoding.depth()
                        + (encoding.fraction() > 0 ? " / 2^" + encoding.fraction() : ""));
        facts.put("scale", terrain.scale());
        facts.put("offset", terrain.offset());
        if (!terrain.placement().unit().id().isEmpty()) {
            facts.put("ground_unit", terrain.placement().unit().id());
        }
        facts.put("alpha", terrain.mask() != null);
        return facts;
    }
}
