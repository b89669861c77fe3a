<?xml version="1.0" encoding="UTF-8"?>
<!-- Made by gt-survey. It uses GeoServer's functions. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>chainages</Name>
    <UserStyle>
      <Title>chainages</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>chainage, at each 100</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo>
              <ogc:Function name="abs_4">
                <ogc:Function name="IEEEremainder">
                  <ogc:Function name="if_then_else">
                    <ogc:Function name="isNull"><ogc:PropertyName>chainage</ogc:PropertyName></ogc:Function>
                    <ogc:Literal>0</ogc:Literal>
                    <ogc:PropertyName>chainage</ogc:PropertyName>
                  </ogc:Function>
                  <ogc:Literal>100</ogc:Literal>
                </ogc:Function>
              </ogc:Function>
              <ogc:Literal>0</ogc:Literal>
            </ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <MaxScaleDenominator>25001</MaxScaleDenominator>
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
              <Size>3.2</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
        <Rule>
          <Title>chainage, at each 100, label</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo>
              <ogc:Function name="abs_4">
                <ogc:Function name="IEEEremainder">
                  <ogc:Function name="if_then_else">
                    <ogc:Function name="isNull"><ogc:PropertyName>chainage</ogc:PropertyName></ogc:Function>
                    <ogc:Literal>0</ogc:Literal>
                    <ogc:PropertyName>chainage</ogc:PropertyName>
                  </ogc:Function>
                  <ogc:Literal>100</ogc:Literal>
                </ogc:Function>
              </ogc:Function>
              <ogc:Literal>0</ogc:Literal>
            </ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <MaxScaleDenominator>25001</MaxScaleDenominator>
          <TextSymbolizer>
            <Label>
              <ogc:Function name="numberFormat">
                <ogc:Literal>0.###</ogc:Literal>
                <ogc:PropertyName>chainage</ogc:PropertyName>
                <ogc:Literal>en</ogc:Literal>
              </ogc:Function>
            </Label>
            <Font>
              <CssParameter name="font-family">SansSerif</CssParameter>
              <CssParameter name="font-size">10</CssParameter>
            </Font>
            <LabelPlacement>
              <PointPlacement>
                <AnchorPoint><AnchorPointX>-0.3</AnchorPointX><AnchorPointY>0.5</AnchorPointY></AnchorPoint>
                <Rotation><ogc:PropertyName>bearing</ogc:PropertyName></Rotation>
              </PointPlacement>
            </LabelPlacement>
            <Halo><Radius>1.5</Radius></Halo>
            <Fill><CssParameter name="fill">#222222</CssParameter></Fill>
            <Priority>
              <ogc:Function name="if_then_else">
                <ogc:Function name="strMatches">
                  <ogc:PropertyName>chainage</ogc:PropertyName>
                  <ogc:Literal>.*00\.0</ogc:Literal>
                </ogc:Function>
                <ogc:Literal>2000</ogc:Literal>
                <ogc:Literal>1000</ogc:Literal>
              </ogc:Function>
            </Priority>
            <VendorOption name="spaceAround">3</VendorOption>
          </TextSymbolizer>
        </Rule>
        <Rule>
          <Title>chainage</Title>
          <ogc:Filter>
            <ogc:Not>
              <ogc:PropertyIsEqualTo>
                <ogc:Function name="abs_4">
                  <ogc:Function name="IEEEremainder">
                    <ogc:Function name="if_then_else">
                      <ogc:Function name="isNull"><ogc:PropertyName>chainage</ogc:PropertyName></ogc:Function>
                      <ogc:Literal>0</ogc:Literal>
                      <ogc:PropertyName>chainage</ogc:PropertyName>
                    </ogc:Function>
                    <ogc:Literal>100</ogc:Literal>
                  </ogc:Function>
                </ogc:Function>
                <ogc:Literal>0</ogc:Literal>
              </ogc:PropertyIsEqualTo>
            </ogc:Not>
          </ogc:Filter>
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
              <Size>3.2</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
        <Rule>
          <Title>chainage, label</Title>
          <ogc:Filter>
            <ogc:Not>
              <ogc:PropertyIsEqualTo>
                <ogc:Function name="abs_4">
                  <ogc:Function name="IEEEremainder">
                    <ogc:Function name="if_then_else">
                      <ogc:Function name="isNull"><ogc:PropertyName>chainage</ogc:PropertyName></ogc:Function>
                      <ogc:Literal>0</ogc:Literal>
                      <ogc:PropertyName>chainage</ogc:PropertyName>
                    </ogc:Function>
                    <ogc:Literal>100</ogc:Literal>
                  </ogc:Function>
                </ogc:Function>
                <ogc:Literal>0</ogc:Literal>
              </ogc:PropertyIsEqualTo>
            </ogc:Not>
          </ogc:Filter>
          <MaxScaleDenominator>2501</MaxScaleDenominator>
          <TextSymbolizer>
            <Label>
              <ogc:Function name="numberFormat">
                <ogc:Literal>0.###</ogc:Literal>
                <ogc:PropertyName>chainage</ogc:PropertyName>
                <ogc:Literal>en</ogc:Literal>
              </ogc:Function>
            </Label>
            <Font>
              <CssParameter name="font-family">SansSerif</CssParameter>
              <CssParameter name="font-size">10</CssParameter>
            </Font>
            <LabelPlacement>
              <PointPlacement>
                <AnchorPoint><AnchorPointX>-0.3</AnchorPointX><AnchorPointY>0.5</AnchorPointY></AnchorPoint>
                <Rotation><ogc:PropertyName>bearing</ogc:PropertyName></Rotation>
              </PointPlacement>
            </LabelPlacement>
            <Halo><Radius>1.5</Radius></Halo>
            <Fill><CssParameter name="fill">#222222</CssParameter></Fill>
            <Priority>
              <ogc:Function name="if_then_else">
                <ogc:Function name="strMatches">
                  <ogc:PropertyName>chainage</ogc:PropertyName>
                  <ogc:Literal>.*00\.0</ogc:Literal>
                </ogc:Function>
                <ogc:Literal>2000</ogc:Literal>
                <ogc:Literal>1000</ogc:Literal>
              </ogc:Function>
            </Priority>
            <VendorOption name="spaceAround">3</VendorOption>
          </TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
