package org.gtsurvey.crs.projection;

import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;

/** The projections that are known to agree with PROJ, under all their names: OGC's, ESRI's, EPSG's and GeoTools'. */
public enum ProjectionMethod {
    TRANSVERSE_MERCATOR("Transverse Mercator, Gauss Kruger, Transverse Mercator 3D, Transverse Mercator Complex"),
    SOUTH_ORIENTATED("Transverse Mercator South Orientated"),
    LAMBERT("Lambert Conformal Conic, Lambert Conformal Conic 1SP, Lambert Conformal Conic 2SP,"
            + " Lambert Conic Conformal 1SP, Lambert Conic Conformal 2SP, Lambert Conic Conformal 2SP Michigan,"
            + " Lambert Conic Conformal 1SP variant B"),
    BELGIAN_LAMBERT("Lambert Conformal Conic 2SP Belgium, Lambert Conic Conformal 2SP Belgium"),
    ALBERS("Albers, Albers Conic Equal Area, Albers Equal Area"),
    EQUIDISTANT_CONIC("Equidistant Conic, CT Equidistant Conic"),
    CASSINI("Cassini, Cassini Soldner"),
    POLYCONIC("Polyconic, American Polyconic"),
    NEW_ZEALAND("New Zealand Map Grid"),
    AZIMUTHAL_EQUAL_AREA("Lambert Azimuthal Equal Area"),
    AZIMUTHAL_EQUIDISTANT("Azimuthal Equidistant, Modified Azimuthal Equidistant"),
    DOUBLE_STEREOGRAPHIC("Oblique Stereographic, Double Stereographic"),
    STEREOGRAPHIC("Stereographic"),
    POLAR_STEREOGRAPHIC("Polar Stereographic, Polar Stereographic variant A, Polar Stereographic variant B,"
            + " Stereographic North Pole, Stereographic South Pole"),
    MERCATOR("Mercator, Mercator 1SP, Mercator 2SP, Mercator variant A, Mercator variant B"),
    WEB_MERCATOR("Popular Visualisation Pseudo Mercator, Mercator Auxiliary Sphere"),
    HOTINE_FROM_EQUATOR("Hotine Oblique Mercator, Hotine Oblique Mercator variant A,"
            + " Hotine Oblique Mercator Azimuth Natural Origin, Rectified Skew Orthomorphic Natural Origin"),
    HOTINE_FROM_CENTRE("Oblique Mercator, Hotine Oblique Mercator variant B, Hotine Oblique Mercator Azimuth Center,"
            + " Rectified Skew Orthomorphic Center, Swiss Oblique Cylindrical"),
    KROVAK("Krovak, Krovak North Orientated, Krovak Oblique Conformal Conic"),
    CYLINDRICAL_EQUAL_AREA("Cylindrical Equal Area, Lambert Cylindrical Equal Area, Behrmann"),
    EQUIDISTANT_CYLINDRICAL(
            "Equidistant Cylindrical, Equirectangular, Plate Carree, Equidistant Cylindrical Spherical"),
    COLOMBIA_URBAN("Colombia Urban, IGAC Plano Cartesiano"),
    LABORDE("Laborde Oblique Mercator");

    private final String names;

    ProjectionMethod(String names) {
        this.names = names;
    }

    public static Optional<ProjectionMethod> named(String name) {
        return Stream.of(values())
                .filter(method -> ProjectionParameter.isAmong(name, method.names))
                .findFirst();
    }

    public static ProjectionMethod require(String name) throws FactoryException {
        return named(name).orElseThrow(() -> new FactoryException("the projection " + name + " is not supported"));
    }
}
