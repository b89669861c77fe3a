package org.gtsurvey.survex;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.gtsurvey.crs.MetricPlace;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.layer.merge.MergedFiles;
import org.gtsurvey.support.lazy.LazyLists;
import org.gtsurvey.support.names.NearNames;
import org.gtsurvey.support.numbers.NumberParser;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Station;
import org.locationtech.jts.geom.Coordinate;

/**
 * The {@code anchor} parameter: where one station is known to lie.
 *
 * @param station the station's full name
 * @param x easting or longitude
 * @param y northing or latitude
 * @param z height in metres
 */
record Anchor(String station, double x, double y, double z) {
    /** A cave with the CRS that its coordinates are in. */
    record Placed(Cave cave, CoordinateReferenceSystem crs) {}

    /** A station's name may have commas in it, so the numbers are taken from the end. */
    static Anchor parse(String text) throws IOException {
        List<String> parts = List.of(text.split(",", -1));
        double[] numbers = parts.stream()
                .skip(Math.max(1, parts.size() - 3))
                .map(String::strip)
                .mapToDouble(number -> NumberParser.parse(number.toCharArray(), 0, number.length()))
                .filter(Double::isFinite)
                .toArray();
        if (numbers.length != 3) {
            throw new IOException("anchor must be STATION,X,Y,Z, as in cave.entrance.1,374210,473580,392");
        }
        return new Anchor(
                String.join(",", parts.subList(0, parts.size() - 3)).strip(), numbers[0], numbers[1], numbers[2]);
    }

    /** Among several caves, an anchor is not meant for an extended elevation, nor for one that has its place and lacks the station. */
    boolean isMeantFor(Cave cave) {
        return !cave.header().extended()
                && (cave.header().crs().isEmpty()
                        || IntStream.range(0, cave.stationCount())
                                .mapToObj(cave::name)
                                .anyMatch(station::equalsIgnoreCase));
    }

    /**
     * Moves a cave so that the station lies at the anchor.
     *
     * @param grid the system that the cave states, if any. Its north is the cave's, so the cave stays in it and does not turn.
     * @param crs the system of the anchor's numbers
     */
    Placed place(Cave cave, CoordinateReferenceSystem grid, CoordinateReferenceSystem crs, Warnings warnings)
            throws IOException {
        if (cave.header().extended()) {
            throw new IOException("anchor: this is an extended elevation, which has no place on a map");
        }
        Position from = find(cave);
        if (!CrsProperties.isOnEarth(crs)) {
            warnings.add("the cave was moved to its anchor, and still has no CRS; name the anchor's system with crs");
        }
        if (crs instanceof ProjectedCRS && Math.abs(x) <= 180 && Math.abs(y) <= 90 && (x != 0 || y != 0)) {
            warnings.add("the anchor looks like a longitude and a latitude, but was taken as a grid reference in "
                    + crs.getName().getCode() + "; for degrees, give EPSG:4326 as crs");
        }
        MetricPlace place;
        if (CrsProperties.isOnEarth(grid) && CrsProperties.isOnEarth(crs)) {
            place = MetricPlace.in(grid, crs, new Coordinate(x, y), warnings);
        } else {
            if (!cave.header().crs().isBlank() && CrsProperties.isOnEarth(crs)) {
                warnings.add(
                        "the cave's own CRS is not understood, so its north was taken as that of the anchor's system");
            }
            place = MetricPlace.of(crs, x, y, warnings);
        }
        return new Placed(cave.moved(from, Position.ofMetres(place.east(), place.north(), z)), place.crs());
    }

    /** Caves with no CRS share no coordinates, so the station of each such file is a place of its own. */
    MergedFiles.Anchoring anchoring(Cave cave, Path file) throws IOException {
        String system =
                cave.header().crs().isBlank() ? file.toString() : cave.header().crs();
        return new MergedFiles.Anchoring(
                station, isMeantFor(cave) ? Optional.of(system + " " + find(cave)) : Optional.empty());
    }

    /** Survex puts names in lower case, whatever the surveyor wrote. */
    private Position find(Cave cave) throws IOException {
        List<Station> named = LazyLists.where(
                LazyLists.of(cave.stationCount(), cave::station),
                each -> !each.name().isEmpty());
        for (Predicate<String> same : List.<Predicate<String>>of(station::equals, station::equalsIgnoreCase)) {
            List<Position> places = named.stream()
                    .filter(each -> same.test(each.name()))
                    .map(Station::position)
                    .distinct()
                    .toList();
            if (places.size() > 1) {
                throw new IOException(
                        "anchor: the station " + station + " is in " + places.size() + " places; choose another");
            }
            if (places.size() == 1) {
                return places.get(0);
            }
        }
        throw new IOException("anchor: there is no station " + station
                + (named.isEmpty()
                        ? ", as the file names none"
                        : "; did you mean "
                                + String.join(
                                        ", ",
                                        NearNames.of(station, named.stream().map(Station::name))) + "?"));
    }
}
