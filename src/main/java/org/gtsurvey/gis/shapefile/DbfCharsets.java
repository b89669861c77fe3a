package org.gtsurvey.gis.shapefile;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.TextFiles;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** The encoding that a {@code .cpg} or a DBF's language byte names. */
final class DbfCharsets {
    /** Code pages by language byte, as Esri lists them. 87 means "the system's own", which settles nothing. */
    private static final String PAGES = """
            1=437 2=850 3=1252 4=10000 8=865 9=437 10=850 11=437 13=437 14=850 15=437 16=850 17=437 18=850 19=932 20=850
            21=437 22=850 23=865 24=437 25=437 26=850 27=437 28=863 29=850 31=852 34=852 35=852 36=860 37=850 38=866
            55=850 64=852 77=936 78=949 79=950 80=874 88=1252 89=1252 100=852 101=866 102=865 103=861 106=737 107=857
            108=863 120=950 121=949 122=936 123=932 124=874 125=1255 126=1256 134=737 135=852 136=857 150=10007
            151=10029 152=10006 200=1250
            201=1251 202=1254 203=1253 204=1257""";

    /** Windows' numbers and Esri's words for the encodings that Java knows by other names. */
    private static final Map<String, String> OTHER_NAMES = Map.ofEntries(
            Map.entry("65001", "UTF-8"),
            Map.entry("10000", "x-MacRoman"),
            Map.entry("10006", "x-MacGreek"),
            Map.entry("10007", "x-MacCyrillic"),
            Map.entry("10029", "x-MacCentralEurope"),
            Map.entry("20127", "US-ASCII"),
            Map.entry("20866", "KOI8-R"),
            Map.entry("21866", "KOI8-U"),
            Map.entry("20932", "EUC-JP"),
            Map.entry("51932", "EUC-JP"),
            Map.entry("51949", "EUC-KR"),
            Map.entry("20936", "GBK"),
            Map.entry("54936", "GB18030"),
            Map.entry("EUC", "EUC-JP"),
            Map.entry("UJIS", "EUC-JP"),
            Map.entry("UHC", "MS949"),
            Map.entry("BIGFIVE", "Big5"),
            Map.entry("MACINTOSH", "x-MacRoman"));

    /** Windows numbers the parts of ISO 8859 onwards from here. */
    private static final int ISO_8859_PAGES = 28590;

    private DbfCharsets() {}

    /** The encoding that the {@code .cpg} names, else that of the language byte; null if neither is known. */
    static @Nullable Charset of(Path cpg, int languageByte, Warnings warnings) throws IOException {
        String stated = TextFiles.start(cpg, 100).strip().lines().findFirst().orElse("");
        Matcher language = Pattern.compile("(?i)LDID/(\\d{1,3})").matcher(stated);
        if (language.matches()) {
            return ofLanguage(Integer.parseInt(language.group(1)));
        }
        Charset named = named(stated);
        if (!stated.isEmpty() && named == null) {
            warnings.addOnce(FileLocations.name(cpg) + " names the unknown encoding " + stated);
        }
        return named == null ? ofLanguage(languageByte) : named;
    }

    private static @Nullable Charset ofLanguage(int languageByte) {
        Matcher page = Pattern.compile("\\b" + languageByte + "=(\\d+)").matcher(PAGES);
        return page.find() ? named(page.group(1)) : null;
    }

    private static @Nullable Charset named(String text) {
        String page = bare(text).replaceAll("^(ANSI|OEM|DOS|CP|CODEPAGE|WINDOWS|WIN|MS)+0*(?=\\d)", "");
        if (page.isEmpty()) {
            return null;
        }
        Stream<String> names;
        if (page.matches("28(59|60)\\d")) {
            names = Stream.of("ISO-8859-" + (Integer.parseInt(page) - ISO_8859_PAGES));
        } else if (page.matches("(ISO)?8859\\d\\d?")) {
            names = Stream.of(page.replaceFirst("(ISO)?8859", "ISO-8859-"));
        } else if (page.matches("\\d+") && !OTHER_NAMES.containsKey(page)) {
            names = Stream.of("windows-" + page, "MS" + page, "IBM" + page);
        } else {
            names = Stream.of(OTHER_NAMES.getOrDefault(page, page));
        }
        return names.filter(Charset::isSupported)
                .map(Charset::forName)
                .findFirst()
                .orElseGet(() -> speltLike(page));
    }

    /** Loading every charset is slow, so this search comes last. */
    private static @Nullable Charset speltLike(String bareName) {
        return Charset.availableCharsets().values().stream()
                .filter(charset -> Stream.concat(Stream.of(charset.name()), charset.aliases().stream())
                        .anyMatch(name -> bare(name).equals(bareName)))
                .findFirst()
                .orElse(null);
    }

    /** Writers differ in case and punctuation, and some start with a byte order mark. */
    private static String bare(String name) {
        return name.replaceAll("[^A-Za-z0-9]", "").toUpperCase(Locale.ROOT);
    }
}
