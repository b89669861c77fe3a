package org.gtsurvey.twelved.move;

import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.Block;

/** Tells the user what a move left out, and how far its curves are from the exact result. */
public final class MoveReport {
    /** The blocks that say nothing of where a string is, or of how long it is. */
    private static final Set<String> PLACELESS = Set.of("""
            attributes interval design colour_data major_data point_data diameter_data pipe_value pipe_data
            culvert_value culvert_data symbol_value symbol_data vertex_uid_data segment_uid_data
            vertex_text_data vertex_annotate_value vertex_annotate_data vertex_annotation_data vertex_attribute_data
            segment_text_data segment_annotate_value segment_annotate_data segment_annotation_data segment_attribute_data
            vertex_tinable_data vertex_tinability_data vertex_visible_data
            segment_tinable_data segment_tinability_data segment_visible_data
            """.strip().split("\\s+"));

    private final Warnings warnings;
    private final double tolerance;
    private Object place = "";
    private double largest;
    private Object placeOfLargest = "";

    /** Departures up to the tolerance go unsaid. */
    public MoveReport(Warnings warnings, double tolerance) {
        this.warnings = warnings;
        this.tolerance = tolerance;
    }

    /** Names the element that is moved next. The name becomes text only if a warning needs it. */
    public void begin(Object element) {
        place = element;
    }

    void warn(String message) {
        warnings.accept(message, place.toString());
    }

    /** Reports a block or element that is not written, because it would keep its old coordinates. */
    public void leftOut(String keyword) {
        warn(
                keyword.equals("drawables")
                        ? "the labels that 12d Model drew along an alignment were left out, as they cannot be reprojected"
                        : "\"" + UniqueNames.cut(keyword, 60)
                                + "\" was left out, as it may hold coordinates that we cannot reproject");
    }

    /** Removes each inner block that holds numbers, unless the caller moves it or it is known to need no moving. */
    void leaveOutUnknown(Block block, Predicate<Block> moved) {
        block.removeBlocks(inner -> {
            boolean unknown = !moved.test(inner) && !PLACELESS.contains(inner.keyword()) && inner.holdsNumbers();
            if (unknown) {
                leftOut(inner.keyword());
            }
            return unknown;
        });
    }

    /** Whether a curve of this length could depart by more than the tolerance, and so is worth measuring. */
    boolean canDepart(double length) {
        return length * PlaneMove.CONFORMAL > tolerance;
    }

    /** Notes how far a point of a written curve is from where the exact move puts it. */
    void departs(double distance) {
        if (distance > largest) {
            largest = distance;
            placeOfLargest = place;
        }
    }

    /** Reports the largest departure, once everything has been moved. */
    public void finish() {
        if (largest > tolerance) {
            warnings.accept(
                    String.format(
                            Locale.ROOT,
                            "curves were kept as curves, and depart from their exact reprojection by up to %.4f",
                            largest),
                    placeOfLargest.toString());
        }
    }
}
