package org.gtsurvey.twelved;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gtsurvey.store.Layer;
import org.gtsurvey.twelved.format.Settings;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.geometry.Alignment;

/** Sorts strings and tins, of a file or of one model, into the rows of the layers. */
final class Contents {

    /** One vertex or segment of a string. */
    record Part(Course course, int index) {
        StringElement string() {
            return course.string();
        }
    }

    /** An alignment, and the chainages at which it has points. */
    record Road(StringElement string, Alignment alignment, double[] chainages) {}

    private static final Set<String> NEVER_POINTS =
            Set.of("arc", "circle", "feature", "plot_frame", "face", "drainage");
    private static final List<String> SEGMENT_FIELDS = List.of("diameter", "culvert_width", "culvert_height");

    final Drawing drawing;
    final List<Course> points = new ArrayList<>();
    final List<Course> lines = new ArrayList<>();
    final List<Course> polygons = new ArrayList<>();

    /** Lines and polygons that say something of their parts. */
    final List<Course> detailed = new ArrayList<>();

    final List<Course> labelled = new ArrayList<>();
    final List<Road> roads = new ArrayList<>();
    final List<Drain> drains = new ArrayList<>();
    final List<Surface> surfaces = new ArrayList<>();
    private final Map<String, Values> models;

    Contents(Drawing drawing, Map<String, Values> models) {
        this.drawing = drawing;
        this.models = models;
    }

    Values modelAttributes(Settings settings) {
        return models.getOrDefault(settings.model(), Values.NONE);
    }

    void add(Surface surface) {
        surfaces.add(surface);
    }

    void add(StringElement string) throws IOException {
        if (string.design() != null) {
            addAlignment(string);
            return;
        }
        Course course = Course.of(string, drawing);
        boolean covered = false;
        if (!string.fittings().isEmpty()) {
            Drain drain = new Drain(course, drawing);
            drains.add(drain);
            covered = drain.coversCourse();
        }
        if (course.line().size() == 0 && !covered) {
            drawing.warn("a string of type " + string.type() + " without enough data to define it was skipped", string);
        } else if (string.type().equals("text")) {
            labelled.add(course);
        } else if (!covered) {
            addCourse(course);
        }
    }

    private void addCourse(Course course) {
        StringElement string = course.string();
        boolean hasParts = !string.vertices().isEmpty() || !string.segments().isEmpty();
        if (hasParts) {
            labelled.add(course);
        }
        if (isPoints(course)) {
            points.add(course);
            return;
        }
        if (hasParts) {
            detailed.add(course);
        }
        (course.line().closed() && isPolygon(course) ? polygons : lines).add(course);
    }

    private boolean isPolygon(Course course) {
        Optional<String> fault = Rings.fault(course.trace());
        fault.ifPresent(why -> drawing.warn("a closed string that " + why + " is in the lines layer", course.string()));
        return fault.isEmpty();
    }

    private boolean isPoints(Course course) {
        StringElement string = course.string();
        if (course.line().size() == 1) {
            return true;
        }
        if (!string.settings().points()
                || NEVER_POINTS.contains(string.type())
                || drawing.pointStrings.equals("lines")) {
            return false;
        }
        boolean carries = course.line().closed()
                || course.isCurved()
                || SEGMENT_FIELDS.stream().anyMatch(field -> string.fields().number(field, 0) != 0)
                || IntStream.range(0, course.line().segmentCount())
                        .anyMatch(i -> string.segments().hasData(i)
                                || string.segments().text(i) != null);
        if (carries && drawing.pointStrings.equals("points")) {
            drawing.warn("the segments of a point string were left out, as pointStrings asks", string);
            return true;
        }
        return !carries;
    }

    private void addAlignment(StringElement string) throws IOException {
        Alignment alignment = Alignments.of(string, drawing.warnings).orElse(null);
        if (alignment != null) {
            drawing.spendVertices(
                    alignment.chords(drawing.tolerance) - alignment.elements().size(), string);
            drawing.spendChainages((alignment.endChainage() - alignment.startChainage()) / drawing.interval, string);
            roads.add(new Road(string, alignment, AlignmentLayers.chainages(alignment, drawing.interval)));
        }
    }

    /** The layers that hold features, {@code lines} first. */
    List<Layer<?>> layers(String prefix) {
        List<Layer<?>> layers = new ArrayList<>();
        if (!(lines.isEmpty() && polygons.isEmpty() && points.isEmpty() && labelled.isEmpty())) {
            layers.addAll(List.of(
                    LineLayers.lines(this), LineLayers.polygons(this), PartLayers.points(this), TextsLayer.of(this)));
            layers.addAll(List.of(PartLayers.vertices(this), PartLayers.segments(this)));
        }
        if (!roads.isEmpty()) {
            layers.addAll(List.of(
                    AlignmentLayers.alignments(this), AlignmentLayers.elements(this), AlignmentLayers.chainages(this)));
        }
        if (!drains.isEmpty()) {
            layers.addAll(
                    List.of(DrainageLayers.pits(this), DrainageLayers.pipes(this), DrainageLayers.connections(this)));
        }
        layers.add(TrianglesLayer.of(this));
        return layers.stream()
                .filter(layer -> !layer.rows().isEmpty())
                .<Layer<?>>map(layer -> layer.prefixed(prefix))
                .toList();
    }
}
