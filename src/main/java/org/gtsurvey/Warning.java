package org.gtsurvey;

/**
 * One kind of thing that was skipped or approximated.
 *
 * @param message what happened
 * @param count how often
 * @param firstPlace where it first happened, such as {@code line 12}; empty when it concerns the whole file
 */
public record Warning(String message, long count, String firstPlace) {

    /** This warning with the name of one of several files before its place. */
    @Internal
    public Warning within(String file) {
        return new Warning(message, count, firstPlace.isEmpty() ? file : file + ", " + firstPlace);
    }

    @Override
    public String toString() {
        if (count == 1) {
            return firstPlace.isEmpty() ? message : firstPlace + ": " + message;
        }
        return message + " (" + count + " times" + (firstPlace.isEmpty() ? "" : ", first at " + firstPlace) + ")";
    }
}
