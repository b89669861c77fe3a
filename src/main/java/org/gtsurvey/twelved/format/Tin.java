package org.gtsurvey.twelved.format;

import java.util.List;

/**
 * A triangulated surface or mesh.
 *
 * @param place where the tin starts in the file
 * @param type the kind of tin
 * @param settings the model and base colour
 * @param fields the tin's keywords, such as {@code name}
 * @param attributes the user's
 * @param xyz three numbers a point
 * @param corners three point indexes, from 0, for each visible triangle
 * @param colours the colour of each triangle, or an empty list; an empty name means the base colour
 * @param members the names of a super tin's tins
 */
public record Tin(
        Place place,
        TinType type,
        Settings settings,
        Values fields,
        Values attributes,
        double[] xyz,
        int[] corners,
        List<String> colours,
        List<String> members) {

    public String name() {
        return fields.text("name", "").strip();
    }

    public int size() {
        return corners.length / 3;
    }

    /** One coordinate (0 to 2) of one corner (0 to 2). */
    public double ordinate(int triangle, int corner, int axis) {
        return xyz[3 * corners[3 * triangle + corner] + axis];
    }

    /** Empty for the base colour. */
    public String colour(int triangle) {
        return triangle < colours.size() ? colours.get(triangle) : "";
    }
}
