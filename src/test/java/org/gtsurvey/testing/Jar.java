package org.gtsurvey.testing;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The packaged command-line jar, run as its own process. */
public final class Jar {
    /** Turns on the optimising compiler, which only a long run gains from. */
    public static final String LONG_RUN = "-XX:TieredStopAtLevel=4";

    private Jar() {}

    /** Flags for Java come first, and start with {@code -X} or {@code -D}. */
    public static List<String> command(Object... arguments) {
        List<String> words = Stream.of(arguments).map(Object::toString).toList();
        int flags =
                (int) words.stream().takeWhile(word -> word.matches("-[XD].*")).count();
        List<String> command = new ArrayList<>(List.of(java(), "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));

        command.addAll(coverageAgent());
        command.addAll(words.subList(0, flags));
        command.addAll(List.of("-jar", System.getProperty("cliJar")));
        command.addAll(words.subList(flags, words.size()));
        return command;
    }

    /** The flag that measures coverage in this JVM, if any, so that a child JVM's work counts too. */
    public static List<String> coverageAgent() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("-javaagent:") && flag.contains("jacoco"))
                .toList();
    }

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    public static Outside.Run attempt(Object... arguments) {
        return Outside.attempt(command(arguments).toArray());
    }

    public static String run(Object... arguments) {
        return Outside.run(command(arguments).toArray());
    }

    /** The command as a shell must be given it. */
    public static String quoted(Object... arguments) {
        return command(arguments).stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
    }
}
