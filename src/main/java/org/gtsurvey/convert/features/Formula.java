package org.gtsurvey.convert.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.filter.expression.BinaryExpression;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.data.DataUtilities;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.visitor.DuplicatingFilterVisitor;
import org.geotools.util.Converters;
import org.gtsurvey.layer.ColumnValue;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.RowKey;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.numbers.NumberParser;
import org.gtsurvey.support.report.InvalidRequest;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** A value that the user asks for from each feature: a column, or an ECQL expression over columns. */
public final class Formula {
    /** The name by which a formula reads a feature's {@link RowKey}, unless the layer has a column of that name. */
    private static final String KEY = "fid";

    /** ECQL keeps some ordinary names for itself, such as {@code id} and {@code point}, so a lone name is not given to it. */
    private static final Pattern NAME = Pattern.compile("(?U)[\\p{L}_]\\w*|\"([^\"]|\"\")+\"");

    private final String text;
    private final Expression expression;

    private Formula(String text, Expression expression) {
        this.text = text;
        this.expression = expression;
    }

    /** Parses the text that a flag gave. */
    public static Formula parse(String flag, String given) {
        String text = given.strip();
        try {
            return new Formula(
                    text, NAME.matcher(text).matches() ? new ColumnValue(unquoted(text)) : Ecql.expression(text));
        } catch (CQLException | RuntimeException e) {
            throw new InvalidRequest(flag + ": " + text, e);
        }
    }

    static Formula ofColumn(String name) {
        return new Formula(name, new ColumnValue(name));
    }

    static String unquoted(String name) {
        return name.startsWith("\"") ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : name;
    }

    /** The name that it consists of, if it is nothing more. */
    Optional<String> name() {
        return expression instanceof PropertyName property ? Optional.of(property.getPropertyName()) : Optional.empty();
    }

    /** Whether it is nothing but the key. */
    boolean isKeyIn(Layer layer) {
        return name().filter(name ->
                        name.equalsIgnoreCase(KEY) && columnOf(layer, name).isEmpty())
                .isPresent();
    }

    boolean isArithmetic() {
        return expression instanceof BinaryExpression;
    }

    List<String> columns() {
        return List.of(DataUtilities.attributeNames(expression));
    }

    /** The first name in it that means nothing in a layer. */
    Optional<String> missingIn(Layer layer) {
        return columns().stream()
                .filter(name -> columnOf(layer, name).isEmpty() && !isKey(layer, name))
                .findFirst();
    }

    /** The names that mean something in a layer. */
    static Stream<String> namesIn(Layer layer) {
        return Stream.concat(
                Schemas.columns(layer.type()).stream().map(Column::name),
                RowKey.isDeclared(layer.type()) ? Stream.of(KEY) : Stream.empty());
    }

    /** The column that a name means, in any case, as in ogr2ogr. Of two names that differed only in case, the second was given a number. */
    static Optional<String> columnOf(Layer layer, String name) {
        List<String> names = layer.type().getAttributeDescriptors().stream()
                .map(AttributeDescriptor::getLocalName)
                .toList();
        Optional<String> alike = names.stream().filter(name::equalsIgnoreCase).findFirst();
        return names.contains(name)
                ? Optional.of(name)
                : alike.map(first -> names.stream()
                        .filter(each -> each.matches(Pattern.quote(name) + "_\\d+"))
                        .findFirst()
                        .orElse(first));
    }

    private static boolean isKey(Layer layer, String name) {
        return name.equalsIgnoreCase(KEY) && RowKey.isDeclared(layer.type());
    }

    /** The formula on the features of one layer. */
    Bound on(Layer layer) {
        List<Expression> operands = new ArrayList<>();
        Expression bound = (Expression) expression.accept(
                new DuplicatingFilterVisitor() {
                    @Override
                    public Object visit(PropertyName property, Object extra) {
                        String name = property.getPropertyName();
                        Expression operand = columnOf(layer, name)
                                .<Expression>map(StrictValue::new)
                                .orElseGet(() -> new KeyValue(isKey(layer, name)));
                        operands.add(operand);
                        return operand;
                    }
                },
                null);
        return new Bound(bound, operands);
    }

    @Override
    public String toString() {
        return text;
    }

    /** A formula whose names have been found in a layer. */
    record Bound(Expression expression, List<Expression> operands) {
        /** The value for a feature, or null if it has none. That is reported unless it follows from a value that is missing. */
        @Nullable
        Object of(SimpleFeature feature, Runnable report) {
            Object value;
            try {
                value = expression.evaluate(feature);
            } catch (RuntimeException e) {
                value = Double.NaN;
            }
            if (value instanceof Double number && !Double.isFinite(number)) {
                if (operands.stream().noneMatch(operand -> isBlank(operand.evaluate(feature)))) {
                    report.run();
                }
                return null;
            }
            return value;
        }
    }

    private static boolean isBlank(@Nullable Object value) {
        return value == null || (value instanceof String text && text.isBlank());
    }

    /** A value as a number; NaN if it is none. Java's own parser would take the text {@code 12d} for twelve. */
    static double number(Object value) {
        char[] text = value instanceof String words ? words.strip().toCharArray() : new char[0];
        return value instanceof Number number ? number.doubleValue() : NumberParser.parse(text, 0, text.length);
    }

    /** A column whose text counts as a number only if it is one. */
    private static final class StrictValue extends ColumnValue {
        StrictValue(String name) {
            super(name);
        }

        @Override
        public <T> @Nullable T evaluate(Object feature, @Nullable Class<T> wanted) {
            return wanted != null
                            && Number.class.isAssignableFrom(wanted)
                            && super.evaluate(feature, null) instanceof String text
                    ? Converters.convert(number(text), wanted)
                    : super.evaluate(feature, wanted);
        }
    }

    /** A feature's key. It is null in a part of a merged layer that has no keys. */
    private static final class KeyValue extends ColumnValue {
        private final boolean keyed;

        KeyValue(boolean keyed) {
            super(KEY);
            this.keyed = keyed;
        }

        @Override
        @SuppressWarnings("unchecked") // With no class wanted, T is Object.
        public <T> @Nullable T evaluate(Object feature, @Nullable Class<T> wanted) {
            Long key = keyed ? RowKey.of((SimpleFeature) feature) : null;
            return wanted == null ? (T) key : Converters.convert(key, wanted);
        }
    }

    /**
     * Refuses a formula that fits none of the layers, and reports each layer that it does not fit.
     *
     * @param layers the parts of each layer, of which any one may supply a name
     * @param outcome what becomes of such a layer
     */
    void check(String flag, List<List<Layer>> layers, String outcome, Warnings warnings) {
        List<List<Layer>> unfit = layers.stream().filter(parts -> !fits(parts)).toList();
        if (unfit.size() == layers.size()) {
            List<String> known = layers.stream()
                    .flatMap(List::stream)
                    .flatMap(Formula::namesIn)
                    .distinct()
                    .toList();
            String missing = columns().stream()
                    .filter(name -> known.stream().noneMatch(name::equalsIgnoreCase))
                    .findFirst()
                    .map(name -> "there is no attribute " + name)
                    .orElse("no one layer has all the attributes of " + text);
            throw new InvalidRequest(flag + ": " + missing + "; the attributes are " + String.join(", ", known));
        }
        unfit.forEach(parts -> warnings.accept(
                flag + ": a layer lacks " + missingIn(parts.get(0)).orElseThrow() + ", so " + outcome,
                "layer " + parts.get(0).name()));
    }

    boolean fits(List<Layer> parts) {
        return parts.stream().anyMatch(part -> missingIn(part).isEmpty());
    }
}
