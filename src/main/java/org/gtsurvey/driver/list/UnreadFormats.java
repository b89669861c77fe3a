package org.gtsurvey.driver.list;

import java.util.Locale;
import org.gtsurvey.driver.Endpoint;

/** What to tell of a file that we cannot read: its format's name, and the way forward. */
public final class UnreadFormats {
    private static final String OGR = "; convert it first, with: ogr2ogr OUT.gpkg IN";
    private static final String GDAL = "; convert it first, with: gdal_translate IN OUT.tif";

    private UnreadFormats() {}

    public static String advice(Endpoint input) {
        String extension = input.suffix();
        return switch (extension) {
            case ".12dxml", ".12dxmlz" -> "is 12d's XML form, which is not read; export it from 12d Model as .12da";
            case ".svx" -> "is Survex source; run cavern on it, and give the .3d file that it makes";
            case ".th", ".th2", ".lox" ->
                "is Therion's own format; add \"export model -format survex\" to the thconfig, and give the .3d file";
            case ".mak", ".plt", ".wpj", ".srv" -> "is Compass or Walls data; a recent cavern makes a .3d file of it";
            case ".dxf", ".kml", ".kmz", ".gpx", ".gml", ".csv", ".tab", ".mif", ".fgb", ".dgn" ->
                "is " + extension.substring(1).toUpperCase(Locale.ROOT) + ", which is not read" + OGR;
            case ".dwg" -> "is DWG, which is not read; save it as DXF" + OGR;
            case ".dbf", ".shx", ".prj", ".cpg" -> "is one part of a shapefile; give the .shp";
            case ".hgt", ".dem", ".img", ".bil", ".vrt", ".nc", ".xyz", ".dt2" ->
                "is a kind of grid that is not read" + GDAL;
            default -> "is in no format that can be read";
        };
    }
}
