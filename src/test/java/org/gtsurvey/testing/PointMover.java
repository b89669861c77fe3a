package org.gtsurvey.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks one GDAL process to move points, because starting GDAL takes far longer. The process ends with this JVM. */
final class PointMover {
    private static Process gdal;

    private PointMover() {}

    static synchronized double[] move(String from, String to, double... xy) throws IOException {
        if (gdal == null) {
            gdal = new ProcessBuilder(Outside.PYTHON, "-Xutf8", "src/test/resources/move_points.py")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        }
        String numbers = Arrays.stream(xy).mapToObj(Double::toString).collect(Collectors.joining(" "));
        Writer requests = gdal.outputWriter(StandardCharsets.UTF_8);
        requests.write(Stream.of(from, to, numbers)
                .map(field -> field.replaceAll("\\s", " "))
                .collect(Collectors.joining("\t", "", "\n")));
        requests.flush();
        String answer = gdal.inputReader(StandardCharsets.UTF_8).readLine();
        assertThat(answer)
                .as("GDAL's answer from %s to %s", from, to)
                .isNotNull()
                .doesNotStartWith("error");
        return Stream.of(answer.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
