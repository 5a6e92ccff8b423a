<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/catalog">
    <xsl:for-each select="product">
      <xsl:call-template name="pad">
        <xsl:with-param name="text" select="string(stock)"/>
        <xsl:with-param name="width" select="6"/>
      </xsl:call-template>
      <xsl:variable name="quoted">
        <xsl:call-template name="replace">
          <xsl:with-param name="text" select="normalize-space(description)"/>
          <xsl:with-param name="old">"</xsl:with-param>
          <xsl:with-param name="new">""</xsl:with-param>
        </xsl:call-template>
      </xsl:variable>
      <xsl:text>;"</xsl:text>
      <xsl:call-template name="replace">
        <xsl:with-param name="text" select="$quoted"/>
        <xsl:with-param name="old" select="' '"/>
        <xsl:with-param name="new" select="'_'"/>
      </xsl:call-template>
      <xsl:text>";</xsl:text>
      <xsl:call-template name="hashtags"><xsl:with-param name="list" select="tags"/></xsl:call-template>
      <xsl:text>&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="replace">
    <xsl:param name="text"/>
    <xsl:param name="old"/>
    <xsl:param name="new"/>
    <xsl:choose>
      <xsl:when test="contains($text, $old)">
        <xsl:value-of select="substring-before($text, $old)"/>
        <xsl:value-of select="$new"/>
        <xsl:call-template name="replace">
          <xsl:with-param name="text" select="substring-after($text, $old)"/>
          <xsl:with-param name="old" select="$old"/>
          <xsl:with-param name="new" select="$new"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="$text"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="pad">
    <xsl:param name="text"/>
    <xsl:param name="width"/>
    <xsl:choose>
      <xsl:when test="string-length($text) &lt; $width">
        <xsl:call-template name="pad">
          <xsl:with-param name="text" select="concat('0', $text)"/>
          <xsl:with-param name="width" select="$width"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="$text"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="hashtags">
    <xsl:param name="list"/>
    <xsl:variable name="first" select="substring-before(concat($list, ', '), ', ')"/>
    <xsl:value-of select="concat('#', translate($first, 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'))"/>
    <xsl:if test="contains($list, ', ')">
      <xsl:call-template name="hashtags">
        <xsl:with-param name="list" select="substring-after($list, ', ')"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
