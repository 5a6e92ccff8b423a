<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" encoding="UTF-8" indent="no"/>

  <xsl:template match="/catalog">
    <table>
      <xsl:for-each select="product">
        <xsl:sort select="price/@currency"/>
        <xsl:sort select="price" data-type="number" order="descending"/>
        <tr>
          <xsl:attribute name="class">
            <xsl:choose>
              <xsl:when test="stock &lt; 10">low</xsl:when>
              <xsl:when test="position() mod 2 = 0">even</xsl:when>
              <xsl:otherwise>odd</xsl:otherwise>
            </xsl:choose>
          </xsl:attribute>
          <td><xsl:value-of select="position()"/></td>
          <td><xsl:value-of select="@sku"/></td>
          <td><xsl:value-of select="name[1]"/></td>
          <td><xsl:value-of select="concat(format-number(number(price), '#,##0.00'), ' ', price/@currency)"/></td>
          <td><xsl:value-of select="stock"/></td>
          <td><xsl:value-of select="format-number(price * stock, '#,##0.00')"/></td>
        </tr>
      </xsl:for-each>
      <tr>
        <th><xsl:value-of select="count(product)"/> products</th>
        <th><xsl:value-of select="sum(product/stock)"/> in stock</th>
        <th><xsl:value-of select="format-number(sum(product[price/@currency = 'EUR']/price), '#,##0')"/></th>
      </tr>
    </table>
  </xsl:template>
</xsl:stylesheet>
