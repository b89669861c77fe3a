package org.gtsurvey.store;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The numbers in the feature ids of a layer's rows. */
final class RowNumbers {
    /** Neighbouring rows whose numbers count up from the first. */
    record Run(int firstRow, long firstNumber, int length) {}

    /** The first row is 1, the second 2, and so on. */
    static final RowNumbers IN_ORDER = new RowNumbers(List.of(new Run(0, 1, Integer.MAX_VALUE)));

    private final NavigableMap<Integer, Run> byRow = new TreeMap<>();
    private final NavigableMap<Long, Run> byNumber = new TreeMap<>();

    /** The runs must cover every row once, and none may be empty. */
    RowNumbers(List<Run> runs) {
        for (Run run : runs) {
            byRow.put(run.firstRow(), run);
            byNumber.put(run.firstNumber(), run);
        }
    }

    long number(int row) {
        Run run = Objects.requireNonNull(byRow.floorEntry(row)).getValue();
        return run.firstNumber() + (row - run.firstRow());
    }

    OptionalInt row(long number) {
        Map.Entry<Long, Run> run = byNumber.floorEntry(number);
        return run == null || number - run.getKey() >= run.getValue().length()
                ? OptionalInt.empty()
                : OptionalInt.of(run.getValue().firstRow() + (int) (number - run.getKey()));
    }
}
