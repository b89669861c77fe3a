<?xml version="1.0" encoding="UTF-8"?>
<!-- Made by gt-survey. It uses GeoServer's functions. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>pipes</Name>
    <UserStyle>
      <Title>pipes</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>pipe that flows against its string</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo>
              <ogc:PropertyName>flow_direction</ogc:PropertyName>
              <ogc:Literal>0</ogc:Literal>
            </ogc:PropertyIsEqualTo>
          </ogc:Filter>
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
              <CssParameter name="stroke-width">2.5</CssParameter>
              <CssParameter name="stroke-linecap">round</CssParameter>
            </Stroke>
          </LineSymbolizer>
          <LineSymbolizer>
            <Stroke>
              <GraphicStroke>
                <Graphic>
                  <Mark>
                    <WellKnownName>triangle</WellKnownName>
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
                  <Size>12.5</Size>
                  <Rotation>270</Rotation>
                </Graphic>
              </GraphicStroke>
              <CssParameter name="stroke-dasharray">12 48</CssParameter>
              <CssParameter name="stroke-dashoffset">40</CssParameter>
            </Stroke>
          </LineSymbolizer>
        </Rule>
        <Rule>
          <Title>pipe</Title>
          <ogc:Filter>
            <ogc:Not>
              <ogc:PropertyIsEqualTo>
                <ogc:PropertyName>flow_direction</ogc:PropertyName>
                <ogc:Literal>0</ogc:Literal>
              </ogc:PropertyIsEqualTo>
            </ogc:Not>
          </ogc:Filter>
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
              <CssParameter name="stroke-width">2.5</CssParameter>
              <CssParameter name="stroke-linecap">round</CssParameter>
            </Stroke>
          </LineSymbolizer>
          <LineSymbolizer>
            <Stroke>
              <GraphicStroke>
                <Graphic>
                  <Mark>
                    <WellKnownName>triangle</WellKnownName>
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
                  <Size>12.5</Size>
                  <Rotation>90</Rotation>
                </Graphic>
              </GraphicStroke>
              <CssParameter name="stroke-dasharray">12 48</CssParameter>
              <CssParameter name="stroke-dashoffset">40</CssParameter>
            </Stroke>
          </LineSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
