package org.gtsurvey.crs.identity;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.crs.epsg.EpsgSystems;
import org.gtsurvey.support.lazy.LazyValue;

/** Finds the EPSG datum that a text names, in ESRI's, GDAL's or EPSG's spelling, among those on its ellipsoid. */
public final class DatumNames {
    /** ESRI's names that none of EPSG's names or aliases spells. */
    private static final Supplier<Properties> ESRI = LazyValue.of(DatumNames::readEsriNames);

    private DatumNames() {}

    /** Puts EPSG's own datum into a GEOGCS that names one and gives no shift of its own. */
    public static void resolve(WktNode geographic) throws FactoryException {
        WktNode datum = geographic.get("DATUM");
        if (datum.find("TOWGS84").isPresent()) {
            return;
        }
        for (EpsgSystems.Base base : candidates(geographic)) {
            WktNode listed = WktNode.describing(EpsgCodes.decode(base.code()));
            if (isAlike(geographic, listed)) {
                geographic.children().set(geographic.children().indexOf(datum), listed.get("DATUM"));
                return;
            }
        }
        // A code on another ellipsoid or meridian is left over from an edit.
        datum.remove(child -> child.is("AUTHORITY"));
    }

    /** The code that a DATUM carries. */
    public static OptionalInt code(WktNode datum) {
        return datum
                .find("AUTHORITY")
                .filter(id -> id.text(0).equalsIgnoreCase("EPSG") && id.text(1).matches("\\d{1,5}"))
                .stream()
                .mapToInt(id -> (int) id.number(1))
                .findFirst();
    }

    private static List<EpsgSystems.Base> candidates(WktNode geographic) throws FactoryException {
        WktNode datum = geographic.get("DATUM");
        if (code(datum).isPresent()) {
            return EpsgSystems.basesOfDatum(code(datum).getAsInt());
        }
        String name = plain(datum.text(0));
        String systemName = plain(geographic.text(0));
        String esri = ESRI.get().getProperty(name);
        if (esri != null || (isUnnamed(datum.text(0)) && isUnnamed(geographic.text(0)))) {
            return esri == null ? List.of() : EpsgSystems.basesOfDatum(Integer.parseInt(esri));
        }
        List<EpsgSystems.Base> bases =
                EpsgSystems.basesOnEllipsoid(datum.get("SPHEROID").number(1));
        for (String wanted : List.of(name, systemName)) {
            List<EpsgSystems.Base> named = bases.stream()
                    .filter(base -> wanted.equals(plain(base.datumName())) || wanted.equals(plain(base.name())))
                    .toList();
            named = named.isEmpty() && !wanted.isEmpty()
                    ? EpsgSystems.withAlias(bases, alias -> wanted.equals(plain(alias)))
                    : named;
            // ESRI gives a datum one name for all its prime meridians.
            String stem = named.isEmpty() ? "" : named.get(0).datumName() + " (";
            if (named.stream().map(EpsgSystems.Base::datum).distinct().count() == 1) {
                boolean greenwich = geographic.get("PRIMEM").number(1) == 0;
                return Stream.concat(
                                named.stream(),
                                bases.stream()
                                        .filter(base ->
                                                !greenwich && base.datumName().startsWith(stem)))
                        .toList();
            }
        }
        return List.of();
    }

    /** Whether two GEOGCS have the same ellipsoid and prime meridian. */
    private static boolean isAlike(WktNode one, WktNode other) throws FactoryException {
        WktNode first = one.get("DATUM").get("SPHEROID");
        WktNode second = other.get("DATUM").get("SPHEROID");
        return Math.abs(first.number(1) - second.number(1)) < 0.1
                && Math.abs(semiMinor(first) - semiMinor(second)) < 0.1
                && Math.abs(meridian(one) - meridian(other)) < 1e-6;
    }

    private static double semiMinor(WktNode spheroid) {
        return spheroid.number(1) * (spheroid.number(2) == 0 ? 1 : 1 - 1 / spheroid.number(2));
    }

    private static double meridian(WktNode geographic) throws FactoryException {
        return geographic.get("PRIMEM").number(1) * geographic.get("UNIT").degrees();
    }

    /** Whether a name is only a placeholder, such as "unknown". */
    public static boolean isUnnamed(String name) {
        return plain(name).matches("(unknown|unnamed|notspecified|user|undefined).*|");
    }

    /** Reduces a name so that its spellings are equal, such as D_WGS_1984 and WGS 84. */
    static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("^(d|gcs)_|datum|ensemble| v1$|[^a-z0-9+]", "")
                .replaceAll("19(\\d\\d)", "$1");
    }

    private static Properties readEsriNames() {
        try (InputStream in = Objects.requireNonNull(DatumNames.class.getResourceAsStream("esri-datums.properties"))) {
            Properties listed = new Properties();
            listed.load(in);
            Properties names = new Properties();
            listed.forEach((name, code) -> names.put(plain(name.toString()), code));
            return names;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
