package org.gtsurvey.leveller.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A unit, as Leveller knows it.
 *
 * @param id Daylon's abbreviation
 * @param code Daylon's code: up to four letters, the first in the highest byte
 * @param metres NaN if it is no length
 * @param degrees NaN if it is no angle
 */
public record Measure(String id, int code, double metres, double degrees) {

    public static final Measure UNKNOWN = new Measure("", 0, Double.NaN, Double.NaN);

    private static final double LIGHT_SECOND = 299_792_458;
    private static final double LIGHT_YEAR = 365.25 * 86_400 * LIGHT_SECOND;
    private static final List<Measure> KNOWN = table();

    /** Earlier blocks use EPSG's codes, which are all below Daylon's. */
    private static final Map<Integer, String> EPSG = Map.ofEntries(
            Map.entry(9001, "m"),
            Map.entry(9002, "ft"),
            Map.entry(9003, "sft"),
            Map.entry(9014, "fath"),
            Map.entry(9033, "sch"),
            Map.entry(9034, "sli"),
            Map.entry(9035, "smi"),
            Map.entry(9036, "km"),
            Map.entry(9093, "mi"),
            Map.entry(9096, "yd"),
            Map.entry(9097, "ch"),
            Map.entry(1025, "mm"),
            Map.entry(1033, "cm"),
            Map.entry(9101, "rad"),
            Map.entry(9102, "deg"),
            Map.entry(9122, "deg"),
            Map.entry(9103, "'"),
            Map.entry(9104, "\""));

    /** The factors are Daylon's, even the few that are not the standard ones, as they are what Leveller means. */
    private static List<Measure> table() {
        List<Measure> units = new ArrayList<>();
        String lengths = """
                m 1, ft 0.3048, km 1e3, cm 1e-2, mm 1e-3, dm 0.1, hm 100, in 0.0254, yd 0.9144, mi 1609.344, dft 0.03048
                syd 0.914401828803658, fath 1.8288, ch 20.1168, sch 20.1168402336805, li 0.2011684, sli 0.201168402336805
                f 201.168, smi 1609.34721869444, nmi 1853, sp 0.2286, um 1e-6, u 1e-6, nm 1e-9, A 1e-10, pm 1e-12, fm 1e-15
                am 1e-18, zm 1e-21, ym 1e-24, Mm 1e6, Gm 1e9, Tm 1e12, Pm 1e15, Em 1e18, Zm 1e21, Ym 1e24""";
        for (String entry : lengths.split(", |\n", -1)) {
            String[] parts = entry.split(" ", 2);
            units.add(length(parts[0], parts[0], Double.parseDouble(parts[1])));
        }
        Map.of("sft", 1200.0 / 3937, "ppt", 0.0254 / 72.27, "pt", 0.0254 / 72, "p", 0.0254 / 6)
                .forEach((id, metres) -> units.add(length(id, id, metres)));
        Map.of("ls", 1.0, "lm", 60.0, "AU", 8.317 * 60, "lhr", 3600.0, "ld", 86_400.0)
                .forEach((id, seconds) -> units.add(length(id, id, seconds * LIGHT_SECOND)));
        Map.of("ly", 1.0, "kly", 1e3, "Mly", 1e6, "pc", 3.2616, "kpc", 3.2616e3, "Mpc", 3.2616e6)
                .forEach((id, years) -> units.add(length(id, id, years * LIGHT_YEAR)));
        units.addAll(List.of(length("rd", "r", 5.02921), length("dam", "dAm", 10), length("dkm", "dAm", 10)));
        units.addAll(List.of(length("px", "px", Double.NaN), length("%", "%", Double.NaN)));
        units.addAll(List.of(angle("deg", "deg", 1), angle("d", "deg", 1), angle("\u00b0", "deg", 1)));
        units.addAll(List.of(
                angle("rad", "rad", 180 / Math.PI), angle("'", "arcm", 1.0 / 60), angle("\"", "arcs", 1.0 / 3600)));
        return List.copyOf(units);
    }

    private static Measure length(String id, String letters, double metres) {
        return new Measure(id, code(letters), metres, Double.NaN);
    }

    private static Measure angle(String id, String letters, double degrees) {
        return new Measure(id, code(letters), Double.NaN, degrees);
    }

    private static int code(String letters) {
        return ByteBuffer.wrap(Arrays.copyOf(letters.getBytes(StandardCharsets.US_ASCII), 4))
                .getInt();
    }

    private static Optional<Measure> find(Predicate<Measure> test) {
        return KNOWN.stream().filter(test).findFirst();
    }

    /** By Daylon's code or EPSG's. */
    static Optional<Measure> ofCode(int code) {
        return switch (code) {
            case 0 -> Optional.of(UNKNOWN);
            // The three whose EPSG size is not Daylon's, or that Daylon lacks.
            case 9030 -> Optional.of(new Measure("nmi", code, 1852, Double.NaN));
            case 9098 -> Optional.of(new Measure("li", code, 0.201168, Double.NaN));
            case 9105 -> Optional.of(new Measure("grad", code, Double.NaN, 0.9));
            default -> find(unit -> unit.code == code || unit.id.equals(EPSG.get(code)));
        };
    }

    static Optional<Measure> ofId(String id) {
        return find(unit -> unit.id.equals(id));
    }

    public static Measure ofMetres(double metres) {
        return find(unit -> Math.abs(unit.metres / metres - 1) < 1e-9).orElse(UNKNOWN);
    }

    public static Measure ofDegrees(double degrees) {
        return find(unit -> Math.abs(unit.degrees / degrees - 1) < 1e-9).orElse(UNKNOWN);
    }
}
