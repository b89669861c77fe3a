package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.geotools.api.feature.type.Name;
import org.gtsurvey.support.files.Resources;
import org.gtsurvey.testing.MemoryStoreFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a conversion opens is closed, wherever it fails. */
class ClosingTest {
    @TempDir
    Path folder;

    @Test
    void everythingIsClosedThoughSomeOfItFails() {
        List<Integer> closed = new ArrayList<>();
        Resources resources = new Resources();
        resources.add(() -> closed.add(1));
        resources.add(() -> {
            throw new IllegalStateException("second");
        });
        resources.add(() -> {
            throw new IOException("first");
        });
        assertThatThrownBy(resources::close)
                .hasMessage("first")
                .hasSuppressedException(new IllegalStateException("second"));
        assertThat(closed).containsExactly(1);
    }

    @Test
    void aStoreThatFailsWhileItIsListedIsDisposedOf() throws IOException {
        AtomicInteger disposed = new AtomicInteger();
        MemoryStoreFactory.STORES.put("broken", new org.geotools.data.memory.MemoryDataStore() {
            @Override
            protected List<Name> createTypeNames() {
                throw new IllegalStateException("no names");
            }

            @Override
            public void dispose() {
                disposed.incrementAndGet();
            }
        });
        Conversion conversion = Conversion.from(Files.writeString(folder.resolve("a.unknown"), "x"))
                .option("memory", "broken");
        assertThatThrownBy(conversion::describe).hasMessageContaining("no names");
        assertThat(disposed).hasValue(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anEarlierInputIsClosedWhenALaterOneFails() throws IOException {
        Path first = Files.copy(Path.of("testdata/released/b643d09/cave.gpkg"), folder.resolve("first.gpkg"))
                .toRealPath();
        Path damaged = Files.writeString(folder.resolve("second.gpkg"), "x".repeat(200));
        assertThatThrownBy(() -> Conversion.from(first).and(damaged).describe()).hasMessageContaining("second.gpkg");
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
            for (Path descriptor : descriptors.toList()) {
                assertThat(descriptor.toFile().getCanonicalFile()).isNotEqualTo(first.toFile());
            }
        }
    }
}
