package org.gtsurvey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds NOTICE.txt to what the command-line jar contains, in both directions. */
class NoticeIT {
    private static List<String> entries;
    private static Map<String, String> legalFiles;
    private static String notice;

    @BeforeAll
    static void readTheJar() throws IOException {
        try (ZipFile jar = new ZipFile(System.getProperty("cliJar"))) {
            entries = jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(entry -> entry.getName().replaceFirst("^META-INF/versions/\\d+/", ""))
                    .toList();
            legalFiles = legalFiles(jar, "");
        }
        notice = legalFiles.get("NOTICE.txt").replace("\r", "");
    }

    @Test
    void theLicenceAtTheTopIsOursAndNoLibrarysIsLeftWhereAnotherCouldOverwriteIt() throws IOException {
        assertThat(legalFiles.get("LICENSE"))
                .isEqualTo(Files.readString(Path.of("LICENSE"), StandardCharsets.ISO_8859_1));
        assertThat(entries.stream()
                        .filter(name -> !name.startsWith("licences/") && !name.endsWith(".class"))
                        .filter(Pattern.compile("(?i)licen[cs]e|notice|copying|_lic\\.")
                                .asPredicate()))
                .containsExactlyInAnyOrder("LICENSE", "NOTICE.txt", "META-INF/gt-survey/LICENSE");
    }

    @Test
    void everyPackageInTheJarBelongsToALibraryThatIsNamed() {
        assumeTheDefaultBuild();
        List<String> named = namedPackages();
        assertThat(packages(entries.stream().filter(name -> name.endsWith(".class"))))
                .filteredOn(held ->
                        !isWithin(held, "org.gtsurvey") && named.stream().noneMatch(root -> isWithin(held, root)))
                .isEmpty();
    }

    @Test
    void everyLibraryThatIsNamedIsInTheJar() {
        assumeTheDefaultBuild();
        assertThat(Stream.of(notice.split("\n  - ")).skip(1))
                .allSatisfy(library -> assertThat(library).contains("["));
        Set<String> packages = packages(entries.stream());
        assertThat(namedPackages())
                .filteredOn(root -> packages.stream().noneMatch(held -> isWithin(held, root)))
                .isEmpty();
    }

    @Test
    void theFilesThatAreNamedAreTheFilesInTheLicencesFolder() {
        assumeTheDefaultBuild();
        assertThat(entries.stream().filter(name -> name.startsWith("licences/")))
                .containsExactlyInAnyOrderElementsOf(found("(licences/[^\\s,]+)", notice));
    }

    /** A text is known by the words of its heading in the notice. The licences that lack one are listed, so that they stay few. */
    @Test
    void everyLicenceHasItsTextOrSaysWhereItIsPublished() {
        assumeTheDefaultBuild();
        Map<Boolean, List<String>> sections = Stream.of(notice.split("\n\n"))
                .filter(section -> section.contains("\n  - "))
                .collect(Collectors.partitioningBy(section -> section.contains("\n  Text: ")));
        assertThat(sections.get(true)).isNotEmpty().allSatisfy(section -> {
            String heading = section.lines().findFirst().orElseThrow().replace("BSD licence of ", "");
            String text = legalFiles.get(found("Text: (\\S+)", section).get(0));
            assertThat(text).as(heading).hasSizeGreaterThan(1000);
            Stream.of(heading.split(", ")).forEach(words -> assertThat(text).containsIgnoringCase(words));
        });
        assertThat(sections.get(false))
                .allSatisfy(section -> assertThat(section).contains("Text not included.", "https://"))
                .map(section -> section.split("[,\n]")[0])
                .containsExactly(
                        "Other BSD licences",
                        "JJ2000 licence",
                        "Common Development and Distribution License 1.1",
                        "Creative Commons Attribution 2.5",
                        "Java Advanced Imaging Distribution License of Sun Microsystems",
                        "EPSG Terms of Use");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bin", "qgis"})
    void aDownloadThatCarriesTheJarHasItsLicencesBesideIt(String kind) throws IOException {
        try (ZipFile zip = new ZipFile(System.getProperty("downloads") + "-" + kind + ".zip")) {
            String top = zip.entries().nextElement().getName().replaceFirst("/.*", "/");
            assertThat(legalFiles(zip, top)).isEqualTo(legalFiles);
        }
    }

    private static void assumeTheDefaultBuild() {
        assumeTrue(
                entries.stream().noneMatch(name -> name.startsWith("org/geotools/geopkg/")),
                "the notice does not describe a build with -Posgeo");
    }

    /** The contents of our licence, the notice and the licences folder, by their paths below a folder of an archive. */
    private static Map<String, String> legalFiles(ZipFile zip, String folder) throws IOException {
        Pattern legal = Pattern.compile(Pattern.quote(folder) + "(LICENSE|NOTICE\\.txt|licences/.*[^/])");
        Map<String, String> files = new TreeMap<>();
        for (ZipEntry entry : zip.stream()
                .filter(any -> legal.matcher(any.getName()).matches())
                .toList()) {
            files.put(
                    entry.getName().substring(folder.length()),
                    new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
        }
        return files;
    }

    private static List<String> namedPackages() {
        return found("\\[([^]]+)]", notice).stream()
                .flatMap(names -> Stream.of(names.split("\\s+")))
                .toList();
    }

    private static Set<String> packages(Stream<String> files) {
        return files.map(name ->
                        name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.'))
                .collect(Collectors.toSet());
    }

    private static boolean isWithin(String name, String root) {
        return (name + ".").startsWith(root + ".");
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
