package org.gtsurvey.convert.features;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Roles;
import org.gtsurvey.layer.RowWarnings;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.ColumnType;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.report.InvalidRequest;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Geometry;

/** The step that gives one layer the columns of a {@link ColumnList}. Its geometry always stays. */
final class ColumnChoice {
    private record Chosen(Column column, Formula formula, Optional<ColumnType> computed) {}

    private final List<Chosen> chosen = new ArrayList<>();

    /** The parts are those of one layer, which all get the same columns. They are read if only the values can tell a column's type. */
    ColumnChoice(ColumnList list, List<Layer> parts) throws IOException {
        Layer first = parts.get(0);
        Map<ColumnList.Item, Chosen> explicit = new LinkedHashMap<>();
        for (ColumnList.Item item : list.items()) {
            if (item instanceof ColumnList.One one && one.formula().fits(parts) && !isGeometry(one, first)) {
                explicit.put(item, choose(one, parts));
            }
        }
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        explicit.values().forEach(each -> taken.add(each.column().name()));
        for (ColumnList.Item item : list.items()) {
            if (item instanceof ColumnList.Everything) {
                Schemas.columns(first.type()).stream()
                        .filter(column -> !taken.contains(column.name()))
                        .forEach(column ->
                                chosen.add(new Chosen(column, Formula.ofColumn(column.name()), Optional.empty())));
            } else if (explicit.containsKey(item)) {
                chosen.add(explicit.get(item));
            }
        }
    }

    private static boolean isGeometry(ColumnList.One one, Layer layer) {
        return one.name().isEmpty()
                && one.formula()
                        .name()
                        .flatMap(name -> Formula.columnOf(layer, name))
                        .filter(name -> layer.type().indexOf(name) == layer.geometryIndex())
                        .isPresent();
    }

    private static Chosen choose(ColumnList.One one, List<Layer> parts) throws IOException {
        Layer first = parts.get(0);
        Formula formula = one.formula();
        if (one.name().filter(Schemas.GEOMETRY::equalsIgnoreCase).isPresent()) {
            throw new InvalidRequest("select: " + Schemas.GEOMETRY + " is the geometry, which cannot be replaced");
        }
        Optional<Column> copied = formula.name()
                .flatMap(name -> Formula.columnOf(first, name))
                .flatMap(name -> Schemas.columns(first.type()).stream()
                        .filter(column -> column.name().equals(name))
                        .findFirst());
        if (copied.isPresent()) {
            return new Chosen(
                    one.name()
                            .map(name -> new Column(name, copied.get().type(), null))
                            .orElse(copied.get()),
                    formula,
                    Optional.empty());
        }
        ColumnType type = typeOf(formula, parts);
        return new Chosen(
                new Column(one.name().or(formula::name).orElseThrow(), type.type(), null), formula, Optional.of(type));
    }

    /** GeoTools does all arithmetic in doubles. What a function declares is often no more than Object, so its values are looked at. */
    private static ColumnType typeOf(Formula formula, List<Layer> parts) throws IOException {
        ColumnType type = new ColumnType();
        if (formula.isArithmetic() || formula.isKeyIn(parts.get(0))) {
            type.includeClass(formula.isArithmetic() ? Double.class : Long.class);
            return type;
        }
        for (Layer part : parts) {
            Formula.Bound bound = formula.on(part);
            part.forEach(feature -> {
                Object value = bound.of(feature, () -> {});
                if (value instanceof Geometry) {
                    throw new InvalidRequest(
                            "select: " + formula + " is a geometry, and only the input's own is written");
                }
                type.include(value);
            });
        }
        return type;
    }

    Layer apply(Layer part, Warnings warnings) {
        Schemas.Shape shape = Schemas.Shape.of(part.type(), part.crs());
        SimpleFeatureType made = Schemas.withNotesOf(
                part.type(),
                Schemas.of(
                        part.type().getName(),
                        shape,
                        chosen.stream().map(Chosen::column).toList()));
        // A layer that has lost the columns of its role is somebody's own data from here on.
        SimpleFeatureType type = Roles.identified(made, List.of(part.role()));
        List<Formula.Bound> formulas =
                chosen.stream().map(each -> each.formula().on(part)).toList();
        int first = shape == null ? 0 : 1;
        RowWarnings bad = new RowWarnings(warnings);
        return part.derived(type, Set.of(), (from, values) -> {
            if (shape != null) {
                values[0] = from.getDefaultGeometry();
            }
            for (int i = 0; i < chosen.size(); i++) {
                Chosen each = chosen.get(i);
                values[first + i] = each.computed().isEmpty()
                        ? formulas.get(i).expression().evaluate(from)
                        : each.computed()
                                .get()
                                .convert(formulas.get(i)
                                        .of(
                                                from,
                                                () -> bad.add(
                                                        "select: " + each.formula()
                                                                + " could not be worked out, and was written as null",
                                                        from)));
            }
        });
    }
}
