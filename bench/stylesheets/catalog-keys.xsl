<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="xml" encoding="UTF-8" omit-xml-declaration="yes"/>
  <xsl:key name="category" match="category" use="@id"/>
  <xsl:key name="products" match="product" use="@category"/>

  <xsl:template match="/catalog">
    <pages><xsl:apply-templates select="product"/></pages>
  </xsl:template>

  <xsl:template match="product">
    <xsl:variable name="alike" select="key('products', @category)"/>
    <page sku="{@sku}" alike="{count($alike) - 1}">
      <trail><xsl:apply-templates select="key('category', @category)"/></trail>
      <xsl:for-each select="$alike[@sku != current()/@sku][position() &lt;= 3]">
        <also sku="{@sku}"><xsl:value-of select="name"/></also>
      </xsl:for-each>
    </page>
  </xsl:template>

  <xsl:template match="category">
    <xsl:apply-templates select="key('category', @parent)"/>
    <step id="{@id}"><xsl:value-of select="."/></step>
  </xsl:template>
</xsl:stylesheet>
