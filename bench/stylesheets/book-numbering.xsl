<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="xml" encoding="UTF-8" omit-xml-declaration="yes"/>

  <xsl:template match="/book">
    <outline><xsl:apply-templates select="chapter"/></outline>
  </xsl:template>

  <xsl:template match="chapter|section">
    <part>
      <heading>
        <xsl:number level="multiple" count="chapter|section" format="I.1.a "/>
        <xsl:value-of select="title"/>
      </heading>
      <xsl:apply-templates select="para|list/item|section"/>
    </part>
  </xsl:template>

  <xsl:template match="para">
    <p><xsl:number format="(1)"/><xsl:apply-templates select="footnote"/></p>
  </xsl:template>

  <xsl:template match="item">
    <li><xsl:number format="i. "/><xsl:value-of select="."/></li>
  </xsl:template>

  <xsl:template match="footnote">
    <note><xsl:number level="any" from="chapter"/></note>
  </xsl:template>
</xsl:stylesheet>
