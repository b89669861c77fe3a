package org.gtsurvey.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Optional;
import java.util.logging.LogManager;

/** Starts the command line. This class names no library, so that it can start and report one that is missing. */
public final class Main {

    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_ARGUMENTS = 2;

    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Optional<QuickStart> quickStart = QuickStart.named();
        quickStart.ifPresent(QuickStart::useSqlite);
        int status = runAsProcess(args);
        quickStart.ifPresent(QuickStart::renew);
        System.exit(status);
    }

    /** Runs one command with the process's own streams and settings, and gives its exit status. */
    static int runAsProcess(String[] args) throws IOException, InterruptedException {
        PrintWriter out = writer(FileDescriptor.out, "stdout");
        PrintWriter err = writer(FileDescriptor.err, "stderr");
        FailureReport failures = new FailureReport(args, err);
        Thread.setDefaultUncaughtExceptionHandler(failures);
        // Warnings are printed from a conversion's result, and the libraries' own chatter helps no user.
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        LogManager.getLogManager().reset();
        System.setProperty("hsqldb.reconfig_logging", "false");
        System.setProperty("com.sun.media.jai.disableMediaLib", "true");
        if (Arrays.stream(args).noneMatch(ClipboardKeeper::isClipboard)) {
            System.setProperty("java.awt.headless", "true");
        }
        int status = ClipboardKeeper.isNeeded(args)
                ? ClipboardKeeper.delegate(args, out, err)
                : run(args, out, err, failures);
        ClipboardKeeper.holdIfKeeper(status, out);
        return status;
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
        return run(args, out, err, new FailureReport(args, err));
    }

    private static int run(String[] args, PrintWriter out, PrintWriter err, FailureReport failures) {
        try {
            return Commands.parseAndRun(args, out, err);
        } catch (Throwable failure) {
            return failures.report(failure);
        } finally {
            out.flush();
            err.flush();
        }
    }
}
