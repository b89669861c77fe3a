<?xml version="1.0" encoding="UTF-8"?>
<!-- Also for alignments, pipes, connections and segments. White, and colours with no known RGB, are drawn dark. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>lines</Name>
    <UserStyle>
      <Title>12d lines in their colours</Title>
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
          <LineSymbolizer>
            <Stroke>
              <CssParameter name="stroke">#333333</CssParameter>
              <CssParameter name="stroke-width">1.3</CssParameter>
            </Stroke>
          </LineSymbolizer>
        </Rule>
        <Rule>
          <Title>Own colour</Title>
          <ElseFilter/>
          <LineSymbolizer>
            <Stroke>
              <CssParameter name="stroke"><ogc:PropertyName>rgb</ogc:PropertyName></CssParameter>
              <CssParameter name="stroke-width">1.3</CssParameter>
            </Stroke>
          </LineSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
