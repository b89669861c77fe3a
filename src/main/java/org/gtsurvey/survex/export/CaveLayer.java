package org.gtsurvey.survex.export;

import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.attributes.Schemas;

/** The layers that a cave is read into. They are known by their columns, which outlast a new name or a trip through another format. */
public enum CaveLayer {
    LEGS,
    STATIONS,
    TRAVERSES,
    SECTIONS,
    /** Walls and passages, which follow from the sections. */
    OUTLINES,
    /** Anybody else's. */
    FOREIGN;

    public static CaveLayer of(SimpleFeatureType type) {
        if (Schemas.has(type, "survey", "from_stn", "to_stn", "splay")) {
            return LEGS;
        }
        if (Schemas.has(type, "station", "underground", "entrance")) {
            return STATIONS;
        }
        if (Schemas.has(type, "traverse", "legs", "length", "error")) {
            return TRAVERSES;
        }
        if (Schemas.has(type, "station", "passage", "dist_left", "dist_right", "dist_up", "dist_down")) {
            return SECTIONS;
        }
        return Schemas.has(type, "passage", "side") || Schemas.has(type, "passage", "floor", "ceiling")
                ? OUTLINES
                : FOREIGN;
    }
}
