<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="xml" encoding="UTF-8" omit-xml-declaration="yes"/>
  <xsl:key name="by-month" match="product" use="substring(added, 1, 7)"/>
  <xsl:key name="by-month-and-currency" match="product" use="concat(substring(added, 1, 7), '|', price/@currency)"/>

  <xsl:template match="/catalog">
    <months>
      <xsl:for-each select="product[generate-id() = generate-id(key('by-month', substring(added, 1, 7))[1])]">
        <xsl:sort select="substring(added, 1, 7)"/>
        <xsl:variable name="month" select="substring(added, 1, 7)"/>
        <month name="{$month}">
          <xsl:for-each select="key('by-month', $month)
              [count(. | key('by-month-and-currency', concat($month, '|', price/@currency))[1]) = 1]">
            <xsl:variable name="group" select="key('by-month-and-currency', concat($month, '|', price/@currency))"/>
            <currency code="{price/@currency}" products="{count($group)}" stock="{sum($group/stock)}">
              <xsl:for-each select="$group"><sku><xsl:value-of select="@sku"/></sku></xsl:for-each>
            </currency>
          </xsl:for-each>
        </month>
      </xsl:for-each>
    </months>
  </xsl:template>
</xsl:stylesheet>
