package org.gtsurvey.cli;

import java.io.IOException;
import javax.measure.Unit;
import org.geotools.measure.Units;
import org.geotools.util.logging.Logging;
import org.gtsurvey.support.lazy.BackgroundWork;

/** Starts the two slowest parts of GeoTools side by side, where a run would start one after the other. */
final class GeoToolsStart {
    private GeoToolsStart() {}

    /**
     * Two threads that initialise the same classes can deadlock. The table of units shares no class with GeoTools' logging, which
     * starts JAI, and nothing else runs until both are ready.
     */
    static void run() throws IOException {
        try (BackgroundWork<Unit<?>> units = new BackgroundWork<>("units", 1)) {
            units.start(() -> Units.autoCorrect(Units.METRE));
            Logging.getLogger(GeoToolsStart.class);
            units.takeNext();
        }
    }
}
