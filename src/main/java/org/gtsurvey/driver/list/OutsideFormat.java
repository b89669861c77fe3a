package org.gtsurvey.driver.list;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gtsurvey.support.report.Messages;

/**
 * A format that GDAL reads, known by its extension. The few that we read are here too, for when they come packed.
 *
 * @param name what a message calls a file of it
 * @param content what such a file holds
 */
record OutsideFormat(String name, Content content) {
    enum Content {
        FEATURES,
        GRID,
        /** GDAL reads it as a grid, but in a folder it is usually an illustration, or a list of the other files. */
        PICTURE_OR_INDEX
    }

    private static final Map<String, OutsideFormat> BY_EXTENSION = new HashMap<>();

    static {
        add(Content.FEATURES, """
            dxf: DXF; dgn: DGN; kml kmz: KML; gpx: GPX; gml: GML; csv tsv: CSV; tab mif: a MapInfo table; fgb: FlatGeobuf
            gdb: an Esri file geodatabase; e00: an Arc/Info export; sqlite spatialite: a SpatiaLite database; osm pbf: OpenStreetMap data
            topojson: TopoJSON; dbf: a dBase table; gpkg: a GeoPackage; geojson geojsonl geojsons: GeoJSON""");
        add(Content.GRID, """
            bil bip bsq: an Esri or ENVI binary grid; flt: an Esri float grid; adf: an Arc/Info binary grid; bt: a Binary Terrain grid
            hf2 hfz: an HF2 heightfield; hgt: an SRTM tile; dem: a USGS DEM; dt0 dt1 dt2: a DTED tile; img: an Erdas Imagine grid
            grd: a Surfer or GMT grid; sdat sg-grd-z: a SAGA grid; rst: an Idrisi grid; ers: an ER Mapper grid; nc: a NetCDF grid
            xyz: an XYZ grid; gxf: a GXF grid; zmap: a ZMap grid; mpr: an ILWIS grid; bag: a BAG grid; jp2: a JPEG 2000 grid; r16 r32 raw: a raw heightfield
            tif tiff: a GeoTIFF; asc: an ASCII grid""");
        add(
                Content.PICTURE_OR_INDEX,
                "png: a PNG image; jpg jpeg: a JPEG image; bmp: a BMP image; pgm: a PGM image; vrt: a GDAL virtual grid");
    }

    private static void add(Content content, String table) {
        for (String row : table.split("; |\n", -1)) {
            String[] cells = row.split(": ", 2);
            for (String extension : cells[0].split(" ", -1)) {
                BY_EXTENSION.put("." + extension, new OutsideFormat(cells[1], content));
            }
        }
    }

    static Optional<OutsideFormat> of(String fileName) {
        return Optional.ofNullable(BY_EXTENSION.get(extension(fileName)));
    }

    /** The lower-case extension with its dot. The name may be a ZIP member's, which need not be a legal path. */
    static String extension(String fileName) {
        return fileName.substring(stem(fileName).length()).toLowerCase(Locale.ROOT);
    }

    static String stem(String fileName) {
        return fileName.replaceFirst("\\.[^./\\\\]*$", "");
    }

    /** The command that makes a file that we read from a source, as GDAL names it. */
    String command(String source) {
        return content == Content.FEATURES
                ? "ogr2ogr OUT.gpkg " + Messages.shellWord(source)
                : "gdal_translate " + Messages.shellWord(source) + " OUT.tif";
    }
}
