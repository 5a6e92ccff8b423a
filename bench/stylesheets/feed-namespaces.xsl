<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/"
    exclude-result-prefixes="atom dc">
  <xsl:output method="xml" encoding="UTF-8" omit-xml-declaration="yes"/>
  <xsl:strip-space elements="atom:feed atom:entry"/>

  <xsl:template match="*">
    <xsl:element name="{local-name()}"><xsl:apply-templates select="@*|node()"/></xsl:element>
  </xsl:template>

  <xsl:template match="@*">
    <xsl:attribute name="{local-name()}"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <xsl:template match="dc:creator">
    <author><name><xsl:value-of select="."/></name></author>
  </xsl:template>

  <xsl:template match="atom:updated">
    <updated date="{substring-before(., 'T')}"><xsl:value-of select="substring(., 12, 5)"/></updated>
  </xsl:template>
</xsl:stylesheet>
