package org.gtsurvey.twelved.format;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The words of one block as a file has them. Its numbers can be changed, and all else is written back as it was read. */
public final class Block {
    /** A word, a quoted text, or an inner block. */
    private static final class Item {
        String text = "";
        double number = Double.NaN;
        boolean quoted;
        boolean changed;
        boolean startsLine;

        @Nullable
        Block block;

        boolean is(String keyword) {
            return !quoted && text.equalsIgnoreCase(keyword);
        }
    }

    private final String keyword;
    private final List<Item> items = new ArrayList<>();
    private boolean closesOnNewLine;

    private Block(String keyword) {
        this.keyword = keyword;
    }

    /** Reads the block whose opening brace comes next. */
    static Block read(String keyword, Lexer lexer) throws IOException {
        Block block = new Block(keyword);
        lexer.take();
        int line = lexer.line();
        while (lexer.peek() != Lexer.Kind.CLOSE) {
            Item item = new Item();
            item.startsLine = lexer.line() != line;
            if (lexer.peek() == Lexer.Kind.OPEN) {
                item.block = read(block.word(block.size() - 1), lexer);
            } else {
                item.number = lexer.number();
                item.text = Double.isNaN(item.number) ? lexer.text(false) : lexer.digits();
                item.quoted = lexer.peek() == Lexer.Kind.QUOTED;
                lexer.take();
            }
            line = lexer.line();
            block.items.add(item);
        }
        block.closesOnNewLine = lexer.line() != line;
        lexer.take();
        return block;
    }

    /** Reads {@code text "label" x y z} as a text string, because 12d Model does not know the short form. */
    static Block readLooseText(Lexer lexer) throws IOException {
        Syntax syntax = new Syntax(lexer, "", (message, place) -> {});
        Block block = new Block("string text");
        Item label = block.add("text");
        label.text = syntax.text();
        label.quoted = true;
        for (String axis : List.of("x", "y", "z")) {
            block.put(axis, syntax.atNumber() ? syntax.number() : Double.NaN);
        }
        block.closesOnNewLine = true;
        return block;
    }

    /** The word before the opening brace. For an inner block it is in lower case. */
    public String keyword() {
        return keyword;
    }

    /** How many words and inner blocks there are. */
    public int size() {
        return items.size();
    }

    /** The bare word at an index, in lower case. It is empty for a number, a quoted text or a block, and past the ends. */
    public String word(int index) {
        return index < 0 || index >= size() || items.get(index).quoted || !Double.isNaN(number(index))
                ? ""
                : items.get(index).text.toLowerCase(Locale.ROOT);
    }

    /** The number at an index; NaN for anything else. */
    public double number(int index) {
        return index < size() ? items.get(index).number : Double.NaN;
    }

    /** The number that follows a keyword; NaN if there is none. */
    public double number(String name) {
        for (int i = size() - 2; i >= 0; i--) {
            if (!Double.isNaN(number(i + 1)) && items.get(i).is(name)) {
                return number(i + 1);
            }
        }
        return Double.NaN;
    }

    /** The word or text that follows a keyword, in lower case; empty if there is none. */
    public String text(String name) {
        for (int i = size() - 2; i >= 0; i--) {
            if (items.get(i).is(name)) {
                return items.get(i + 1).text.toLowerCase(Locale.ROOT);
            }
        }
        return "";
    }

    /** The keywords that a number follows. */
    public List<String> numberedKeywords() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i + 1 < size(); i++) {
            if (!Double.isNaN(number(i + 1)) && !word(i).isEmpty()) {
                names.add(word(i));
            }
        }
        return names;
    }

    /** Whether a number stands anywhere inside, apart from user attributes. */
    public boolean holdsNumbers() {
        return items.stream()
                .anyMatch(item -> item.block == null
                        ? !item.quoted && !Double.isNaN(item.number)
                        : !item.block.keyword.equals("attributes") && item.block.holdsNumbers());
    }

    public void set(int index, double number) {
        Item item = items.get(index);
        item.changed |= number != item.number;
        item.number = number;
    }

    /** Changes the number at an index, if a number stands there. */
    public void change(int index, DoubleUnaryOperator change) {
        if (!Double.isNaN(number(index))) {
            set(index, change.applyAsDouble(number(index)));
        }
    }

    /** Changes the number after each of some keywords, where the block has one. */
    public void change(DoubleUnaryOperator change, String... names) {
        for (int i = 0; i + 1 < size(); i++) {
            for (String name : names) {
                if (items.get(i).is(name)) {
                    change(i + 1, change);
                }
            }
        }
    }

    /** Sets the number after a keyword, and adds the keyword if the block lacks it. */
    public void put(String name, double number) {
        if (Double.isNaN(number(name))) {
            add(name);
            set(size() - 1, number);
        } else {
            change(old -> number, name);
        }
    }

    /** Adds a keyword on a line of its own, and gives the value after it, which is still empty. */
    private Item add(String name) {
        Item word = new Item();
        word.text = name;
        word.startsLine = true;
        Item value = new Item();
        items.addAll(List.of(word, value));
        return value;
    }

    /** The inner blocks, in order. */
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (Item item : items) {
            if (item.block != null) {
                blocks.add(item.block);
            }
        }
        return blocks;
    }

    public List<Block> blocks(String name) {
        return blocks().stream().filter(block -> block.keyword.equals(name)).toList();
    }

    /** Removes some inner blocks, with their keywords. */
    public void removeBlocks(Predicate<Block> unwanted) {
        for (int i = 0; i < size(); i++) {
            Block block = items.get(i).block;
            if (block != null && unwanted.test(block)) {
                int first = block.keyword.isEmpty() ? i : i - 1;
                items.subList(first, i + 1).clear();
                i = first - 1;
            }
        }
    }

    /** Writes this block as an element. */
    public void write(ArchiveWriter out) throws IOException {
        StringBuilder line = new StringBuilder(keyword).append(' ');
        write(out, line, 0);
        out.line(line);
    }

    private void write(ArchiveWriter out, StringBuilder line, int depth) throws IOException {
        line.append('{');
        for (Item item : items) {
            separate(out, line, item.startsLine, depth + 1);
            if (item.block != null) {
                item.block.write(out, line, depth + 1);
            } else if (item.changed || item.quoted) {
                out.token(line, item.changed ? (Object) item.number : item.text);
            } else {
                out.checkSpelling(item.text);
                line.append(item.text);
            }
        }
        separate(out, line, closesOnNewLine, depth);
        line.append('}');
    }

    private static void separate(ArchiveWriter out, StringBuilder line, boolean newLine, int depth) throws IOException {
        if (newLine) {
            out.line(line);
            line.setLength(0);
        }
        for (int i = newLine ? 2 * depth : 1; i > 0; i--) {
            line.append(' ');
        }
    }

    /** What a reader would make of this block as it is now. The original is the string that the block was first read as. */
    public StringElement readAgain(StringElement original) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ArchiveWriter out = new ArchiveWriter(bytes, null, null, (message, place) -> {})) {
            write(out);
        }
        Lexer lexer =
                new Lexer(new CharacterSource(new ByteArrayInputStream(bytes.toByteArray()), null), 0, comment -> {});
        while (lexer.peek() != Lexer.Kind.OPEN) {
            lexer.take();
        }
        Syntax syntax = new Syntax(lexer, "", (message, place) -> {});
        SettingsReader settings = new SettingsReader(syntax, UnaryOperator.identity(), original.settings());
        return new StringReader(syntax, new FieldReader(syntax), settings, original.type())
                .read(original.id(), original.place());
    }
}
