package org.gtsurvey.twelved.layers;

/** AutoCAD's colour index. From 10 to 249 it goes round the hues in 24 steps, with five shades of each, full and pale. */
final class AutoCadColours {
    private static final int[] FIRST = {
        0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0xffffff, 0x7f7f7f, 0xbfbfbf
    };
    private static final int[] GREYS = {84, 118, 152, 186, 220, 255};
    private static final double[] SHADES = {1, 0.65, 0.5, 0.3, 0.15};

    private AutoCadColours() {}

    /** The index runs from 1 to 255. */
    static int rgb(int index) {
        if (index < 10 || index >= 250) {
            return index < 10 ? FIRST[index - 1] : GREYS[index - 250] * 0x010101;
        }
        int hue = index / 10 - 1;
        int rgb = 0;
        for (int peak : new int[] {0, 8, 16}) {
            double away = Math.abs(Math.IEEEremainder(hue - peak, 24));
            double full = Math.max(0, Math.min(1, 2 - away / 4));
            rgb = rgb << 8 | (int) (255 * SHADES[index % 10 / 2] * (index % 2 == 0 ? full : (1 + full) / 2));
        }
        return rgb;
    }
}
