package org.gtsurvey.testing;

import java.nio.file.Path;

/** Our own sample files. */
public final class Testdata {
    public static final Path CAVE = Path.of("testdata/survex/demo.3d");
    public static final Path ROAD = Path.of("testdata/12d/road.12da");
    public static final Path ALL_TYPES = Path.of("testdata/12d/all_types.12da");
    public static final Path HILL = Path.of("testdata/leveller/hill.ter");
    public static final Path HILL_BLOCK = Path.of("testdata/leveller/hill.hf");

    public static final Path UNPLACED_CAVE = Path.of("testdata/survex/snipe.3d");
    public static final Path MOOR = Path.of("testdata/survex/moor.asc");

    private Testdata() {}

    /** A small file that shows one thing, such as {@code 12d/invisible.12da}. */
    public static Path sample(String name) {
        return Path.of("testdata/cases", name);
    }
}
