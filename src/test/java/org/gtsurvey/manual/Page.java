package org.gtsurvey.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Markdown page of the manual, with its commands, links and anchors. */
record Page(Path file, String text) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");

    /** A command, and the output that the page shows for it. Only a console block shows output. */
    record Command(String line, Optional<List<String>> shown) {}

    static Page read(Path file) throws IOException {
        return new Page(file, Files.readString(file).replace("\r\n", "\n"));
    }

    List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            String body = block.group(2).stripTrailing().stripIndent().replace("\\\n", "");
            switch (block.group(1)) {
                // A block that starts by defining a function is one script, and not a list of commands.
                case "sh" ->
                    (body.matches("(?s)\\w+\\(\\) .*") ? Stream.of(body) : body.lines())
                            .filter(line -> !line.isBlank() && !line.startsWith("#"))
                            .forEach(line -> commands.add(new Command(line, Optional.empty())));
                case "console" -> {
                    assertThat(body).as("a console block of %s", file).startsWith("$ ");
                    for (String exchange : body.substring(2).split("\n+\\$ ", -1)) {
                        List<String> lines = exchange.lines().toList();
                        commands.add(new Command(lines.get(0), Optional.of(lines.subList(1, lines.size()))));
                    }
                }
                default ->
                    assertThat(block.group(1))
                            .as("the language of a block of %s that is not run:%n%s", file, body)
                            .isIn("text", "bat", "java", "xml", "properties");
            }
        }
        return commands;
    }

    /** The targets of the links and pictures that do not lead to another site. */
    List<String> relativeLinks() {
        return inProse("\\]\\(([^)]+)\\)")
                .filter(target -> !target.matches("https?://.*"))
                .toList();
    }

    /** The anchors that GitHub makes of the headings. */
    List<String> anchors() {
        return inProse("(?m)^#+ (.*)")
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private Stream<String> inProse(String pattern) {
        return Pattern.compile(pattern)
                .matcher(BLOCK.matcher(text).replaceAll(""))
                .results()
                .map(match -> match.group(1));
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
