package org.gtsurvey.crs.shift;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.report.Messages;

/** The NTv2 files in a folder, found by EPSG's names for them whatever their case and punctuation. */
public final class ShiftGrids {
    public static final ShiftGrids NONE = new ShiftGrids(Map.of());

    /** EPSG lists these grids, and their agencies publish the ones that run the other way. */
    private static final Map<String, String> REVERSED_TWINS = Map.of(key("rgf93_ntf.gsb"), key("ntf_r93.gsb"));

    private final Map<String, Path> files;
    private final Map<Path, Ntv2Grid> opened = new HashMap<>();

    private ShiftGrids(Map<String, Path> files) {
        this.files = files;
    }

    public static ShiftGrids in(Path folder) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return new ShiftGrids(
                    all.filter(file -> FileLocations.extension(file).equals(".gsb"))
                            .sorted()
                            .collect(Collectors.toMap(
                                    file -> key(FileLocations.name(file)), file -> file, (first, second) -> first)));
        }
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll(".*[/\\\\]|\\.gsb$|[^a-z0-9]", "");
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    /** Whether the folder holds the named grid, or its twin that runs the other way. */
    public boolean has(String name) {
        return files.containsKey(key(name)) || files.containsKey(REVERSED_TWINS.getOrDefault(key(name), ""));
    }

    /** The shift of a grid that {@link #has} found. */
    synchronized MathTransform open(String name) throws IOException, TransformException {
        boolean twin = !files.containsKey(key(name));
        Path file = Objects.requireNonNull(files.get(twin ? REVERSED_TWINS.get(key(name)) : key(name)));
        Ntv2Grid grid = opened.get(file);
        if (grid == null) {
            try {
                grid = new Ntv2Grid(file);
            } catch (IOException e) {
                throw Messages.about(file, e);
            }
            opened.put(file, grid);
        }
        return twin ? grid.transform().inverse() : grid.transform();
    }
}
