package org.gtsurvey;

/**
 * One kind of thing that was skipped or approximated.
 *
 * @param message what happened
 * @param count how often that happened
 * @param firstPlace where that first happened, such as {@code line 12}; empty when the warning concerns the whole file
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know Javadoc's tag for hiding a member.
public record Warning(String message, long count, String firstPlace) {

    /**
     * Puts the name of one of several files before this warning's place.
     *
     * @hidden
     */
    @Internal
    public Warning within(String file) {
        return new Warning(message, count, firstPlace.isEmpty() ? file : file + ", " + firstPlace);
    }

    /** {@return the message, count and first place as one line for people} */
    @Override
    public String toString() {
        if (count == 1) {
            return firstPlace.isEmpty() ? message : firstPlace + ": " + message;
        }
        return message + " (" + count + " times" + (firstPlace.isEmpty() ? "" : ", first at " + firstPlace) + ")";
    }
}
