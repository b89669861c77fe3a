package org.gtsurvey.style;

import static org.gtsurvey.style.XmlElement.element;

import java.util.List;
import java.util.stream.Stream;

/** The words of SLD 1.0 that the styles of layers and of grids share. */
final class Sld {
    private Sld() {}

    static String document(String name, String remark, List<XmlElement> featureTypeStyles) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- Made by gt-survey. " + remark + " -->\n"
                + element(
                                "StyledLayerDescriptor",
                                element(
                                        "NamedLayer",
                                        element("Name", name),
                                        element("UserStyle", element("Title", name), featureTypeStyles)))
                        .with(
                                "version",
                                "1.0.0",
                                "xmlns",
                                "http://www.opengis.net/sld",
                                "xmlns:ogc",
                                "http://www.opengis.net/ogc")
                        .indented("");
    }

    static XmlElement column(String name) {
        return element("ogc:PropertyName", name);
    }

    /** An argument that is no element is a literal. */
    static XmlElement call(String function, Object... arguments) {
        return operator("Function", arguments).with("name", function);
    }

    static XmlElement operator(String name, Object... operands) {
        return element(
                "ogc:" + name,
                Stream.of(operands)
                        .map(operand ->
                                operand instanceof XmlElement element ? element : element("ogc:Literal", operand))
                        .toList());
    }

    static XmlElement css(String name, Object value) {
        return element("CssParameter", value).with("name", name);
    }

    static XmlElement option(String name, Object value) {
        return element("VendorOption", value).with("name", name);
    }

    static XmlElement fill(Object colour) {
        return element("Fill", css("fill", colour));
    }

    static XmlElement font(Object size) {
        return element("Font", css("font-family", "SansSerif"), css("font-size", size));
    }
}
