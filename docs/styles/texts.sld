<?xml version="1.0" encoding="UTF-8"?>
<!-- Made by gt-survey. It uses GeoServer's functions. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>texts</Name>
    <UserStyle>
      <Title>texts</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>text sized on the ground</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo>
              <ogc:PropertyName>size_unit</ogc:PropertyName>
              <ogc:Literal>world</ogc:Literal>
            </ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <TextSymbolizer uom="http://www.opengeospatial.org/se/units/metre">
            <Label><ogc:PropertyName>text</ogc:PropertyName></Label>
            <Font>
              <CssParameter name="font-family">SansSerif</CssParameter>
              <CssParameter name="font-size">
                <ogc:Div><ogc:PropertyName>size</ogc:PropertyName><ogc:Literal>0.72</ogc:Literal></ogc:Div>
              </CssParameter>
            </Font>
            <LabelPlacement>
              <PointPlacement>
                <AnchorPoint>
                  <AnchorPointX>
                    <ogc:Function name="if_then_else">
                      <ogc:Function name="strMatches">
                        <ogc:PropertyName>justify</ogc:PropertyName>
                        <ogc:Literal>(?i).*right</ogc:Literal>
                      </ogc:Function>
                      <ogc:Literal>1</ogc:Literal>
                      <ogc:Function name="if_then_else">
                        <ogc:Function name="strMatches">
                          <ogc:PropertyName>justify</ogc:PropertyName>
                          <ogc:Literal>(?i).*cent.*</ogc:Literal>
                        </ogc:Function>
                        <ogc:Literal>0.5</ogc:Literal>
                        <ogc:Literal>0</ogc:Literal>
                      </ogc:Function>
                    </ogc:Function>
                  </AnchorPointX>
                  <AnchorPointY>
                    <ogc:Function name="if_then_else">
                      <ogc:Function name="strMatches">
                        <ogc:PropertyName>justify</ogc:PropertyName>
                        <ogc:Literal>(?i)top.*</ogc:Literal>
                      </ogc:Function>
                      <ogc:Literal>1</ogc:Literal>
                      <ogc:Function name="if_then_else">
                        <ogc:Function name="strMatches">
                          <ogc:PropertyName>justify</ogc:PropertyName>
                          <ogc:Literal>(?i)middle.*</ogc:Literal>
                        </ogc:Function>
                        <ogc:Literal>0.5</ogc:Literal>
                        <ogc:Literal>0</ogc:Literal>
                      </ogc:Function>
                    </ogc:Function>
                  </AnchorPointY>
                </AnchorPoint>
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
            <VendorOption name="conflictResolution">false</VendorOption>
            <VendorOption name="partials">true</VendorOption>
          </TextSymbolizer>
        </Rule>
        <Rule>
          <Title>other text</Title>
          <ogc:Filter>
            <ogc:Not>
              <ogc:PropertyIsEqualTo>
                <ogc:PropertyName>size_unit</ogc:PropertyName>
                <ogc:Literal>world</ogc:Literal>
              </ogc:PropertyIsEqualTo>
            </ogc:Not>
          </ogc:Filter>
          <TextSymbolizer>
            <Label><ogc:PropertyName>text</ogc:PropertyName></Label>
            <Font>
              <CssParameter name="font-family">SansSerif</CssParameter>
              <CssParameter name="font-size">
                <ogc:Function name="if_then_else">
                  <ogc:Function name="isNull"><ogc:PropertyName>size</ogc:PropertyName></ogc:Function>
                  <ogc:Literal>11</ogc:Literal>
                  <ogc:Mul>
                    <ogc:Div><ogc:PropertyName>size</ogc:PropertyName><ogc:Literal>0.72</ogc:Literal></ogc:Div>
                    <ogc:Function name="if_then_else">
                      <ogc:Function name="strMatches">
                        <ogc:PropertyName>size_unit</ogc:PropertyName>
                        <ogc:Literal>paper</ogc:Literal>
                      </ogc:Function>
                      <ogc:Literal>3.571429</ogc:Literal>
                      <ogc:Literal>1</ogc:Literal>
                    </ogc:Function>
                  </ogc:Mul>
                </ogc:Function>
              </CssParameter>
            </Font>
            <LabelPlacement>
              <PointPlacement>
                <AnchorPoint>
                  <AnchorPointX>
                    <ogc:Function name="if_then_else">
                      <ogc:Function name="strMatches">
                        <ogc:PropertyName>justify</ogc:PropertyName>
                        <ogc:Literal>(?i).*right</ogc:Literal>
                      </ogc:Function>
                      <ogc:Literal>1</ogc:Literal>
                      <ogc:Function name="if_then_else">
                        <ogc:Function name="strMatches">
                          <ogc:PropertyName>justify</ogc:PropertyName>
                          <ogc:Literal>(?i).*cent.*</ogc:Literal>
                        </ogc:Function>
                        <ogc:Literal>0.5</ogc:Literal>
                        <ogc:Literal>0</ogc:Literal>
                      </ogc:Function>
                    </ogc:Function>
                  </AnchorPointX>
                  <AnchorPointY>
                    <ogc:Function name="if_then_else">
                      <ogc:Function name="strMatches">
                        <ogc:PropertyName>justify</ogc:PropertyName>
                        <ogc:Literal>(?i)top.*</ogc:Literal>
                      </ogc:Function>
                      <ogc:Literal>1</ogc:Literal>
                      <ogc:Function name="if_then_else">
                        <ogc:Function name="strMatches">
                          <ogc:PropertyName>justify</ogc:PropertyName>
                          <ogc:Literal>(?i)middle.*</ogc:Literal>
                        </ogc:Function>
                        <ogc:Literal>0.5</ogc:Literal>
                        <ogc:Literal>0</ogc:Literal>
                      </ogc:Function>
                    </ogc:Function>
                  </AnchorPointY>
                </AnchorPoint>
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
            <VendorOption name="conflictResolution">false</VendorOption>
            <VendorOption name="partials">true</VendorOption>
          </TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
