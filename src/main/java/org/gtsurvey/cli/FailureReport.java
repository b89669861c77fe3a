package org.gtsurvey.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.gtsurvey.convert.ArgumentException;
import org.gtsurvey.support.report.Messages;
import picocli.CommandLine;

/** Prints a command's first failure, from any thread, as one line. With {@code --debug} the stack trace follows. */
final class FailureReport implements Thread.UncaughtExceptionHandler {
    static final String PREFIX = "gt-survey: ";

    /** Causes can form a loop, so only this many are followed. */
    private static final int MAX_CAUSES = 20;

    private record Verdict(int status, String message) {}

    private final PrintWriter err;
    private final boolean debug;
    private int status = Main.DONE;

    /** The arguments are searched and not parsed, because the parser may be what fails. */
    FailureReport(String[] args, PrintWriter err) {
        this.err = err;
        this.debug = List.of(args).contains("--debug");
    }

    /** Prints a failure unless another has been printed, and gives the command's exit status. */
    synchronized int report(Throwable failure) {
        if (status == Main.DONE) {
            try {
                Verdict verdict = judge(failure);
                err.println(PREFIX + Messages.printable(verdict.message()));
                status = verdict.status();
            } catch (LinkageError neededForTheWording) {
                err.println(PREFIX + missing(neededForTheWording));
                status = Main.FAILED;
            }
            if (debug) {
                failure.printStackTrace(err);
            }
        }
        return status;
    }

    /** Ends the command, which might otherwise wait for ever for the thread that has died. */
    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        int exitStatus = report(failure);
        // The dying thread may be a shutdown hook, and a hook that calls exit never returns.
        new Thread(() -> System.exit(exitStatus)).start();
    }

    private static Verdict judge(Throwable failure) {
        if (failure instanceof CommandLine.ParameterException) {
            return new Verdict(Main.BAD_ARGUMENTS, Messages.cause(failure) + " (see gt-survey --help)");
        }
        return failure instanceof ArgumentException
                ? new Verdict(Main.BAD_ARGUMENTS, Messages.cause(failure))
                : new Verdict(Main.FAILED, explain(failure));
    }

    private static String explain(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
        Throwable root = causes.get(causes.size() - 1);
        StackTraceElement[] trace = root.getStackTrace();
        String place = trace.length == 0 ? "" : " at " + trace[0];
        if (place.contains("org.sqlite.") && (root instanceof UnsatisfiedLinkError || place.contains("Loader"))) {
            return "a GeoPackage needs SQLite, which cannot be unpacked and run in the temporary folder "
                    + System.getProperty("java.io.tmpdir") + EpsgFolder.ADVICE;
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            return Messages.cause(failure);
        }
        if (root instanceof OutOfMemoryError) {
            return "out of memory; give Java more with JAVA_OPTS=-Xmx4g";
        }
        if (root instanceof StackOverflowError) {
            return "the filter or the input is too long or too deeply nested for Java's stack; give Java more with JAVA_OPTS=-Xss64m";
        }
        return root instanceof ClassNotFoundException ? missing(root) : "internal error: " + root + place;
    }

    private static String missing(Throwable failure) {
        return "the class " + String.valueOf(failure.getMessage()).replace('/', '.')
                + " is missing; install gt-survey again";
    }
}
