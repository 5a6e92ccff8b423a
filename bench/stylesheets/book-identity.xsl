<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="xml" encoding="UTF-8" omit-xml-declaration="yes"/>

  <xsl:template match="@*|node()">
    <xsl:copy><xsl:apply-templates select="@*|node()"/></xsl:copy>
  </xsl:template>

  <xsl:template match="footnote"/>

  <xsl:template match="emphasis[@role = 'bold']">
    <strong><xsl:apply-templates/></strong>
  </xsl:template>

  <xsl:template match="section/@id">
    <xsl:attribute name="id"><xsl:value-of select="translate(., '.', '-')"/></xsl:attribute>
  </xsl:template>
</xsl:stylesheet>
