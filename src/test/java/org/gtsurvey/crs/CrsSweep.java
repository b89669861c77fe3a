package org.gtsurvey.crs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.Options;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.driver.ReadSettings;
import org.gtsurvey.gis.geotiff.GeoTiffDriver;
import org.gtsurvey.support.files.Resources;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.testing.Json;
import org.locationtech.jts.geom.Coordinate;

/** Compares our WGS 84 position with PROJ's, for the cases that the two sweeps' scripts make. */
final class CrsSweep {
    /** What became of one case. */
    enum Outcome {
        CLOSE,
        WARNED,
        REFUSED,
        NEAR,
        WRONG
    }

    /** The note is the warnings, or the refusal. */
    record Verdict(int code, String form, Outcome outcome, double metres, String note) {}

    private static final double CLOSE = 0.001;

    /** Equally accurate shifts may differ by this much unreported. */
    private static final double NEAR = 5;

    private CrsSweep() {}

    /** Prints a line for each case of a file. */
    public static void main(String[] args) throws IOException {
        for (Json given : Json.parse(Files.readString(Path.of(args[0]))).list()) {
            Verdict verdict = judge(given);
            System.out.println(verdict.outcome() + " " + verdict);
        }
    }

    static Verdict judge(Json given) {
        int code = (int) given.at("code").number();
        String form = given.at("form").text();

        Warnings warnings = new Warnings();
        try {
            CoordinateReferenceSystem crs = form.equals("geotiff")
                    ? ofGeoTiff(Path.of(given.at("text").text()), warnings)
                    : CrsText.parse(given.at("text").text(), warnings);
            double metres = form.endsWith("_back") ? missOnWayBack(given, crs, warnings) : miss(given, crs, warnings);
            // A PROJ string spells its shift out, so there is no other to take.
            boolean mayBeOtherShift = !form.startsWith("proj") && metres < NEAR;
            Outcome outcome = metres < CLOSE
                    ? Outcome.CLOSE
                    : !warnings.list().isEmpty() ? Outcome.WARNED : mayBeOtherShift ? Outcome.NEAR : Outcome.WRONG;
            return new Verdict(code, form, outcome, metres, warnings.list().toString());
        } catch (IOException refused) {
            boolean named = refused.getMessage().contains("not supported");
            // A system that drew a warning may put the point so far out that its projection refuses it.
            Outcome outcome = named ? Outcome.REFUSED : warnings.list().isEmpty() ? Outcome.WRONG : Outcome.WARNED;
            return new Verdict(code, form, outcome, Double.NaN, refused.getMessage());
        }
    }

    private static double miss(Json given, CoordinateReferenceSystem crs, Warnings warnings) throws IOException {
        Coordinate ours = moved(given, Reprojection.between(crs, DefaultGeographicCRS.WGS84, warnings));
        // PROJ misreads a few of the texts that it wrote itself, and then its position for the code is the right one.
        return Math.min(
                metres(ours, given.at("wgs84").numbers()),
                metres(ours, given.at("by_code").numbers()));
    }

    private static double missOnWayBack(Json given, CoordinateReferenceSystem crs, Warnings warnings)
            throws IOException {
        double[] truth = given.at("grid").numbers();
        return moved(given, Reprojection.between(DefaultGeographicCRS.WGS84, crs, warnings))
                        .distance(new Coordinate(truth[0], truth[1]))
                * CrsProperties.metresPerUnit(crs);
    }

    private static Coordinate moved(Json given, MathTransform transform) throws IOException {
        double[] point = given.at("point").numbers();
        return Reprojection.apply(transform, Geometries.point(point[0], point[1], 0))
                .getCoordinate();
    }

    private static double metres(Coordinate ours, double[] truth) {
        return 111_320
                * Math.hypot(
                        Math.IEEEremainder(ours.getX() - truth[0], 360) * Math.cos(Math.toRadians(truth[1])),
                        ours.getY() - truth[1]);
    }

    private static CoordinateReferenceSystem ofGeoTiff(Path file, Warnings warnings) throws IOException {
        return new GeoTiffDriver()
                .open(new ReadRequest(
                        new Endpoint.LocalFile(file),
                        new ReadSettings(new Options(Options.Flag.READ, Map.of()), Optional.empty(), Set.of()),
                        warnings,
                        new Resources()))
                .crs();
    }
}
