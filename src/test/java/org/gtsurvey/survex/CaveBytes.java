package org.gtsurvey.survex;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.geotools.api.data.DataStore;
import org.gtsurvey.testing.Stores;

/** Writes v8 items straight from the specification, for caves that cavern will not make. */
public final class CaveBytes {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int labelLength;

    /** The title line may hold NULs, with the CRS and the separator after them. */
    public CaveBytes(String title, int flags) {
        out.writeBytes(("Survex 3D Image File\nv8\n" + title + "\n@86400\n").getBytes(StandardCharsets.UTF_8));
        out.write(flags);
    }

    public CaveBytes() {
        this("test", 0);
    }

    public CaveBytes raw(int... bytes) {
        Arrays.stream(bytes).forEach(out::write);
        return this;
    }

    public CaveBytes ints(int... values) {
        Arrays.stream(values).forEach(value -> raw(value, value >> 8, value >> 16, value >> 24));
        return this;
    }

    private CaveBytes label(byte[] name) {
        raw(0, 255).ints(labelLength).raw(255).ints(name.length).out.writeBytes(name);
        labelLength = name.length;
        return this;
    }

    /** Coordinates here and below are in centimetres. */
    public CaveBytes move(int x, int y, int z) {
        return raw(0x0F).ints(x, y, z);
    }

    public CaveBytes line(String survey, int flags, int x, int y, int z) {
        return raw(0x40 | flags).label(survey.getBytes(StandardCharsets.UTF_8)).ints(x, y, z);
    }

    public CaveBytes station(String name, int x, int y, int z) {
        return station(name.getBytes(StandardCharsets.UTF_8), 2, x, y, z);
    }

    public CaveBytes station(byte[] name, int flags, int x, int y, int z) {
        return raw(0x80 | flags).label(name).ints(x, y, z);
    }

    public CaveBytes section(String station, int left, int right, int up, int down, boolean last) {
        return raw(last ? 0x33 : 0x32)
                .label(station.getBytes(StandardCharsets.UTF_8))
                .ints(left, right, up, down);
    }

    public byte[] bytes() {
        return Arrays.copyOf(out.toByteArray(), out.size() + 2);
    }

    public DataStore open(Object... parameters) throws IOException {
        return Stores.of(bytes(), ".3d", parameters);
    }
}
