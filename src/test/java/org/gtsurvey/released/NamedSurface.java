package org.gtsurvey.released;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.FileDataStoreFactorySpi;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.coverage.grid.io.GridFormatFinder;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;

/** The names that styles, filters and scripts use, found as their writers would find them. */
final class NamedSurface {
    private final List<String> lines = new ArrayList<>();

    private NamedSurface() {}

    static Stream<String> lines() throws IOException {
        NamedSurface surface = new NamedSurface();
        surface.stores();
        surface.gridFormats();
        surface.granuleReaders();
        surface.commandLine();
        surface.options();
        for (Path sample : List.of(Testdata.CAVE, Testdata.ALL_TYPES, Testdata.ROAD)) {
            surface.layers(sample);
        }
        for (Path sample : List.of(Testdata.CAVE, Testdata.ROAD, Testdata.HILL, Testdata.HILL_BLOCK)) {
            Json info = Json.parse(Cli.run("info", sample, "--json").out());
            surface.keys("json " + info.at("format").text() + " ", info.value());
        }
        surface.keys(
                "json Survex ",
                Json.parse(Cli.run("info", Testdata.CAVE, Testdata.UNPLACED_CAVE, "--json")
                                .out())
                        .value());
        return surface.lines.stream();
    }

    private void stores() {
        DataStoreFinder.getAvailableDataStores().forEachRemaining(factory -> {
            if (factory.getClass().getName().matches("org\\.gtsurvey\\.(?!testing).*")) {
                String store = "store " + factory.getDisplayName();
                lines.add(store + " by " + factory.getClass().getName());
                if (factory instanceof FileDataStoreFactorySpi files) {
                    Stream.of(files.getFileExtensions()).forEach(ending -> lines.add(store + " opens " + ending));
                }
                for (Param param : factory.getParametersInfo()) {
                    parameter(store, param.key, param.type, param.sample, param.metadata.get(Parameter.OPTIONS));
                    if (readsAPlainPath(param)) {
                        parameter(store, param.key, String.class, param.sample, null);
                    }
                }
                lines.add(store + " requires "
                        + Stream.of(factory.getParametersInfo())
                                .filter(Param::isRequired)
                                .map(Param::getName)
                                .toList());
            }
        });
    }

    /** A parameter that was released as text may have another type, so long as it still reads that text. */
    private static boolean readsAPlainPath(Param param) {
        try {
            return param.lookUp(Map.of(
                            param.key, Path.of("testdata").toAbsolutePath().toString()))
                    instanceof java.net.URL;
        } catch (IOException refused) {
            return false;
        }
    }

    private void gridFormats() {
        for (org.geotools.api.coverage.grid.Format format : GridFormatFinder.getFormatArray()) {
            if (format.getVendor().equals("gt-survey")) {
                String name = "format " + format.getName();
                lines.add(name + " by " + format.getClass().getName());
                for (GeneralParameterDescriptor each :
                        format.getReadParameters().getDescriptor().descriptors()) {
                    ParameterDescriptor<?> one = (ParameterDescriptor<?>) each;
                    parameter(
                            name,
                            one.getName().getCode(),
                            one.getValueClass(),
                            one.getDefaultValue(),
                            one.getValidValues());
                }
            }
        }
    }

    /** An ImageMosaic stores these class names in its properties. */
    private void granuleReaders() {
        IIORegistry.getDefaultInstance()
                .getServiceProviders(ImageReaderSpi.class, false)
                .forEachRemaining(reader -> {
                    if (reader.getVendorName().equals("gt-survey")) {
                        lines.add("granules " + reader.getFormatNames()[0] + " by "
                                + reader.getClass().getName());
                    }
                });
    }

    private void parameter(String owner, String key, Class<?> type, Object usual, Object options) {
        lines.add(owner + " parameter " + key + " " + type.getSimpleName() + " = " + usual);
        if (options instanceof Iterable<?> choices) {
            choices.forEach(choice -> lines.add(owner + " parameter " + key + " may be " + choice));
        }
    }

    private void commandLine() {
        for (String command : List.of("info", "convert", "preview")) {
            matches(
                            "(?m)(?<=^ {2}(?:-\\w, | {4}))--[\\w-]+(=\\S+)?",
                            Cli.run(command, "--help").out())
                    .forEach(flag -> lines.add("flag " + command + " " + flag));
        }
        String outputs = Cli.failure(2, "convert", Testdata.CAVE, "unknown.extension");
        matches("(?<= )(\\.\\w+|clipboard:)", outputs).forEach(ending -> lines.add("output " + ending));
        lines.add("status done " + Cli.attempt("info", Testdata.CAVE).status());
        lines.add("status bad input " + Cli.attempt("info", "missing.3d").status());
        lines.add("status bad arguments " + Cli.attempt("info", "--unknown").status());
    }

    private void options() {
        Path released = Path.of("testdata/released");
        Map.of(
                        "Leveller",
                        Testdata.HILL,
                        "Survex",
                        Testdata.CAVE,
                        "12d",
                        Testdata.ROAD,
                        "Shapefile",
                        released.resolve("legs.shp"),
                        "GeoJSON",
                        released.resolve("legs.geojson"),
                        "GeoPackage",
                        released.resolve("cave.gpkg"),
                        "GeoTIFF",
                        released.resolve("voids.tif"),
                        "ASCII grid",
                        released.resolve("voids.asc"))
                .forEach((format, sample) -> knownKeys("option " + format, "info", sample, "--option=unknown=1"));
        Map.of(
                        ".12da",
                        Testdata.ROAD,
                        ".12daz",
                        Testdata.ROAD,
                        ".4da",
                        Testdata.ROAD,
                        ".ter",
                        Testdata.HILL,
                        ".hf",
                        Testdata.HILL,
                        ".sld",
                        Testdata.HILL)
                .forEach((ending, sample) -> knownKeys(
                        "write-option " + ending,
                        "convert",
                        sample,
                        "target/unwritten" + ending,
                        "--write-option=unknown=1"));
        knownKeys(
                "write-option .sld",
                "convert",
                Testdata.CAVE,
                "target/unwritten.sld",
                "--layer=legs",
                "--write-option=unknown=1");
    }

    /** A command that is given an unknown key lists the known ones. */
    private void knownKeys(String owner, Object... command) {
        matches("(?<=are |, )\\w+", Cli.failure(2, command)).forEach(key -> lines.add(owner + " " + key));
    }

    private static Stream<String> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group);
    }

    private void layers(Path sample) throws IOException {
        DataStore store = sample.equals(Testdata.CAVE) ? Stores.open(sample, "surveys", true) : Stores.open(sample);
        for (String layer : store.getTypeNames()) {
            for (AttributeDescriptor attribute : store.getSchema(layer).getAttributeDescriptors()) {
                lines.add("layer " + sample.getFileName() + " " + layer + " " + attribute.getLocalName() + " "
                        + attribute.getType().getBinding().getSimpleName());
            }
        }
        store.dispose();
    }

    private void keys(String path, Object value) {
        if (value instanceof Map<?, ?> map && !path.endsWith(".attributes")) {
            map.forEach((key, inner) -> keys(path + "." + key, inner));
            return;
        }
        String kind = value instanceof Number ? "number" : value instanceof Boolean ? "boolean" : "text";
        lines.add(path + " " + (value instanceof List ? "list" : value instanceof Map ? "object" : kind));
        if (value instanceof List<?> items) {
            items.stream().filter(Map.class::isInstance).forEach(item -> keys(path + "[]", item));
        }
    }
}
