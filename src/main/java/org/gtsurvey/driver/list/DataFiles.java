package org.gtsurvey.driver.list;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.FolderFiles;
import org.gtsurvey.support.files.TextFiles;
import org.gtsurvey.support.report.Messages;

/** Tells the data in a folder or a ZIP from its sidecars, documents and sources, so that none is left out in silence. */
public final class DataFiles {
    private static final int MAX_NAMED = 5;
    private static final Set<String> READ = new Drivers().extensions();

    /** Data that neither we nor GDAL's usual commands read. Therion's and Compass's models are exports of what a .3d holds. */
    private static final Set<String> OTHER_DATA = Set.of(".12dxml", ".12dxmlz", ".dwg", ".las", ".laz");

    private DataFiles() {}

    /** The names that are data, judged by the names alone. A format that is a folder of files is given once. */
    static List<String> among(List<String> names) {
        Set<String> all =
                names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        return names.stream()
                .map(name -> name.replaceFirst("(?is)(\\.gdb)/.*", "$1"))
                .distinct()
                .filter(name -> isData(name.toLowerCase(Locale.ROOT), all))
                .toList();
    }

    private static boolean isData(String name, Set<String> all) {
        String stem = OutsideFormat.stem(name);
        String extension = OutsideFormat.extension(name);
        return switch (extension) {
            case ".gz" -> isData(stem, all);
            case ".json" -> false;
            case ".dbf" -> !all.contains(stem + ".shp") && !stem.endsWith(".vat");
            // A .tab can be just the place of a grid.
            case ".tab" -> all.contains(stem + ".dat") || all.contains(stem + ".map");
            case ".adf" -> name.endsWith("hdr.adf");
            default ->
                READ.contains(extension)
                        // An ENVI grid has any extension or none, and a header beside it.
                        || (extension.matches("|\\.(dat|bin|hdf)")
                                && (all.contains(stem + ".hdr") || all.contains(name + ".hdr")))
                        || OTHER_DATA.contains(extension)
                        || OutsideFormat.of(name)
                                .filter(format -> format.content() != OutsideFormat.Content.PICTURE_OR_INDEX
                                        || isPlaced(name, all))
                                .isPresent();
        };
    }

    private static boolean isPlaced(String picture, Set<String> all) {
        String stem = OutsideFormat.stem(picture);
        return !picture.endsWith(".vrt")
                && Stream.of(
                                picture + ".aux.xml",
                                picture + "w",
                                stem + ".pgw",
                                stem + ".jgw",
                                stem + ".bpw",
                                stem + ".wld")
                        .anyMatch(all::contains);
    }

    /** A sentence for each format of data in a folder that is not among the files that are accounted for. */
    public static List<String> leftOut(Path folder, List<Path> files, Set<Path> accountedFor, Drivers drivers) {
        Map<String, Path> byLabel = new LinkedHashMap<>();
        files.forEach(file -> byLabel.put(FolderFiles.label(folder, file), file));
        List<String> data = new ArrayList<>(among(List.copyOf(byLabel.keySet())));
        byLabel.forEach((label, file) -> {
            if (isDataByContent(file)) {
                data.add(label);
            }
        });
        Map<String, List<Path>> byFormat = data.stream()
                .map(label -> byLabel.getOrDefault(label, folder.resolve(label)))
                .filter(file -> !accountedFor.contains(file)
                        && (!FileLocations.extension(file).equals(".zip") || holdsData(file)))
                .collect(Collectors.groupingBy(FileLocations::extension, LinkedHashMap::new, Collectors.toList()));
        return byFormat.values().stream()
                .map(same -> listed(same.stream()
                                .map(file -> FolderFiles.label(folder, file))
                                .toList())
                        + (same.size() == 1 ? " was left out, as it " : " were left out, as the first ")
                        + reason(same, drivers))
                .toList();
    }

    private static String reason(List<Path> files, Drivers drivers) {
        String extension = FileLocations.extension(files.get(0));
        if (drivers.folderExtensions(Drivers.Kind.FEATURES).get(0).contains(extension)) {
            try {
                return extension.equals(".gpkg")
                        ? UnreadFormats.adviceForGrid(new Endpoint.LocalFile(files.get(0)))
                        : "holds features, and a grid is being read";
            } catch (IOException e) {
                return "cannot be read: " + Messages.cause(e);
            }
        }
        if (drivers.folderExtensions(Drivers.Kind.GRIDS).get(0).contains(extension)) {
            return "is a grid, and features are being read";
        }
        try {
            return READ.contains(extension) || extension.equals(".txt")
                    ? "is not sought in a folder; give it as an input of its own"
                    : UnreadFormats.advice(files);
        } catch (IOException e) {
            return "cannot be read: " + Messages.cause(e);
        }
    }

    private static boolean holdsData(Path zip) {
        return !among(FolderFiles.inZip(zip)).isEmpty();
    }

    /** These two extensions are mostly those of settings and notes. */
    private static boolean isDataByContent(Path file) {
        try {
            if (FileLocations.extension(file).equals(".txt")) {
                return TextFiles.start(file, 64).matches("(?is)\\s*(ncols|nrows)\\s.*");
            }
            return FileLocations.extension(file).equals(".json")
                    && TextFiles.start(file, 1 << 12).matches("(?s).*\"type\"\\s*:\\s*\"Feature(Collection)?\".*");
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The first few names, and how many more there are. */
    static String listed(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MAX_NAMED, names.size())))
                + (names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "");
    }

    /** A sentence for the data in a ZIP that is no shapefile; none if there is no such data. */
    static List<String> leftInZip(List<String> members) {
        List<String> others = among(members).stream()
                .filter(name -> !OutsideFormat.extension(name).equals(".shp"))
                .toList();
        return others.isEmpty()
                ? List.of()
                : List.of(listed(others) + (others.size() == 1 ? " was" : " were")
                        + " left out, as only shapefiles are read from a ZIP; unzip it first");
    }
}
