package org.gtsurvey.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.gtsurvey.cli.Main;

/** The command line, run in this JVM. */
public final class Cli {
    private Cli() {}

    public static Outside.Run attempt(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Stream.of(arguments).map(Object::toString).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Outside.Run(status, out.toString(), err.toString());
    }

    /** A command that must succeed. */
    public static Outside.Run run(Object... arguments) {
        Outside.Run run = attempt(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    /** The one line of a command that must fail with a status. */
    public static String failure(int status, Object... arguments) {
        Outside.Run run = attempt(arguments);
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).startsWith("gt-survey: ").doesNotContain("internal error", "Exception");
        return run.err();
    }
}
