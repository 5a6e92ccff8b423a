// Parts of stylesheets, in the notation of test/optimizer/generated/grammar.js. The focus only ever moves down a tree,
// and every recursion counts down, so each stylesheet ends.

export const LEAVES = {
  body: ["x", "{name()}", "<e/>", "{.}", "{position()}/{last()}", "<xsl:apply-templates/>", "{$g}", "{$p}", ""],
  ruleBody: ["<xsl:apply-templates/>"],
  down: ["*", "node()", "a", "b | c", "*/*", ".//b", "text()", "*[@k]", "*[1]", "descendant::*[last()]"],
  around: ["..", "@k", "@n", "ancestor::*", "preceding-sibling::*", "following::a", "/r/*", "key('by-k', @k)", "."],
  string: ["name()", "string(@k)", "'a'", "string(.)", "local-name(..)", "string($p)"],
  integer: ["1", "position()", "last()", "2", "count(*)", "0", "string-length(.)"],
  test: ["@k", "*", "self::a", "position() = last()", "@k = 'a'", "not(text())", "@n > 1", "$g > 2"],
  pattern: ["a", "b", "*", "c", "text()", "a/b", "r//c", "*[@k = 'a']", "b[1]", "*[last()]", "a | c", "node()"].concat([
    "*[*]/*[2]",
    "key('by-k', '1')",
    "comment()",
    "a[not(b)]",
  ]),
  mode: ["#default", "m", "#current"],
  ruleMode: ["#default", "m", "#all", "#default m"],
  priority: ["", "", 'priority="1"', 'priority="-1"'],
  order: ["ascending", "descending"],
  level: ["single", "multiple", "any"],
  format: ["1", "a.", "I-1"],
  noMatch: ["text-only-copy", "shallow-copy", "shallow-skip", "deep-copy", "deep-skip"],
  version: ["3.0", "3.0", "1.0"],
  strip: ["", '<xsl:strip-space elements="*"/>'],
  method: ["xml", "xml", "html", "text"],
};

export const SUBTYPES = { around: ["tree"] };

const SORT = '<xsl:sort select="‹string›" order="‹order›"/>';

const CONSTRUCTING = [
  "‹body›‹body›",
  "‹body›‹body›‹body›",
  '<f g="{‹string›}">‹body›</f>',
  '<xsl:element name="e{‹integer›}"><xsl:attribute name="h">‹body›</xsl:attribute>‹body›</xsl:element>',
  '<f xsl:use-attribute-sets="common" xmlns:q="urn:q">‹body›</f>',
  '<xsl:copy><xsl:copy-of select="@*"/>‹body›</xsl:copy>',
  '<xsl:copy-of select="‹down›"/>',
  '<xsl:sequence select="‹integer›, ‹string›"/>',
  '<xsl:value-of select="‹around›" separator="{‹string›}"/>',
  "<xsl:value-of>‹body›</xsl:value-of>",
  "<xsl:comment>‹body›</xsl:comment>",
  '<xsl:number level="‹level›" count="‹pattern›" format="‹format›"/>',
  "<xsl:where-populated><f>‹body›</f></xsl:where-populated>",
  "<f>‹body›<xsl:on-empty>none</xsl:on-empty></f>",
  "{accumulator-before('seen')}",
];

const CHOOSING = [
  '<xsl:if test="‹test›">‹body›</xsl:if>',
  '<xsl:choose><xsl:when test="‹test›">‹body›</xsl:when><xsl:when test="‹test›">‹body›</xsl:when><xsl:otherwise>‹body›</xsl:otherwise></xsl:choose>',
  '<xsl:for-each select="‹down›">‹body›</xsl:for-each>',
  `<xsl:for-each select="‹down›">${SORT}‹body›</xsl:for-each>`,
  '<xsl:for-each-group select="‹down›" group-by="‹string›">{current-grouping-key()}{count(current-group())}‹body›</xsl:for-each-group>',
  '<xsl:for-each-group select="‹down›" group-adjacent="‹string›"><xsl:apply-templates select="current-group()"/></xsl:for-each-group>',
  '<xsl:for-each-group select="‹down›" group-starting-with="‹pattern›"><f><xsl:for-each select="current-group()">‹body›</xsl:for-each></f></xsl:for-each-group>',
  `<xsl:iterate select="‹down›"><xsl:param name="i" select="0"/><xsl:on-completion>{$i}</xsl:on-completion>‹body i:integer›<xsl:choose>
    <xsl:when test="‹test i:integer›"><xsl:break>{$i}</xsl:break></xsl:when>
    <xsl:otherwise><xsl:next-iteration><xsl:with-param name="i" select="$i + ‹integer›"/></xsl:next-iteration></xsl:otherwise></xsl:choose></xsl:iterate>`,
  '<xsl:analyze-string select="‹string›" regex="[a1]"><xsl:matching-substring><m>{.}</m></xsl:matching-substring><xsl:non-matching-substring>{position()}</xsl:non-matching-substring></xsl:analyze-string>',
  '<xsl:try><f>‹body›<xsl:if test="‹test›"><xsl:sequence select="error()"/></xsl:if></f><xsl:catch errors="*:FOER0000">caught</xsl:catch></xsl:try>',
];

const CALLING = [
  '<xsl:apply-templates select="‹down›" mode="‹mode›"/>',
  `<xsl:apply-templates select="‹down›" mode="‹mode›">${SORT}<xsl:with-param name="p" select="‹string›"/></xsl:apply-templates>`,
  '<xsl:apply-templates select="‹down›"><xsl:with-param name="t" select="‹integer›" tunnel="yes"/></xsl:apply-templates>',
  '<xsl:call-template name="repeat"><xsl:with-param name="n" select="‹integer› mod 3"/><xsl:with-param name="what">‹body›</xsl:with-param></xsl:call-template>',
  '<xsl:call-template name="tunnelled"/>',
  '<xsl:sequence select="my:wrap(‹down›, ‹string›)"/>',
  "<xsl:message>{‹string›}</xsl:message>",
];

const BINDING = [
  '<xsl:if test="1"><xsl:variable name="s" select="‹string›"/>‹body s:string›</xsl:if>',
  '<xsl:if test="1"><xsl:variable name="i" as="xs:integer" select="‹integer›"/>‹body i:integer›</xsl:if>',
  '<xsl:if test="1"><xsl:variable name="v">‹body›</xsl:variable>{$v}‹body v:tree›</xsl:if>',
  '<xsl:if test="1"><xsl:variable name="v">‹body›</xsl:variable><xsl:copy-of select="$v, $v/*[1]"/></xsl:if>',
  '<xsl:if test="1"><xsl:variable name="w" as="item()*">‹body›</xsl:variable>{count($w)}<xsl:sequence select="reverse($w)"/></xsl:if>',
];

export const TEMPLATES = {
  body: [...CONSTRUCTING, ...CHOOSING, ...CALLING, ...CALLING, ...BINDING],
  ruleBody: ["‹body›", "‹body›<xsl:next-match/>", "<xsl:copy><xsl:next-match/></xsl:copy>‹body›"],
  down: ["(‹down›)[‹test›]", "(‹down›)[‹integer›]", "‹down› | ‹down›"],
  around: ["‹down›", "(‹around›)[1]", "(‹around›)/@k", "(‹around›)[@k = current()/@k]"],
  string: ["concat(‹string›, ‹integer›)", "string((‹around›)[1])", "substring(‹string›, ‹integer›)", "my:label(.)"],
  integer: ["count(‹around›)", "(‹integer› + ‹integer›)", "string-length(‹string›)"],
  test: ["‹around›", "(‹test›) and (‹test›)", "not(‹test›)", "‹integer› > ‹integer›", "‹string› = (‹around›)"],
};

export const RULE =
  '<xsl:template match="‹pattern›" mode="‹ruleMode›" ‹priority›><xsl:param name="p" select="‹integer›"/>‹ruleBody›</xsl:template>';

/** What every stylesheet has. `$p` is a parameter of the stylesheet, and of each rule. */
export const COMMON = `‹strip›<xsl:output method="‹method›" indent="no"/>
  <xsl:mode on-no-match="‹noMatch›" use-accumulators="#all"/><xsl:mode name="m" on-no-match="‹noMatch›"/>
  <xsl:param name="p" select="'given'"/><xsl:variable name="g" select="count(//a)"/>
  <xsl:key name="by-k" match="*" use="@k"/>
  <xsl:accumulator name="seen" initial-value="0"><xsl:accumulator-rule match="‹pattern›" select="$value + 1"/></xsl:accumulator>
  <xsl:attribute-set name="common"><xsl:attribute name="at" select="name()"/></xsl:attribute-set>
  <xsl:template match="/"><out><xsl:apply-templates select="r/node()" mode="‹mode›"/></out></xsl:template>
  <xsl:template name="repeat"><xsl:param name="n"/><xsl:param name="what"/>
    <xsl:if test="$n > 0"><xsl:copy-of select="$what"/><xsl:call-template name="repeat">
      <xsl:with-param name="n" select="$n - 1"/><xsl:with-param name="what" select="$what"/></xsl:call-template></xsl:if></xsl:template>
  <xsl:template name="tunnelled"><xsl:param name="t" select="'none'" tunnel="yes"/>{$t}</xsl:template>
  <xsl:function name="my:label" as="xs:string"><xsl:param name="node"/>{name($node)}:{count($node/*)}</xsl:function>
  <xsl:function name="my:wrap"><xsl:param name="nodes"/><xsl:param name="label"/>
    <w l="{$label}"><xsl:apply-templates select="$nodes" mode="m"/></w></xsl:function>`;
