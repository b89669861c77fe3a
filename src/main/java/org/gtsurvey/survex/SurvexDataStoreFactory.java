package org.gtsurvey.survex;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.Internal;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.merge.MergedFiles;
import org.gtsurvey.store.Dataset;
import org.gtsurvey.store.FileRequest;
import org.gtsurvey.store.FileStoreFactory;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.lazy.LazyValue;
import org.gtsurvey.support.parameters.ParameterValues;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.export.CaveExport;
import org.gtsurvey.survex.export.CaveNotes;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.CaveReader;
import org.gtsurvey.survex.format.CaveWriter;
import org.gtsurvey.survex.format.Header;
import org.gtsurvey.survex.layers.CaveLayers;
import org.gtsurvey.survex.layers.CaveRole;
import org.gtsurvey.survex.layers.OmittedLegs;

/** Opens and creates Survex {@code .3d} files. {@code DataStoreFinder} and {@code FileDataStoreFinder} find it. */
public final class SurvexDataStoreFactory extends FileStoreFactory {

    /** {@code survey}: reads only the named survey and the surveys below it. Stations keep their full names. */
    public static final Param SURVEY =
            new Param("survey", String.class, "Read only this survey and those below it, such as cave.north", false);

    /** {@code anchor}, as {@code STATION,X,Y,Z}: moves the cave so that one station lies at a known place, in the system that {@code crs} names. */
    public static final Param ANCHOR = new Param(
            "anchor", String.class, "Where one station lies, in the system that crs names: STATION,X,Y,Z", false);

    /**
     * {@code omit}: any of {@code splay}, {@code duplicate} and {@code surface}, with commas between. It leaves out
     * those legs, and the stations that only they reach. Entrances and fixed points stay.
     */
    public static final Param OMIT = new Param(
            "omit",
            String.class,
            "Legs to leave out: any of splay, duplicate and surface, with commas between",
            false,
            null,
            Map.of(ParameterValues.ANY_OF, List.of(OmittedLegs.Kind.values())));

    /** {@code surveys}: true adds the layer {@code surveys}, which has a point with the length and depth of each survey. */
    public static final Param SURVEYS = new Param(
            "surveys", Boolean.class, "Add the layer surveys, with each survey's length and depth", false, false);

    /** Makes the factory. GeoTools calls this when it scans for plugins. */
    public SurvexDataStoreFactory() {
        super(List.of(".3d"), List.of(SURVEY, ANCHOR, OMIT, SURVEYS));
    }

    @Internal
    @Override
    protected List<CaveRole> roles() {
        return List.of(CaveRole.values());
    }

    /** {@return the name of this kind of store, {@code Survex}} */
    @Override
    public String getDisplayName() {
        return "Survex";
    }

    /** {@return one line that describes the format, for a host's list of stores} */
    @Override
    public String getDescription() {
        return "Survex cave survey (*.3d)";
    }

    @Override
    protected boolean isForeign(Path file) {
        try {
            return Files.isRegularFile(file) && !CaveReader.mayRead(file);
        } catch (IOException unreadable) {
            // Opening it will tell the user why.
            return false;
        }
    }

    @Internal
    @Override
    protected Dataset read(FileRequest request, Warnings warnings) throws IOException {
        String anchorText = request.optional(ANCHOR, String.class);
        Anchor anchor = anchorText == null ? null : Anchor.parse(anchorText);
        List<OmittedLegs.Kind> omitted = ParameterValues.chooseAny(
                OMIT.key,
                Objects.requireNonNullElse(request.optional(OMIT, String.class), ""),
                List.of(OmittedLegs.Kind.values()));
        Cave read = new CaveReader(request.charset(), request.lenient(), warnings).read(request.file());
        Header header = read.header();
        Anchor.Placed placed = anchor == null || (request.isMember() && !anchor.isMeantFor(read))
                ? new Anchor.Placed(read, crs(header, request, warnings))
                : anchor.place(read, statedGrid(header, request), request.namedCrs(header.crs(), warnings), warnings);
        // Legs are left out after the cave is placed, as the anchor may be a station on the surface.
        Cave kept = OmittedLegs.without(omitted, placed.cave(), warnings);
        CaveLayers layers = new CaveLayers(kept, request.optional(SURVEY, String.class), warnings);
        String title = header.title().isEmpty() ? FileLocations.stem(request.file()) : header.title();
        boolean upright = header.extended() && request.isFlat();
        Map<String, Object> notes = new HashMap<>(CaveNotes.of(read, title, upright));
        if (anchor != null && request.isMember()) {
            notes.put(MergedFiles.ANCHORING, anchor.anchoring(read, request.file()));
        }
        List<LayerTable<?>> tables = new ArrayList<>(layers.all(upright));
        if (request.get(SURVEYS, Boolean.class)) {
            tables.add(layers.surveys(upright));
        }
        return new Dataset(title, tables, placed.crs(), LazyValue.of(() -> layers.facts(title)), notes);
    }

    /** A sidecar may correct the system that a cave states. Beside a cave that states none, it only names the anchor's system. */
    private static CoordinateReferenceSystem statedGrid(Header header, FileRequest request) throws IOException {
        return header.crs().isBlank()
                ? CrsProperties.NONE
                : FileCrs.of(request.file(), StatedCrs.text(header.crs()), new Warnings());
    }

    private static CoordinateReferenceSystem crs(Header header, FileRequest request, Warnings warnings)
            throws IOException {
        CoordinateReferenceSystem crs = request.crs(header.crs(), warnings);
        if (header.extended()) {
            warnings.addMinor(
                    "this is an extended elevation, where x runs along the passage, so it has no CRS"
                            + (CrsProperties.isOnEarth(crs)
                                    ? "; " + crs.getName().getCode() + " was ignored"
                                    : ""),
                    "");
            return CrsProperties.NONE;
        }
        if (CrsProperties.isOnEarth(crs)
                && (CrsProperties.metresPerUnit(crs) != 1 || !CrsProperties.isEastNorth(crs))) {
            warnings.add("Survex adds legs as metres east and north, which "
                    + crs.getName().getCode() + " is not, so only the fixed points are in their true place");
        }
        return crs;
    }

    @Override
    protected void checkWritable(SimpleFeatureType type) throws IOException {
        CoordinateReferenceSystem crs = type.getCoordinateReferenceSystem();
        if (CrsProperties.isOnEarth(crs) && CrsProperties.metresPerUnit(crs) != 1) {
            String unit = Double.isNaN(CrsProperties.metresPerUnit(crs)) ? "degrees" : "another unit";
            throw new IOException("a .3d file holds centimetres, and "
                    + crs.getName().getCode() + " is in " + unit + "; reproject to a CRS in metres");
        }
    }

    @Override
    protected Map<String, Long> write(List<Layer> layers, FileRequest request, Warnings warnings) throws IOException {
        Path file = request.file();
        CaveExport export = new CaveExport(FileLocations.stem(file), layers, warnings);
        Cave cave = export.build();
        try (OutputStream out = Files.newOutputStream(file)) {
            CaveWriter.write(cave, out);
        }
        return export.counts();
    }
}
