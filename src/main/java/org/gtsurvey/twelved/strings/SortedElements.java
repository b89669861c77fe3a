package org.gtsurvey.twelved.strings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gtsurvey.twelved.format.Settings;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.geometry.Alignment;
import org.gtsurvey.twelved.tin.TinSurface;

/** Sorts strings and tins, of a file or of one model, into the rows of the layers. */
public final class SortedElements {

    private static final Set<StringType> NEVER_POINTS = EnumSet.of(
            StringType.ARC,
            StringType.CIRCLE,
            StringType.FEATURE,
            StringType.PLOT_FRAME,
            StringType.FACE,
            StringType.DRAINAGE);
    private static final List<String> SEGMENT_FIELDS = List.of("diameter", "culvert_width", "culvert_height");

    public final DrawingRules rules;
    public final List<LoneVertices> points = new ArrayList<>();
    public final List<VisibleRun> lines = new ArrayList<>();
    public final List<StringPath> polygons = new ArrayList<>();

    /** The strings that have data on single vertices or segments, even if only the radius of an arc. */
    public final List<StringPath> detailed = new ArrayList<>();

    public final List<StringPath> labelled = new ArrayList<>();
    public final List<ChainedAlignment> alignments = new ArrayList<>();
    public final List<DrainageLayout> drains = new ArrayList<>();
    public final List<TinSurface> surfaces = new ArrayList<>();
    private final Map<String, Values> models;

    public SortedElements(DrawingRules rules, Map<String, Values> models) {
        this.rules = rules;
        this.models = models;
    }

    public Values modelAttributes(Settings settings) {
        return models.getOrDefault(settings.model(), Values.NONE);
    }

    public void add(TinSurface surface) {
        surfaces.add(surface);
    }

    public void add(StringElement string) throws IOException {
        if (string.design() != null) {
            addAlignment(string);
            return;
        }
        StringPath path = StringPath.of(string, rules);
        boolean covered = false;
        if (!string.fittings().isEmpty()) {
            DrainageLayout drain = new DrainageLayout(path, rules);
            drains.add(drain);
            covered = drain.coversPath();
        }
        if (covered && path.line().isCurved()) {
            detailed.add(path);
        }
        StringPath centre = string.type() == StringType.FEATURE ? StringPath.centre(string, rules) : null;
        if (centre != null && centre.line().size() > 0) {
            points.add(new LoneVertices(centre, null));
            covered = path.line().size() == 0;
        }
        if (path.line().size() == 0 && !covered) {
            rules.warn("a string of type " + string.type() + " without enough data to define it was skipped", string);
        } else if (string.type() == StringType.TEXT) {
            labelled.add(path);
        } else if (!covered) {
            addPath(path);
        }
    }

    private void addPath(StringPath path) {
        StringElement string = path.string();
        boolean hasParts = !string.vertices().isEmpty() || !string.segments().isEmpty();
        if (hasParts) {
            labelled.add(path);
        }
        if (isPoints(path)) {
            points.add(new LoneVertices(path, null));
            return;
        }
        if (hasParts || path.line().isCurved()) {
            detailed.add(path);
        }
        if (path.hasGaps()) {
            lines.addAll(VisibleRun.of(path));
            points.add(new LoneVertices(
                    path,
                    IntStream.range(0, path.line().size()).filter(path::isAlone).toArray()));
        } else if (path.line().closed() && isPolygon(path)) {
            polygons.add(path);
        } else {
            lines.add(VisibleRun.whole(path));
        }
    }

    private boolean isPolygon(StringPath path) {
        Optional<String> fault = PolygonCheck.fault(path.trace());
        fault.ifPresent(why -> rules.warn("a closed string that " + why + " is in the lines layer", path.string()));
        return fault.isEmpty();
    }

    private boolean isPoints(StringPath path) {
        StringElement string = path.string();
        if (path.line().size() == 1) {
            return true;
        }
        if (!string.settings().points()
                || NEVER_POINTS.contains(string.type())
                || rules.pointStrings == PointStrings.LINES) {
            return false;
        }
        boolean carries = path.line().closed()
                || path.isCurved()
                || SEGMENT_FIELDS.stream().anyMatch(field -> string.fields().number(field, 0) != 0)
                || IntStream.range(0, path.line().segmentCount())
                        .anyMatch(i -> path.isVisible(i)
                                && (string.segments().hasData(i)
                                        || string.segments().text(i) != null));
        if (carries && rules.pointStrings == PointStrings.POINTS) {
            rules.warn("the segments of a point string were left out, as pointStrings asks", string);
            return true;
        }
        return !carries;
    }

    private void addAlignment(StringElement string) throws IOException {
        Alignment alignment = AlignmentBuilder.of(string, rules.warnings).orElse(null);
        if (alignment != null) {
            rules.spendVertices(
                    alignment.chords(rules.tolerance) - alignment.elements().size(), string);
            rules.spendChainages((alignment.endChainage() - alignment.startChainage()) / rules.interval, string);
            alignments.add(ChainedAlignment.of(string, alignment, rules.interval));
        }
    }
}
