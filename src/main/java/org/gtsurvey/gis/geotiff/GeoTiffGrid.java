package org.gtsurvey.gis.geotiff;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.crs.text.GeoTiffKeys;
import org.gtsurvey.gis.raster.StoredGrid;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.GdalSidecar;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.grid.SampleMeaning;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The first band of a GeoTIFF, with its mask and alpha band applied and with what GDAL's own tags say of it. */
final class GeoTiffGrid implements StoredGrid {
    private static final int SUBFILE_TYPE = 254;
    private static final int MASK = 4;
    private static final int PHOTOMETRIC = 262;
    private static final int PALETTE = 3;

    /** The photometric interpretations RGB, CMYK, YCbCr and the three of L*a*b*. */
    private static final Set<Integer> COLOURS = Set.of(2, 5, 6, 8, 9, 10);

    private static final int EXTRA_SAMPLES = 338;
    private static final int GDAL_METADATA = 42112;
    private static final int GDAL_NO_DATA = 42113;

    /** A band in which 0 hides a cell. */
    private record Mask(TiffImage image, int band) {}

    private final TiffDirectory tags;
    private final TiffImage image;
    private final GeoTiffKeys keys;
    private final List<Mask> masks = new ArrayList<>();
    private final SampleMeaning meaning;

    GeoTiffGrid(Path file, boolean scaled, Warnings warnings) throws IOException {
        List<TiffDirectory> all = new ArrayList<>(TiffDirectory.all(file));
        this.tags = all.remove(0);
        this.image = new TiffImage(tags);
        this.keys = GeoTiffPlace.keys(tags);
        SampleMeaning stated = readMeaning(warnings);
        this.meaning = scaled ? stated : new SampleMeaning(stated.noData(), 1, 0, stated.unit());
        double[] extra = tags.numbers(EXTRA_SAMPLES);
        for (int i = 0; i < extra.length && extra.length < image.bands; i++) {
            if (extra[i] == 1 || extra[i] == 2) {
                masks.add(new Mask(image, image.bands - extra.length + i));
            }
        }
        int photometric = tags.whole(PHOTOMETRIC, 1);
        if (photometric == PALETTE) {
            warnings.add(
                    "the file has a palette, so it is probably a map and no DEM; the numbers of its colours were taken as heights");
        } else if (COLOURS.contains(photometric)) {
            warnings.add("the file is a colour picture, and probably no DEM; only the first of " + image.bands
                    + " bands was taken as heights");
        } else if (image.bands - masks.size() > 1) {
            warnings.add("only the first of " + image.bands + " bands was taken as heights");
        }
        for (TiffDirectory other : all) {
            if (other.whole(SUBFILE_TYPE, 0) == MASK && TiffImage.isSameSize(tags, other)) {
                masks.add(new Mask(new TiffImage(other), 0));
            }
        }
    }

    private SampleMeaning readMeaning(Warnings warnings) throws IOException {
        Map<String, String> roles = new HashMap<>();
        if (tags.has(GDAL_METADATA)) {
            Element root = GdalSidecar.parseXml(tags.text(GDAL_METADATA).getBytes(StandardCharsets.ISO_8859_1));
            GdalSidecar.children(root, "Item")
                    .filter(item -> item.getAttribute("sample").equals("0"))
                    .forEach(item -> roles.put(item.getAttribute("role"), item.getTextContent()));
        }
        // If the file names a vertical CRS, the Z terms of its pixel scale and tie point turn samples into heights.
        double[] size = tags.numbers(GeoTiffPlace.PIXEL_SCALE);
        double[] tie = tags.numbers(GeoTiffPlace.TIE_POINTS);
        boolean modelled = keys.hasVerticalSystem()
                && image.bands == 1
                && size.length > 2
                && size[2] != 0
                && tie.length >= 6
                && !roles.containsKey("scale")
                && !roles.containsKey("offset");
        double ofSystem = keys.heightUnit(warnings);
        double unit = HeightUnits.metres(roles.getOrDefault("unittype", ""));
        return new SampleMeaning(
                SampleMeaning.parse("its no-data value", tags.text(GDAL_NO_DATA), Double.NaN),
                SampleMeaning.parse("its scale", roles.get("scale"), modelled ? size[2] : 1),
                SampleMeaning.parse("its offset", roles.get("offset"), modelled ? tie[5] - tie[2] * size[2] : 0),
                Double.isNaN(unit) ? ofSystem : unit);
    }

    @Override
    public int width() {
        return image.width;
    }

    @Override
    public int height() {
        return image.height;
    }

    @Override
    public Precision precision() {
        return image.type.precision();
    }

    @Override
    public @Nullable AffineTransform place() throws IOException {
        return GeoTiffPlace.transform(tags, keys);
    }

    @Override
    public SampleMeaning meaning() {
        return meaning;
    }

    @Override
    public StatedCrs crs() {
        return keys::crs;
    }

    @Override
    public double groundUnit() {
        return keys.groundUnit();
    }

    @Override
    public void read(CellWindow window, double[] samples) throws IOException {
        image.read(window, 0, tags.has(GDAL_NO_DATA) ? Double.NaN : 0, samples);
        for (Mask mask : masks) {
            double[] shown = new double[window.size()];
            mask.image().read(window, mask.band(), 0, shown);
            StoredGrid.hide(samples, shown);
        }
    }
}
