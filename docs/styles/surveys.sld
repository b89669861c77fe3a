<?xml version="1.0" encoding="UTF-8"?>
<!-- Made by gt-survey. It uses GeoServer's functions. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>surveys</Name>
    <UserStyle>
      <Title>surveys</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>survey</Title>
          <PointSymbolizer>
            <Graphic>
              <Mark>
                <WellKnownName>circle</WellKnownName>
                <Fill><CssParameter name="fill">#5c4b32</CssParameter></Fill>
              </Mark>
              <Size>5.7</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
