package org.gtsurvey.convert.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gtsurvey.support.report.InvalidRequest;

/**
 * The columns that {@code --select} asks for.
 *
 * @param items in the order in which they are to be written
 */
public record ColumnList(List<Item> items) {
    /** What is asked for when there is no such flag. */
    public static final ColumnList ALL = new ColumnList(List.of(new Everything()));

    private static final Pattern NAMED = Pattern.compile("(?isU)(.*\\S)\\s+AS\\s+([\\p{L}_]\\w*|\"(?:[^\"]|\"\")+\")");

    /** What stands between two commas. */
    public sealed interface Item {}

    /** The star: every column of the input that no other item replaces. */
    public record Everything() implements Item {}

    /** One column, which keeps the name of the column that it copies unless it is given another. */
    public record One(Formula formula, Optional<String> name) implements Item {}

    /** Parses a list such as {@code a, b AS name, depth_ft * 0.3048 AS depth}. */
    public static ColumnList parse(String text) {
        List<Item> items = split(text).stream().map(ColumnList::item).toList();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Item item : items) {
            String name =
                    item instanceof One one ? one.name().or(one.formula()::name).orElseThrow() : "*";
            if (!names.add(name)) {
                throw new InvalidRequest("select: " + name + " is there twice; give one of them another name with AS");
            }
        }
        return new ColumnList(items);
    }

    private static Item item(String text) {
        if (text.equals("*")) {
            return new Everything();
        }
        if (text.isEmpty()) {
            throw new InvalidRequest("select: there is a comma with no column before or after it");
        }
        Matcher named = NAMED.matcher(text);
        One one = named.matches()
                ? new One(Formula.parse("select", named.group(1)), Optional.of(Formula.unquoted(named.group(2))))
                : new One(Formula.parse("select", text), Optional.empty());
        if (one.name().isEmpty() && one.formula().name().isEmpty()) {
            throw new InvalidRequest("select: " + text + " needs a name; add AS NAME");
        }
        return one;
    }

    /** Splits at the commas that are in neither quotes nor brackets. */
    private static List<String> split(String text) {
        List<String> items = new ArrayList<>();
        Matcher token = Pattern.compile("'[^']*'|\"[^\"]*\"|[(),]").matcher(text);
        int start = 0;
        int depth = 0;
        while (token.find()) {
            depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
            if (depth == 0 && token.group().equals(",")) {
                items.add(text.substring(start, token.start()).strip());
                start = token.end();
            }
        }
        items.add(text.substring(start).strip());
        return items;
    }

    Stream<Formula> formulas() {
        return items.stream().flatMap(item -> item instanceof One one ? Stream.of(one.formula()) : Stream.empty());
    }
}
