package org.gtsurvey.twelved.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads one {@code string} block. */
final class StringReader {

    private final Syntax syntax;
    private final FieldReader fields;
    private final AttributeReader users;
    private final SettingsReader settings;
    private final StringType type;
    private final Values.Builder own = new Values.Builder();
    private final PolylineReader line;
    private final PartDataReader parts;
    private final @Nullable DesignReader design;
    private final List<Fitting> fittings = new ArrayList<>(0);
    private final Values.Builder attributes = new Values.Builder();

    StringReader(Syntax syntax, FieldReader fields, SettingsReader settings, StringType type) {
        this.syntax = syntax;
        this.fields = fields;
        this.users = new AttributeReader(syntax);
        this.settings = settings;
        this.type = type;
        this.line = new PolylineReader(syntax, fields, type);
        this.parts = new PartDataReader(syntax, fields, users, own);
        this.design = type.isAlignment() ? new DesignReader(syntax, fields) : null;
    }

    StringElement read(int id, Place place) throws IOException {
        syntax.block(this::read, own);
        double nullValue = settings.now().nullValue();
        Values values = FieldReader.withoutNullHeights(own.build(), nullValue);
        Polyline vertices = line.build(values, nullValue, place);
        if (!line.notes.isEmpty()) {
            parts.addToVertices(type == StringType.FOUR_D ? "text" : "mode", line.notes);
        }
        if (vertices.size() > 0 && !parts.fits(vertices)) {
            syntax.warn(
                    "a string's vertex or segment data does not match its vertices, and was applied from the first",
                    place);
        }
        return new StringElement(
                id,
                place,
                type,
                settings.now(),
                values,
                attributes.build(),
                vertices,
                parts.vertices(),
                parts.segments(),
                design == null ? null : design.build(nullValue),
                List.copyOf(fittings));
    }

    private boolean read(String keyword) throws IOException {
        return settings.read(keyword)
                || fields.read(keyword, own)
                || (syntax.atBlock() && block(keyword))
                || parts.read(keyword);
    }

    private boolean block(String keyword) throws IOException {
        switch (keyword) {
            case "attributes" -> attributes.addAll("", users.block());
            case "interval" -> own.addAll("interval_", fields.openBlock());
            case "drawables" -> {
                syntax.warn("labels drawn by 12d Model were skipped", syntax.place());
                syntax.skip();
            }
            case "pit", "pit_v2", "pipe", "property_control", "house_connection" -> {
                if (type != StringType.DRAINAGE) {
                    return false;
                }
                fittings.add(fitting(Fitting.Kind.valueOf(keyword.toUpperCase(Locale.ROOT))));
            }
            default -> {
                return design == null ? line.read(keyword) : design.read(keyword);
            }
        }
        return true;
    }

    private Fitting fitting(Fitting.Kind kind) throws IOException {
        Place place = syntax.place();
        Values.Builder values = new Values.Builder();
        Values.Builder user = new Values.Builder();
        PolylineReader course =
                new PolylineReader(syntax, fields, kind == Fitting.Kind.PIPE ? StringType.PIPE : StringType.POLYLINE);
        syntax.block(
                keyword -> {
                    if (keyword.equals("attributes")) {
                        user.addAll("", users.block());
                        return true;
                    }
                    return fields.read(keyword, values) || course.read(keyword);
                },
                values);
        double nullValue = settings.now().nullValue();
        return new Fitting(
                kind,
                FieldReader.withoutNullHeights(values.build(), nullValue),
                user.build(),
                course.build(Values.NONE, nullValue, place));
    }
}
