package org.gtsurvey.twelved.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads {@code attributes} blocks. Groups are flattened into paths, joined with {@code /} as 12d Model does. */
final class AttributeReader {

    private static final int MAX_NAME = 4096;

    private final Syntax syntax;

    AttributeReader(Syntax syntax) {
        this.syntax = syntax;
    }

    Values block() throws IOException {
        Values.Builder values = new Values.Builder();
        syntax.block(type -> attribute(type, values));
        return values.build();
    }

    private boolean attribute(String type, Values.Builder into) throws IOException {
        if (syntax.atBlock()) {
            if (type.equals("group")) {
                Values group = group();
                for (int i = 0; i < group.size(); i++) {
                    into.add(checked(group.name(i)), group.value(i));
                }
            }
            return type.equals("group");
        }
        String name = checked(syntax.text().strip());
        if (syntax.atBlock()) {
            syntax.warn("an attribute of type " + Syntax.shown(type) + " was skipped", syntax.place());
            syntax.skip();
        } else {
            into.add(name, value(type));
        }
        return true;
    }

    private static String checked(String name) throws IOException {
        if (name.length() > MAX_NAME) {
            throw new IOException("an attribute's name is longer than the limit of " + MAX_NAME + " characters");
        }
        return name;
    }

    /** The name may come after the attributes. */
    private Values group() throws IOException {
        Values.Builder members = new Values.Builder();
        String[] name = {""};
        syntax.block(keyword -> {
            switch (keyword) {
                case "name" -> name[0] = checked(syntax.text().strip());
                case "attributes" -> members.addAll("", block());
                default -> {
                    return false;
                }
            }
            return true;
        });
        return new Values.Builder().addAll(name[0] + "/", members.build()).build();
    }

    private @Nullable Object value(String type) throws IOException {
        boolean real = type.equals("real");
        boolean whole = !real && (type.startsWith("int") || type.equals("uid"));
        if (syntax.takeIf("null")) {
            return null;
        }
        if (!real && !whole) {
            return syntax.text();
        }
        double number = syntax.atValue() ? syntax.lexer.number() : Double.NaN;
        if (Double.isNaN(number)) {
            syntax.refuseDecimalComma();
            syntax.warn("a numeric attribute that holds no number was kept as text", syntax.place());
            return syntax.text();
        }
        if (whole && Math.abs(number) >= 0x1p53) {
            return exactly(syntax.text());
        }
        syntax.lexer.take();
        if (real || number != Math.rint(number)) {
            return number;
        }
        if (type.equals("integer") && number == (int) number) {
            return (int) number;
        }
        return (long) number;
    }

    private static Object exactly(String digits) {
        try {
            return Long.valueOf(digits);
        } catch (NumberFormatException tooLong) {
            return digits;
        }
    }
}
