package org.gtsurvey.survex.export;

import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.merge.MergedFiles;
import org.gtsurvey.layer.merge.SourceNotes;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Header;
import org.gtsurvey.survex.format.Misclosure;
import org.gtsurvey.survex.format.Traverse;

/** What a file says besides its items. It travels in the user data of each feature type, and so survives a rewrite. */
public final class CaveNotes {
    private static final String TITLE = Schemas.TITLE;
    private static final String SEPARATOR = Schemas.NAME_SEPARATOR;
    private static final String EXTENDED = MergedFiles.EXTENDED;
    private static final String CRS_TEXT = "survex.crs";
    private static final String TIMESTAMP = "survex.timestamp";

    /** What stood for the length and the two partial errors, where the writer left them unset. */
    private static final String UNSET = "survex.unset";

    private final Map<Object, Object> kept = new HashMap<>();
    private final List<Layer> tables;

    CaveNotes(List<Layer> tables) {
        this.tables = tables;
        tables.forEach(table -> table.type().getUserData().forEach(kept::putIfAbsent));
    }

    /** An extended elevation that is drawn upright is still no plan, but is not written as an extended elevation again. */
    public static Map<String, ?> of(Cave cave, String title, boolean upright) {
        Header header = cave.header();
        return Map.of(
                Schemas.HEIGHTS_IN_METRES,
                true,
                TITLE,
                title,
                SEPARATOR,
                String.valueOf(header.separator()),
                EXTENDED,
                upright ? "upright" : header.extended(),
                CRS_TEXT,
                header.crs(),
                TIMESTAMP,
                header.timestamp(),
                UNSET,
                cave.traverses().stream()
                        .map(Traverse::misclosure)
                        .filter(Misclosure::isPartial)
                        .findFirst()
                        .map(each -> each.length() + " " + each.horizontal() + " " + each.vertical())
                        .orElse(""));
    }

    Header header(String fileName, Warnings warnings) {
        char separator = (text(SEPARATOR, "") + ".").charAt(0);
        tables.stream()
                .flatMap(table -> SourceNotes.of(table.type()).values().stream())
                .map(source -> source.notes().getOrDefault(SEPARATOR, ""))
                .filter(own -> !own.isEmpty() && own.charAt(0) != separator)
                .findFirst()
                .ifPresent(own -> warnings.add("some names have '" + own + "' between their levels and this file has '"
                        + separator + "', so their surveys will not be told apart"));
        return new Header(
                "v8",
                text(TITLE, fileName),
                crsText(Layer.crsOf(tables), text(CRS_TEXT, "")),
                separator,
                text(TIMESTAMP, "@" + Instant.now().getEpochSecond()).replaceAll("[\r\n]", " "),
                text(EXTENDED, "").equals("true"));
    }

    Misclosure partial(int legs, int error) {
        String unset = text(UNSET, "");
        int[] figures = Stream.of((unset.matches("-?\\d{1,9}( -?\\d{1,9}){2}") ? unset : "0 0 0").split(" "))
                .mapToInt(Integer::parseInt)
                .toArray();
        return new Misclosure(legs, figures[0], error, figures[1], figures[2]);
    }

    private String text(String key, String otherwise) {
        return kept.getOrDefault(key, otherwise).toString();
    }

    /** The original text while it still holds, as it may name a vertical datum or a grid that the CRS lacks. */
    private static String crsText(CoordinateReferenceSystem crs, String original) {
        String own = CrsProperties.isOnEarth(crs) ? CrsText.format(crs) : "";
        try {
            CoordinateReferenceSystem stated =
                    original.isEmpty() ? CrsProperties.NONE : CrsText.parse(original, new Warnings());
            String text = CrsText.format(stated);
            // A trip through another format reads that text again, which may change the names in it.
            boolean holds = text.equals(own)
                    || (own.contains("[")
                            && CrsText.format(CrsText.parse(text, new Warnings()))
                                    .equals(own));
            return holds ? original : own;
        } catch (IOException notUnderstood) {
            return own.isEmpty() ? original : own;
        }
    }
}
