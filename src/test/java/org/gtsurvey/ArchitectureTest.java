package org.gtsurvey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final com.tngtech.archunit.core.domain.JavaClasses MAIN =
            new com.tngtech.archunit.core.importer.ClassFileImporter()
                    .importPath(Path.of(Warning.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .getPath()));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            survex.format    |
            twelved.format   |
            leveller.format  |
            twelved.geometry | jts
            io               | geotools
            feature          | geotools jts
            crs              | geotools jts io
            store            | geotools jts io feature crs
            grid             | geotools jts io crs
            survex           | geotools jts io feature crs store survex.format
            twelved          | geotools jts io feature crs store grid twelved.format twelved.geometry
            leveller         | geotools jts io crs grid leveller.format
            convert          | geotools jts io feature crs grid
            cli              | picocli io convert
            """)
    void packageUsesOnlyWhatItMay(String name, String allowed) {
        Stream<String> others = Stream.of(allowed == null ? new String[0] : allowed.split(" "))
                .flatMap(other -> switch (other) {
                    case "geotools" ->
                        Stream.of("org.geotools..", "javax..", "si.uom..", "systems.uom..", "org.gtsurvey");
                    case "jts" -> Stream.of("org.locationtech.jts..");
                    case "picocli" -> Stream.of("picocli..", "org.gtsurvey");
                    default -> Stream.of("org.gtsurvey." + other);
                });
        String[] packages = Stream.concat(Stream.of("java..", "org.jspecify..", "org.gtsurvey." + name, ""), others)
                .toArray(String[]::new);
        com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes()
                .that()
                .resideInAPackage("org.gtsurvey." + name)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(MAIN);
    }

    @Test
    void everyPackageHasARule() {
        assertThat(MAIN.stream()
                        .map(type -> type.getPackageName().replace("org.gtsurvey", ""))
                        .distinct())
                .containsExactlyInAnyOrder(
                        "",
                        ".survex.format",
                        ".twelved.format",
                        ".leveller.format",
                        ".twelved.geometry",
                        ".io",
                        ".feature",
                        ".crs",
                        ".store",
                        ".grid",
                        ".survex",
                        ".twelved",
                        ".leveller",
                        ".convert",
                        ".cli");
    }

    /** Hosts have JAI or ImageN, and Jackson 2 or 3. The bytes are searched, as a descriptor alone would break linking. */
    @Test
    void noClassNamesALibraryThatSomeHostLacks() throws IOException {
        assertThat(MAIN.size()).isGreaterThan(100);
        for (com.tngtech.archunit.core.domain.JavaClass type : MAIN) {
            assertThat(Files.readString(Path.of(type.getSource().orElseThrow().getUri()), StandardCharsets.ISO_8859_1))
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
