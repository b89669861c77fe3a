package org.gtsurvey.driver.list;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.gis.geopackage.GeoPackageDriver;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.FolderFiles;
import org.gtsurvey.support.report.Messages;

/** What to tell of a file that we cannot read: its format's name, and the way forward. */
public final class UnreadFormats {
    private static final String CONVERT = "; convert it first, with: ";
    private static final String UNKNOWN = "is in no format that can be read";

    private UnreadFormats() {}

    public static String advice(Endpoint input) throws IOException {
        Path file = input.file().orElse(null);
        if (file == null) {
            return UNKNOWN;
        }
        return switch (input.suffix()) {
            case ".12dxml", ".12dxmlz" -> "is 12d's XML form, which is not read; export it from 12d Model as .12da";
            case ".svx" -> "is Survex source; run cavern on it, and give the .3d file that it makes";
            case ".th", ".th2", ".lox" ->
                "is Therion's own format; add \"export model -format survex\" to the thconfig, and give the .3d file";
            case ".mak", ".plt", ".wpj", ".srv" -> "is Compass or Walls data; a recent cavern makes a .3d file of it";
            case ".dwg" -> "is DWG, which is not read; save it as DXF, and convert that with: ogr2ogr OUT.gpkg IN.dxf";
            case ".las", ".laz" -> "is a LAS point cloud, which is not read; PDAL or QGIS can make a GeoTIFF of it";
            case ".shx", ".prj", ".cpg" -> "is one part of a shapefile; give the .shp";
            case ".dbf" ->
                Files.exists(FileLocations.sibling(file, ".shp"))
                        ? "is one part of a shapefile; give the .shp"
                        : byExtension(file);
            case ".sgrd" ->
                "is the header of a SAGA grid, which is not read" + CONVERT + "gdal_translate "
                        + Messages.shellWord(FileLocations.sibling(file, ".sdat")) + " OUT.tif";
            case ".r16", ".r32", ".raw" ->
                Files.exists(FileLocations.sibling(file, ".hdr")) ? byExtension(file) : headerless(file);
            case ".zip", ".shz" -> zipped(file, DataFiles.among(FolderFiles.inZip(file)));
            case ".gz" -> gzipped(file);
            case ".tar", ".tgz", ".7z", ".rar", ".bz2", ".xz" -> "is an archive that is not read; unpack it first";
            default -> byExtension(file);
        };
    }

    /** What to tell of an input that a driver of features reads, when a grid is wanted. */
    public static String adviceForGrid(Endpoint input) throws IOException {
        Path file = input.file().orElse(null);
        Optional<String> advice = Optional.empty();
        if (file != null && input.suffix().equals(".gpkg")) {
            try {
                advice = GeoPackageDriver.gridAdvice(file);
            } catch (IOException e) {
                throw Messages.about(file, e);
            }
        } else if (file != null && input.suffix().equals(".zip")) {
            List<String> grids = DataFiles.among(FolderFiles.inZip(file)).stream()
                    .filter(UnreadFormats::isGrid)
                    .toList();
            advice = grids.isEmpty() ? advice : Optional.of(zipped(file, grids));
        }
        return advice.orElse("holds features, so it cannot be written as a grid");
    }

    /** What to tell of files in one format. Grids that share a folder are taken for the tiles of one. */
    static String advice(List<Path> files) throws IOException {
        Path first = files.get(0);
        String name = FileLocations.name(first);
        if (files.size() == 1
                || !isGrid(name)
                || name.matches("(?i).*\\.(r16|r32|raw)")
                || !files.stream()
                        .allMatch(each ->
                                first.resolveSibling(FileLocations.name(each)).equals(each))) {
            return advice(new Endpoint.LocalFile(first));
        }
        // The wildcard stays outside any quotes, so that the shell expands it.
        String tiles = Messages.shellWord(
                        first.toString().substring(0, first.toString().length() - name.length())) + "*"
                + name.substring(OutsideFormat.stem(name).length());
        return "is " + OutsideFormat.of(name).orElseThrow().name()
                + ", which is not read; join them first, with: gdalbuildvrt OUT.vrt " + tiles
                + " && gdal_translate OUT.vrt OUT.tif";
    }

    private static boolean isGrid(String name) {
        return OutsideFormat.of(name)
                .filter(format -> format.content() != OutsideFormat.Content.FEATURES)
                .isPresent();
    }

    private static String byExtension(Path file) {
        return OutsideFormat.of(FileLocations.name(file))
                .map(format ->
                        "is " + format.name() + ", which is not read" + CONVERT + format.command(file.toString()))
                .orElse(
                        Files.exists(FileLocations.sibling(file, ".hdr"))
                                        || Files.exists(FileLocations.suffixed(file, ".hdr"))
                                ? "is an ENVI grid, which is not read" + CONVERT + "gdal_translate "
                                        + Messages.shellWord(file) + " OUT.tif"
                                : UNKNOWN);
    }

    /** Terrain editors write little-endian squares with no header, so the file's length suggests the header that GDAL needs. */
    private static String headerless(Path file) throws IOException {
        boolean floats = FileLocations.extension(file).equals(".r32");
        long size = Files.size(file);
        for (int bytes : floats ? List.of(4) : List.of(2, 1)) {
            long side = Math.round(Math.sqrt((double) size / bytes));
            if (side * side * bytes == size) {
                return headerless(
                        file,
                        "if it is a square of " + 8 * bytes + "-bit values, ",
                        "\"NROWS " + side + "\", \"NCOLS " + side + "\", \"NBITS " + 8 * bytes + "\"");
            }
        }
        return headerless(file, "with its own numbers for the letters, ", "\"NROWS r\", \"NCOLS c\", \"NBITS b\"");
    }

    private static String headerless(Path file, String condition, String sizeLines) {
        String type = FileLocations.extension(file).equals(".r32") ? "FLOAT" : "UNSIGNEDINT";
        return "is a raw heightfield, which states no size and is not read; " + condition + "put the lines " + sizeLines
                + ", \"PIXELTYPE " + type + "\" and \"BYTEORDER I\" in " + FileLocations.sibling(file, ".hdr")
                + ", and convert it with: gdal_translate " + Messages.shellWord(file) + " OUT.tif";
    }

    private static String zipped(Path zip, List<String> members) {
        if (members.isEmpty()) {
            return "is a ZIP that holds no shapefile";
        }
        String first = members.get(0);
        return "is a ZIP of " + DataFiles.listed(members) + ", but only shapefiles are read from a ZIP; unzip it"
                + packedCommand(first, "/vsizip/" + zip + "/" + first)
                        .map(command -> ", or convert " + first + " with: " + command)
                        .orElse(" first");
    }

    private static String gzipped(Path file) {
        String inner = FileLocations.stem(file);
        return "is " + OutsideFormat.of(inner).map(OutsideFormat::name).orElse("a file")
                + " packed with gzip, which is not read; unpack it"
                + packedCommand(inner, "/vsigzip/" + file)
                        // GDAL would seek a header or a .prj inside the gzip.
                        .filter(command -> !inner.matches("(?i).*\\.(bil|bip|bsq|flt|sdat|rst|ers|tab|mif)")
                                && !Files.exists(FileLocations.prj(file.resolveSibling(inner))))
                        .map(command -> ", or convert it with: " + command)
                        .orElse(" first");
    }

    /** Empty for what GDAL may not read while it is packed, and for a GeoPackage, whose name does not tell what it holds. */
    private static Optional<String> packedCommand(String name, String source) {
        return OutsideFormat.of(name)
                .filter(format -> !name.matches("(?i).*\\.(r16|r32|raw|nc|grd|bag|kmz|sg-grd-z|gpkg)"))
                .map(format -> format.command(source));
    }
}
