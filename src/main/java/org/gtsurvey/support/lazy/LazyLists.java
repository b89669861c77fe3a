package org.gtsurvey.support.lazy;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Lists whose items are made as they are read, so that a million rows cost no objects. */
public final class LazyLists {

    /** Makes the row for one part of a parent. */
    public interface PartMaker<P, T> {
        T make(P parent, int part);
    }

    private LazyLists() {}

    public static <T> List<T> of(int size, IntFunction<T> row) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return row.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** The parts of each parent in turn. */
    public static <P, T> List<T> parts(List<P> parents, ToIntFunction<P> count, PartMaker<P, T> maker) {
        List<P> kept = new ArrayList<>();
        int[] starts = new int[parents.size() + 1];
        for (P parent : parents) {
            int parts = count.applyAsInt(parent);
            if (parts > 0) {
                kept.add(parent);
                starts[kept.size()] = Math.addExact(starts[kept.size() - 1], parts);
            }
        }
        return of(starts[kept.size()], index -> {
            int found = Arrays.binarySearch(starts, 0, kept.size(), index);
            int parent = found >= 0 ? found : -found - 2;
            return maker.make(kept.get(parent), index - starts[parent]);
        });
    }

    /** The items that pass a test. */
    public static <T> List<T> where(List<T> rows, Predicate<T> test) {
        int[] kept = IntStream.range(0, rows.size())
                .filter(i -> test.test(rows.get(i)))
                .toArray();
        return of(kept.length, index -> rows.get(kept[index]));
    }
}
