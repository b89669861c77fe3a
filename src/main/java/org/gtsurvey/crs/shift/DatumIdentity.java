package org.gtsurvey.crs.shift;

import java.io.Serializable;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.jspecify.annotations.Nullable;

/** What is known of a system's datum, which decides how it is shifted. */
public sealed interface DatumIdentity {
    Listed WGS84 = new Listed(6326, "WGS 84");

    /** One of EPSG's datums, which may take any shift that EPSG lists for it. */
    record Listed(int code, String name) implements DatumIdentity {}

    /**
     * A datum that spells out its own way to WGS 84.
     *
     * @param ellipsoid its shape, in metres
     * @param shift its seven parameters; null if it gives none
     * @param grid the NTv2 file that it prefers to those parameters; null if it names none
     */
    record Stated(
            Ellipsoid ellipsoid,
            @Nullable Helmert shift,
            @Nullable String grid) implements DatumIdentity, Serializable {}
}
