package org.gtsurvey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleEncodingTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding, cp850, false, IBM850",
        "Windows 11, stdout.encoding, cp852, true, IBM852",
        "Windows 11, stdout.encoding, Cp1252, false, UTF-8",
        "Windows 10, sun.stdout.encoding, cp65001, true, UTF-8",
        "Linux, sun.stdout.encoding, ANSI_X3.4-1968, true, UTF-8"
    })
    void onlyAWindowsConsoleGetsItsCodePage(String system, String key, String value, boolean console, String expected) {
        Properties properties = new Properties();
        properties.putAll(Map.of("os.name", system, key, value));
        assertThat(ConsoleEncoding.of("stdout", properties, console).name()).isEqualTo(expected);
    }
}
