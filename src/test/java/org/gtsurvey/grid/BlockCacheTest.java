package org.gtsurvey.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Filter;
import java.util.logging.Logger;
import org.geotools.util.logging.Logging;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockCacheTest {
    @ParameterizedTest
    @CsvSource({
        ", 400, 100, 0",
        ", 8000, 256, 0",
        "3000, 8000, 3000, 0",
        "' 16 ', 400, 16, 0",
        "0, 400, 0, 0",
        "-1, 400, 100, 1",
        "64m, 400, 100, 1",
        "1.5, 400, 100, 1",
        "'', 400, 100, 1",
        "400, 400, 100, 1",
        "99999999999999999999, 400, 100, 1"
    })
    void aGoodSizeIsTakenAndABadOneIsLoggedAndIgnored(String setting, long heap, long megabytes, int warnings) {
        Logger logger = Logging.getLogger("org.gtsurvey");
        Filter before = logger.getFilter();
        List<String> logged = new ArrayList<>();
        logger.setFilter(entry -> !logged.add(entry.getMessage()));
        try {
            assertThat(BlockCache.capacity(setting, heap << 20)).isEqualTo(megabytes << 20);
        } finally {
            logger.setFilter(before);
        }
        assertThat(logged)
                .hasSize(warnings)
                .allMatch(line -> line.startsWith("gtsurvey.cacheMegabytes=" + setting + " is ignored"));
    }
}
