<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/"><xsl:apply-templates select="*" mode="value"/></xsl:template>

  <!-- Neighbours of one name become an array. -->
  <xsl:template match="*|@*">
    <xsl:variable name="continues" select="name(preceding-sibling::*[1]) = name()"/>
    <xsl:variable name="goes-on" select="name(following-sibling::*[1]) = name()"/>
    <xsl:if test="not($continues)">
      <xsl:value-of select="concat('&quot;', name(), '&quot;:')"/>
      <xsl:if test="$goes-on">[</xsl:if>
    </xsl:if>
    <xsl:apply-templates select="." mode="value"/>
    <xsl:if test="$continues and not($goes-on)">]</xsl:if>
    <xsl:if test="position() != last()">,</xsl:if>
  </xsl:template>

  <xsl:template match="*[@* or *]" mode="value">
    <xsl:text>{</xsl:text>
    <xsl:apply-templates select="@*|*"/>
    <xsl:if test="not(*)">,"text":<xsl:call-template name="scalar"/></xsl:if>
    <xsl:text>}</xsl:text>
  </xsl:template>

  <xsl:template match="*|@*" mode="value" name="scalar">
    <xsl:choose>
      <xsl:when test="string(number(.)) != 'NaN'"><xsl:value-of select="."/></xsl:when>
      <xsl:otherwise>
        <xsl:text>"</xsl:text>
        <xsl:call-template name="escape"><xsl:with-param name="text" select="normalize-space()"/></xsl:call-template>
        <xsl:text>"</xsl:text>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="escape">
    <xsl:param name="text"/>
    <xsl:choose>
      <xsl:when test="contains($text, '&quot;')">
        <xsl:value-of select="concat(substring-before($text, '&quot;'), '\&quot;')"/>
        <xsl:call-template name="escape">
          <xsl:with-param name="text" select="substring-after($text, '&quot;')"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="$text"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
