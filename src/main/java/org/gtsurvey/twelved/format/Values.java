package org.gtsurvey.twelved.format;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A few named values in order: a block's keywords, or a user's attributes. Each is a String, Integer, Long, Double,
 * Boolean or Instant, or null.
 */
public final class Values {

    public static final Values NONE = new Values(new Object[0]);

    /** Names and values by turns. Searching a handful beats hashing them, and takes a fifth of the memory. */
    private final @Nullable Object[] pairs;

    private Values(@Nullable Object[] pairs) {
        this.pairs = pairs;
    }

    public int size() {
        return pairs.length / 2;
    }

    public String name(int index) {
        return (String) Objects.requireNonNull(pairs[2 * index]);
    }

    public @Nullable Object value(int index) {
        return pairs[2 * index + 1];
    }

    /** The last value of a name. */
    public @Nullable Object get(String name) {
        for (int i = pairs.length - 2; i >= 0; i -= 2) {
            if (name.equals(pairs[i])) {
                return pairs[i + 1];
            }
        }
        return null;
    }

    /** NaN when missing. */
    public double number(String name) {
        return number(name, Double.NaN);
    }

    public double number(String name, double otherwise) {
        return get(name) instanceof Number number ? number.doubleValue() : otherwise;
    }

    public @Nullable String text(String name) {
        return get(name) instanceof String text ? text : null;
    }

    public String text(String name, String otherwise) {
        return Objects.requireNonNullElse(text(name), otherwise);
    }

    public boolean flag(String name, boolean otherwise) {
        return get(name) instanceof Boolean flag ? flag : otherwise;
    }

    /** Names and values by turns, to compare with others. */
    public List<@Nullable Object> toList() {
        return Arrays.asList(pairs.clone());
    }

    /** Joins two sets of values. Where both have a name, the value in {@code more} wins. */
    public Values and(Values more) {
        if (size() == 0 || more.size() == 0) {
            return size() == 0 ? more : this;
        }
        return new Builder().addAll("", this).addAll("", more).build();
    }

    /** Gathers values in order. */
    public static final class Builder {
        private @Nullable Object[] pairs = new Object[12];
        private int size;

        public Builder add(String name, @Nullable Object value) {
            if (size == pairs.length) {
                pairs = Arrays.copyOf(pairs, 2 * size);
            }
            pairs[size++] = name;
            pairs[size++] = value;
            return this;
        }

        public Builder addAll(String prefix, Values values) {
            for (int i = 0; i < values.size(); i++) {
                add(prefix.isEmpty() ? values.name(i) : prefix + values.name(i), values.value(i));
            }
            return this;
        }

        public Values build() {
            return size == 0 ? NONE : new Values(Arrays.copyOf(pairs, size));
        }
    }
}
