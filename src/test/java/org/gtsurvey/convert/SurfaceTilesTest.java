package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtsurvey.testing.Stores.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Grids;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder of tiles as the surface. Each height is ten times its easting. */
class SurfaceTilesTest {
    @TempDir
    Path folder;

    private Path tiles;
    private Path voids;

    @BeforeEach
    void writeTiles() throws IOException {
        tiles = Files.createDirectory(folder.resolve("tiles"));
        String header = "ncols 2 nrows 1 yllcorner 0 cellsize 2 xllcorner ";
        Files.writeString(tiles.resolve("a.asc"), header + "0\n10 30");
        Files.writeString(tiles.resolve("b.asc"), header + "100.5\n1015 damaged");
        Files.writeString(tiles.resolve("c.asc"), header + "4\n50 70");
        voids = Files.writeString(
                folder.resolve("voids.asc"), "ncols 4 nrows 1 xllcorner 2 yllcorner 0.5 cellsize 1\nnan nan nan nan");
    }

    @Test
    void interpolationRunsAcrossTilesAndOnlyThoseNeededAreRead() throws IOException {
        Path out = folder.resolve("out.hf");
        Conversion.from(voids).surface(tiles).fillZFromSurface().to(out);

        assertClose(Grids.heights(Grids.read(Grids.open(out))), 1e-6, 25, 35, 45, 55);
    }

    @Test
    void aDamagedTileThatIsNeededIsNamed() throws IOException {
        Files.writeString(voids, "ncols 1 nrows 1 xllcorner 101 yllcorner 0.5 cellsize 1\nnan");

        assertThat(Cli.failure(
                        1, "convert", voids, folder.resolve("out.tif"), "--surface", tiles, "--fill-z", "surface"))
                .contains("b.asc", "\"damaged\" is not a number");
    }

    @Test
    void noTileIsOverwritten() {
        Path tile = tiles.resolve("c.asc");

        assertThat(Cli.failure(1, "convert", voids, tile, "--surface", tiles, "--fill-z", "surface", "--overwrite"))
                .contains("never overwritten");
        assertThat(tile).content().endsWith("50 70");
    }
}
