/**
 * Straights, arcs, transitions and profiles: the exact position at a distance along them.
 *
 * <p>{@link org.gtsurvey.twelved.geometry.Alignment} is public API; the other classes are internal. Headings are
 * radians anticlockwise from east, and a positive radius turns right.
 */
@NullMarked
package org.gtsurvey.twelved.geometry;

import org.jspecify.annotations.NullMarked;
