package org.gtsurvey.gis.shapefile;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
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
            108=863 120=950 121=949 122=936 123=932 124=874 125=1255 126=1256 134=737 135=852 136=857 200=1250
            201=1251 202=1254 203=1253 204=1257""";

    private DbfCharsets() {}

    /** The encoding that the {@code .cpg} names, else that of the language byte; null if neither is known. */
    static @Nullable Charset of(Path cpg, int languageByte, Warnings warnings) throws IOException {
        String stated = TextFiles.start(cpg, 100).strip();
        Charset named = stated.isEmpty() ? null : named(stated);
        if (!stated.isEmpty() && named == null) {
            warnings.addOnce(FileLocations.name(cpg) + " names the unknown encoding " + stated);
        }
        Matcher page = Pattern.compile("\\b" + languageByte + "=(\\d+)").matcher(PAGES);
        return named == null && page.find() ? named(page.group(1)) : named;
    }

    private static @Nullable Charset named(String text) {
        String page = text.toUpperCase(Locale.ROOT).replaceAll("^(ANSI|OEM|CP|WINDOWS)[- ]?(?=\\d)", "");
        Stream<String> names = switch (page) {
            case "65001", "UTF 8" -> Stream.of("UTF-8");
            case "10000" -> Stream.of("x-MacRoman");
            default ->
                Stream.of(page.replaceAll("^(ISO.?)?8859.?", "ISO-8859-"), "windows-" + page, "MS" + page, "IBM" + page)
                        .filter(name -> !name.matches("\\d+"));
        };
        return names.filter(name -> name.matches("\\p{Alnum}[-+.:\\w]*") && Charset.isSupported(name))
                .map(Charset::forName)
                .findFirst()
                .orElse(null);
    }
}
