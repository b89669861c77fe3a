<?xml version="1.0" encoding="UTF-8"?>
<!-- Made by gt-survey. It uses GeoServer's functions. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>alignments</Name>
    <UserStyle>
      <Title>alignments</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>alignment</Title>
          <LineSymbolizer>
            <Stroke>
              <CssParameter name="stroke">
                <ogc:Function name="if_then_else">
                  <ogc:Function name="strMatches">
                    <ogc:PropertyName>rgb</ogc:PropertyName>
                    <ogc:Literal>#.*[^f].*</ogc:Literal>
                  </ogc:Function>
                  <ogc:PropertyName>rgb</ogc:PropertyName>
                  <ogc:Literal>#666666</ogc:Literal>
                </ogc:Function>
              </CssParameter>
              <CssParameter name="stroke-width">2.1</CssParameter>
              <CssParameter name="stroke-linecap">round</CssParameter>
            </Stroke>
          </LineSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
