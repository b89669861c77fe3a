<?xml version="1.0" encoding="UTF-8"?>
<!-- Made by gt-survey. It uses GeoServer's functions. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>pits</Name>
    <UserStyle>
      <Title>pits</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>pit</Title>
          <MaxScaleDenominator>2501</MaxScaleDenominator>
          <PointSymbolizer>
            <Graphic>
              <Mark>
                <WellKnownName>circle</WellKnownName>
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
                </Fill>
              </Mark>
              <Size>7.1</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
        <Rule>
          <Title>pit, label</Title>
          <MaxScaleDenominator>2501</MaxScaleDenominator>
          <TextSymbolizer>
            <Label><ogc:PropertyName>pit_name</ogc:PropertyName></Label>
            <Font>
              <CssParameter name="font-family">SansSerif</CssParameter>
              <CssParameter name="font-size">11</CssParameter>
            </Font>
            <LabelPlacement>
              <PointPlacement>
                <AnchorPoint><AnchorPointX>0</AnchorPointX><AnchorPointY>0</AnchorPointY></AnchorPoint>
                <Displacement><DisplacementX>6</DisplacementX><DisplacementY>4</DisplacementY></Displacement>
              </PointPlacement>
            </LabelPlacement>
            <Halo><Radius>1.5</Radius></Halo>
            <Fill><CssParameter name="fill">#222222</CssParameter></Fill>
            <Priority>1000</Priority>
            <VendorOption name="spaceAround">5</VendorOption>
          </TextSymbolizer>
        </Rule>
        <Rule>
          <Title>pit, from afar</Title>
          <MinScaleDenominator>2501</MinScaleDenominator>
          <PointSymbolizer>
            <Graphic>
              <Mark>
                <WellKnownName>circle</WellKnownName>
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
                </Fill>
              </Mark>
              <Size>3.6</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
