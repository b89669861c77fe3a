package org.gtsurvey.twelved.move;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsurvey.twelved.format.AlignmentDesign;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.Block;
import org.gtsurvey.twelved.format.ElementCopier;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.Tin;
import org.locationtech.jts.geom.Coordinate;

/** Copies elements into another CRS. Heights, and sizes such as those of pipes and text, stay as they are. */
public record ElementMover(PlaneMove plane, MoveReport report) {

    /** Whether a string can be moved by its definition. One with curves or angles needs a move that keeps shapes. */
    public static boolean canMove(StringElement string, PlaneMove plane) {
        boolean onlyVertices = string.line().size() > 0
                && !string.line().isCurved()
                && string.fittings().isEmpty()
                && string.vertices().isEmpty()
                && Double.isNaN(string.fields().number("angle"))
                && Double.isNaN(string.fields().number("hatch_angle"))
                && Double.isNaN(string.fields().number("symbol_rotation"));
        return onlyVertices || anyPoint(string).map(plane::keepsShapesAt).orElse(true);
    }

    /** Whether a tin's triangles still run the way that 12d Model expects, once its points are moved. */
    public static boolean canMove(Tin tin, PlaneMove plane) {
        return tin.size() == 0 || plane.keepsSidesAt(new Coordinate(tin.ordinate(0, 0, 0), tin.ordinate(0, 0, 1)));
    }

    private static Optional<Coordinate> anyPoint(StringElement string) {
        AlignmentDesign design = string.design();
        Stream<Coordinate> vertices = Stream.concat(
                        Stream.of(design == null ? string.line() : design.horizontal()),
                        string.fittings().stream().map(fitting -> fitting.line()))
                .filter(line -> line.size() > 0)
                .map(line -> StringMover.vertex(line, 0));
        Stream<Coordinate> parts = Stream.concat(
                        string.fittings().stream().map(fitting -> fitting.fields()),
                        Stream.ofNullable(design)
                                .flatMap(each -> each.horizontalParts().stream())
                                .map(AlignmentDesign.Part::values))
                .map(values -> new Coordinate(values.number("x"), values.number("y")));
        Stream<Coordinate> own = Stream.of("", "centre", "origin").map(suffix -> StringMover.point(string, suffix));
        return Stream.concat(vertices, Stream.concat(own, parts))
                .filter(Coordinate::isValid)
                .findFirst();
    }

    public void write(StringElement string, ElementCopier.Text text, ArchiveWriter out) throws IOException {
        Block block = text.read();
        boolean moved = canMove(string, plane)
                && (string.design() == null
                        ? new StringMover(plane, report).move(string, block)
                        : new AlignmentMover(string, plane, report).move(block));
        if (moved) {
            block.write(out);
        } else {
            report.leftOut("string " + string.type());
        }
    }

    public void writeTin(ElementCopier.Text text) throws IOException {
        text.copyTin(plane::move, report::leftOut);
    }
}
