<?xml version="1.0" encoding="UTF-8"?>
<!-- 12d turns text anticlockwise, and SLD clockwise. White, and colours with no known RGB, are drawn dark. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>texts</Name>
    <UserStyle>
      <Title>12d texts</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>White or unknown</Title>
          <ogc:Filter>
            <ogc:Or>
              <ogc:PropertyIsNull><ogc:PropertyName>rgb</ogc:PropertyName></ogc:PropertyIsNull>
              <ogc:PropertyIsEqualTo>
                <ogc:PropertyName>rgb</ogc:PropertyName>
                <ogc:Literal>#ffffff</ogc:Literal>
              </ogc:PropertyIsEqualTo>
            </ogc:Or>
          </ogc:Filter>
          <TextSymbolizer>
            <Label><ogc:PropertyName>text</ogc:PropertyName></Label>
            <Font>
              <CssParameter name="font-family">SansSerif</CssParameter>
              <CssParameter name="font-size">11</CssParameter>
            </Font>
            <LabelPlacement>
              <PointPlacement>
                <Displacement>
                  <DisplacementX>6</DisplacementX>
                  <DisplacementY>4</DisplacementY>
                </Displacement>
                <Rotation>
                  <ogc:Mul>
                    <ogc:Function name="if_then_else">
                      <ogc:Function name="isNull"><ogc:PropertyName>angle</ogc:PropertyName></ogc:Function>
                      <ogc:Literal>0</ogc:Literal>
                      <ogc:PropertyName>angle</ogc:PropertyName>
                    </ogc:Function>
                    <ogc:Literal>-1</ogc:Literal>
                  </ogc:Mul>
                </Rotation>
              </PointPlacement>
            </LabelPlacement>
            <Halo><Radius>1.5</Radius></Halo>
            <Fill><CssParameter name="fill">#333333</CssParameter></Fill>
          </TextSymbolizer>
        </Rule>
        <Rule>
          <Title>Own colour</Title>
          <ElseFilter/>
          <TextSymbolizer>
            <Label><ogc:PropertyName>text</ogc:PropertyName></Label>
            <Font>
              <CssParameter name="font-family">SansSerif</CssParameter>
              <CssParameter name="font-size">11</CssParameter>
            </Font>
            <LabelPlacement>
              <PointPlacement>
                <Displacement>
                  <DisplacementX>6</DisplacementX>
                  <DisplacementY>4</DisplacementY>
                </Displacement>
                <Rotation>
                  <ogc:Mul>
                    <ogc:Function name="if_then_else">
                      <ogc:Function name="isNull"><ogc:PropertyName>angle</ogc:PropertyName></ogc:Function>
                      <ogc:Literal>0</ogc:Literal>
                      <ogc:PropertyName>angle</ogc:PropertyName>
                    </ogc:Function>
                    <ogc:Literal>-1</ogc:Literal>
                  </ogc:Mul>
                </Rotation>
              </PointPlacement>
            </LabelPlacement>
            <Halo><Radius>1.5</Radius></Halo>
            <Fill>
              <CssParameter name="fill"><ogc:PropertyName>rgb</ogc:PropertyName></CssParameter>
            </Fill>
          </TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
