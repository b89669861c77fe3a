package org.gtsurvey.gis.geotiff;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.referencing.CRS;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.grid.HeightUnits;
import org.jspecify.annotations.Nullable;

/** The unit of a GeoTIFF's heights, which GeoTools does not put on its band. */
public final class GeoTiffHeightUnit {

    private static final String GDAL_METADATA = "42112";
    private static final int VERTICAL_CRS = 4096;
    private static final int VERTICAL_UNITS = 4099;
    private static final Pattern UNIT = Pattern.compile("role=\"unittype\"[^>]*>([^<]*)<");

    private GeoTiffHeightUnit() {}

    /** NaN if the file does not say, or is no GeoTIFF. */
    public static double metres(GridCoverage2DReader reader) {
        if (!reader.getFormat().getName().equals("GeoTIFF") || !(reader instanceof GeoTiffReader tiff)) {
            return Double.NaN;
        }
        GeoTiffIIOMetadataDecoder metadata = tiff.getMetadata();
        Matcher named = UNIT.matcher(Objects.requireNonNullElse(metadata.getAsciiTIFFTag(GDAL_METADATA), ""));
        if (named.find()) {
            return HeightUnits.metres(named.group(1));
        }
        if (!metadata.hasGeoKey()) {
            return Double.NaN;
        }
        return switch (Objects.requireNonNullElse(metadata.getGeoKey(VERTICAL_UNITS), "")) {
            case "9001" -> HeightUnits.metres("m");
            case "9002" -> HeightUnits.metres("ft");
            case "9003" -> HeightUnits.metres("us-ft");
            default -> ofVerticalCrs(metadata.getGeoKey(VERTICAL_CRS));
        };
    }

    private static double ofVerticalCrs(@Nullable String code) {
        try {
            return code == null ? Double.NaN : CrsProperties.metresPerUnit(CRS.decode("EPSG:" + code));
        } catch (FactoryException userDefined) {
            return Double.NaN;
        }
    }
}
