<?xml version="1.0" encoding="UTF-8"?>
<!-- Made by gt-survey. Set the layer's interpolation to bilinear. A request can set env=interval:5. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>contours</Name>
    <UserStyle>
      <Title>contours</Title>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="ras:Contour">
            <ogc:Function name="parameter"><ogc:Literal>data</ogc:Literal></ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>interval</ogc:Literal>
              <ogc:Function name="env"><ogc:Literal>interval</ogc:Literal><ogc:Literal>10</ogc:Literal></ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>simplify</ogc:Literal>
              <ogc:Literal>true</ogc:Literal>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <Title>contour</Title>
          <LineSymbolizer>
            <Stroke>
              <CssParameter name="stroke">#a9713a</CssParameter>
              <CssParameter name="stroke-width">0.5</CssParameter>
            </Stroke>
          </LineSymbolizer>
        </Rule>
        <Rule>
          <Title>index contour</Title>
          <ogc:Filter>
            <ogc:PropertyIsLessThan>
              <ogc:Function name="abs_4">
                <ogc:Function name="IEEEremainder">
                  <ogc:Div>
                    <ogc:PropertyName>value</ogc:PropertyName>
                    <ogc:Function name="env">
                      <ogc:Literal>interval</ogc:Literal>
                      <ogc:Literal>10</ogc:Literal>
                    </ogc:Function>
                  </ogc:Div>
                  <ogc:Literal>5</ogc:Literal>
                </ogc:Function>
              </ogc:Function>
              <ogc:Literal>0.5</ogc:Literal>
            </ogc:PropertyIsLessThan>
          </ogc:Filter>
          <LineSymbolizer>
            <Stroke>
              <CssParameter name="stroke">#a9713a</CssParameter>
              <CssParameter name="stroke-width">1.2</CssParameter>
            </Stroke>
          </LineSymbolizer>
          <TextSymbolizer>
            <Label>
              <ogc:Function name="numberFormat">
                <ogc:Literal>0.##</ogc:Literal>
                <ogc:PropertyName>value</ogc:PropertyName>
                <ogc:Literal>en</ogc:Literal>
              </ogc:Function>
            </Label>
            <Font>
              <CssParameter name="font-family">SansSerif</CssParameter>
              <CssParameter name="font-size">10</CssParameter>
            </Font>
            <LabelPlacement><LinePlacement></LinePlacement></LabelPlacement>
            <Halo><Radius>1.5</Radius></Halo>
            <Fill><CssParameter name="fill">#7a4a1d</CssParameter></Fill>
            <VendorOption name="followLine">true</VendorOption>
            <VendorOption name="repeat">300</VendorOption>
            <VendorOption name="maxDisplacement">50</VendorOption>
          </TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
