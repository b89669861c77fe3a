package org.gtsurvey.crs;

import java.io.IOException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.support.report.Warnings;

/** What a file says of its own CRS. It is read only if nothing overrides it. */
public interface StatedCrs {
    StatedCrs NOTHING = warnings -> CrsProperties.NONE;

    CoordinateReferenceSystem read(Warnings warnings) throws IOException;

    /** Blank text says nothing. */
    static StatedCrs text(String text) {
        return text.isBlank() ? NOTHING : warnings -> CrsText.parse(text, warnings);
    }
}
