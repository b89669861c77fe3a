package org.gtsurvey.twelved.layers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.ColumnType;
import org.gtsurvey.support.json.JsonText;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.twelved.format.AttributeType;
import org.gtsurvey.twelved.format.Values;
import org.jspecify.annotations.Nullable;

/**
 * The columns that only the data can tell: the fields of each string type, and users' attributes. One pass over the
 * rows finds their names and the narrowest type that holds all their values.
 */
final class DiscoveredColumns<T> {

    static final int MAX_USER_COLUMNS = 200;
    static final String OVERFLOW = "attributes";

    /** GML has properties of its own by these names, and GeoServer would drop ours. */
    private static final Set<String> GML = Set.of("name", "description", "boundedBy", "location", "metaDataProperty");

    private static final class Slot {
        final String name;
        final String prefix;
        final boolean ofPart;
        final ColumnType type = new ColumnType();
        final Set<AttributeType> held = EnumSet.noneOf(AttributeType.class);
        long uses;
        int index = -1;

        Slot(String name, String prefix, boolean ofPart) {
            this.ofPart = ofPart;
            this.name = name;
            this.prefix = prefix;
        }

        void widen(@Nullable Object value) {
            if (value != null) {
                uses++;
                held.add(AttributeType.of(value));
                type.include(value);
            }
        }
    }

    /** One owner of values. A user may give a name more than once, so each name has a list of slots. */
    private final class Source {
        final Function<T, Values> values;
        final boolean user;
        final String prefix;
        final Map<String, List<Slot>> slots;
        boolean repeats;

        Source(Function<T, Values> values, boolean user, String prefix, Map<String, List<Slot>> slots) {
            this.values = values;
            this.user = user;
            this.prefix = prefix;
            this.slots = slots;
        }
    }

    private final LayerTable<T> layer;
    private final Function<T, Object> element;
    private final Set<String> hidden;
    private final List<Source> sources = new ArrayList<>();
    private final Map<String, List<Slot>> fieldSlots = new HashMap<>();
    private final List<Slot> fields = new ArrayList<>();
    private final List<Slot> users = new ArrayList<>();
    private int overflowIndex = -1;

    /**
     * Fields that are hidden, or that the layer already has a column for, get none.
     *
     * @param element gives the number of a row's string, or the name of its tin
     */
    DiscoveredColumns(LayerTable<T> layer, Function<T, Object> element, String... hidden) {
        this.layer = layer;
        this.element = element;
        this.hidden = new HashSet<>(layer.columnNames());
        this.hidden.addAll(List.of("name", "type", "x", "y", "z", "closed"));
        this.hidden.addAll(List.of(hidden));
    }

    /** Of two sources of a field, the later wins. */
    DiscoveredColumns<T> fields(Function<T, Values> values) {
        sources.add(new Source(values, false, "", fieldSlots));
        return this;
    }

    /** The prefix is used for a name that an earlier source has too; {@code model_} is always used. */
    DiscoveredColumns<T> users(String prefix, Function<T, Values> values) {
        sources.add(new Source(values, true, prefix, new HashMap<>()));
        return this;
    }

    LayerTable<T> finish() {
        if (layer.rows().isEmpty()) {
            return layer;
        }
        scan();
        List<Column> columns = new ArrayList<>();
        UniqueNames names = new UniqueNames(layer.columnNames());
        List.of("the_geom", OVERFLOW).forEach(names::claim);
        for (Slot slot : fields) {
            if (slot.uses > 0) {
                slot.index = columns.size();
                columns.add(new Column(
                        names.claim(GML.contains(slot.name) ? slot.name + "_" : slot.name), slot.type.type(), null));
            }
        }
        List<String> own = new ArrayList<>(layer.columnNames());
        columns.forEach(column -> own.add(column.name()));
        Set<Slot> kept = users.stream()
                .sorted(Comparator.comparingLong(slot -> -slot.uses))
                .limit(MAX_USER_COLUMNS)
                .collect(Collectors.toSet());
        for (Slot slot : users) {
            if (kept.contains(slot)) {
                String name = UniqueNames.safe(slot.prefix + slot.name);
                slot.index = columns.size();
                columns.add(
                        new Column(names.claim(GML.contains(name) ? name + "_" : name), slot.type.type(), slot.name));
            }
        }
        if (kept.size() < users.size()) {
            overflowIndex = columns.size();
            columns.add(new Column(OVERFLOW, String.class, null));
            own.add(OVERFLOW);
        }
        List<String> ofParts = users.stream()
                .filter(slot -> slot.ofPart && slot.index >= 0)
                .map(slot -> columns.get(slot.index).name())
                .toList();
        List<List<String>> ofUsers = users.stream()
                .filter(kept::contains)
                .map(slot -> List.of(columns.get(slot.index).name(), slot.name))
                .toList();
        layer.userData(Map.of(
                ArchiveNotes.ATTRIBUTE_COLUMNS, ArchiveNotes.json(ofUsers),
                ArchiveNotes.OWN_COLUMNS, ArchiveNotes.json(own),
                ArchiveNotes.PART_COLUMNS, ArchiveNotes.json(ofParts),
                ArchiveNotes.TYPES, ArchiveNotes.json(types())));
        return layer.columns(columns, this::fill);
    }

    /** The type of each value of each attribute. The rows are read again only for the attributes that have several types. */
    private Map<String, Map<String, String>> types() {
        Map<String, Set<AttributeType>> types = new HashMap<>();
        users.forEach(slot -> types.computeIfAbsent(slot.name, name -> EnumSet.noneOf(AttributeType.class))
                .addAll(slot.held));
        Set<String> mixed = types.keySet().stream()
                .filter(name -> types.getOrDefault(name, Set.of()).size() > 1)
                .collect(Collectors.toSet());
        return Spellings.recorded(visitor -> {
            types.forEach((name, held) -> held.stream()
                    .filter(type -> held.size() == 1)
                    .forEach(type -> visitor.accept(name, type.toString(), "", "")));
            sources.stream()
                    .filter(source -> source.user && !Collections.disjoint(source.slots.keySet(), mixed))
                    .forEach(source ->
                            layer.rows().forEach(row -> visitTypes(row, source.values.apply(row), mixed, visitor)));
        });
    }

    private void visitTypes(T row, Values values, Set<String> names, Spellings.Visitor visitor) {
        for (int i = 0; i < values.size(); i++) {
            Object value = values.value(i);
            if (value != null && names.contains(values.name(i))) {
                visitor.accept(
                        values.name(i),
                        AttributeType.of(value).toString(),
                        element.apply(row),
                        AttributeType.plain(value));
            }
        }
    }

    private void scan() {
        Set<String> earlier = new HashSet<>();
        for (Source source : sources) {
            Map<String, long[]> seen = new HashMap<>();
            Values previous = Values.NONE;
            long stamp = 0;
            for (T row : layer.rows()) {
                Values values = source.values.apply(row);
                // Neighbouring rows often share their string's values.
                if (values != previous) {
                    previous = values;
                    scan(source, values, seen, ++stamp, earlier);
                }
            }
            if (source.user) {
                earlier.addAll(source.slots.keySet());
            }
        }
    }

    /** Scans one set of values. For each name, {@code seen} holds the stamp of the last set with that name, and the name's count in that set. */
    private void scan(Source source, Values values, Map<String, long[]> seen, long stamp, Set<String> earlier) {
        for (int i = 0; i < values.size(); i++) {
            String name = values.name(i);
            if (!source.user && hidden.contains(name)) {
                continue;
            }
            int repeat = 0;
            if (source.user) {
                long[] last = seen.computeIfAbsent(name, key -> new long[2]);
                last[1] = last[0] == stamp ? last[1] + 1 : 0;
                last[0] = stamp;
                repeat = (int) last[1];
                source.repeats |= repeat > 0;
            }
            List<Slot> slots = source.slots.computeIfAbsent(name, key -> new ArrayList<>(1));
            if (repeat == slots.size()) {
                boolean ofModel = source.prefix.equals("model_");
                slots.add(new Slot(
                        name,
                        ofModel || earlier.contains(name) ? source.prefix : "",
                        !ofModel && !source.prefix.isEmpty()));
                (source.user ? users : fields).add(slots.get(repeat));
            }
            slots.get(repeat).widen(values.value(i));
        }
    }

    private void fill(T row, @Nullable Object[] out, int first) {
        Map<String, Object> overflow = null;
        for (Source source : sources) {
            Values values = source.slots.isEmpty() ? Values.NONE : source.values.apply(row);
            Map<String, Integer> counts = source.repeats ? new HashMap<>() : null;
            for (int i = 0; i < values.size(); i++) {
                List<Slot> slots = source.slots.getOrDefault(values.name(i), List.of());
                int repeat = counts == null ? 0 : counts.merge(values.name(i), 1, Integer::sum) - 1;
                Slot slot = slots.isEmpty() ? null : slots.get(repeat);
                Object value = values.value(i);
                if (slot != null && slot.index >= 0) {
                    out[first + slot.index] = slot.type.convert(value);
                } else if (slot != null && source.user && value != null) {
                    overflow = overflow == null ? new LinkedHashMap<>() : overflow;
                    overflow.put(slot.prefix + slot.name + (repeat == 0 ? "" : " (" + (repeat + 1) + ")"), value);
                }
            }
        }
        if (overflow != null) {
            out[first + overflowIndex] =
                    JsonText.append(new StringBuilder(), overflow).toString();
        }
    }
}
