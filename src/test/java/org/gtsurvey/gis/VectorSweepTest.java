package org.gtsurvey.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Date;
import java.sql.Timestamp;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;

/** Every format, shape and dimension, written by OGR. Geometry and values must be those that OGR reads back. */
@Tag("crs")
class VectorSweepTest {
    @TestFactory
    Stream<DynamicTest> eachIsReadAsOgrReadsIt(@TempDir Path folder) throws IOException {
        Outside.sweepSeed();
        Outside.requireModule("osgeo.ogr");
        List<Json> cases = Json.parse(Outside.run(Outside.PYTHON, "src/test/resources/vector_sweep.py", folder))
                .list();
        assertThat(cases).hasSize(72);
        return cases.stream()
                .map(each -> DynamicTest.dynamicTest(
                        Path.of(each.at("path").text()).getFileName().toString(), () -> compare(each)));
    }

    private static void compare(Json given) throws Exception {
        Converted ours = Converted.of(Path.of(given.at("path").text()));

        assertThat(Stores.code(Stores.crs(ours.store()))).isEqualTo(28356);
        // The shapes have small coordinates, so that OGR's text gives them to the last digit.
        String measures = given.at("measured").value().equals(true) ? ".*measures \\(M\\) were left out.*\n" : "";
        assertThat(ours.warnings()).matches(measures + "the data is near 0, 0.*");
        assertThat(ours.features()).hasSize(3);
        for (int i = 0; i < 3; i++) {
            SimpleFeature feature = ours.features().get(i);
            Json theirs = given.at("features", i);
            String wkt = theirs.at("wkt").text();
            assertThat(parts(Stores.geometry(feature)))
                    .isEqualTo(parts(wkt == null ? null : new WKTReader().read(wkt)));
            assertThat(feature.getAttributeCount())
                    .isEqualTo(1 + theirs.at("values").keys().size());
            for (String name : theirs.at("values").keys()) {
                assertThat(inOgrsWords(feature.getAttribute(name)))
                        .as(name)
                        .isEqualTo(theirs.at("values", name).text());
            }
        }
    }

    private static List<String> parts(Geometry geometry) {
        return Geometries.parts(geometry).stream().map(new WKTWriter(3)::write).toList();
    }

    private static String inOgrsWords(Object value) {
        if (value instanceof Timestamp time) {
            return time.toInstant()
                    .toString()
                    .replace('-', '/')
                    .replace('T', ' ')
                    .replace("Z", "+00");
        }
        return value instanceof Date day ? day.toString().replace('-', '/') : value == null ? null : value.toString();
    }
}
