package org.gtsurvey.convert.grids;

import java.io.IOException;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.TargetSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Stretch;
import org.gtsurvey.support.report.Messages;
import org.locationtech.jts.geom.LineSegment;

/**
 * One input of heights.
 *
 * @param name for messages
 * @param field the heights
 * @param crs where they lie
 */
public record InputGrid(String name, Heightfield field, CoordinateReferenceSystem crs) {
    /** A grid whose heights have a unit, in metres or NaN, and whose failures name it. */
    public static InputGrid of(String name, Heightfield heights, CoordinateReferenceSystem crs, double unit) {
        return new InputGrid(
                name,
                new DerivedField(heights, heights.lattice()) {
                    @Override
                    public void read(CellWindow window, double[] into) throws IOException {
                        try {
                            source.read(window, into);
                        } catch (IOException e) {
                            throw Messages.about(name, e);
                        }
                    }

                    @Override
                    public double[] heightsAt(double[] points, CoordinateReferenceSystem system) throws IOException {
                        try {
                            return source.heightsAt(points, system);
                        } catch (IOException e) {
                            throw Messages.about(name, e);
                        }
                    }

                    @Override
                    public List<Stretch> along(LineSegment line, CoordinateReferenceSystem system) throws IOException {
                        try {
                            return source.along(line, system);
                        } catch (IOException e) {
                            throw Messages.about(name, e);
                        }
                    }

                    @Override
                    public boolean hasOwnCells() {
                        return source.hasOwnCells();
                    }

                    @Override
                    public double heightUnit() {
                        return unit;
                    }
                },
                crs);
    }

    /** The CRS of the first grid that has one. Tiles are refused if nothing says how they lie beside each other. */
    public static CoordinateReferenceSystem commonCrs(List<InputGrid> tiles) throws IOException {
        CoordinateReferenceSystem common = tiles.stream()
                .map(InputGrid::crs)
                .filter(CrsProperties::isOnEarth)
                .findFirst()
                .orElse(CrsProperties.NONE);
        for (InputGrid tile : tiles) {
            if (tiles.size() > 1 && !tile.field().isPlaced()) {
                throw Messages.about(
                        tile.name(),
                        "says nothing of where it lies, so it cannot be joined to other grids; convert it alone, or"
                                + " place a GeoTIFF of it with: gdal_edit.py -a_ullr WEST NORTH EAST SOUTH FILE.tif");
            }
            if (CrsProperties.isOnEarth(common) && !CrsProperties.isOnEarth(tile.crs())) {
                throw TargetSystem.unplaced(tile.name());
            }
        }
        return common;
    }
}
