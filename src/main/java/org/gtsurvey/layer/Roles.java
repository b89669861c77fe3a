package org.gtsurvey.layer;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.support.attributes.Schemas;

/** Finds the role of a layer as it comes in. This is the only place where a role is guessed from columns. */
public final class Roles {
    /** The note in which a file stores the {@linkplain Role#id id} of a layer's role. */
    public static final String NOTE = "gtsurvey.role";

    private Roles() {}

    /**
     * Gives a feature type that carries its role: the one that it has or that its file stored, else a guess. A layer that has
     * lost a column which its role requires is foreign.
     */
    public static SimpleFeatureType identified(SimpleFeatureType type, List<? extends Role> known) {
        Object id = type.getUserData().get(Role.class) instanceof Role own
                ? own.id()
                : type.getUserData().get(NOTE);
        List<? extends Role> possible = known.stream()
                .filter(role ->
                        role.signature().required().stream().allMatch(column -> Schemas.indexOf(type, column) >= 0))
                .toList();
        Role role = possible.stream()
                .filter(each -> each.id().equals(id))
                .<Role>map(each -> each)
                .findFirst()
                .orElseGet(() -> guess(type, possible));
        return role == Role.of(type) ? type : with(type, role);
    }

    /** A copy of a feature type with another role. */
    public static SimpleFeatureType with(SimpleFeatureType type, Role role) {
        SimpleFeatureType copy = Schemas.copy(type);
        copy.getUserData().put(Role.class, role);
        return copy;
    }

    /**
     * A layer must have most of a role's usual columns. A user's attribute may have the name of another role's column, but
     * comes after the layer's own, so the role whose first column comes earliest wins. Roles that have all their columns in
     * common are told apart by the end of the layer's name.
     */
    private static Role guess(SimpleFeatureType type, List<? extends Role> possible) {
        String name = type.getTypeName().toLowerCase(Locale.ROOT);
        return possible.stream()
                .<Role>map(role -> role)
                .filter(role ->
                        2 * usualColumns(type, role) > role.signature().usual().size())
                .min(Comparator.<Role>comparingInt(role -> firstColumn(type, role))
                        .thenComparingLong(role -> -usualColumns(type, role))
                        .thenComparing(role ->
                                !name.endsWith(role.id().substring(role.id().indexOf('.') + 1))))
                .orElse(Role.FOREIGN);
    }

    private static long usualColumns(SimpleFeatureType type, Role role) {
        return role.signature().usual().stream()
                .filter(column -> Schemas.indexOf(type, column) >= 0)
                .count();
    }

    private static int firstColumn(SimpleFeatureType type, Role role) {
        int index = Schemas.indexOf(type, role.signature().usual().get(0));
        return index < 0 ? Integer.MAX_VALUE : index;
    }
}
