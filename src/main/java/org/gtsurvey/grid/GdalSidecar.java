package org.gtsurvey.grid;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.parameters.ParameterValues;
import org.gtsurvey.support.report.Messages;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The {@code .aux.xml} in which GDAL and ArcGIS keep what a grid's own format cannot. What it says overrides the file. */
public final class GdalSidecar {
    private static final long MAX_BYTES = 64L << 20;

    private final @Nullable Element root;
    private final @Nullable Element band;

    private GdalSidecar(@Nullable Element root) {
        this.root = root;
        this.band = children(root, "PAMRasterBand")
                .filter(each -> each.getAttribute("band").equals("1"))
                .findFirst()
                .orElse(null);
    }

    /** Reads the sidecar of a grid. If there is none, or the grid is no file, the result overrides nothing. */
    public static GdalSidecar of(@Nullable Path grid) throws IOException {
        Path file = grid == null ? null : FileLocations.auxXml(grid);
        if (file == null || !Files.isRegularFile(file)) {
            return new GdalSidecar(null);
        }
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new IOException("is larger than the limit of " + MAX_BYTES + " bytes");
            }
            return new GdalSidecar(parseXml(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw Messages.about(file, e);
        }
    }

    /** Parses XML that GDAL wrote. A document type is refused, as GDAL never writes one. */
    public static Element parseXml(byte[] text) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            // GDAL copies 8-bit names in as they are, and nothing that is read here goes beyond ASCII.
            String decoded = new String(text, StandardCharsets.UTF_8).replace("\uFEFF", "");
            return builder.parse(new InputSource(new StringReader(decoded))).getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("its XML is damaged: " + Messages.cause(e), e);
        }
    }

    public static Stream<Element> children(@Nullable Element parent, String name) {
        if (parent == null) {
            return Stream.empty();
        }
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(node -> node.getNodeName().equals(name))
                .map(Element.class::cast);
    }

    private static @Nullable String text(@Nullable Element parent, String name) {
        return children(parent, name)
                .map(Element::getTextContent)
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse(null);
    }

    public SampleMeaning over(SampleMeaning own) throws IOException {
        String unit = text(band, "UnitType");
        return new SampleMeaning(
                SampleMeaning.parse("NoDataValue", text(band, "NoDataValue"), own.noData()),
                SampleMeaning.parse("Scale", text(band, "Scale"), own.scale()),
                SampleMeaning.parse("Offset", text(band, "Offset"), own.offset()),
                unit == null ? own.unit() : HeightUnits.metres(unit));
    }

    public StatedCrs over(StatedCrs own) {
        Element arcGis = children(root, "Metadata")
                .flatMap(each -> children(each, "GeodataXform"))
                .flatMap(each -> children(each, "SpatialReference"))
                .findFirst()
                .orElse(null);
        String wkt = Optional.ofNullable(text(root, "SRS")).orElse(text(arcGis, "WKT"));
        return wkt == null ? own : StatedCrs.text(wkt);
    }

    /** The transform from the corners of cells to the world: the sidecar's, else the grid's own. */
    public @Nullable AffineTransform over(@Nullable AffineTransform own) throws IOException {
        String listed = text(root, "GeoTransform");
        if (listed == null) {
            return own;
        }
        String[] words = listed.split(",", -1);
        double[] terms = new double[6];
        for (int i = 0; i < terms.length; i++) {
            terms[i] =
                    ParameterValues.number("GeoTransform", i < words.length ? words[i].strip() : "", -Double.MAX_VALUE);
        }
        return new AffineTransform(terms[1], terms[4], terms[2], terms[5], terms[0], terms[3]);
    }
}
