package org.gtsurvey.twelved.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The shapes that all blocks share: keywords with values, lists, and things that are not known. */
final class Syntax {

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?[\\d.]{1,30},\\d{1,30}([eE][-+]?\\d+)?,?");
    /** Each unknown keyword that is kept becomes a column, and a file can invent any number. */
    private static final int MAX_STRANGERS = 100;

    /** One that can name a column, and is not a name that the layers use for something else. */
    private static final Pattern PLAIN_KEYWORD = Pattern.compile(
            "(?!(string_\\w*|rgb|curved|part|vertex|segment|the_geom|attributes|data\\w*)$)[a-z][a-z0-9_]{0,62}");

    private static final Set<String> SHADES = Set.of("dark", "light", "off");
    private static final Pattern HUE =
            Pattern.compile("red|green|blue|yellow|cyan|magenta|orange|purple|brown|grey|gray|pink|white");

    /** Reads what follows a keyword. */
    interface Handler {
        /** Reads what follows a keyword. For an unknown keyword, reads nothing and gives false. */
        boolean handle(String keyword) throws IOException;
    }

    interface Item<T> {
        T read() throws IOException;
    }

    final Lexer lexer;
    private final Set<String> strangers = new HashSet<>();
    private final String member;
    private final BiConsumer<String, String> warnings;

    /** The member is the file's name within a ZIP of several, else empty. */
    Syntax(Lexer lexer, String member, BiConsumer<String, String> warnings) {
        this.lexer = lexer;
        this.member = member;
        this.warnings = warnings;
    }

    Place place() {
        return new Place(member, lexer.line(), lexer.taken());
    }

    void warn(String message, Place place) {
        warnings.accept(message, place.toString());
    }

    boolean atBlock() throws IOException {
        return lexer.peek() == Lexer.Kind.OPEN;
    }

    boolean atValue() throws IOException {
        return lexer.peek() == Lexer.Kind.WORD || lexer.peek() == Lexer.Kind.QUOTED;
    }

    boolean atNumber() throws IOException {
        return lexer.peek() == Lexer.Kind.WORD && !Double.isNaN(lexer.number());
    }

    /** Takes the next word if that word is the given keyword. */
    boolean takeIf(String keyword) throws IOException {
        boolean found = lexer.peek() == Lexer.Kind.WORD && lexer.text(true).equals(keyword);
        if (found) {
            lexer.take();
        }
        return found;
    }

    void open() throws IOException {
        if (!atBlock()) {
            throw expected("{");
        }
        lexer.take();
    }

    /** Whether the open block goes on. If not, its brace is taken. */
    boolean more() throws IOException {
        boolean closing = lexer.peek() == Lexer.Kind.CLOSE;
        if (closing) {
            lexer.take();
        }
        return !closing;
    }

    void block(Handler handler) throws IOException {
        block(handler, null);
    }

    /** A block whose unknown keywords may be kept as values. */
    void block(Handler handler, Values.@Nullable Builder unknown) throws IOException {
        open();
        while (more()) {
            statement(handler, unknown);
        }
    }

    <T> List<T> list(Item<T> item) throws IOException {
        List<T> items = new ArrayList<>();
        open();
        while (more()) {
            items.add(item.read());
        }
        return items;
    }

    /** Reads one keyword and its value. What is not known is stepped over and reported. */
    void statement(Handler handler) throws IOException {
        statement(handler, null);
    }

    /** Reads one keyword and its value. An unknown keyword with a single value is kept in {@code unknown}, unless that is null. */
    private void statement(Handler handler, Values.@Nullable Builder unknown) throws IOException {
        if (lexer.peek() != Lexer.Kind.WORD || (lexer.text(true).charAt(0) <= '9' && atNumber())) {
            warn("a value or block with no keyword was skipped", place());
            skip();
            return;
        }
        int line = lexer.line();
        String keyword = keyword();
        if (handler.handle(keyword)) {
            return;
        }
        if (lexer.peek() == Lexer.Kind.END) {
            throw expected("a value");
        }
        String word = lexer.peek() == Lexer.Kind.WORD ? lexer.text(true) : "";
        boolean valued = atValue() && (word.isEmpty() || lexer.line() == line);
        Object value = atValue() ? singleValue() : null;
        boolean startsAnother = !word.isEmpty() && (atBlock() || word.equals("string"));
        if (unknown != null && valued && !atBlock() && !startsAnother && isWelcome(keyword)) {
            unknown.add(keyword, value);
            return;
        }
        warn("the unknown keyword " + shown(keyword) + " was skipped", new Place(member, line, 0));
        // It may have had no value, and must not swallow the element after it.
        if (!(startsAnother && handler.handle(word)) && atBlock()) {
            lexer.skipBlock();
        }
    }

    private @Nullable Object singleValue() throws IOException {
        if (atNumber()) {
            return number();
        }
        boolean bare = lexer.peek() == Lexer.Kind.WORD;
        String text = text();
        if (bare && text.matches("(?i)true|false|null")) {
            return text.equalsIgnoreCase("null") ? null : Boolean.valueOf(text);
        }
        return text;
    }

    private boolean isWelcome(String keyword) {
        return strangers.contains(keyword)
                || (strangers.size() < MAX_STRANGERS
                        && PLAIN_KEYWORD.matcher(keyword).matches()
                        && strangers.add(keyword));
    }

    /** Steps over one value or block. */
    void skip() throws IOException {
        if (atBlock()) {
            lexer.skipBlock();
        } else {
            text();
        }
    }

    String keyword() throws IOException {
        return value(true);
    }

    String text() throws IOException {
        return value(false);
    }

    private String value(boolean keyword) throws IOException {
        if (!atValue()) {
            throw expected("a value");
        }
        lexer.take();
        return lexer.text(keyword);
    }

    /** Reads the colour of a part, which is empty if the part takes the colour of the whole element. */
    String partColour() throws IOException {
        String colour = colour();
        return colour.equalsIgnoreCase("no_colour") || colour.equals("-1") ? "" : colour;
    }

    /** Some writers leave out the quotes around two words. */
    String colour() throws IOException {
        boolean bare = lexer.peek() == Lexer.Kind.WORD;
        String name = text().strip();
        boolean twoWords = bare
                && SHADES.contains(lexer.text(true))
                && lexer.peek() == Lexer.Kind.WORD
                && HUE.matcher(lexer.text(true)).matches();
        return twoWords ? name + " " + text() : name;
    }

    /** NaN for {@code null}. */
    double number() throws IOException {
        double value = atValue() ? lexer.number() : Double.NaN;
        if (Double.isNaN(value) && !(atValue() && lexer.text(true).equals("null"))) {
            refuseDecimalComma();
            throw expected("a number");
        }
        lexer.take();
        return value;
    }

    void refuseDecimalComma() throws IOException {
        if (atValue() && DECIMAL_COMMA.matcher(lexer.text(false)).matches()) {
            throw new IOException(lexer.text(false) + " has a decimal comma; a 12d archive needs decimal points");
        }
    }

    boolean flag() throws IOException {
        if (atNumber()) {
            return number() != 0;
        }
        String word = atValue() ? lexer.text(true) : "";
        if (word.isEmpty() || "ty1fn0".indexOf(word.charAt(0)) < 0) {
            throw expected("true or false");
        }
        lexer.take();
        return "ty1".indexOf(word.charAt(0)) >= 0;
    }

    /** A block of numbers and nothing else. */
    double[] numbers() throws IOException {
        double[] values = new double[48];
        int count = 0;
        open();
        while (more()) {
            if (count == values.length) {
                values = Arrays.copyOf(values, count + Math.min(count, Integer.MAX_VALUE - 8 - count));
            }
            values[count++] = number();
        }
        return Arrays.copyOf(values, count);
    }

    IOException expected(String what) throws IOException {
        return new IOException(
                lexer.peek() == Lexer.Kind.END
                        ? "the file ends where " + what + " should be; it may have been cut short"
                        : "expected " + what + " but found " + shown(lexer.text(false)));
    }

    static String shown(String word) {
        return '"' + (word.length() > 60 ? word.substring(0, 60) + "..." : word) + '"';
    }
}
