package org.gtsurvey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Point2D;
import java.awt.image.Raster;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.geotools.api.data.DataAccessFactory;
import org.geotools.api.data.DataAccessFinder;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.FeatureStore;
import org.geotools.api.data.FileServiceInfo;
import org.geotools.api.data.Parameter;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.sort.SortBy;
import org.geotools.api.filter.sort.SortOrder;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.Category;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.grid.io.AbstractGridCoverage2DReader;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.processing.CoverageProcessor;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.geometry.jts.LiteCoordinateSequenceFactory;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.util.factory.Hints;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

/** GeoServer's calls, in its order, on the packaged plugin jar with only GeoTools beside it. */
class GeoServerContractIT {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();
    private static final String WORKSPACE = "urn:workspace";

    @Test
    void thePluginIsThePackagedJarAndHoldsNothingElse() throws IOException {
        Path jar = Path.of(System.getProperty("pluginJar"));
        assertThat(Grids.format("Leveller")
                        .getClass()
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath())
                .endsWith(jar.getFileName().toString());
        for (String absent : List.of("org.sqlite.JDBC", "picocli.CommandLine", "org.jspecify.annotations.Nullable")) {
            assertThatThrownBy(() -> Class.forName(absent)).isInstanceOf(ClassNotFoundException.class);
        }
        try (JarFile file = new JarFile(jar.toFile())) {
            assertThat(file.stream().map(JarEntry::getName))
                    .allMatch(name -> name.matches("META-INF/.*|org/(gtsurvey/(?!cli).*)?"));
        }
    }

    @ParameterizedTest
    @CsvSource({"Survex, survex/demo.3d, legs, 45, 27700", "12d, 12d/all_types.12da, lines, 10, 404000"})
    void aVectorStoreIsAddedPublishedDrawnAndPaged(String type, String sample, String layer, int count, int code)
            throws Exception {
        Map<String, Object> form = fillInForm(type, Path.of("testdata", sample));
        DataStore trial = DataStoreFinder.getDataStore(form);
        assertThat(trial.getTypeNames()).contains(layer);
        trial.dispose();
        trial.dispose();

        SimpleFeatureSource source =
                DataStoreFinder.getDataStore(form).getFeatureSource(new NameImpl(WORKSPACE, layer));
        assertThat(source).isNotInstanceOf(FeatureStore.class);
        assertThat(source.getSchema().getName().getNamespaceURI()).isEqualTo(WORKSPACE);
        assertThat(CRS.lookupEpsgCode(source.getSchema().getCoordinateReferenceSystem(), false))
                .isEqualTo(code);
        assertThat(source.getInfo().getTitle()).endsWith(layer);
        assertThat(source.getInfo().getKeywords()).contains(layer);
        assertThat(source.getBounds()
                        .transform(DefaultGeographicCRS.WGS84, true)
                        .getArea())
                .isPositive();

        draw(source, count);
        page(source, count);
    }

    /** The page shows each parameter as text, and sends blanks for those left alone. */
    private static Map<String, Object> fillInForm(String type, Path file) {
        List<DataAccessFactory> listed = new ArrayList<>();
        DataAccessFinder.getAvailableDataStores().forEachRemaining(listed::add);
        DataAccessFactory factory = listed.stream()
                .filter(each -> each.getDisplayName().equals(type))
                .findFirst()
                .orElseThrow();
        Map<String, Object> form = new HashMap<>();
        for (DataAccessFactory.Param param : factory.getParametersInfo()) {
            assertThat(param.description.toString()).isNotBlank();
            if (param.metadata.get(Parameter.OPTIONS) instanceof List<?> options) {
                options.sort(null);
            }
            form.put(param.key, Objects.toString(param.sample, ""));
        }
        form.putAll(Map.of("url", "file:" + file.toAbsolutePath(), "namespace", WORKSPACE));
        assertThat(listed).filteredOn(each -> each.canProcess(form)).containsExactly(factory);
        return form;
    }

    private static void draw(SimpleFeatureSource source, int count) throws IOException {
        Query map = new Query(
                source.getName().getLocalPart(), FILTERS.bbox(FILTERS.property(""), source.getBounds()), "the_geom");
        map.setHints(new Hints(
                Hints.JTS_COORDINATE_SEQUENCE_FACTORY, new LiteCoordinateSequenceFactory(), Hints.FEATURE_2D, true));
        List<SimpleFeature> drawn = Stores.features(source, map);
        assertThat(drawn).hasSize(count).allMatch(feature -> feature.getAttributeCount() == 1);

        Geometry click = Stores.geometry(drawn.get(3)).getInteriorPoint().buffer(0.1);
        assertThat(Stores.features(
                        source,
                        new Query(null, FILTERS.intersects(FILTERS.property("the_geom"), FILTERS.literal(click)))))
                .hasSizeLessThan(count)
                .extracting(SimpleFeature::getID)
                .contains(drawn.get(3).getID());
    }

    private static void page(SimpleFeatureSource source, int count) throws IOException {
        List<String> whole =
                Stores.features(source, Query.ALL).stream().map(Stores::text).toList();
        for (SortBy order : List.of(
                SortBy.NATURAL_ORDER,
                FILTERS.sort(source.getSchema().getDescriptor(1).getLocalName(), SortOrder.DESCENDING))) {
            assertThat(source.getQueryCapabilities().supportsSorting(order)).isTrue();
            List<String> paged = new ArrayList<>();
            for (int start = 0; start < count; start += 7) {
                Query page = new Query(source.getName().getLocalPart());
                page.setStartIndex(start);
                page.setMaxFeatures(7);
                page.setSortBy(order);
                assertThat(source.getCount(page)).isEqualTo(Math.min(7, count - start));
                Stores.features(source, page).forEach(feature -> paged.add(Stores.text(feature)));
            }
            assertThat(paged).containsExactlyInAnyOrderElementsOf(whole);
            assertThat(paged.equals(whole)).isEqualTo(order == SortBy.NATURAL_ORDER);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Leveller, leveller/hill.hf, 32630",
        "Leveller, leveller/hill.ter, 32630",
        "12dTin, 12d/road.12da, 404000"
    })
    void aCoverageIsAddedPublishedAndDrawn(String type, String sample, int code) throws Exception {
        File file = Path.of("testdata", sample).toFile();
        assertThat(Grids.format(type).accepts(file.getParentFile())).isFalse();
        assertThat(Grids.format(type).accepts(file.toURI().toURL())).isTrue();
        AbstractGridCoverage2DReader reader =
                Grids.format(type).getReader(file, new Hints(Hints.LENIENT_DATUM_SHIFT, true));
        assertThat(reader.getGridCoverageCount()).isEqualTo(1);
        ReferencedEnvelope bounds = ReferencedEnvelope.reference(reader.getOriginalEnvelope());
        assertThat(CRS.lookupEpsgCode(bounds.getCoordinateReferenceSystem(), true))
                .isEqualTo(code);
        assertThat(bounds.transform(DefaultGeographicCRS.WGS84, true).getArea()).isPositive();

        GridGeometry2D corner = new GridGeometry2D(
                new GridEnvelope2D(0, 0, 5, 5),
                PixelInCell.CELL_CORNER,
                reader.getOriginalGridToWorld(PixelInCell.CELL_CORNER),
                bounds.getCoordinateReferenceSystem(),
                null);
        GridCoverage2D sampled = Grids.read(reader, "ReadGridGeometry2D", corner);
        assertThat(Grids.heights(sampled)).hasSize(25);
        GridSampleDimension band = sampled.getSampleDimension(0);
        assertThat(band.getCategories())
                .extracting(category -> category.getName().toString(Locale.ENGLISH))
                .contains(Category.NODATA.getName().toString(Locale.ENGLISH));
        assertThat(band.getMaximumValue())
                .isGreaterThanOrEqualTo(Arrays.stream(Grids.heights(Grids.read(reader)))
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow());
        sampled.dispose(true);
        assertThat(reader.getClass().getMethod("getImageLayout").invoke(reader)).isNotNull();
        assertThat(reader.getGridCoverageNames()[0]).matches("hill|road");
        assertThat(reader.getResolutionLevels()[0][0])
                .isEqualTo(bounds.getWidth() / reader.getOriginalGridRange().getSpan(0));

        ReferencedEnvelope padded = new ReferencedEnvelope(bounds);
        padded.expandBy(bounds.getWidth());
        assertThat(Grids.edges(Grids.window(reader, padded, 768, 768)))
                .containsExactly(bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY());
        assertThat(reader.read(
                        new GeneralParameterValue[] {null, AbstractGridFormat.READ_GRIDGEOMETRY2D.createValue()}))
                .isNotNull();
        reader.dispose();
    }

    /** The sample's tarn is its one void, and its ground is nowhere under 230 m. */
    @Test
    void aVoidStaysAVoidThroughFeatureInfoAndResampling() throws Exception {
        GridCoverage2D hill = Grids.read(Grids.open(Testdata.HILL_BLOCK));
        double none = hill.getSampleDimension(0).getNoDataValues()[0];
        assertThat(hill.evaluate((Point2D) new Point2D.Double(540_200, 6_004_800), (double[]) null))
                .containsExactly(none);

        CoverageProcessor processor = CoverageProcessor.getInstance();
        ParameterValueGroup resample = processor.getOperation("Resample").getParameters();
        resample.parameter("Source").setValue(hill);
        resample.parameter("CoordinateReferenceSystem").setValue(CRS.decode("EPSG:3857"));
        resample.parameter("InterpolationType").setValue("bilinear");
        Raster moved = ((GridCoverage2D) processor.doOperation(resample))
                .getRenderedImage()
                .getData();
        double[] samples = moved.getSamples(
                moved.getMinX(), moved.getMinY(), moved.getWidth(), moved.getHeight(), 0, (double[]) null);
        assertThat(Arrays.stream(samples).filter(sample -> sample != none).boxed())
                .hasSizeGreaterThan(1000)
                .allMatch(height -> height > 230 && height < 600);
    }

    @Test
    void aSecondUploadAsAResourceReplacesTheFile(@TempDir Path data) throws IOException {
        Path file = Files.copy(Testdata.CAVE, data.resolve("cave.3d"));
        DataStore store = DataStoreFinder.getDataStore(fillInForm("Survex", file));

        Files.copy(Testdata.UNPLACED_CAVE, file, StandardCopyOption.REPLACE_EXISTING);
        assertThat(store.getFeatureSource("legs").getCount(Query.ALL)).isEqualTo(5);

        Files.delete(file);
        assertThat(Stores.warnings(store)).contains("cave.3d has vanished");
    }

    @Test
    void aGridNamesItsSidecarAndBoundsTakeASystemWithHeights(@TempDir Path data) throws Exception {
        Path prj = Files.writeString(data.resolve("hill.prj"), "EPSG:32630");
        AbstractGridCoverage2DReader reader = Grids.open(Files.copy(Testdata.HILL, data.resolve("hill.ter")));
        assertThat(((FileServiceInfo) reader.getInfo())
                        .getFiles(Query.ALL)
                        .next()
                        .getSupportFiles())
                .containsExactly(prj.toFile());
        Query reprojected = new Query("legs");
        reprojected.setCoordinateSystemReproject(CRS.decode("EPSG:4979", true));
        assertThat(Stores.open(Testdata.CAVE)
                        .getFeatureSource("legs")
                        .getBounds(reprojected)
                        .contains(-2.395, 54.157))
                .isTrue();
    }
}
