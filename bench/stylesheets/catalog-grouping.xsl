<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:output method="xml" encoding="UTF-8" omit-xml-declaration="yes"/>

  <xsl:template match="/catalog">
    <months>
      <xsl:for-each-group select="product" group-by="substring(added, 1, 7)">
        <xsl:sort select="current-grouping-key()"/>
        <month name="{current-grouping-key()}">
          <xsl:for-each-group select="current-group()" group-by="price/@currency">
            <currency code="{current-grouping-key()}" products="{count(current-group())}"
                stock="{sum(current-group()/stock)}" dearest="{max(current-group()/price)}">
              <xsl:for-each select="current-group()"><sku>{@sku}</sku></xsl:for-each>
            </currency>
          </xsl:for-each-group>
        </month>
      </xsl:for-each-group>
      <xsl:for-each-group select="product" group-adjacent="stock > 60">
        <run plenty="{current-grouping-key()}"><xsl:value-of select="current-group()/@sku" separator=","/></run>
      </xsl:for-each-group>
    </months>
  </xsl:template>
</xsl:stylesheet>
