package org.gtsurvey;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "org.gtsurvey";
    private static final JavaClasses MAIN = new ClassFileImporter()
            .importPath(Path.of(Warning.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .getPath()));

    /** Each of these knows one small subject and no format, so any package that uses GeoTools may use them. */
    private static final List<String> FOUNDATIONS = List.of(
            "support.report",
            "support.lazy",
            "support.names",
            "support.json",
            "support.parameters",
            "support.files",
            "support.attributes",
            "support.geometry");

    /** What each package may use, besides the JDK. */
    private static final Map<String, List<String>> RULES = """
            survex.format:
            support.numbers:
            twelved.format: support.numbers support.lazy
            leveller.format:
            twelved.geometry: jts support.geometry
            support.lazy:
            support.names:
            support.report: geotools
            support.json: support.report support.numbers
            support.parameters: geotools
            support.attributes: geotools support.names support.geometry support.report jts
            support.geometry: jts
            support.files: geotools support.report support.names
            crs.epsg: base
            crs.shift: base crs.epsg
            crs.definition: base
            crs.projection: base crs.definition crs.epsg
            crs.identity: base crs.definition crs.epsg crs.projection crs.shift
            crs.text: support.numbers base crs.definition crs.epsg crs.identity crs.projection crs.shift
            crs.move: base crs.definition crs.epsg crs.identity crs.projection crs.shift
            crs: base crs.*
            style: support.numbers base
            layer: base style crs.definition crs.move
            layer.merge: base layer
            store: base crs layer.merge layer driver driver.geotools crs.definition crs.move crs.text
            grid: base crs crs.definition crs.move
            grid.coverage: imageio base crs grid crs.definition crs.move
            survex.layers: base store survex.format layer style
            survex.export: base layer.merge survex.format survex.layers layer crs.definition crs.text
            survex: support.numbers base crs store survex.* layer crs.definition driver layer.merge
            twelved.tin: base grid grid.coverage twelved.format
            twelved.strings: base twelved.format twelved.geometry twelved.tin
            twelved.layers: base store twelved.format twelved.geometry twelved.strings layer layer.merge style twelved.tin
            twelved.export: base layer.merge store twelved.format twelved.geometry twelved.strings twelved.layers layer twelved.check twelved.move
            twelved: base crs store grid.coverage twelved.* layer driver.geotools driver
            leveller.clipboard: support.report
            leveller.terrain: base crs grid grid.coverage leveller.format leveller.clipboard crs.definition crs.move crs.text
            leveller: base grid grid.coverage leveller.* driver driver.geotools
            gis.geopackage: base crs style layer driver crs.definition crs.text
            gis.shapefile: support.numbers base crs layer driver
            gis.geojson: base crs layer driver crs.definition
            gis.geotiff: base crs grid driver gis.raster crs.definition crs.text
            gis.asciigrid: support.numbers base crs grid driver gis.geotiff gis.raster
            gis.mesh: support.numbers base crs layer driver
            gis.sld: base style grid layer driver
            preview: base style grid layer twelved.layers driver crs.definition
            convert: base crs crs.shift grid gis.* preview layer convert.features convert.heights driver convert.grids driver.geotools driver.list crs.definition crs.move crs.text layer.merge
            cli: picocli geotools support.files support.report support.json support.names convert leveller.clipboard crs.epsg crs.identity support.lazy
            convert.features: base convert.heights crs driver grid layer layer.merge crs.definition crs.move crs.text support.numbers
            convert.heights: base crs.shift grid crs.definition crs.move
            driver: base layer crs grid crs.definition
            convert.grids: base convert.heights crs crs.shift grid crs.definition crs.move
            driver.geotools: base crs driver grid.coverage layer
            driver.list: base driver driver.geotools gis.asciigrid gis.geojson gis.geopackage gis.geotiff gis.mesh gis.shapefile gis.sld layer leveller preview survex twelved
            gis.raster: base crs driver grid crs.definition
            twelved.check: base layer store twelved.format twelved.layers twelved.strings
            twelved.move: base crs.move twelved.format twelved.geometry twelved.strings
            """.lines()
            .map(line -> List.of(line.split(":? +|:")))
            .collect(Collectors.toMap(words -> words.get(0), words -> words.subList(1, words.size())));

    static Set<String> packages() {
        return RULES.keySet();
    }

    @ParameterizedTest
    @MethodSource("packages")
    void packageUsesOnlyWhatItMay(String name) {
        String[] allowed = Stream.concat(
                        Stream.of("java..", "org.jspecify..", ROOT, ROOT + "." + name, ""),
                        RULES.get(name).stream().flatMap(ArchitectureTest::expand))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(ROOT + "." + name)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(MAIN);
    }

    private static Stream<String> expand(String name) {
        return switch (name) {
            case "base" ->
                Stream.concat(Stream.of("geotools", "jts"), FOUNDATIONS.stream())
                        .flatMap(ArchitectureTest::expand);
            case "geotools" ->
                Stream.of("org.geotools..", "javax..", "org.w3c.dom", "org.xml.sax..", "si.uom..", "systems.uom..");
            case "imageio" -> Stream.of("it.geosolutions.imageio.core", "it.geosolutions.imageio.stream");
            // Only crs itself may use its other packages, unless a rule names them.
            case "crs" ->
                Stream.of("crs", "crs.definition", "crs.text", "crs.move").map(part -> ROOT + "." + part);
            case "jts" -> Stream.of("org.locationtech.jts..");
            case "picocli" -> Stream.of("picocli..");
            default -> Stream.of(ROOT + "." + name);
        };
    }

    @Test
    void everyPackageHasARule() {
        assertThat(MAIN.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> !name.equals(ROOT))
                        .map(name -> name.substring(ROOT.length() + 1))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(packages());
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(MAIN);
    }

    /** In these packages, no class refers back to one that uses it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "crs",
                "crs.definition",
                "crs.epsg",
                "crs.identity",
                "crs.move",
                "crs.projection",
                "crs.shift",
                "crs.text",
                "survex.layers",
                "twelved.layers",
                "twelved.strings"
            })
    void classesFormNoCycle(String name) {
        SliceAssignment byFile = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().equals(ROOT + "." + name)
                        ? SliceIdentifier.of(type.getName().split("\\$")[0])
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "the files of " + name;
            }
        };
        slices().assignedFrom(byFile).should().beFreeOfCycles().check(MAIN);
    }

    /** Hosts have JAI or ImageN, and Jackson 2 or 3. The bytes are searched, as a descriptor alone would break linking. */
    @Test
    void noClassNamesALibraryThatSomeHostLacks() throws IOException {
        assertThat(MAIN.size()).isGreaterThan(100);
        for (JavaClass type : MAIN) {
            // Every GeoTools with coverages has ImageIO-Ext, under one name.
            assertThat(Files.readString(Path.of(type.getSource().orElseThrow().getUri()), StandardCharsets.ISO_8859_1)
                            .replace("it/geosolutions/imageio/", ""))
                    .as(type.getName())
                    .doesNotContain(
                            "javax/media/jai",
                            "it/geosolutions",
                            "com/sun/media",
                            "org/jaitools",
                            "org/eclipse/imagen",
                            "jackson/",
                            "org/apache/commons");
        }
    }
}
