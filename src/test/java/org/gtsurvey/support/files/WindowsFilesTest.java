package org.gtsurvey.support.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On a file system in memory that has Windows' names and rules. It has no locks, so a refusal stands in for one. */
class WindowsFilesTest {
    private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows().toBuilder()
            .setRoots("C:\\", "\\\\server\\share\\")
            .build());

    @ParameterizedTest
    @CsvSource({
        "file:/C:/My%20Caves/a+b.3d, C:\\My Caves\\a+b.3d",
        "file:///C:/a.3d, C:\\a.3d",
        "file:C:/a.3d, C:\\a.3d",
        "file://C:/a.3d, C:\\a.3d",
        "file://localhost/C:/a.3d, C:\\a.3d",
        "file://server/share/new.3d, \\\\server\\share\\new.3d",
        "file:////server/share/new.3d, \\\\server\\share\\new.3d",
        "file:data/100%.3d, data\\100%.3d"
    })
    void urlsNameDrivesAndShares(String url, String path) {
        assertThat(FileLocations.fromUrl(url, windows).toString()).isEqualTo(path);
    }

    @Test
    void sqliteGetsAShareAsPartOfThePath() {
        assertThat(FileLocations.hostlessUri(URI.create("file://server/share/a%20b.gpkg")))
                .isEqualTo("file:////server/share/a%20b.gpkg");
    }

    @ParameterizedTest
    @ValueSource(strings = {"C:\\My Jobs (2024)", "\\\\server\\share\\jobs"})
    void filesAndFoldersConvertOnADriveAndOnAShare(String place) throws IOException {
        Path folder = Files.createDirectories(windows.getPath(place, "in", "north"));
        Files.copy(Testdata.ROAD, folder.resolve("ROAD.12DA"));
        Files.copy(Testdata.HILL, folder.resolve("hill.ter"));
        for (int run = 0; run < 2; run++) {
            Conversion.from(folder.getParent()).layers("pits").overwrite(true).to(windows.getPath(place, "pits.shp"));
        }
        Conversion.from(folder.resolve("hill.ter")).to(windows.getPath(place, "hill.tif"));

        assertThat(Converted.of(windows.getPath(place, "PITS.SHP")).column("source_fil"))
                .hasSize(4)
                .containsOnly("north/ROAD.12DA");
        assertThat(Conversion.from(windows.getPath(place, "hill.tif")).describe())
                .containsEntry("width", 160);
        try (Stream<Path> left = Files.list(windows.getPath(place))) {
            assertThat(left.map(FileLocations::name)).noneMatch(name -> name.startsWith("."));
        }
    }

    @Test
    void wildcardsAreExpandedInAnyCase() throws IOException {
        Path folder = Files.createDirectories(windows.getPath("C:\\caves"));
        for (String name : List.of("b[1].3D", "a.3d", "a.svx")) {
            Files.createFile(folder.resolve(name));
        }
        assertThat(Wildcards.expand("C:\\caves\\*.3d", windows))
                .containsExactly("C:\\caves\\a.3d", "C:\\caves\\b[1].3D");
        assertThat(Wildcards.expand("C:\\caves\\b[?].*", windows)).containsExactly("C:\\caves\\b[1].3D");
        assertThat(Cli.run("info", "testdata/12d/*.12da").out()).contains("all_types.12da, road.12da");
    }

    @Test
    void noFileIsNamedAfterADevice() throws IOException {
        assertThatThrownBy(() -> Conversion.from(Testdata.ROAD).to(windows.getPath("C:\\Con.geojson")))
                .hasMessageContaining("keeps this name for a device");
        assertThat(Stream.of("con", "LPT1", "conduit").map(UniqueNames::safeStem))
                .containsExactly("con_", "LPT1_", "conduit");
    }

    @Test
    void aRenameThatIsRefusedNamesTheCauseAndLeavesTheOldFiles() throws IOException {
        Path old = Files.writeString(windows.getPath("C:\\out.asc"), "old");
        Path prj = Files.writeString(windows.getPath("C:\\out.prj"), "old");
        try (StagedOutput output = new StagedOutput(old)) {
            Files.writeString(output.path(), "new");
            Files.writeString(output.path().resolveSibling("out.prj"), "new");
            // A drive's root cannot be moved, as a file that is open cannot.
            assertThatThrownBy(() -> output.commit(List.of(prj, windows.getPath("C:\\"))))
                    .hasMessageContaining("is open in another program");
        }
        assertThat(List.of(Files.readString(old), Files.readString(prj))).containsOnly("old");
    }
}
