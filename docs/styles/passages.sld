<?xml version="1.0" encoding="UTF-8"?>
<!-- Draw it under legs. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>passages</Name>
    <UserStyle>
      <Title>Passage floors</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>Passage</Title>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#e9dfcb</CssParameter></Fill>
            <Stroke>
              <CssParameter name="stroke">#e9dfcb</CssParameter>
              <CssParameter name="stroke-width">0.5</CssParameter>
            </Stroke>
          </PolygonSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
