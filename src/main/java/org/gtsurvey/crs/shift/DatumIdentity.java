package org.gtsurvey.crs.shift;

import org.jspecify.annotations.Nullable;

/** What is known of a system's datum, which decides how it is shifted. */
public sealed interface DatumIdentity {
    Listed WGS84 = new Listed(6326, "WGS 84");

    /** One of EPSG's, with all the shifts that it lists. */
    record Listed(int code, String name) implements DatumIdentity {}

    /**
     * One that spells out its own way to WGS 84.
     *
     * @param semiMajor of its ellipsoid, in metres
     * @param semiMinor the same
     * @param shift null if it gives none
     * @param grid the NTv2 file that it prefers; else empty
     */
    record Stated(
            double semiMajor, double semiMinor, @Nullable Helmert shift, String grid) implements DatumIdentity {}
}
