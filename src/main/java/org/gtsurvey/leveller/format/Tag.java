package org.gtsurvey.leveller.format;

import java.io.IOException;

/**
 * Where a tag's value lies.
 *
 * @param name with its parents, if it has any
 * @param position of the value's first byte
 * @param size of the value
 */
record Tag(String name, long position, long size) {

    IOException damaged(String cause) {
        return new IOException(place() + ": " + name + ": " + cause);
    }

    String place() {
        return "byte " + position;
    }
}
