package org.gtsurvey.crs.identity;

import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import org.geotools.util.AbstractInternationalString;
import org.gtsurvey.crs.shift.DatumIdentity;
import org.gtsurvey.crs.shift.Helmert;
import org.jspecify.annotations.Nullable;

/**
 * Carries the datum shift that a text spelt out on the system that was read from it.
 *
 * <p>This object takes the place of the system's remarks, and its wording is only for people. GeoTools keeps remarks when
 * it copies a system and compares them in {@code equals}, yet ignores them when a host looks for the system's code. A
 * subclass of the system would not do, as GeoTools never finds systems of different classes alike.
 */
final class StatedShift extends AbstractInternationalString implements Serializable {
    private static final long serialVersionUID = 1;

    private final DatumIdentity.Stated datum;

    StatedShift(DatumIdentity.Stated datum) {
        this.datum = datum;
    }

    DatumIdentity.Stated datum() {
        return datum;
    }

    @Override
    public String toString(@Nullable Locale locale) {
        Helmert shift = datum.shift();
        return "Stated with the shift " + (shift == null ? "[]" : shift.terms()) + " and the grid ["
                + Objects.toString(datum.grid(), "") + "].";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StatedShift stated && datum.equals(stated.datum);
    }

    @Override
    public int hashCode() {
        return datum.hashCode();
    }
}
