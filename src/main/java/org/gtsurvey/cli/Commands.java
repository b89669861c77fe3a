package org.gtsurvey.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.convert.Result;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.Wildcards;
import org.gtsurvey.support.json.JsonText;
import org.gtsurvey.support.report.Messages;
import picocli.CommandLine;

/** Parses one command and carries it out. */
final class Commands {

    private final CommandLine.ParseResult arguments;
    private final ProgressBar bar;
    private final PrintWriter out;
    private final PrintWriter err;

    private Commands(CommandLine.ParseResult arguments, ProgressBar bar, PrintWriter out, PrintWriter err) {
        this.arguments = arguments;
        this.bar = bar;
        this.out = out;
        this.err = err;
    }

    /** Gives the exit status of a command that ends without an exception. */
    static int parseAndRun(String[] args, PrintWriter out, PrintWriter err) throws IOException {
        CommandLine line = Arguments.parser().setOut(out).setErr(err);
        CommandLine.ParseResult parsed = line.parseArgs(args);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return Main.DONE;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(err);
            return Main.BAD_ARGUMENTS;
        }
        EpsgFolder.choose();
        GeoToolsStart.run();
        try (ProgressBar bar = new ProgressBar(err)) {
            new Commands(parsed.subcommand(), bar, out, err).run();
        }
        if (out.checkError()) {
            throw new IOException("standard output cannot be written");
        }
        return Main.DONE;
    }

    private void run() throws IOException {
        if (arguments.hasMatchedOption("--progress")) {
            bar.inLines();
        }
        List<String> files = Arguments.files(arguments);
        boolean hasOutput = files.size() > 1 && !arguments.commandSpec().name().equals("info");
        String output = hasOutput ? files.get(files.size() - 1) : "";
        Conversion conversion = conversion(files.subList(0, files.size() - (hasOutput ? 1 : 0)));
        Map<String, String> store = pairs("--store");
        if (arguments.commandSpec().name().equals("info")) {
            info(conversion.describe());
        } else if (output.isEmpty() && store.isEmpty()) {
            throw bad("Missing required parameter: 'OUTPUT'");
        } else if (arguments.commandSpec().name().equals("preview")) {
            report(output, conversion.preview(path(output)));
        } else if (!store.isEmpty()) {
            if (!output.isEmpty() && !output.equals("-")) {
                store.putIfAbsent("url", path(output).toUri().toString());
            }
            report("the store", conversion.toStore(store));
        } else {
            report(output, conversion.to(output));
        }
    }

    private Conversion conversion(List<String> given) throws IOException {
        List<String> inputs = new ArrayList<>();
        for (String text : given) {
            inputs.addAll(Wildcards.expand(text, FileSystems.getDefault()));
        }
        Conversion conversion = Conversion.from(inputs.get(0))
                .layers(arguments.matchedOptionValue("--layer", new String[0]))
                .where(arguments.matchedOptionValue("--where", ""))
                .select(arguments.matchedOptionValue("--select", ""))
                .zFrom(arguments.matchedOptionValue("--z-from", ""))
                .crs(arguments.matchedOptionValue("--crs", ""))
                .toCrs(arguments.matchedOptionValue("--to-crs", ""))
                .overwrite(arguments.hasMatchedOption("--overwrite"))
                .twoDimensional(arguments.hasMatchedOption("--2d"))
                .progress(bar);
        inputs.stream().skip(1).forEach(conversion::and);
        pairs("--option").forEach(conversion::option);
        pairs("--write-option").forEach(conversion::writeOption);
        if (arguments.hasMatchedOption("--grids")) {
            conversion.grids(path(arguments.matchedOptionValue("--grids", "")));
        }
        if (arguments.hasMatchedOption("--surface")) {
            conversion.surface(path(arguments.matchedOptionValue("--surface", "")));
        }
        if (arguments.matchedOptionValue("--fill-z", "").equalsIgnoreCase("surface")) {
            conversion.fillZFromSurface();
        } else if (arguments.hasMatchedOption("--fill-z")) {
            conversion.fillZ(number("--fill-z"));
        }
        if (arguments.hasMatchedOption("--cell-size")) {
            conversion.cellSize(number("--cell-size"));
        }
        if (arguments.hasMatchedOption("--resample")) {
            conversion.resample(arguments.matchedOptionValue("--resample", ""));
        }
        if (arguments.hasMatchedOption("--bbox")) {
            double[] box = box(arguments.matchedOptionValue("--bbox", ""));
            conversion.bbox(box[0], box[1], box[2], box[3]);
        }
        return conversion;
    }

    private double number(String flag) {
        try {
            return new BigDecimal(arguments.matchedOptionValue(flag, "").strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw bad(flag + " needs a number" + (flag.equals("--fill-z") ? ", or the word surface" : ""));
        }
    }

    private double[] box(String text) {
        if (!text.matches("( *[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)? *(,|$)){4}") || text.endsWith(",")) {
            throw bad("--bbox needs four numbers, as X0,Y0,X1,Y1");
        }
        return Arrays.stream(text.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private Map<String, String> pairs(String flag) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : arguments.matchedOptionValue(flag, new String[0])) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw bad(flag + " needs KEY=VALUE, not " + pair);
            }
            pairs.put(pair.substring(0, equals), pair.substring(equals + 1));
        }
        return pairs;
    }

    private Path path(String text) {
        Path file = FileLocations.toPath(text);
        if (file == null) {
            throw bad(text + " is not a file name");
        }
        return file;
    }

    private CommandLine.ParameterException bad(String message) {
        return new CommandLine.ParameterException(arguments.commandSpec().commandLine(), message);
    }

    private void report(String output, Result result) {
        boolean forProgram = arguments.hasMatchedOption("--progress");
        warn(result.warnings().stream()
                .map(warning -> (forProgram && result.isMinor(warning) ? "[minor] " : "") + warning)
                .toList());
        out.println(Messages.printable("Wrote " + output + ": " + result));
    }

    private void warn(Collection<?> warnings) {
        bar.close();
        warnings.forEach(warning -> err.println(Messages.printable("warning: " + warning)));
    }

    private void info(Map<String, Object> info) {
        warn(info.get("warnings") instanceof Collection<?> warnings ? warnings : List.of());
        if (arguments.hasMatchedOption("--json")) {
            out.println(JsonText.append(new StringBuilder(), info));
        } else {
            // One write, so that a pager or head which stops early does not break the pipe halfway.
            out.println(InfoText.lines(info).stream()
                    .map(Messages::printable)
                    .collect(Collectors.joining(System.lineSeparator())));
        }
    }
}
