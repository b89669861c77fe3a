package org.gtsurvey.twelved.format;

/**
 * Where something stands in a file.
 *
 * @param member the file's name within a ZIP of several; else empty
 * @param line from 1
 * @param tokens how many words and braces of the file precede this place
 */
public record Place(String member, int line, long tokens) {

    @Override
    public String toString() {
        return "line " + line + (member.isEmpty() ? "" : " of " + member);
    }
}
