<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:functions" exclude-result-prefixes="#all">
  <xsl:output method="xml" encoding="UTF-8" omit-xml-declaration="yes"/>
  <xsl:mode on-no-match="shallow-copy"/>
  <xsl:mode name="mark" on-no-match="shallow-copy"/>

  <xsl:function name="f:slug" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="string-join(tokenize(lower-case($text)), '-')"/>
  </xsl:function>

  <xsl:template match="/">
    <xsl:variable name="marked"><xsl:apply-templates mode="mark"/></xsl:variable>
    <xsl:apply-templates select="$marked/*"/>
  </xsl:template>

  <xsl:template match="item/text()|title/text()" mode="mark">
    <xsl:analyze-string select="." regex="[a-z]{{7,}}">
      <xsl:matching-substring><term><xsl:value-of select="."/></term></xsl:matching-substring>
      <xsl:non-matching-substring><xsl:value-of select="."/></xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:template>

  <xsl:template match="chapter">
    <xsl:next-match><xsl:with-param name="chapter" select="string(@id)" tunnel="yes"/></xsl:next-match>
  </xsl:template>

  <xsl:template match="term">
    <xsl:param name="chapter" as="xs:string" tunnel="yes"/>
    <term ref="{$chapter}/{f:slug(.)}"><xsl:apply-templates/></term>
  </xsl:template>
</xsl:stylesheet>
