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
          <MaxScaleDenominator>2501</MaxScaleDenominator>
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
          <Title>pipe that flows against its string, label</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo>
              <ogc:PropertyName>flow_direction</ogc:PropertyName>
              <ogc:Literal>0</ogc:Literal>
            </ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <MaxScaleDenominator>1001</MaxScaleDenominator>
          <TextSymbolizer>
            <Label>
              <ogc:Function name="if_then_else">
                <ogc:Function name="isNull"><ogc:PropertyName>diameter</ogc:PropertyName></ogc:Function>
                <ogc:Literal></ogc:Literal>
                <ogc:Function name="numberFormat">
                  <ogc:Literal>Ø0.###</ogc:Literal>
                  <ogc:Function name="if_then_else">
                    <ogc:Function name="isNull"><ogc:PropertyName>diameter</ogc:PropertyName></ogc:Function>
                    <ogc:Literal>0</ogc:Literal>
                    <ogc:PropertyName>diameter</ogc:PropertyName>
                  </ogc:Function>
                  <ogc:Literal>en</ogc:Literal>
                </ogc:Function>
              </ogc:Function>
            </Label>
            <Font>
              <CssParameter name="font-family">SansSerif</CssParameter>
              <CssParameter name="font-size">9</CssParameter>
            </Font>
            <LabelPlacement>
              <LinePlacement><PerpendicularOffset>10</PerpendicularOffset></LinePlacement>
            </LabelPlacement>
            <Halo><Radius>1.5</Radius></Halo>
            <Fill><CssParameter name="fill">#222222</CssParameter></Fill>
          </TextSymbolizer>
        </Rule>
        <Rule>
          <Title>pipe that flows against its string, from afar</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo>
              <ogc:PropertyName>flow_direction</ogc:PropertyName>
              <ogc:Literal>0</ogc:Literal>
            </ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <MinScaleDenominator>2501</MinScaleDenominator>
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
              <CssParameter name="stroke-width">1.4</CssParameter>
              <CssParameter name="stroke-linecap">round</CssParameter>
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
          <MaxScaleDenominator>2501</MaxScaleDenominator>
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
        <Rule>
          <Title>pipe, label</Title>
          <ogc:Filter>
            <ogc:Not>
              <ogc:PropertyIsEqualTo>
                <ogc:PropertyName>flow_direction</ogc:PropertyName>
                <ogc:Literal>0</ogc:Literal>
              </ogc:PropertyIsEqualTo>
            </ogc:Not>
          </ogc:Filter>
          <MaxScaleDenominator>1001</MaxScaleDenominator>
          <TextSymbolizer>
            <Label>
              <ogc:Function name="if_then_else">
                <ogc:Function name="isNull"><ogc:PropertyName>diameter</ogc:PropertyName></ogc:Function>
                <ogc:Literal></ogc:Literal>
                <ogc:Function name="numberFormat">
                  <ogc:Literal>Ø0.###</ogc:Literal>
                  <ogc:Function name="if_then_else">
                    <ogc:Function name="isNull"><ogc:PropertyName>diameter</ogc:PropertyName></ogc:Function>
                    <ogc:Literal>0</ogc:Literal>
                    <ogc:PropertyName>diameter</ogc:PropertyName>
                  </ogc:Function>
                  <ogc:Literal>en</ogc:Literal>
                </ogc:Function>
              </ogc:Function>
            </Label>
            <Font>
              <CssParameter name="font-family">SansSerif</CssParameter>
              <CssParameter name="font-size">9</CssParameter>
            </Font>
            <LabelPlacement>
              <LinePlacement><PerpendicularOffset>10</PerpendicularOffset></LinePlacement>
            </LabelPlacement>
            <Halo><Radius>1.5</Radius></Halo>
            <Fill><CssParameter name="fill">#222222</CssParameter></Fill>
          </TextSymbolizer>
        </Rule>
        <Rule>
          <Title>pipe, from afar</Title>
          <ogc:Filter>
            <ogc:Not>
              <ogc:PropertyIsEqualTo>
                <ogc:PropertyName>flow_direction</ogc:PropertyName>
                <ogc:Literal>0</ogc:Literal>
              </ogc:PropertyIsEqualTo>
            </ogc:Not>
          </ogc:Filter>
          <MinScaleDenominator>2501</MinScaleDenominator>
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
              <CssParameter name="stroke-width">1.4</CssParameter>
              <CssParameter name="stroke-linecap">round</CssParameter>
            </Stroke>
          </LineSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
