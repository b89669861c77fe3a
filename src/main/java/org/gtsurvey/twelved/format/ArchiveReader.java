package org.gtsurvey.twelved.format;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the top level of a file, or of each file in a ZIP. Each reader is used once. */
public final class ArchiveReader {

    private static final Pattern HEADER =
            Pattern.compile("// (application|export_date_gmt|archive_version) +:? *\"?([ -!#-~]*)\"?\\s*");

    private static final Set<String> SURFACES = Set.of("tin", "full_tin");

    private final @Nullable Charset charset;
    private final boolean lenient;
    private final Predicate<String> keepsModel;
    private final BiConsumer<String, String> warnings;
    private final List<StringElement> strings = new ArrayList<>();
    private final List<Tin> tins = new ArrayList<>();
    private final List<UnreadElement> unread = new ArrayList<>();
    private final Map<String, String> spellings = new HashMap<>();

    /** The attributes of each declaration of each model. */
    private final Map<String, List<Values>> models = new LinkedHashMap<>();

    private final Map<String, String> header = new LinkedHashMap<>();
    private final Values.Builder project = new Values.Builder();
    private BiConsumer<String, String> elementWarnings;
    private long tokens;
    private int ordinal;
    private boolean recognised;

    /**
     * Makes a reader.
     *
     * @param charset the encoding of 8-bit text, or null to detect the encoding
     * @param lenient whether to keep the elements that precede damage
     * @param keepsModel which models' strings to keep; all tins are kept, as a super tin may need them
     * @param warnings takes a message and a place
     */
    public ArchiveReader(
            @Nullable Charset charset,
            boolean lenient,
            Predicate<String> keepsModel,
            BiConsumer<String, String> warnings) {
        this.charset = charset;
        this.lenient = lenient;
        this.keepsModel = keepsModel;
        this.warnings = warnings;
        this.elementWarnings = warnings;
    }

    /** Sends warnings about the contents of strings and tins to a separate listener. Such warnings are untrue of a word-for-word copy. */
    public ArchiveReader warningOfElements(BiConsumer<String, String> listener) {
        elementWarnings = listener;
        return this;
    }

    public Archive read(Path file) throws IOException {
        try {
            ZipMembers.forEach(file, lenient, warnings, (name, in) -> {
                new Text(name, new CharacterSource(in, charset)).read();
                return true;
            });
        } catch (IOException damage) {
            if (!lenient || !recognised) {
                throw damage;
            }
            warnings.accept(
                    "only the " + strings.size() + (strings.size() == 1 ? " string and " : " strings and ")
                            + tins.size() + (tins.size() == 1 ? " tin" : " tins") + " before the damage were kept: "
                            + damage.getMessage(),
                    "");
        }
        return archive();
    }

    /** Reads a short text that is in no file. */
    public Archive read(String text) throws IOException {
        new Text("", CharacterSource.of(text)).read();
        return archive();
    }

    private Archive archive() {
        Map<String, Values> attributes = new LinkedHashMap<>();
        models.forEach((name, declarations) -> attributes.put(name, latest(declarations)));

        return new Archive(strings, tins, unread, attributes, project.build(), header);
    }

    /** Whether a file has a tin. It is read up to the first, and nothing is kept. */
    public static boolean hasTin(Path file) throws IOException {
        return !ZipMembers.forEach(file, false, (message, place) -> {}, (name, in) -> {
            Lexer lexer = new Lexer(new CharacterSource(in, null), 0, comment -> {});
            while (lexer.peek() != Lexer.Kind.END) {
                boolean surface = lexer.peek() == Lexer.Kind.WORD && SURFACES.contains(lexer.text(true));
                if (lexer.peek() == Lexer.Kind.OPEN) {
                    lexer.skipBlock();
                } else {
                    lexer.take();
                }
                if (surface && lexer.peek() == Lexer.Kind.OPEN) {
                    return false;
                }
            }
            return true;
        });
    }

    private String firstSpelling(String model) {
        String spelling = spellings.computeIfAbsent(model.toLowerCase(Locale.ROOT), key -> model);
        models.computeIfAbsent(spelling, name -> new ArrayList<>(0));
        return spelling;
    }

    /** One text, which starts from the default settings. */
    private final class Text {
        private final Syntax syntax;
        private final FieldReader fields;
        private final SettingsReader settings;
        private boolean commented;
        private BiConsumer<String, String> told = warnings;

        Text(String member, CharacterSource source) {
            syntax = new Syntax(
                    new Lexer(source, tokens, this::comment), member, (message, place) -> told.accept(message, place));
            fields = new FieldReader(syntax);
            settings = new SettingsReader(syntax, ArchiveReader.this::firstSpelling, Settings.DEFAULT);
        }

        private void comment(String text) {
            commented = true;
            Matcher line = HEADER.matcher(text);
            if (line.matches()) {
                header.putIfAbsent(line.group(1), line.group(2).strip());
            }
        }

        void read() throws IOException {
            try {
                if (syntax.lexer.peek() == Lexer.Kind.END && !commented) {
                    throw new IOException("the file is empty");
                }
                if (syntax.atValue() && syntax.lexer.text(true).startsWith("<")) {
                    throw new IOException("this is XML, not a 12d archive; export it as .12da");
                }
                boolean any = syntax.lexer.peek() != Lexer.Kind.END;
                while (syntax.lexer.peek() != Lexer.Kind.END) {
                    syntax.statement(this::statement);
                }
                tokens = syntax.lexer.taken();
                if (any && !recognised) {
                    throw new IOException("this is not a 12d archive: none of its keywords is known");
                }
            } catch (IOException e) {
                throw new IOException(syntax.place() + ": " + e.getMessage(), e);
            }
        }

        private boolean statement(String keyword) throws IOException {
            boolean known = (syntax.atBlock() ? block(keyword) : command(keyword));
            recognised |= known;
            // The copier would take a block called "text" for the short form of a label.
            if (!known && syntax.atBlock() && !keyword.equals("text")) {
                keepUnread(keyword, syntax.place(), "the unknown keyword ");
                return true;
            }
            return known;
        }

        private boolean block(String keyword) throws IOException {
            switch (keyword) {
                case "model" -> model();
                case "project_attributes" -> project.addAll("", new AttributeReader(syntax).block());
                default -> {
                    TinType type = TinType.opened(keyword);
                    if (type == null) {
                        return false;
                    }
                    Place place = syntax.place();
                    told = elementWarnings;
                    Tin tin = new TinReader(syntax, fields, settings.inner(), type).read();
                    told = warnings;
                    if (tin != null) {
                        tins.add(tin);
                    } else {
                        syntax.warn("a " + type + " without enough data to define it was skipped", place);
                    }
                }
            }
            return true;
        }

        private boolean command(String keyword) throws IOException {
            switch (keyword) {
                case "string" -> string();
                case "text" -> looseText();
                default -> {
                    return settings.read(keyword);
                }
            }
            return true;
        }

        private void string() throws IOException {
            Place place = syntax.place();
            String word = syntax.keyword();
            StringType type =
                    word.equals("plot") && syntax.takeIf("frame") ? StringType.PLOT_FRAME : StringType.of(word);
            ordinal++;
            if (type != null) {
                told = elementWarnings;
                keep(new StringReader(syntax, fields, settings.inner(), type).read(ordinal, place));
                told = warnings;
            } else if (syntax.atBlock()) {
                keepUnread(word, place, "a string of the unknown type ");
            } else {
                throw syntax.expected("{");
            }
        }

        private void keepUnread(String kind, Place place, String described) throws IOException {
            SettingsReader own = settings.inner();
            String model = syntax.lexer.skipBlockFinding("model");
            if (model != null) {
                own.setModel(model);
            }
            if (keepsModel.test(own.now().model())) {
                elementWarnings.accept(described + Syntax.shown(kind) + " was skipped", place.toString());
                unread.add(new UnreadElement(place, kind, own.now()));
            }
        }

        /** {@code text "label" x y z}, as some other programs write it. */
        private void looseText() throws IOException {
            Place place = syntax.place();
            Values.Builder own = new Values.Builder().add("text", syntax.text());
            for (String axis : List.of("x", "y", "z")) {
                own.add(axis, syntax.atNumber() ? FieldReader.boxed(syntax.number()) : null);
            }
            Values values =
                    FieldReader.withoutNullHeights(own.build(), settings.now().nullValue());
            keep(new StringElement(
                    ++ordinal,
                    place,
                    StringType.TEXT,
                    settings.now(),
                    values,
                    Values.NONE,
                    Polyline.EMPTY,
                    PartData.NONE,
                    PartData.NONE,
                    null,
                    List.of()));
        }

        private void keep(StringElement string) {
            if (keepsModel.test(string.settings().model())) {
                strings.add(string);
            }
        }

        /** The specification puts only a name and attributes here. Elements inside are read all the same. */
        private void model() throws IOException {
            Values.Builder attributes = new Values.Builder();
            syntax.block(keyword -> {
                if (keyword.equals("name")) {
                    settings.setModel(syntax.text());
                } else if (keyword.equals("attributes")) {
                    attributes.addAll("", new AttributeReader(syntax).block());
                } else {
                    return (keyword.startsWith("time_") && fields.read(keyword, new Values.Builder()))
                            || statement(keyword);
                }
                return true;
            });
            models.computeIfAbsent(settings.now().model(), name -> new ArrayList<>())
                    .add(attributes.build());
        }
    }

    /** A model may be declared again, by each of two joined exports for one. */
    private static Values latest(List<Values> declarations) {
        Map<String, Values> lastToSay = new HashMap<>();
        declarations.forEach(each -> IntStream.range(0, each.size()).forEach(i -> lastToSay.put(each.name(i), each)));
        Values.Builder merged = new Values.Builder();
        for (Values each : declarations) {
            IntStream.range(0, each.size())
                    .filter(i -> each.equals(lastToSay.get(each.name(i))))
                    .forEach(i -> merged.add(each.name(i), each.value(i)));
        }
        return merged.build();
    }
}
