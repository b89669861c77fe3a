package org.gtsurvey.driver.geotools;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.identity.FeatureId;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.gtsurvey.layer.FeatureVisitor;
import org.gtsurvey.layer.Features;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.files.Resources;
import org.gtsurvey.support.files.TemporaryFolder;

/** A layer's features in a temporary file, from which they can be read whatever then happens to their input. */
final class SpooledFeatures implements Features {
    /** Stands in the file for an object that cannot be serialised, and so stays in memory. */
    private record Held(int index) implements Serializable {}

    private final SimpleFeatureType type;
    private final Path file;
    private final List<Object> held = new ArrayList<>();
    private long count;

    private SpooledFeatures(SimpleFeatureType type, Path file) {
        this.type = type;
        this.file = file;
    }

    /** Reads a whole layer now. The copy lasts until the resources are closed. */
    static Layer of(Layer layer, Resources resources) throws IOException {
        TemporaryFolder folder = new TemporaryFolder();
        resources.add(folder);
        SpooledFeatures spool = new SpooledFeatures(layer.type(), folder.path().resolve("features"));
        try (ObjectOutputStream out = spool.new Output(new BufferedOutputStream(Files.newOutputStream(spool.file)))) {
            layer.forEach(feature -> {
                out.writeUTF(feature.getID());
                out.writeObject(feature.getAttributes().toArray());
                // The stream would otherwise remember every object that it has written.
                if (++spool.count % 256 == 0) {
                    out.reset();
                }
            });
        }
        return layer.with(spool);
    }

    @Override
    public void forEach(FeatureVisitor visitor) throws IOException {
        try (ObjectInputStream in = new Input(new BufferedInputStream(Files.newInputStream(file)))) {
            for (long i = 0; i < count; i++) {
                FeatureId id = new FeatureIdImpl(in.readUTF());
                visitor.visit(new SimpleFeatureImpl((Object[]) in.readObject(), type, id, false));
            }
        } catch (ClassNotFoundException e) {
            throw new IOException("a value of the class " + e.getMessage() + " cannot be copied", e);
        }
    }

    private final class Output extends ObjectOutputStream {
        private final IdentityHashMap<Object, Held> known = new IdentityHashMap<>();

        Output(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object value) {
            return value instanceof Serializable
                    ? value
                    : known.computeIfAbsent(value, key -> {
                        held.add(key);
                        return new Held(held.size() - 1);
                    });
        }
    }

    private final class Input extends ObjectInputStream {
        Input(InputStream in) throws IOException {
            super(in);
            enableResolveObject(true);
        }

        @Override
        protected Object resolveObject(Object value) {
            return value instanceof Held stand ? held.get(stand.index()) : value;
        }
    }
}
