package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.gtsurvey.Warning;
import org.gtsurvey.convert.heights.HeightChange;
import org.gtsurvey.convert.heights.Surface;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.CrsText;
import org.gtsurvey.crs.TargetSystem;
import org.gtsurvey.crs.shift.ShiftGrids;
import org.gtsurvey.parameters.ParameterValues;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.WarningKind;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** The settings of a {@link Conversion}, and how each is parsed. */
final class ConversionSettings {

    static final String VIEW = "view";

    final List<Endpoint> inputs = new ArrayList<>();

    final List<String> layers = new ArrayList<>();
    final Map<String, String> options = new LinkedHashMap<>();
    final Map<String, String> writeOptions = new LinkedHashMap<>();
    /** The options whose keys began with {@code surface.}, without that. */
    final Map<String, String> surfaceOptions = new LinkedHashMap<>();

    final Map<String, String> viewOptions = new LinkedHashMap<>();
    String surface = "";
    boolean flat;
    boolean drape;
    double fillZ = Double.NaN;
    String where = "";
    double cellSize = Double.NaN;
    ShiftGrids grids = ShiftGrids.NONE;
    String crs = "";
    String toCrs = "";
    boolean overwrite;
    Progress progress = (stage, fraction) -> {};

    /** From the first corner that was given to the second. */
    @Nullable
    LineSegment corners;

    ConversionSettings(Endpoint input) {
        inputs.add(input);
    }

    /** The null envelope if none was given. In degrees, one from 179 to -179 crosses the antimeridian. */
    Envelope box(CoordinateReferenceSystem system) {
        if (corners == null) {
            return new Envelope();
        }
        double turn = CrsProperties.fullTurn(system);
        double back = corners.p0.getX() - corners.p1.getX();
        return new Envelope(
                corners.p0.getX(),
                corners.p1.getX() + (back > turn / 2 && back < turn ? turn : 0),
                corners.p0.getY(),
                corners.p1.getY());
    }

    void checkHeights() {
        if (flat && (drape || !Double.isNaN(fillZ))) {
            throw new ArgumentException("2d writes no heights, so it cannot go with fill-z");
        }
        if (surface.isEmpty() && (drape || !surfaceOptions.isEmpty())) {
            throw new ArgumentException(
                    (drape ? "fill-z" : "option") + ": there is no surface; name a grid with --surface");
        }
    }

    Filter filter() {
        try {
            return where.isBlank() ? Filter.INCLUDE : ECQL.toFilter(where);
        } catch (CQLException | RuntimeException e) {
            throw new ArgumentException("where", e);
        }
    }

    /** Where the caller says that the input is. */
    Optional<CoordinateReferenceSystem> givenCrs(Warnings warnings) {
        return parse("crs", crs, warnings);
    }

    /** The CRS in which to write data that is in another. */
    CoordinateReferenceSystem targetCrs(Endpoint input, CoordinateReferenceSystem source, Warnings warnings)
            throws IOException {
        return target(warnings).of(input, source);
    }

    TargetSystem target(Warnings warnings) {
        Optional<CoordinateReferenceSystem> target = parse("to-crs", toCrs, warnings);
        if (target.isPresent() && !CrsProperties.isOnEarth(target.get())) {
            throw new ArgumentException("to-crs: " + toCrs + " is nowhere on Earth");
        }
        return new TargetSystem(target, grids);
    }

    HeightChange heights() {
        return flat
                ? new HeightChange.Drop()
                : drape
                        ? new HeightChange.Drape()
                        : Double.isNaN(fillZ) ? new HeightChange.Keep() : new HeightChange.Fill(fillZ);
    }

    OpenedGrid openSurface(Warnings warnings) throws IOException {
        Endpoint file = new Endpoint.LocalFile(Path.of(surface));
        if (!Files.isRegularFile(Path.of(surface))) {
            throw Messages.about(file, "no such file");
        }
        Map<String, String> own = new HashMap<>(surfaceOptions);
        String text = Objects.requireNonNullElse(own.remove("crs"), "");
        Warnings found = new Warnings();
        OpenedGrid grid = new GridOpener(file, own, text, found)
                .open(Double.NaN)
                .orElseThrow(() -> Messages.about(file, "is no grid or tin, so it cannot be the surface"));
        found.forEach((kind, warning) -> warnings.add(
                kind,
                new Warning(
                        "the surface: " + warning.message()
                                + (kind instanceof WarningKind.DefaultTaken choice
                                        ? ", as --option surface." + choice.parameter()
                                        : ""),
                        warning.count(),
                        warning.firstPlace())));
        return grid;
    }

    Surface surface(OpenedGrid grid) {
        return new Surface(
                surface,
                grid.field(),
                CrsProperties.isOnEarth(grid.crs())
                        ? grid.crs()
                        : givenCrs(new Warnings()).orElse(CrsProperties.NONE),
                grids);
    }

    private Optional<CoordinateReferenceSystem> parse(String flag, String text, Warnings warnings) {
        try {
            Warnings found = new Warnings();
            Optional<CoordinateReferenceSystem> parsed =
                    text.isBlank() ? Optional.empty() : Optional.of(CrsText.parse(text, found));
            warnings.addPass(found);
            return parsed;
        } catch (IOException e) {
            throw new ArgumentException(flag, e);
        }
    }

    static void refuseUnknown(String flag, Map<String, String> given, Collection<String> known) {
        for (String key : given.keySet()) {
            if (!known.contains(key)) {
                String subject = flag.equals("option") ? "input" : "output";
                throw new ArgumentException("unknown " + flag + " " + key
                        + (known.isEmpty()
                                ? "; this " + subject + " has none"
                                : "; the options for this " + subject + " are " + String.join(", ", known)));
            }
        }
    }

    /** The first is the default. */
    static String choice(String flag, Map<String, String> given, String key, List<String> choices) {
        try {
            return ParameterValues.choose(key, given.getOrDefault(key, choices.get(0)), choices);
        } catch (IOException e) {
            throw new ArgumentException(flag, e);
        }
    }

    /** A warning that a grid is missing does not hold if it has been supplied. */
    Warnings newWarnings() {
        Warnings warnings = new Warnings();
        warnings.withdraw(kind -> kind instanceof WarningKind.AbsentShiftGrid grid && grids.has(grid.name()));
        return warnings;
    }

    static void checkValues(String flag, Map<String, String> given, List<Param> known) {
        for (Param param : known) {
            try {
                String value = given.getOrDefault(param.key, "");
                if (!value.isBlank()) {
                    ParameterValues.parse(param, value);
                }
            } catch (IOException e) {
                throw new ArgumentException(flag, e);
            }
        }
    }
}
