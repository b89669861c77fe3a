package org.gtsurvey.twelved.format;

import java.util.Arrays;
import java.util.Locale;

/** Gives the same String for a word that recurs, as keywords, names and colours do, without making it again. */
final class WordCache {

    private static final int MAX_LENGTH = 64;

    private final char[][] spellings;
    private final String[] texts;
    private final String[] keywords;
    private final CharacterSource source;

    WordCache(CharacterSource source) {
        this.source = source;
        int slots = source.chunk() / 8;
        this.spellings = new char[slots][];
        this.texts = new String[slots];
        this.keywords = new String[slots];
    }

    /** The text of a word, in lower case if it is to be a keyword. */
    String of(char[] chars, int from, int to, boolean keyword) {
        int hash = 0;
        int allBits = 0;
        for (int i = from; i < to; i++) {
            hash = hash * 31 + chars[i];
            allBits |= chars[i];
        }
        if (allBits >= 128 || to - from > MAX_LENGTH) {
            String text = source.decode(chars, from, to - from);
            return keyword ? text.toLowerCase(Locale.ROOT) : text;
        }
        int slot = (hash ^ hash >>> 13) & (texts.length - 1);
        char[] known = spellings[slot];
        if (known == null || !Arrays.equals(known, 0, known.length, chars, from, to)) {
            spellings[slot] = Arrays.copyOfRange(chars, from, to);
            texts[slot] = new String(chars, from, to - from);
            keywords[slot] = null;
        }
        if (keyword && keywords[slot] == null) {
            keywords[slot] = texts[slot].toLowerCase(Locale.ROOT);
        }
        return keyword ? keywords[slot] : texts[slot];
    }
}
