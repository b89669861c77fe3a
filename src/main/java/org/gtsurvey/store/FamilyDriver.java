package org.gtsurvey.store;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.data.DataStore;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.driver.ReadSettings;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.driver.geotools.OpenStoreDriver;
import org.gtsurvey.driver.geotools.StoreDriver;
import org.gtsurvey.layer.Fidelity;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;

/** One of our own formats in a conversion. Reading goes through the format's store. Writing bypasses the store, so the layers need not fit in memory. */
public abstract class FamilyDriver extends StoreDriver {
    private final FileStoreFactory factory;
    private final FileFormat.PrjUse prjUse;
    private final List<Param> writeParameters;

    protected FamilyDriver(FileStoreFactory factory, FileFormat.PrjUse prjUse, List<Param> writeParameters) {
        super(factory);
        this.factory = factory;
        this.prjUse = prjUse;
        this.writeParameters = writeParameters;
    }

    @Override
    public final FileFormat format() {
        return FileFormat.named(factory.getDisplayName(), prjUse)
                .reading(factory.getFileExtensions())
                .writing(factory.getFileExtensions());
    }

    @Override
    public final List<String> writeOptions() {
        return writeParameters.stream().map(param -> param.key).toList();
    }

    @Override
    public final List<? extends Role> roles() {
        return factory.roles();
    }

    /** The store decides whether the given CRS applies, because an extended elevation can have no CRS. */
    @Override
    public final Opened open(ReadRequest request) throws IOException {
        Set<ReadSettings.Hint> hints = request.settings().hints();
        Map<String, Object> parameters = new HashMap<>(request.options().values());
        parameters.put(FileStoreFactory.URL_PARAM.key, request.file());
        request.settings().crs().ifPresent(given -> parameters.put(FileStoreFactory.CRS_TEXT.key, given.text()));
        if (hints.contains(ReadSettings.Hint.FLAT)) {
            parameters.put(FileRequest.FLAT, true);
        }
        parameters.put(FileRequest.LINE_DETAIL, request.settings().lineDetail());
        FileRequest own = new FileRequest(request.file(), parameters);
        DataStore store = openStore(
                (hints.contains(ReadSettings.Hint.ONE_OF_SEVERAL) ? own.forMember(request.file()) : own).parameters(),
                request);
        Opened opened = new OpenStoreDriver(store).asStated(request.warnings());
        return new Opened(
                opened.layers().stream()
                        .map(layer -> layer.with(Fidelity.ALL_ROWS))
                        .toList(),
                opened.facts());
    }

    @Override
    public final void write(List<Layer> layers, WriteRequest request) throws IOException {
        request.options().check(writeParameters);
        layers.stream().filter(layer -> !layer.isSpatial()).forEach(layer -> {
            request.warnings().add("layer " + layer.name() + " was left out, as it has no geometry");
            request.counts().put(layer.name(), 0L);
        });
        request.counts()
                .putAll(factory.writeFile(
                        layers.stream().filter(Layer::isSpatial).toList(),
                        new FileRequest(request.file(), request.options().values()),
                        request.warnings()));
    }
}
