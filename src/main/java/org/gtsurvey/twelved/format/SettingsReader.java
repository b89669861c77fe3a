package org.gtsurvey.twelved.format;

import java.io.IOException;
import java.util.function.UnaryOperator;

/** Follows the running commands, at the top of a file or within one element. */
final class SettingsReader {

    private final Syntax syntax;
    private final UnaryOperator<String> firstSpelling;
    private Settings now;

    SettingsReader(Syntax syntax, UnaryOperator<String> firstSpelling, Settings start) {
        this.syntax = syntax;
        this.firstSpelling = firstSpelling;
        this.now = start;
    }

    /** A reader for one element, whose overrides go no further. */
    SettingsReader inner() {
        return new SettingsReader(syntax, firstSpelling, now);
    }

    Settings now() {
        return now;
    }

    void setModel(String name) {
        now = new Settings(firstSpelling.apply(name.strip()), now.colour(), now.style(), now.points(), now.nullValue());
    }

    boolean read(String keyword) throws IOException {
        switch (keyword) {
            case "model" -> setModel(syntax.text());
            case "colour", "color" ->
                now = new Settings(now.model(), syntax.colour(), now.style(), now.points(), now.nullValue());
            case "style" ->
                now = new Settings(now.model(), now.colour(), syntax.text().strip(), now.points(), now.nullValue());
            case "breakline" ->
                now = new Settings(now.model(), now.colour(), now.style(), breakline(), now.nullValue());
            case "null", "null_value" ->
                now = new Settings(now.model(), now.colour(), now.style(), now.points(), nullValue());
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean breakline() throws IOException {
        String type = syntax.keyword();
        if (!type.equals("point") && !type.equals("line")) {
            syntax.warn("a breakline type that is neither point nor line was taken as line", syntax.place());
        }
        return type.equals("point");
    }

    /** Exports that begin {@code null null} still write -999 for unknown heights. */
    private double nullValue() throws IOException {
        double value = syntax.number();
        return Double.isNaN(value) ? Settings.DEFAULT.nullValue() : value;
    }
}
