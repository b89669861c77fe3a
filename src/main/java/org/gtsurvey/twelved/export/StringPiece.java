package org.gtsurvey.twelved.export;

import java.util.OptionalInt;
import org.gtsurvey.twelved.layers.ArchiveRole;

/** One line, ring or point of a row. It is a whole string, or a part of one that gaps set apart. */
final class StringPiece {
    final ExportRow row;
    final StringDraft draft;

    /** Where it lay when its details were made. */
    LineSlots slots;

    /** Whether it only has the shape of the line that the details belong to. It then takes their curves and nothing else. */
    boolean isCopy;

    /** How many rows of details it has taken. */
    int details;

    /** The lowest number that a vertex of it is known to have had. */
    OptionalInt lowestNumber = OptionalInt.empty();

    /** The index of the point at which its string began. That is not 0 for a run that passes the start of a closed string. */
    int stringStart;

    /** Makes a piece, which is open until {@link #close} is called. */
    StringPiece(ExportRow row, DrawnLine line) {
        this.row = row;
        draft = new StringDraft(row, row.attributes());
        draft.points.addAll(line.points());
        draft.arcs.putAll(line.arcs());
        slots = new LineSlots(line.points(), false);
        if (row.layer() != ArchiveRole.LINES && row.number("vertex") >= 1) {
            lowestNumber = OptionalInt.of((int) row.number("vertex"));
        }
    }

    /** A whole string as one piece. */
    StringPiece(StringDraft draft) {
        this.row = draft.head;
        this.draft = draft;
        slots = new LineSlots(draft.points, false);
    }

    boolean isPoint() {
        return draft.points.size() == 1;
    }

    /** Closes a piece that ends at its start. Its last point is dropped, unless that differs in height or was a vertex in its own right. */
    void close(DetailRows rows) {
        int last = draft.points.size() - 1;
        Mark repeat = new Mark(2 * last, draft.point(0));
        draft.closed = true;
        if (Double.compare(draft.point(0).getZ(), draft.point(last).getZ()) == 0
                && rows.all.stream()
                        .noneMatch(each -> each.kind != DetailRows.Kind.SEGMENT && each.marks.contains(repeat))) {
            draft.points.remove(last);
            slots = new LineSlots(draft.points, true);
        }
    }

    /** Notes that a row of details has found its place here. */
    void take(DetailRows.Row detail) {
        detail.placed = true;
        details++;
        if (detail.number > 0 && detail.number < lowestNumber.orElse(Integer.MAX_VALUE)) {
            lowestNumber = OptionalInt.of(detail.number);
        }
    }
}
