package org.gtsurvey.crs.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.support.report.WarningKind;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** The ellipsoid, datum shift and prime meridian of a PROJ string. */
final class ProjDatum {

    /** PROJ's ellipsoids: the semi-major axis, then the inverse flattening or the semi-minor axis. */
    private static final Map<String, String> ELLIPSOIDS = table("""
            WGS84 6378137 298.257223563; GRS80 6378137 298.257222101; WGS72 6378135 298.26; WGS66 6378145 298.25
            WGS60 6378165 298.3; airy 6377563.396 299.3249646; mod_airy 6377340.189 6356034.446
            bessel 6377397.155 299.1528128; bess_nam 6377483.865 299.1528128; intl 6378388 297
            new_intl 6378157.5 6356772.2; clrk66 6378206.4 6356583.8; clrk80 6378249.145 293.4663
            clrk80ign 6378249.2 293.4660212936269; krass 6378245 298.3; aust_SA 6378160 298.25
            GRS67 6378160 298.247167427; helmert 6378200 298.3; hough 6378270 297; evrst30 6377276.345 300.8017
            evrst48 6377304.063 300.8017; evrst56 6377301.243 300.8017; evrst69 6377295.664 300.8017
            evrstSS 6377298.556 300.8017; fschr60 6378166 298.3; fschr60m 6378155 298.3; fschr68 6378150 298.3
            IAU76 6378140 298.257; MERIT 6378137 298.257; SGS85 6378136 298.257; PZ90 6378136 298.25784
            GSK2011 6378136.5 298.2564151; NWL9D 6378145 298.25; APL4.9 6378137 298.25; andrae 6377104.43 300
            danish 6377019.2563 300; CPM 6375738.7 334.29; delmbr 6376428 311.5; engelis 6378136.05 298.2566
            kaula 6378163 298.24; lerch 6378139 298.257; mprts 6397300 191; plessis 6376523 6355863
            SEasia 6378155 6356773.3205; walbeck 6376896 6355834.8467; sphere 6370997 6370997
            """);

    /** PROJ's datums: the ellipsoid, EPSG's code and name, and the shift to WGS 84 that needs no grid. */
    private static final Map<String, String> DATUMS = table("""
            WGS84 WGS84 6326 WGS_1984 0,0,0; NAD83 GRS80 6269 North_American_Datum_1983 0,0,0
            NAD27 clrk66 6267 North_American_Datum_1927 -8,160,176; GGRS87 GRS80 6121 GGRS87 -199.87,74.79,246.62
            potsdam bessel 6314 Deutsches_Hauptdreiecksnetz 598.1,73.7,418.2,0.202,0.045,-2.455,6.7
            carthage clrk80ign 6223 Carthage -263,6,431
            hermannskogel bessel 6312 MGI 577.326,90.129,463.919,5.137,1.474,5.297,2.4232
            ire65 mod_airy 6299 TM65 482.530,-130.596,564.557,-1.042,-0.214,-0.631,8.15
            nzgd49 intl 6272 New_Zealand_Geodetic_Datum_1949 59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993
            OSGB36 airy 6277 OSGB_1936 446.448,-125.157,542.060,0.15,0.247,0.842,-20.489
            """);

    private static final Map<String, String> MERIDIANS = table("""
            greenwich 0; lisbon 9d07'54.862"W; paris 2d20'14.025"E; bogota 74d04'51.3"W; madrid 3d41'16.58"W
            rome 12d27'8.4"E; bern 7d26'22.5"E; jakarta 106d48'27.79"E; ferro 17d40'W; brussels 4d22'4.71"E
            stockholm 18d3'29.8"E; athens 23d42'58.815"E; oslo 10d43'22.5"E; copenhagen 12d34'40.35"E
            """);

    private record NamedDatum(String ellipsoid, String code, String name, String shift) {}

    private ProjDatum() {}

    private static Map<String, String> table(String rows) {
        return Arrays.stream(rows.strip().split("; |\n"))
                .map(row -> row.split(" ", 2))
                .collect(Collectors.toUnmodifiableMap(row -> row[0].toLowerCase(Locale.ROOT), row -> row[1]));
    }

    private static String[] lookUp(Map<String, String> table, String key, String name) throws FactoryException {
        String row = table.get(name.toLowerCase(Locale.ROOT));
        if (row == null) {
            throw new FactoryException("+" + key + "=" + name + " is unknown");
        }
        return row.split(" ", -1);
    }

    /** The datum that a string names, or WGS 84 if it names nothing; null if it gives only an ellipsoid. */
    private static @Nullable NamedDatum namedDatum(ProjParameters proj) throws FactoryException {
        if (!proj.has("datum") && (proj.has("ellps") || proj.has("a") || proj.has("R"))) {
            return null;
        }
        String[] row = lookUp(DATUMS, "datum", proj.text("datum", "WGS84"));
        return new NamedDatum(row[0], row[1], row[2], row[3]);
    }

    static WktNode geographic(ProjParameters proj, Warnings warnings) throws FactoryException {
        NamedDatum named = namedDatum(proj);
        // PROJ lets a named datum overrule any ellipsoid beside it, but not a sphere.
        WktNode spheroid = spheroid(proj, proj.text("ellps", "GRS80"));
        if (named != null && !proj.has("R")) {
            spheroid = spheroid(new ProjParameters(""), named.ellipsoid());
        }
        double meridian = meridian(proj);
        boolean epsg = named != null && !proj.has("towgs84") && !proj.has("R") && meridian == 0;
        String name = named != null && epsg ? named.name() : "unknown";
        WktNode datum = WktNode.of("DATUM", name, spheroid);
        String shift = proj.text("towgs84", named == null || proj.has("R") ? "" : named.shift());
        if (!shift.isEmpty() && !epsg) {
            datum.children().add(shift(shift));
        }
        if (named != null && epsg) {
            datum.children().add(WktNode.of("AUTHORITY", "EPSG", named.code()));
        }
        String grids = proj.text("nadgrids", "");
        if (!grids.isEmpty() && !grids.equals("@null")) {
            warnOfAbsentGrid(grids, shift.isEmpty() ? "hundreds of metres" : "some metres", warnings);
        }
        WktNode geographic = WktNode.of(
                "GEOGCS",
                name,
                datum,
                WktNode.of("PRIMEM", meridian == 0 ? "Greenwich" : proj.text("pm", ""), meridian),
                WktNode.of("UNIT", "degree", Math.PI / 180));
        Wkt1.tidy(geographic);
        return geographic;
    }

    /** PROJ marks a grid that it may do without by an @ before its name. */
    static void warnOfAbsentGrid(String name, String error, Warnings warnings) {
        warnings.add(
                new WarningKind.AbsentShiftGrid(name.replaceFirst("^@", "")),
                "the datum shift grid " + name + " is not available, so reprojection may be " + error + " out");
    }

    private static WktNode spheroid(ProjParameters proj, String name) throws FactoryException {
        String[] row = lookUp(ELLIPSOIDS, "ellps", name);
        double usualMajor = Double.parseDouble(row[0]);
        double second = Double.parseDouble(row[1]);
        double major = proj.number("R", proj.number("a", usualMajor));
        double flattening = second > 1000 ? 1 - second / usualMajor : 1 / second;
        if (proj.has("R")) {
            flattening = 0;
        } else if (proj.has("rf")) {
            flattening = 1 / proj.number("rf", 0);
        } else if (proj.has("f")) {
            flattening = proj.number("f", 0);
        } else if (proj.has("es") || proj.has("e")) {
            flattening = 1 - Math.sqrt(1 - proj.number("es", Math.pow(proj.number("e", 0), 2)));
        } else if (proj.has("b")) {
            flattening = 1 - proj.number("b", 0) / major;
        } else if (proj.has("a") && !proj.has("ellps")) {
            flattening = 0;
        }
        if (!(major > 0 && flattening >= 0 && flattening < 0.5)) {
            throw new FactoryException("its ellipsoid is impossible");
        }
        double inverse = flattening == 0
                ? 0
                : new BigDecimal(1 / flattening).round(new MathContext(15)).doubleValue();
        return WktNode.of("SPHEROID", proj.has("a") || proj.has("R") ? "unnamed" : name, major, inverse);
    }

    private static WktNode shift(String text) throws FactoryException {
        String[] terms = text.split(",", -1);
        if (terms.length != 3 && terms.length != 7) {
            throw new FactoryException("+towgs84 needs three or seven numbers");
        }
        Object[] numbers = new Object[7];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = i < terms.length ? ProjParameters.parseNumber("towgs84", terms[i]) : 0;
        }
        return WktNode.of("TOWGS84", numbers);
    }

    private static double meridian(ProjParameters proj) throws FactoryException {
        String name = proj.text("pm", "0");
        return new ProjParameters("pm=" + MERIDIANS.getOrDefault(name.toLowerCase(Locale.ROOT), name)).angle("pm", 0);
    }
}
