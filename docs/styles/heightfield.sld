<?xml version="1.0" encoding="UTF-8"?>
<!-- Made by gt-survey. Set the layer's interpolation to bilinear. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>heightfield</Name>
    <UserStyle>
      <Title>heightfield</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>terrain</Title>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#5d9160" quantity="0"></ColorMapEntry>
              <ColorMapEntry color="#b5c184" quantity="250"></ColorMapEntry>
              <ColorMapEntry color="#dcb97f" quantity="500"></ColorMapEntry>
              <ColorMapEntry color="#b98f6d" quantity="750"></ColorMapEntry>
              <ColorMapEntry color="#f5f2ee" quantity="1000"></ColorMapEntry>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
