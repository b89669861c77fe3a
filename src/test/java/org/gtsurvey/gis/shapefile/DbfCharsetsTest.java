package org.gtsurvey.gis.shapefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gtsurvey.support.report.Warnings;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DbfCharsetsTest {
    @ParameterizedTest
    @CsvSource({
        "Big-5, Big5",
        "BIG5, Big5",
        "ANSI 1251, windows-1251",
        "win1250, windows-1250",
        "cp_1252, windows-1252",
        "OEM 866, IBM866",
        "88591, ISO-8859-1",
        "ISO 885915, ISO-8859-15",
        "8859-2, ISO-8859-2",
        "28595, ISO-8859-5",
        "utf_8, UTF-8",
        "\uFEFFUTF-8, UTF-8",
        "65001, UTF-8",
        "SJIS, Shift_JIS",
        "Shift-JIS, Shift_JIS",
        "932, windows-31j",
        "936, GBK",
        "EUC-KR, EUC-KR",
        "KOI8-R, KOI8-R",
        "20866, KOI8-R",
        "Latin-1, ISO-8859-1",
        "LDID/201, windows-1251",
        "TIS-620, TIS-620"
    })
    void aCodePageIsKnownHoweverItIsSpelt(String spelling, String name, @TempDir Path folder) throws IOException {
        assertThat(DbfCharsets.of(Files.writeString(folder.resolve("a.cpg"), spelling + "\r\n"), 0, new Warnings()))
                .isEqualTo(Charset.forName(name));
    }
}
