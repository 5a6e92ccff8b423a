<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" encoding="UTF-8" indent="no"/>

  <xsl:template match="/book">
    <article>
      <nav><ol><xsl:apply-templates select="chapter" mode="contents"/></ol></nav>
      <xsl:apply-templates/>
    </article>
  </xsl:template>

  <xsl:template match="chapter|section" mode="contents">
    <li>
      <a href="#{@id}"><xsl:value-of select="title"/></a>
      <xsl:if test="section"><ol><xsl:apply-templates select="section" mode="contents"/></ol></xsl:if>
    </li>
  </xsl:template>

  <xsl:template match="chapter|section">
    <section id="{@id}" class="{name()}"><xsl:apply-templates/></section>
  </xsl:template>

  <xsl:template match="title">
    <xsl:element name="h{count(ancestor::section) + 1}"><xsl:apply-templates/></xsl:element>
  </xsl:template>

  <xsl:template match="para">
    <p>
      <xsl:if test="not(preceding-sibling::para)"><xsl:attribute name="class">first</xsl:attribute></xsl:if>
      <xsl:apply-templates/>
    </p>
  </xsl:template>

  <xsl:template match="list">
    <ul><xsl:for-each select="item"><li><xsl:apply-templates/></li></xsl:for-each></ul>
  </xsl:template>

  <xsl:template match="emphasis|term">
    <xsl:choose>
      <xsl:when test="@role = 'bold'"><strong><xsl:apply-templates/></strong></xsl:when>
      <xsl:otherwise><em><xsl:apply-templates/></em></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="link">
    <a href="{@href}"><xsl:apply-templates/></a>
  </xsl:template>

  <xsl:template match="xref">
    <a href="#{@linkend}">see <xsl:value-of select="substring-after(@linkend, 'ch') + 1"/></a>
  </xsl:template>

  <xsl:template match="footnote">
    <small>(<xsl:apply-templates select="para/node()"/>)</small>
  </xsl:template>
</xsl:stylesheet>
