package org.gtsurvey.twelved.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads one {@code tin}, {@code full_tin}, {@code super_tin} or {@code primitive_3d} block. */
final class TinReader {

    /** A full tin starts with four corners far outside its data. */
    private static final int CONSTRUCTION_POINTS = 4;

    private static final int VISIBLE = 2;

    private final Syntax syntax;
    private final FieldReader fields;
    private final SettingsReader settings;
    private final TinType type;
    private final Values.Builder own = new Values.Builder();
    private final Values.Builder attributes = new Values.Builder();
    private double[] xyz = {};
    private int[] corners = {};
    private int @Nullable [] nulling;
    private List<String> colours = List.of();
    private List<String> faceColours = List.of();
    private int[] faceFlags = {};
    private List<String> members = List.of();

    TinReader(Syntax syntax, FieldReader fields, SettingsReader settings, TinType type) {
        this.syntax = syntax;
        this.fields = fields;
        this.settings = settings;
        this.type = type;
    }

    /** Reads the tin, or gives null if the block has too little to define one. */
    @Nullable
    Tin read() throws IOException {
        Place place = syntax.place();
        syntax.block(this::read, own);
        boolean whole = xyz.length % 3 == 0
                && corners.length % 3 == 0
                && (nulling == null || 3 * nulling.length == corners.length)
                && IntStream.range(0, xyz.length).noneMatch(i -> i % 3 < 2 && Double.isNaN(xyz[i]));
        if (!whole || (corners.length == 0 && members.isEmpty())) {

            return null;
        }
        for (int i = 2; i < xyz.length; i += 3) {
            xyz[i] = xyz[i] == settings.now().nullValue() ? Double.NaN : xyz[i];
        }
        for (int i = 0; i < corners.length; i++) {
            if (corners[i] < 1 || corners[i] > xyz.length / 3) {
                throw new IOException("the " + type + " from " + place + " has " + xyz.length / 3
                        + " points, but a triangle uses point " + corners[i]);
            }
            corners[i]--;
        }
        if (faceFlags.length > 0) {
            colours = Arrays.stream(faceFlags)
                    .mapToObj(flag -> flag > 0 && flag <= faceColours.size() ? faceColours.get(flag - 1) : "")
                    .toList();
        }
        if (!colours.isEmpty() && 3 * colours.size() != corners.length) {
            syntax.warn("a " + type + "'s colours do not match its triangles, and were applied from the first", place);
        }
        if (type == TinType.FULL_TIN) {
            keepVisible();
        }
        return new Tin(place, type, settings.now(), own.build(), attributes.build(), xyz, corners, colours, members);
    }

    private void keepVisible() {
        int[] flags = nulling;
        int[] all = corners;
        int[] kept = IntStream.range(0, all.length / 3)
                .filter(t -> flags == null || flags[t] == VISIBLE)
                .filter(t -> Math.min(all[3 * t], Math.min(all[3 * t + 1], all[3 * t + 2])) >= CONSTRUCTION_POINTS)
                .toArray();
        corners = new int[3 * kept.length];
        Arrays.setAll(corners, i -> all[3 * kept[i / 3] + i % 3]);
        colours = Arrays.stream(kept)
                .filter(t -> t < colours.size())
                .mapToObj(colours::get)
                .toList();
    }

    private boolean read(String keyword) throws IOException {
        if (!syntax.atBlock()) {
            return settings.read(keyword) || fields.read(keyword, own);
        }
        switch (keyword) {
            case "attributes" -> attributes.addAll("", new AttributeReader(syntax).block());
            case "points", "vertices" -> xyz = syntax.numbers();
            case "triangles", "faces" -> corners = indexes();
            case "nulling" -> nulling = indexes();
            case "face_flags" -> faceFlags = indexes();
            case "face_infos" -> faceColours = syntax.list(this::faceColour);
            case "colours" -> colours = syntax.list(syntax::partColour);
            case "tins" -> members = syntax.list(() -> syntax.text().strip());
            case "trimesh_3d" -> syntax.block(this::read);
            // How it was made, or what follows from its triangles.
            case "input", "neighbours", "info", "edges" -> syntax.skip();
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Empty if the block holds other blocks, as one other program writes it. */
    private int[] indexes() throws IOException {
        IntStream.Builder indexes = IntStream.builder();
        boolean plain = true;
        for (syntax.open(); syntax.more(); ) {
            double index = syntax.atValue() ? syntax.lexer.number() : Double.NaN;
            if (index == (int) index) {
                indexes.add((int) index);
                syntax.lexer.take();
            } else if (Double.isNaN(index) && syntax.takeIf("vertices")) {
                syntax.skip();
                plain = false;
            } else {
                throw syntax.expected("a whole number");
            }
        }
        return plain ? indexes.build().toArray() : new int[0];
    }

    /** A flag, a key, a colour and a name. */
    private String faceColour() throws IOException {
        syntax.text();
        if (syntax.atBlock()) {
            Values.Builder info = new Values.Builder();
            syntax.block(keyword -> fields.read(keyword, info) || !syntax.text().isEmpty());
            return info.build().text("colour", "");
        }
        syntax.text();
        String colour = syntax.partColour();
        syntax.text();
        return colour;
    }
}
