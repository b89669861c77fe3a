package org.gtsurvey.crs.definition;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;

/**
 * One element of WKT, as far as its brackets tell. GeoTools' parser stops at any dialect but its own, so text is
 * tidied in this form first.
 *
 * @param keyword in upper case
 * @param values numbers, words, and texts with their quotes
 * @param children nested elements, which WKT always puts after the values
 */
public record WktNode(String keyword, List<String> values, List<WktNode> children) {

    private static final int MAX_DEPTH = 20;

    /** An element whose parts are numbers, texts and other elements. */
    public static WktNode of(String keyword, Object... parts) {
        WktNode node = new WktNode(keyword, new ArrayList<>(), new ArrayList<>());
        for (Object part : parts) {
            if (part instanceof WktNode child) {
                node.children.add(child);
            } else if (part instanceof Number number) {
                node.values.add(BigDecimal.valueOf(number.doubleValue())
                        .stripTrailingZeros()
                        .toPlainString());
            } else {
                node.values.add('"' + part.toString().replace('"', '\'') + '"');
            }
        }
        return node;
    }

    /** The tree of GeoTools' own WKT for a system. */
    public static WktNode describing(CoordinateReferenceSystem crs) throws FactoryException {
        return parse(source(crs));
    }

    /** GeoTools' own WKT of a system, in one line, even where that is not strictly valid. */
    public static String source(CoordinateReferenceSystem crs) {
        return ((org.geotools.referencing.wkt.Formattable) crs).toWKT(0, false);
    }

    /** The first element of a text. ESRI writes a vertical system after it, which is not needed. */
    public static WktNode parse(String text) throws FactoryException {
        Deque<WktNode> open = new ArrayDeque<>();
        StringBuilder token = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            if (quoted || "[(,])".indexOf(c) < 0) {
                token.append(c);
                continue;
            }
            String word = token.toString().strip();
            token.setLength(0);
            if (c == '[' || c == '(') {
                open.push(of(word.toUpperCase(Locale.ROOT)));
            }
            if (open.isEmpty() || open.size() > MAX_DEPTH) {
                throw new FactoryException("its brackets are misplaced or nested too deeply");
            }
            if (c != '[' && c != '(' && !word.isEmpty()) {
                open.element().values.add(word);
            }
            if (c == ']' || c == ')') {
                WktNode closed = open.pop();
                if (open.isEmpty()) {
                    return closed;
                }
                open.element().children.add(closed);
            }
        }
        throw new FactoryException("it ends inside a bracket");
    }

    /** The system that GeoTools makes of this element. */
    public CoordinateReferenceSystem toCrs() throws FactoryException {
        return CRS.parseWKT(toString());
    }

    public boolean is(String... keywords) {
        return Arrays.asList(keywords).contains(keyword);
    }

    public Optional<WktNode> find(String... keywords) {
        return children.stream().filter(child -> child.is(keywords)).findFirst();
    }

    public WktNode get(String... keywords) throws FactoryException {
        return find(keywords).orElseThrow(() -> new FactoryException(keyword + " has no " + keywords[0]));
    }

    public String text(int index) {
        return index < values.size() ? values.get(index).replace("\"", "") : "";
    }

    public double number(int index) {
        return Double.parseDouble(text(index));
    }

    /** The size in degrees of this UNIT of angle. A degree is written with too few digits to give exactly 1. */
    public double degrees() {
        double factor = number(1) / (Math.PI / 180);
        return Math.abs(factor - 1) < 1e-9 ? 1 : factor;
    }

    public void rename(String name) {
        values.set(0, '"' + name + '"');
    }

    /** Removes elements at every depth. */
    public void remove(Predicate<WktNode> unwanted) {
        children.removeIf(unwanted);
        children.forEach(child -> child.remove(unwanted));
    }

    public double parameter(String name, double otherwise) {
        return parameter(name).map(found -> found.number(1)).orElse(otherwise);
    }

    public Optional<WktNode> parameter(String name) {
        return children.stream()
                .filter(child -> child.is("PARAMETER") && child.text(0).equalsIgnoreCase(name))
                .findFirst();
    }

    @Override
    public String toString() {
        return Stream.concat(values.stream(), children.stream().map(WktNode::toString))
                .collect(Collectors.joining(",", keyword + "[", "]"));
    }
}
