package org.gtsurvey.preview;

import java.awt.Color;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.gtsurvey.style.LayerStyle;

/** The colours of heights and of slopes. */
final class Shading {
    static final List<Color> RAMP = LayerStyle.RAMP.stream().map(Color::decode).toList();
    static final List<Color> TERRAIN =
            LayerStyle.TERRAIN.stream().map(Color::decode).toList();

    private Shading() {}

    /** The colour at a fraction of a ramp. */
    static Color along(List<Color> ramp, double fraction) {
        double position = Math.max(0, Math.min(1, Double.isNaN(fraction) ? 0 : fraction)) * (ramp.size() - 1);
        int below = Math.min(ramp.size() - 2, (int) position);
        float[] from = ramp.get(below).getRGBColorComponents(null);
        float[] to = ramp.get(below + 1).getRGBColorComponents(null);
        float part = (float) (position - below);
        return new Color(
                from[0] + (to[0] - from[0]) * part,
                from[1] + (to[1] - from[1]) * part,
                from[2] + (to[2] - from[2]) * part);
    }

    /** Lit from the north-west, on ground that rises so steeply to the east and to the south. */
    static Color lit(Color colour, double east, double south) {
        double light =
                Math.max(0, (0.5 * east + 0.5 * south + Math.sqrt(0.5)) / Math.sqrt(1 + east * east + south * south));
        IntUnaryOperator channel = value -> (int) Math.min(255, value * (0.25 + 0.95 * light));
        return new Color(
                channel.applyAsInt(colour.getRed()),
                channel.applyAsInt(colour.getGreen()),
                channel.applyAsInt(colour.getBlue()));
    }
}
