<?xml version="1.0" encoding="UTF-8"?>
<!-- Made by gt-survey. It uses GeoServer's functions. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>polygons</Name>
    <UserStyle>
      <Title>polygons</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>closed string</Title>
          <PolygonSymbolizer>
            <Fill>
              <CssParameter name="fill">
                <ogc:Function name="if_then_else">
                  <ogc:Function name="strMatches">
                    <ogc:PropertyName>rgb</ogc:PropertyName>
                    <ogc:Literal>#.*[^f].*</ogc:Literal>
                  </ogc:Function>
                  <ogc:PropertyName>rgb</ogc:PropertyName>
                  <ogc:Literal>#666666</ogc:Literal>
                </ogc:Function>
              </CssParameter>
              <CssParameter name="fill-opacity">0.55</CssParameter>
            </Fill>
            <Stroke>
              <CssParameter name="stroke">#444444</CssParameter>
              <CssParameter name="stroke-width">1.1</CssParameter>
            </Stroke>
          </PolygonSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
