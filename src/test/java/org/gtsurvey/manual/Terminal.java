package org.gtsurvey.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Outside;

/** Runs the manual's commands as a reader would, in a folder that holds the samples of the download. */
final class Terminal {
    private static final Set<String> OUTSIDE_PROGRAMS =
            Set.of("ogr2ogr", "ogrinfo", "gdalinfo", "gdal_translate", "gdalwarp", "cavern", "dump3d");

    /** The only commands that are not run, each with the reason. */
    private static final Map<String, String> LEFT_OUT = Map.of(
            "mvn", "it would start the build that runs this test",
            "bin/benchmark", "it takes minutes, and needs a cave from the corpus",
            "rest()", "this script calls curl, and needs a running GeoServer");

    private static final Set<String> FLAGS_WITHOUT_VALUE =
            Set.of("--2d", "--overwrite", "--json", "--progress", "--debug", "--help", "--version");
    private static final Set<String> FLAGS_WITH_FILE = Set.of("--surface", "--grids");
    private static final Pattern WORD = Pattern.compile("#.*|(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");

    private final Path folder;

    Terminal(Path folder) throws IOException {
        this.folder = folder;
        for (String family : List.of("testdata/survex", "testdata/12d", "testdata/leveller")) {
            Path copies = Files.createDirectories(folder.resolve(family));
            try (Stream<Path> samples = Files.list(Path.of(family))) {
                for (Path sample : samples.toList()) {
                    Files.copy(sample, copies.resolve(sample.getFileName()));
                }
            }
        }
    }

    /** Gives the result of a command, or nothing if the command is one of those left out. */
    Optional<Outside.Run> run(String line) {
        List<String> words = words(line);
        String program = words.get(0);
        if (LEFT_OUT.containsKey(program)) {
            return Optional.empty();
        }
        if (program.equals("gt-survey") || program.equals("bin/gt-survey")) {
            return Optional.of(runInThisJvm(words.subList(1, words.size())));
        }
        assertThat(program).as("the kind of the command: %s", line).isIn(OUTSIDE_PROGRAMS);
        Outside.requireProgram("sh");
        Outside.requireProgram(program);
        return Optional.of(Outside.attempt("sh", "-c", "cd \"$0\" && " + line, folder));
    }

    /** A JVM cannot change its working folder, so files are named in full, and the folder is cut from the output. */
    private Outside.Run runInThisJvm(List<String> words) {
        assertThat(words).as("a test must leave the desktop's clipboard alone").doesNotContain("clipboard:");
        String prefix = folder + File.separator;
        List<String> arguments = new ArrayList<>(words.subList(0, 1));
        for (int i = 1; i < words.size(); i++) {
            String word = words.get(i);
            String before = words.get(i - 1);
            boolean isValue = before.startsWith("--") && !FLAGS_WITHOUT_VALUE.contains(before);
            boolean isFile = isValue ? FLAGS_WITH_FILE.contains(before) : !word.startsWith("--");
            arguments.add(isFile ? prefix + word.replaceFirst("^~/", "") : word);
        }
        Outside.Run run = Cli.attempt(arguments.toArray());
        return new Outside.Run(
                run.status(), run.out().replace(prefix, ""), run.err().replace(prefix, ""));
    }

    /** Splits a line as a shell does. Wildcards stay, as gt-survey expands them itself. */
    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .filter(word -> !word.group().startsWith("#"))
                .map(word -> word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
                .toList();
    }
}
