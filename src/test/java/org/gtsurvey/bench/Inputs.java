package org.gtsurvey.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.leveller.Document;
import org.gtsurvey.testing.Outside;

/** The benchmark's inputs. Each is made on first use and then kept. */
final class Inputs {
    static final Path FOLDER = Path.of("target/benchmark");
    static final int SIDE = 8192;

    private interface Maker {
        void write(Path file) throws IOException;
    }

    private Inputs() {}

    private static Path made(String name, Maker maker) throws IOException {
        Path file = Files.createDirectories(FOLDER).resolve(name);
        if (!Files.exists(file)) {
            maker.write(FOLDER.resolve("new-" + name));
            Files.move(FOLDER.resolve("new-" + name), file);
        }
        return file;
    }

    /** A thousand winding caves of a thousand legs, 600 m apart, compiled by cavern. */
    static Path cave() throws IOException {
        return made("million.3d", file -> {
            Random random = new Random(1);
            StringBuilder source = new StringBuilder("*cs EPSG:32633\n*cs out EPSG:32633\n");
            for (int cave = 0; cave < 1000; cave++) {
                source.append("*begin cave" + cave + "\n*date 2001.02.03\n*fix 0 " + (400_000 + cave % 32 * 600) + " "
                        + (5_100_000 + cave / 32 * 600) + " 1500\n");
                int tenths = random.nextInt(3600);
                for (int leg = 0; leg < 1000; leg++) {
                    tenths = Math.floorMod(tenths + (int) random.nextGaussian(0, 400), 3600);
                    source.append(leg + " " + (leg + 1) + " " + random.nextInt(200, 1200) / 100.0 + " " + tenths / 10.0
                            + " " + random.nextInt(-200, 150) / 10.0 + "\n");
                }
                source.append("*end cave" + cave + "\n");
            }
            Files.move(Outside.cavern(FOLDER, source.toString(), "-s"), file);
        });
    }

    /** The south-west corners of boxes among the caves. */
    static Path boxes() throws IOException {
        Random random = new Random(1);
        return made(
                "boxes.txt",
                file -> Files.write(
                        file,
                        Stream.generate(() ->
                                        random.nextInt(400_000, 418_000) + " " + random.nextInt(5_100_000, 5_118_000))
                                .limit(1000)
                                .toList()));
    }

    /** UTF-16 as 12d Model lays it out: three quarters strings with attributes, and a quarter tin. */
    static Path archive(int megabytes) throws IOException {
        return made(megabytes + ".12da", file -> {
            Random random = new Random(1);
            try (Writer out = Files.newBufferedWriter(file, StandardCharsets.UTF_16LE)) {
                out.write("\uFEFFnull null\r\n");
                long characters = megabytes * 500_000L;
                for (long written = 0, id = 0; written < characters * 3 / 4; id++) {
                    String text = string(id, random).replace("\n", "\r\n");
                    out.write(text);
                    written += text.length();
                }
                tin(out, (int) Math.sqrt(characters / 4.0 / 97), random);
            }
        });
    }

    private static String point(double x, double y, Random random) {
        return Stream.of(x + random.nextDouble(), y + random.nextDouble(), 20 + random.nextDouble(10))
                .map(value -> BigDecimal.valueOf(Math.round(value * 1e8), 8).toPlainString())
                .collect(Collectors.joining(" ", "    ", "\n"));
    }

    private static String string(long id, Random random) {
        double x = random.nextDouble(490_000, 500_000);
        double y = random.nextDouble(6_950_000, 6_960_000);
        return """
                model "SURVEY %d"
                string super {
                  name "EB"
                  chainage 0
                  breakline line
                  colour "dark green"
                  style "EDGE"
                  time_created "04-Dec-2025 20:29:30"
                  closed 0
                  attributes {
                    text    "Asset Id" "A-%d"
                    text    "Material" "Concrete"
                    integer "Quality" %d
                    real    "Width" %s
                  }
                  data_3d {
                %s  }
                }
                """.formatted(
                        id / 2000,
                        id,
                        random.nextInt(4),
                        random.nextInt(500) / 100.0,
                        IntStream.range(0, random.nextInt(2, 40))
                                .mapToObj(i -> point(x + 3 * i, y, random))
                                .collect(Collectors.joining()));
    }

    private static void tin(Writer out, int side, Random random) throws IOException {
        out.write("tin {\r\n  name \"GROUND\"\r\n  points {\r\n");
        for (int i = 0; i < side * side; i++) {
            out.write(point(490_000 + i % side * 5, 6_950_000 + i / side * 5, random)
                    .replace("\n", "\r\n"));
        }
        out.write("  }\r\n  triangles {\r\n");
        for (int i = 1; i < side * (side - 1); i++) {
            if (i % side > 0) {
                out.write("    " + i + " " + (i + side) + " " + (i + side + 1) + "\r\n    " + i + " " + (i + side + 1)
                        + " " + (i + 1) + "\r\n");
            }
        }
        out.write("  }\r\n}\r\n");
    }

    /** Rolling ground in UTM, so that the time includes finding its CRS. */
    static Path terrain() throws IOException {
        return made("terrain.ter", file -> {
            String wkt = Outside.run("gdalsrsinfo", "--single-line", "-o", "wkt1", "EPSG:32633")
                    .strip();
            try (OutputStream out = Files.newOutputStream(file)) {
                out.write(new Document(7, SIDE, SIDE)
                        .put("csclass", 2)
                        .put("coordsys_wktl", wkt.length())
                        .put("coordsys_wktd", wkt)
                        .axis(0, 2, 0, 5_100_000, -1)
                        .axis(1, 2, 0, 400_000, 1)
                        .put("hf_data", 4L * SIDE * SIDE)
                        .bytes());
                byte[] row = new byte[4 * SIDE];
                for (int y = 0; y < SIDE; y++) {
                    ByteBuffer samples = ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN);
                    for (int x = 0; x < SIDE; x++) {
                        samples.putFloat((float) (500 + 100 * Math.sin(x / 300.0) * Math.cos(y / 400.0)));
                    }
                    out.write(row);
                }
            }
        });
    }

    /** Made by GDAL from the terrain, with these arguments. */
    static Path translated(String name, Object... arguments) throws IOException {
        Path terrain = terrain();
        Path file = FOLDER.resolve(name);
        if (!Files.exists(file)) {
            Outside.run(Stream.concat(Stream.of("gdal_translate", "-q", terrain, file), Stream.of(arguments))
                    .toArray());
        }
        return file;
    }

    /** The million legs, with a few columns as a council's data has. */
    static Path shapefile() throws IOException {
        Path file = FOLDER.resolve("lines.shp");
        if (!Files.exists(file)) {
            Path legs = made(
                    "legs.gpkg",
                    between -> Conversion.from(cave()).layers("legs").to(between));
            Outside.run("ogr2ogr", file, legs, "legs", "-select", "survey,from_stn,length");
        }
        return file;
    }
}
