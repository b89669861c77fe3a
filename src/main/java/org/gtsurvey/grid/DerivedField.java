package org.gtsurvey.grid;

import java.io.IOException;

/** A heightfield made from another, whose precision and units it keeps. */
public abstract class DerivedField implements Heightfield {

    protected final Heightfield source;
    private final Lattice lattice;

    protected DerivedField(Heightfield source, Lattice lattice) {
        this.source = source;
        this.lattice = lattice;
    }

    /** One window of a field, as a field. */
    public static Heightfield window(Heightfield whole, CellWindow part) {
        return new DerivedField(whole, whole.lattice().of(part)) {
            @Override
            public void read(CellWindow window, double[] heights) throws IOException {
                source.read(part.within(window), heights);
            }
        };
    }

    @Override
    public final Lattice lattice() {
        return lattice;
    }

    @Override
    public boolean isPlaced() {
        return source.isPlaced();
    }

    @Override
    public boolean needsDoubles() {
        return source.needsDoubles();
    }

    @Override
    public double heightUnit() {
        return source.heightUnit();
    }

    @Override
    public double groundUnit() {
        return source.groundUnit();
    }
}
