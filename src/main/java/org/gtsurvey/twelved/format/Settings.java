package org.gtsurvey.twelved.format;

/**
 * The commands that hold until they are given again.
 *
 * @param model in the spelling in which it first appears
 * @param colour a colour's name
 * @param style a line style's name
 * @param points whether the breakline type is "point"
 * @param nullValue the height that means "unknown"
 */
public record Settings(String model, String colour, String style, boolean points, double nullValue) {

    static final Settings DEFAULT = new Settings("data", "red", "1", false, -999);
}
