package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.filter.text.cql2.CQLException;
import org.gtsurvey.convert.features.ColumnList;
import org.gtsurvey.convert.features.Ecql;
import org.gtsurvey.convert.features.FeatureQuery;
import org.gtsurvey.convert.features.Formula;
import org.gtsurvey.convert.grids.GridQuery;
import org.gtsurvey.convert.heights.HeightChange;
import org.gtsurvey.crs.GivenCrs;
import org.gtsurvey.crs.TargetSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.CornerBox;
import org.gtsurvey.crs.shift.ShiftGrids;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.Options;
import org.gtsurvey.driver.ReadSettings;
import org.gtsurvey.grid.NewCells;
import org.gtsurvey.grid.Resampling;
import org.gtsurvey.preview.View;
import org.gtsurvey.support.report.InvalidRequest;
import org.gtsurvey.support.report.WarningKind;
import org.gtsurvey.support.report.Warnings;

/** What has been set on a {@link Conversion} so far, as it was given. It is parsed at the start of each run, and goes no further. */
final class RequestDraft {
    private static final String OF_SURFACE = "surface.";

    final List<Endpoint> inputs = new ArrayList<>();
    final List<String> layers = new ArrayList<>();
    final Map<String, String> options = new LinkedHashMap<>();
    final Map<String, String> writeOptions = new LinkedHashMap<>();
    String where = "";
    String select = "";
    String zFrom = "";
    String crs = "";
    String toCrs = "";
    Optional<CornerBox> box = Optional.empty();
    OptionalDouble cellSize = OptionalDouble.empty();
    Optional<Resampling> resampling = Optional.empty();
    ShiftGrids grids = ShiftGrids.NONE;
    HeightChange fill = new HeightChange.Keep();
    Optional<Path> surface = Optional.empty();
    boolean flat;
    boolean overwrite;

    /** The warnings take what is doubtful in the CRSs. */
    Request parse(Warnings warnings) {
        ShiftGrids supplied = grids;
        warnings.withdraw(kind -> kind instanceof WarningKind.AbsentShiftGrid grid && supplied.has(grid.name()));
        Map<String, String> ofInput = new LinkedHashMap<>();
        Map<String, String> ofSurface = new LinkedHashMap<>();
        Map<String, String> ofView = new LinkedHashMap<>();
        options.forEach((key, value) -> {
            if (key.startsWith(OF_SURFACE)) {
                ofSurface.put(key.substring(OF_SURFACE.length()), value);
            } else {
                (key.equals(View.KEY) ? ofView : ofInput).put(key, value);
            }
        });
        FeatureQuery query = new FeatureQuery(
                List.copyOf(layers), filter(), box, select.isBlank() ? ColumnList.ALL : ColumnList.parse(select));
        checkHeights(ofSurface);
        Optional<GivenCrs> surfaceCrs =
                parseCrs("option surface.crs", Objects.requireNonNullElse(ofSurface.remove("crs"), ""), new Warnings());
        return new Request(
                List.copyOf(inputs),
                new ReadSettings(
                        new Options(Options.Flag.READ, ofInput),
                        parseCrs("crs", crs, warnings),
                        flat ? Set.of(ReadSettings.Hint.FLAT) : Set.of()),
                query,
                new GridQuery(box, new NewCells(cellSize, resampling), target(warnings)),
                zFrom.isBlank() ? Optional.empty() : Optional.of(Formula.parse("z-from", zFrom)),
                flat ? new HeightChange.Drop() : fill,
                surface.map(path -> new Request.SurfaceFile(
                        path, new ReadSettings(new Options(Options.Flag.READ, ofSurface), surfaceCrs, Set.of()))),
                new Request.Writing(
                        new Options(Options.Flag.WRITE, writeOptions),
                        new Options(Options.Flag.READ, ofView),
                        overwrite));
    }

    private Filter filter() {
        try {
            return where.isBlank() ? Filter.INCLUDE : Ecql.filter(where);
        } catch (CQLException | RuntimeException e) {
            throw new InvalidRequest("where", e);
        }
    }

    private void checkHeights(Map<String, String> surfaceOptions) {
        boolean drape = fill instanceof HeightChange.Drape;
        if (flat && !(fill instanceof HeightChange.Keep)) {
            throw new InvalidRequest("2d writes no heights, so it cannot go with fill-z");
        }
        if (flat && !zFrom.isBlank()) {
            throw new InvalidRequest("2d writes no heights, so it cannot go with z-from");
        }
        if (surface.isEmpty() && (drape || !surfaceOptions.isEmpty())) {
            throw new InvalidRequest(
                    (drape ? "fill-z" : "option") + ": there is no surface; name a grid with --surface");
        }
    }

    private TargetSystem target(Warnings warnings) {
        Optional<CoordinateReferenceSystem> asked =
                parseCrs("to-crs", toCrs, warnings).map(GivenCrs::system);
        if (asked.isPresent() && !CrsProperties.isOnEarth(asked.get())) {
            throw new InvalidRequest("to-crs: " + toCrs + " is nowhere on Earth");
        }
        return new TargetSystem(asked, grids);
    }

    private static Optional<GivenCrs> parseCrs(String flag, String text, Warnings warnings) {
        Warnings found = new Warnings();
        try {
            Optional<GivenCrs> given =
                    text.isBlank() ? Optional.empty() : Optional.of(new GivenCrs(text, CrsText.parse(text, found)));
            warnings.addPass(found);
            return given;
        } catch (IOException e) {
            throw new InvalidRequest(flag, e);
        }
    }
}
