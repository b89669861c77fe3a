package org.gtsurvey.cli;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** A console of Windows shows bytes in its own code page. Everything else gets UTF-8. */
final class ConsoleEncoding {
    private ConsoleEncoding() {}

    /** The stream is {@code stdout} or {@code stderr}. Java 17 names its encoding only if it is a console; later ones always do. */
    static Charset of(String stream, Properties system, boolean hasConsole) {
        String name = system.getProperty(
                "sun." + stream + ".encoding", hasConsole ? system.getProperty(stream + ".encoding", "") : "");
        boolean known = system.getProperty("os.name", "").startsWith("Windows")
                && name.matches("\\w[-\\w]*")
                && Charset.isSupported(name);
        return known ? Charset.forName(name) : StandardCharsets.UTF_8;
    }
}
