package org.gtsurvey.support.lazy;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out on first use, by one thread. */
public final class LazyValue<T> implements Supplier<T> {

    private final Supplier<T> maker;
    private volatile @Nullable T value;

    private LazyValue(Supplier<T> maker) {
        this.maker = maker;
    }

    public static <T> Supplier<T> of(Supplier<T> maker) {
        return new LazyValue<>(maker);
    }

    @Override
    public T get() {
        T known = value;
        return known != null ? known : make();
    }

    private synchronized T make() {
        T known = value;
        if (known == null) {
            known = maker.get();
            value = known;
        }
        return known;
    }
}
