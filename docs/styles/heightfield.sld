<?xml version="1.0" encoding="UTF-8"?>
<!-- Set the quantities to the heights of your terrain. Set the layer's interpolation to bilinear. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>heightfield</Name>
    <UserStyle>
      <Title>Shaded terrain</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>Terrain</Title>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#5d9160" quantity="0"/>
              <ColorMapEntry color="#b5c184" quantity="250"/>
              <ColorMapEntry color="#dcb97f" quantity="500"/>
              <ColorMapEntry color="#a87c5c" quantity="1000"/>
              <ColorMapEntry color="#f5f2ee" quantity="3000"/>
            </ColorMap>
            <ShadedRelief><ReliefFactor>1</ReliefFactor></ShadedRelief>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
