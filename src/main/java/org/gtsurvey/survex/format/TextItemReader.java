package org.gtsurvey.survex.format;

import java.io.IOException;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** The items of v0.01, which are words. */
final class TextItemReader extends ItemReader {

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,3})?");

    private final TextDecoder decoder;

    TextItemReader(ByteCursor in, Cave.Builder cave, TextDecoder decoder, BiConsumer<String, String> warnings) {
        super(in, cave, decoder, warnings);
        this.decoder = decoder;
    }

    @Override
    boolean next() throws IOException {
        skipSpace();
        if (in.peek() < 0) {
            return false;
        }
        in.startItem();
        switch (word()) {
            case "move" -> move(point());
            case "draw" -> line("", 0, point());
            case "line" -> {
                move(point());
                line("", 0, point());
            }
            case "cross" -> point();
            case "name" -> cave.add(new Station(V1ItemReader.unescaped(word()), point(), Station.UNDERGROUND));
            default -> throw in.damaged("expected move, draw, line, cross or name");
        }
        return true;
    }

    private void skipSpace() throws IOException {
        while (in.peek() >= 0 && in.peek() <= ' ') {
            in.u8();
        }
    }

    private String word() throws IOException {
        skipSpace();
        byte[] word = in.until(c -> c <= ' ');
        // With no end marker, the line's end is the only sign that the last number is whole.
        in.u8();
        return decoder.decode(word);
    }

    private Position point() throws IOException {
        return new Position(number(), number(), number());
    }

    private int number() throws IOException {
        String word = word();
        if (!NUMBER.matcher(word).matches()) {
            throw in.damaged("expected a coordinate");
        }
        try {
            return Position.centimetres(Double.parseDouble(word));
        } catch (IOException outOfRange) {
            throw in.damaged("the coordinate " + word + " is out of range");
        }
    }
}
