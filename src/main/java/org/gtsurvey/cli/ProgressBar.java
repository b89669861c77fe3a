package org.gtsurvey.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import org.gtsurvey.convert.Progress;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Messages;
import org.jspecify.annotations.Nullable;

/** One line on standard error that shows the stage of long work. It stays silent unless that is a terminal. */
final class ProgressBar implements Progress, AutoCloseable {

    private static final long QUIET_MILLIS = 1000;
    private static final long REFRESH_MILLIS = 150;
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final @Nullable Timer timer;
    private volatile String stage = "starting";
    private volatile double fraction = Double.NaN;
    private volatile boolean inLines;
    private String lastLine = "";
    private int ticks;
    private int shown;
    private boolean closed;

    ProgressBar(PrintWriter err) {
        this.err = err;
        this.timer = isTerminal() ? new Timer("gt-survey progress", true) : null;
        if (timer != null) {
            timer.schedule(new Refresh(), QUIET_MILLIS, REFRESH_MILLIS);
        }
    }

    /** Java can only say whether input and output both are one, so on Linux standard error is asked itself. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    private static boolean isTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }

    @Override
    public void report(String newStage, double newFraction) {
        stage = newStage;
        fraction = newFraction;
        if (inLines && !Double.isNaN(newFraction)) {
            print("progress: " + Math.round(100 * Math.min(1, newFraction)) + "% " + Messages.printable(newStage));
        }
    }

    /** For another program to read, in place of the bar. */
    void inLines() {
        inLines = true;
    }

    private synchronized void print(String line) {
        if (!line.equals(lastLine)) {
            lastLine = line;
            err.println(line);
            err.flush();
        }
    }

    private synchronized void draw() {
        double done = fraction;
        int filled = (int) (WIDTH * Math.min(1, done));
        int bounce = Math.abs(ticks++ % (2 * WIDTH - 6) - WIDTH + 3);
        String bar = Double.isNaN(done)
                ? " ".repeat(bounce) + "###" + " ".repeat(WIDTH - 3 - bounce) + "]"
                : "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + Math.round(100 * done) + "%";
        if (!closed && !inLines) {
            show("[" + bar + " " + Messages.printable(UniqueNames.cut(stage, 36)));
        }
    }

    private void show(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
        err.flush();
        shown = line.length();
    }

    /** Rubs the line out. */
    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.cancel();
        }
        if (shown > 0) {
            show("");
        }
    }

    private final class Refresh extends TimerTask {
        @Override
        public void run() {
            draw();
        }
    }
}
