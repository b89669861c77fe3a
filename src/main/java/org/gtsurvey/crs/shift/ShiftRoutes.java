package org.gtsurvey.crs.shift;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.geotools.api.referencing.operation.TransformException;
import org.gtsurvey.crs.epsg.EpsgOperation;
import org.gtsurvey.crs.epsg.EpsgOperations;
import org.gtsurvey.support.lazy.LazyValue;
import org.locationtech.jts.geom.Envelope;

/** The ways from one of EPSG's datums to another, the most accurate first and with ties broken as PROJ breaks them. */
final class ShiftRoutes {
    private final DatumIdentity.Listed source;
    private final DatumIdentity.Listed target;
    private final Envelope interest;
    private final ShiftGrids grids;
    private final List<ShiftOption> direct;
    private final Supplier<List<ShiftOption>> all = LazyValue.of(this::findAll);
    private final Supplier<ShiftRoutes> reverse;

    /** The area of interest is that of the coordinate systems, in degrees. */
    ShiftRoutes(DatumIdentity.Listed source, DatumIdentity.Listed target, Envelope interest, ShiftGrids grids) {
        this.source = source;
        this.target = target;
        this.interest = interest;
        this.grids = grids;
        this.reverse = LazyValue.of(() -> new ShiftRoutes(target, source, interest, grids));
        this.direct = prepare(EpsgOperations.between(source.code(), target.code()));
    }

    ShiftRoutes reverse() {
        return reverse.get();
    }

    String title() {
        return "from " + source.name() + " to " + target.name();
    }

    /** Whether one shift serves the whole area of interest, and so is the datum's shift wherever its data strays. */
    boolean isGeneral(ShiftOption option) {
        return option.operation().overlap(interest).getArea() >= 0.999 * interest.getArea();
    }

    List<ShiftOption> direct() {
        return direct;
    }

    /** The direct shifts, and the shifts through one other datum. Finding the latter reads much of the database. */
    List<ShiftOption> all() {
        return all.get();
    }

    private List<ShiftOption> findAll() {
        List<EpsgOperation> found = new ArrayList<>(EpsgOperations.between(source.code(), target.code()));
        Set<Integer> pivots = EpsgOperations.neighbours(source.code());
        pivots.retainAll(EpsgOperations.neighbours(target.code()));
        for (int pivot : pivots) {
            for (EpsgOperation first : EpsgOperations.between(source.code(), pivot)) {
                EpsgOperations.between(pivot, target.code())
                        .forEach(second -> first.then(second).ifPresent(found::add));
            }
        }
        return prepare(found);
    }

    private List<ShiftOption> prepare(List<EpsgOperation> operations) {
        double widest = operations.stream()
                .mapToDouble(operation -> size(operation.overlap(interest)))
                .max()
                .orElse(0);
        // A shift for the sea comes last, unless no other serves more of the system's area.
        Comparator<EpsgOperation> order = Comparator.<EpsgOperation, Boolean>comparing(
                        operation -> operation.offshore() && size(operation.overlap(interest)) < widest)
                .thenComparingDouble(EpsgOperation::accuracy)
                .thenComparingDouble(operation -> -size(operation.overlap(interest)))
                .thenComparing(EpsgOperation::needsGrid)
                .thenComparingLong(operation -> operation.steps().stream()
                        .filter(step -> !Helmert.of(step).equals(Optional.of(Helmert.NONE)))
                        .count())
                .thenComparingInt(operation -> operation.steps().size())
                .thenComparingInt(operation -> operation.name().length())
                .thenComparing(EpsgOperation::name, Comparator.reverseOrder());
        List<ShiftOption> options = new ArrayList<>();
        for (EpsgOperation operation : operations.stream().sorted(order).toList()) {
            try {
                options.add(ShiftOption.of(operation, grids));
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            } catch (TransformException e) {
                options.add(new ShiftOption(operation, null, "a formula that cannot be reversed"));
            }
        }
        return options;
    }

    private static double size(Envelope area) {
        return area.getWidth() * (Math.sin(Math.toRadians(area.getMaxY())) - Math.sin(Math.toRadians(area.getMinY())));
    }
}
