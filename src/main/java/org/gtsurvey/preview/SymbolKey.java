package org.gtsurvey.preview;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gtsurvey.style.LayerStyle;

/** Names the symbols that a picture shows, and no others. A symbol of many colours has a sample of the first few. */
final class SymbolKey {
    private static final int ROW = 22;
    private static final int SAMPLE = 36;
    private static final int MAX_COLOURS = 3;

    private final Map<Symbol, Set<Color>> shown = new LinkedHashMap<>();

    void add(Symbol symbol, Color colour) {
        // A text has a point with no size, and needs no key.
        if (symbol.size() > 0 || symbol.form() == Symbol.Form.AREA) {
            Set<Color> colours = shown.computeIfAbsent(symbol, first -> new LinkedHashSet<>());
            if (symbol.rule().paint() == LayerStyle.Paint.RAMP) {
                colours.addAll(Shading.RAMP);
            } else if (colours.size() < MAX_COLOURS) {
                colours.add(colour);
            }
        }
    }

    /** The height in pixels of the key, when its rows are so wide. */
    int height(Pen pen, int width) {
        return shown.isEmpty() ? 0 : ROW * (1 + (shown.size() - 1) / columns(pen, width)) + ROW / 2;
    }

    private double columnWidth(Pen pen) {
        return shown.keySet().stream()
                        .mapToDouble(symbol -> pen.outline(symbol.rule().title(), Pen.SIZE)
                                .getBounds2D()
                                .getMaxX())
                        .max()
                        .orElse(0)
                + SAMPLE
                + 30;
    }

    private int columns(Pen pen, int width) {
        return (int) Math.max(1, width / columnWidth(pen));
    }

    /** Starts at the origin, with the symbol that lies on top of the map. */
    void draw(Graphics2D graphics, Pen pen, int width) {
        List<Map.Entry<Symbol, Set<Color>>> entries = new ArrayList<>(shown.entrySet());
        int columns = columns(pen, width);
        double columnWidth = columnWidth(pen);
        for (int i = 0; i < entries.size(); i++) {
            Map.Entry<Symbol, Set<Color>> entry = entries.get(entries.size() - 1 - i);
            int row = i / columns;
            Point2D at = new Point2D.Double(i % columns * columnWidth, (row + 0.5) * ROW);
            sample(graphics, entry.getKey(), entry.getValue(), at);
            pen.write(entry.getKey().rule().title(), Pen.SIZE, at.getX() + SAMPLE + 12, at.getY() + 4, 0);
        }
    }

    private static void sample(Graphics2D graphics, Symbol symbol, Set<Color> colours, Point2D left) {
        double step = (double) SAMPLE / colours.size();
        double size = symbol.size();
        double x = left.getX();
        double y = left.getY();
        for (Color colour : colours) {
            symbol.draw(
                    graphics,
                    switch (symbol.form()) {
                        case DOT -> new Ellipse2D.Double(x + (step - size) / 2, y - size / 2, size, size);
                        case LINE -> new Line2D.Double(x, y, x + step, y);
                        case AREA -> new Rectangle2D.Double(x, y - 6, step, 12);
                    },
                    colour);
            x += step;
        }
        symbol.arrow(graphics, left, new Point2D.Double(x, y));
    }
}
