package org.gtsurvey.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.text.GeoTiffKeys;
import org.gtsurvey.support.report.Warnings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** User-defined GeoTIFF systems with keys missing or to spare. {@link CrsSweepIT} compares many more with GDAL. */
@Tag("crs")
class GeoTiffProjectionTest {
    private final Warnings warnings = new Warnings();

    private ProjectedCRS read(int method, String keys) throws IOException {
        Map<Integer, double[]> numbers = new HashMap<>();
        for (String pair : ("1024=1 2048=4326 3075=" + method + " " + keys).split(" ")) {
            numbers.put(Integer.valueOf(pair.substring(0, 4)), new double[] {Double.parseDouble(pair.substring(5))});
        }
        return (ProjectedCRS) new GeoTiffKeys(numbers, Map.of()).crs(warnings);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 3088=15 3089=46 3094=40, lack the grid angle",
        "11, 3080=15 3081=46 3078=43, lack the second parallel",
        "15, 3095=15, lack the latitude",
        "1, 3095=15, lack the longitude",
        "9, 3080=15 3081=46 3078=20, give a first parallel"
    })
    void keyThatProgramsTreatDifferentlyIsNamed(int method, String keys, String said) throws IOException {
        read(method, keys);
        assertThat(warnings.list()).singleElement().asString().contains(said);
    }

    @Test
    void onlyAPolarGridReadsThePolesLongitude() throws IOException {
        assertThat(CrsProperties.parameter(read(1, "3080=15 3095=13"), "central_meridian"))
                .isCloseTo(15, within(1e-9));
        assertThat(warnings.list()).isEmpty();
    }
}
