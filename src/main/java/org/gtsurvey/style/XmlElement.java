package org.gtsurvey.style;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gtsurvey.support.numbers.NumberText;
import org.gtsurvey.support.report.Messages;
import org.jspecify.annotations.Nullable;

/** An element of a style, which prints itself indented. */
final class XmlElement {
    private static final int LINE = 120;

    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<XmlElement> children = new ArrayList<>();
    private String text = "";

    private XmlElement(String name) {
        this.name = name;
    }

    /** Each part is an element, a collection of them, or the text. Nulls are passed over. */
    static XmlElement element(String name, @Nullable Object... parts) {
        XmlElement element = new XmlElement(name);
        for (Object part : parts) {
            if (part instanceof XmlElement child) {
                element.children.add(child);
            } else if (part instanceof Collection<?> many) {
                many.forEach(child -> element.children.add((XmlElement) child));
            } else if (part != null) {
                element.text = escaped(part);
            }
        }
        return element;
    }

    /** Names and values by turns. */
    XmlElement with(Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            attributes.put(pairs[i].toString(), escaped(pairs[i + 1]).replace("\"", "&quot;"));
        }
        return this;
    }

    private static String escaped(Object value) {
        String plain = value instanceof Double number && Double.isFinite(number)
                ? NumberText.append(
                                new StringBuilder(), Math.abs(number) < 1e9 ? Math.rint(number * 1e6) / 1e6 : number)
                        .toString()
                : value.toString();
        return Messages.printable(plain)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    private String start() {
        return attributes.entrySet().stream()
                .map(each -> " " + each.getKey() + "=\"" + each.getValue() + "\"")
                .collect(Collectors.joining("", "<" + name, ">"));
    }

    /** On one line where that fits. */
    String indented(String margin) {
        String line = margin + this;
        return line.length() <= LINE || children.isEmpty()
                ? line + "\n"
                : children.stream()
                        .map(child -> child.indented(margin + "  "))
                        .collect(Collectors.joining("", margin + start() + "\n", margin + "</" + name + ">\n"));
    }

    @Override
    public String toString() {
        return children.stream()
                .map(XmlElement::toString)
                .collect(Collectors.joining("", start() + text, "</" + name + ">"));
    }
}
