package org.gtsurvey.survex.format;

import java.util.Arrays;

/** A growing table of ints, in blocks so that growing never copies or doubles much of it. */
final class IntList {

    private static final int SHIFT = 14;
    private static final int MASK = (1 << SHIFT) - 1;

    private int[][] blocks = new int[4][];
    private int size;

    void add(int value) {
        int block = size >>> SHIFT;
        if ((size & MASK) == 0) {
            if (block == blocks.length) {
                blocks = Arrays.copyOf(blocks, 2 * block);
            }
            // A folder may hold a thousand small caves, so the first block starts small.
            blocks[block] = new int[block == 0 ? 64 : MASK + 1];
        } else if (block == 0 && size == blocks[0].length) {
            blocks[0] = Arrays.copyOf(blocks[0], 2 * size);
        }
        blocks[block][size++ & MASK] = value;
    }

    void add(Position position) {
        add(position.x());
        add(position.y());
        add(position.z());
    }

    int get(int index) {
        return blocks[index >>> SHIFT][index & MASK];
    }

    Position position(int index) {
        return new Position(get(index), get(index + 1), get(index + 2));
    }

    int size() {
        return size;
    }
}
