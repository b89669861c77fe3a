package org.gtsurvey.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The numbers that one layer of a folder has given out as feature ids. A number belongs to one row of one file for as
 * long as the store is open, even while that row or file is missing, so an old id never finds another file's feature.
 */
final class IssuedNumbers {
    /** The rows of these runs are counted within the file. A file gets one more run each time that it outgrows them. */
    private final Map<String, List<RowNumbers.Run>> byFile = new HashMap<>();

    private long next = 1;

    /** Numbers the rows of the merged layer, given how many rows each file has, by its label and in order. */
    RowNumbers number(Map<String, Integer> sizes) {
        List<RowNumbers.Run> merged = new ArrayList<>();
        int start = 0;
        for (Map.Entry<String, Integer> file : sizes.entrySet()) {
            int size = file.getValue();
            for (RowNumbers.Run run : issue(file.getKey(), size)) {
                if (run.firstRow() < size) {
                    merged.add(new RowNumbers.Run(
                            start + run.firstRow(), run.firstNumber(), Math.min(run.length(), size - run.firstRow())));
                }
            }
            start += size;
        }
        return new RowNumbers(merged);
    }

    private List<RowNumbers.Run> issue(String file, int size) {
        List<RowNumbers.Run> runs = byFile.computeIfAbsent(file, unused -> new ArrayList<>());
        int issued = runs.stream().mapToInt(RowNumbers.Run::length).sum();
        if (size > issued) {
            runs.add(new RowNumbers.Run(issued, next, size - issued));
            next += size - issued;
        }
        return runs;
    }
}
