package org.gtsurvey.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gtsurvey.leveller.clipboard.ClipboardOwnership;
import picocli.CommandLine;

/**
 * On X11 a copy vanishes when the process that made it ends. So, as xclip does, a second process makes the copy and
 * stays until something else is copied, and the command itself returns at once.
 */
final class ClipboardKeeper {

    private static final String IS_KEEPER = "gtsurvey.keepsClipboard";

    /** The keeper's last line, with its status after it. No other line can hold a control character. */
    private static final String FINISHED = "\4";

    private ClipboardKeeper() {}

    static boolean isClipboard(String argument) {
        return argument.equalsIgnoreCase("clipboard:");
    }

    /** Whether the clipboard is the output of a conversion, on X11. */
    static boolean isNeeded(String[] args) {
        if (Boolean.getBoolean(IS_KEEPER)
                || System.getProperty("os.name").matches("(Windows|Mac).*")
                || Arrays.stream(args).noneMatch(ClipboardKeeper::isClipboard)) {
            return false;
        }
        try {
            CommandLine.ParseResult parsed = Arguments.parser().parseArgs(args);
            if (!parsed.hasSubcommand()
                    || !parsed.subcommand().commandSpec().name().equals("convert")) {
                return false;
            }
            List<String> files = Arguments.files(parsed.subcommand());
            return files.size() > 1 && isClipboard(files.get(files.size() - 1));
        } catch (CommandLine.ParameterException reportedLater) {
            return false;
        }
    }

    /** Runs the command in a keeper and passes on what it says. */
    static int delegate(String[] args, PrintWriter out, PrintWriter err) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(
                "-D" + IS_KEEPER + "=true", "-Xmx" + Runtime.getRuntime().maxMemory()));
        command.add("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(args));
        Process keeper = new ProcessBuilder(command).redirectErrorStream(true).start();
        BufferedReader said = keeper.inputReader(StandardCharsets.UTF_8);
        boolean explained = false;
        for (String line = said.readLine(); line != null; line = said.readLine()) {
            if (line.startsWith(FINISHED)) {
                return Integer.parseInt(line.substring(FINISHED.length()));
            }
            explained |= line.startsWith(FailureReport.PREFIX);
            (line.startsWith("Wrote ") ? out : err).println(line);
        }
        if (!explained) {
            throw new IOException("clipboard: the process that makes the copy ended with status " + keeper.waitFor());
        }
        return Main.FAILED;
    }

    static void holdIfKeeper(int status, PrintWriter out) throws InterruptedException {
        if (Boolean.getBoolean(IS_KEEPER)) {
            out.println(FINISHED + status);
            if (status == Main.DONE) {
                ClipboardOwnership.awaitLoss();
            }
        }
    }
}
