package org.gtsurvey;

import static org.assertj.core.api.Assertions.assertThat;

import org.gtsurvey.testing.Outside;
import org.junit.jupiter.api.Test;

class QgisFindsJavaTest {
    @Test
    void thePluginFindsJavaInMockedFoldersOfWindowsAndMacOs() {
        Outside.requireModule("unittest");
        Outside.Run run = Outside.attempt(Outside.PYTHON, "-B", "src/test/resources/qgis_java.py");
        assertThat(run.err()).contains("Ran 5 tests").endsWith("OK\n");
    }
}
