package org.gtsurvey.twelved.strings;

import java.io.IOException;
import java.util.Set;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.StringElement;

/** How one file's curves are drawn, and the limits on how much a small file can ask to have drawn. */
public final class DrawingRules {

    static final int MAX_CURVE_VERTICES = 1_000_000;
    static final int MAX_CHAINAGES = 5_000_000;

    /** A file may total this many vertices on curves, and some more for each string that has any. */
    private static final double FREE_VERTICES = 20_000_000;

    private static final double VERTICES_PER_STRING = 1000;

    public final double tolerance;
    final double interval;
    final PointStrings pointStrings;
    final Warnings warnings;

    private Set<LineDetail.Kind> lineDetail = Set.of();
    private double verticesLeft = FREE_VERTICES;
    private double chainagesLeft = MAX_CHAINAGES;

    public DrawingRules(double tolerance, double interval, PointStrings pointStrings, Warnings warnings) {
        this.tolerance = tolerance;
        this.interval = interval;
        this.pointStrings = pointStrings;
        this.warnings = warnings;
    }

    /** Makes lines carry more than their vertices. */
    public DrawingRules keeping(Set<LineDetail.Kind> wanted) {
        lineDetail = wanted;
        return this;
    }

    /** The detail of whole lines and alignments. */
    public Set<LineDetail.Kind> lineDetail() {
        return lineDetail;
    }

    /** The detail of outlines and of pieces of strings, which have no measures. */
    public Set<LineDetail.Kind> shapeDetail() {
        return lineDetail.contains(LineDetail.Kind.ARCS) ? Set.of(LineDetail.Kind.ARCS) : Set.of();
    }

    void warn(String message, StringElement string) {
        warnings.accept(message, string.place().toString());
    }

    /** Takes the vertices that a string's curves add. */
    void spendVertices(double count, StringElement string) throws IOException {
        if (!(count <= MAX_CURVE_VERTICES)) {
            throw new IOException(string.place() + ": the curves of this string need more than the limit of "
                    + MAX_CURVE_VERTICES + " vertices; raise the tolerance");
        }
        verticesLeft += VERTICES_PER_STRING - count;
        if (verticesLeft < 0) {
            throw new IOException(
                    string.place() + ": the file's curves need more vertices than the limit; raise the tolerance");
        }
    }

    void spendChainages(double count, StringElement string) throws IOException {
        chainagesLeft -= count;
        if (!(chainagesLeft >= 0)) {
            throw new IOException(string.place() + ": the alignments need more than the limit of " + MAX_CHAINAGES
                    + " chainage points; raise the interval");
        }
    }
}
