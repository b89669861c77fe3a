package org.gtsurvey.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.logging.LogManager;
import org.gtsurvey.convert.ArgumentException;
import org.gtsurvey.support.report.Messages;
import picocli.CommandLine;

/** Starts the command line. */
public final class Main {

    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_ARGUMENTS = 2;

    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        // Warnings are printed from a conversion's result, and the libraries' own chatter helps no user.
        LogManager.getLogManager().reset();
        System.setProperty("hsqldb.reconfig_logging", "false");
        System.setProperty("com.sun.media.jai.disableMediaLib", "true");
        PrintWriter out = writer(FileDescriptor.out, "stdout");
        PrintWriter err = writer(FileDescriptor.err, "stderr");
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        if (Arrays.stream(args).noneMatch(ClipboardKeeper::isClipboard)) {
            System.setProperty("java.awt.headless", "true");
        }
        int status = ClipboardKeeper.isNeeded(args) ? ClipboardKeeper.delegate(args, out, err) : run(args, out, err);
        ClipboardKeeper.holdIfKeeper(status, out);
        System.exit(status);
    }

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    private static PrintWriter writer(FileDescriptor stream, String name) {
        return new PrintWriter(
                new OutputStreamWriter(
                        new FileOutputStream(stream),
                        ConsoleEncoding.of(name, System.getProperties(), System.console() != null)),
                true);
    }

    /** Runs one command and gives its exit status. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        CommandLine line =
                new CommandLine(Arguments.spec()).setOut(out).setErr(err).setExpandAtFiles(false);
        try (ProgressBar bar = new ProgressBar(err)) {
            CommandLine.ParseResult parsed = line.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return DONE;
            }
            if (!parsed.hasSubcommand()) {
                line.usage(err);
                return BAD_ARGUMENTS;
            }
            new Commands(parsed.subcommand(), bar, out, err).run();
            return out.checkError() ? fail(err, "standard output cannot be written", FAILED) : DONE;
        } catch (CommandLine.ParameterException e) {
            return fail(err, Messages.cause(e) + " (see gt-survey --help)", BAD_ARGUMENTS);
        } catch (ArgumentException e) {
            return fail(err, Messages.cause(e), BAD_ARGUMENTS);
        } catch (IOException | UncheckedIOException e) {
            return fail(err, Messages.cause(e), FAILED);
        } catch (OutOfMemoryError e) {
            return fail(err, "out of memory; give Java more with JAVA_OPTS=-Xmx4g", FAILED);
        } catch (RuntimeException e) {
            StackTraceElement[] trace = e.getStackTrace();
            return fail(err, "internal error: " + e + (trace.length == 0 ? "" : " at " + trace[0]), FAILED);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int fail(PrintWriter err, String message, int status) {
        err.println("gt-survey: " + Messages.printable(message));
        return status;
    }
}
