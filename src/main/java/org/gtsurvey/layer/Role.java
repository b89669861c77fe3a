package org.gtsurvey.layer;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.style.FittedStyle;
import org.gtsurvey.style.LayerStyle;
import org.gtsurvey.style.Theme;

/**
 * What a layer is: the legs of a cave, the pits of a drainage design, or somebody else's data. A family of formats declares the
 * roles of its layers. A role travels in the user data of the layer's feature type, so it outlasts a change of name.
 */
public interface Role {
    /** The role of a layer that no family of ours made. Its columns mean nothing to us, whatever they are called. */
    Role FOREIGN = new Role() {
        @Override
        public String id() {
            return "foreign";
        }

        @Override
        public Signature signature() {
            return new Signature(List.of(), List.of());
        }

        @Override
        public Top top(SimpleFeatureType type, List<Layer> companions) {
            return Top.ofUnknown(type);
        }

        @Override
        public LayerStyle style(SimpleFeatureType type) {
            return LayerStyle.plain(type);
        }
    };

    /**
     * The columns by which a layer is recognised in a file that cannot store its role.
     *
     * @param required without any one of these, a layer cannot play the role
     * @param usual the columns that the family gives the layer, most of which it must have; the first sets it apart from the family's other layers
     */
    record Signature(List<String> required, List<String> usual) {
        /** Makes a signature from two lists of names, each with spaces between the names. */
        public static Signature of(String required, String usual) {
            return new Signature(List.of(required.split(" ")), List.of(usual.split(" ")));
        }
    }

    /** The role that a feature type carries. */
    static Role of(SimpleFeatureType type) {
        return type.getUserData().get(Role.class) instanceof Role role ? role : FOREIGN;
    }

    /** Those of some layers that have this role. */
    default List<Layer> among(List<Layer> layers) {
        return layers.stream().filter(layer -> layer.role() == this).toList();
    }

    /** The name under which files store the role. It never changes. */
    String id();

    Signature signature();

    /** The columns of whole numbers that join this layer to the other layers of its file. */
    default List<String> keys() {
        return List.of();
    }

    /** The columns of directions in degrees clockwise from grid north. */
    default List<String> bearings() {
        return List.of();
    }

    /** The columns of directions in degrees anticlockwise from grid east. */
    default List<String> angles() {
        return List.of();
    }

    /** Whether a column has the meaning that this role gives to its name. One that a user added under that name has not. */
    default boolean isOwn(SimpleFeatureType type, String column) {
        return true;
    }

    /** Whether the features are the triangles of a surface. */
    default boolean isSurface() {
        return false;
    }

    /**
     * Where the tops of the features lie, for a layer with this role and these columns.
     *
     * @param companions the layers of the same file, which may hold sizes that this layer lacks
     */
    default Top top(SimpleFeatureType type, List<Layer> companions) {
        return Top.LINE;
    }

    /** How a layer with this role and these columns is drawn. */
    LayerStyle style(SimpleFeatureType type);

    /** The second styles that a layer with this role offers, if it has their columns. */
    default List<Theme> themes() {
        return List.of(Theme.COVER);
    }

    /** The second styles that a feature type offers. */
    static List<Theme> themesOf(SimpleFeatureType type) {
        return of(type).themes().stream().filter(theme -> theme.suits(type)).toList();
    }

    /** The style of a feature type's role, ready to be fitted to the features. */
    static FittedStyle styleOf(SimpleFeatureType type) {
        return new FittedStyle(type, of(type).style(type));
    }
}
