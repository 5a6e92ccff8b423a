<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns="http://www.w3.org/2005/xpath-functions" xmlns:dc="http://purl.org/dc/elements/1.1/"
    xpath-default-namespace="http://www.w3.org/2005/Atom" expand-text="yes">
  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/feed">
    <xsl:variable name="items">
      <array><xsl:apply-templates select="entry"/></array>
    </xsl:variable>
    <xsl:value-of select="xml-to-json($items)"/>
  </xsl:template>

  <xsl:template match="entry">
    <map>
      <string key="id">{id}</string>
      <string key="title">{title}</string>
      <string key="author">{dc:creator}</string>
      <number key="words">{count(tokenize(content))}</number>
      <array key="tags"><xsl:for-each select="category"><string>{@term}</string></xsl:for-each></array>
      <array key="links"><xsl:for-each select="content//*:a"><string>{@href}</string></xsl:for-each></array>
    </map>
  </xsl:template>
</xsl:stylesheet>
