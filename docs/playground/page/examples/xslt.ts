import type { ExampleText } from "./example.js";
import { CATALOG, INVOICE, SHOP } from "./inputs.js";

export function stylesheet(content: string): string {
  return `<xsl:stylesheet version="3.0"\n    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">\n${content}\n</xsl:stylesheet>`;
}

export const XSLT_EXAMPLES: readonly ExampleText[] = [
  {
    title: "HTML page",
    note: "Each template is a function that writes straight to the output. Try the parameter.",
    query: stylesheet(`  <xsl:output method="html" indent="yes"/>
  <xsl:param name="title" select="'Price list'"/>

  <xsl:template match="/catalog">
    <html>
      <body style="font-family: sans-serif">
        <h2><xsl:value-of select="$title"/></h2>
        <table cellpadding="4">
          <xsl:apply-templates select="product">
            <xsl:sort select="price" data-type="number"/>
          </xsl:apply-templates>
        </table>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="product" expand-text="yes">
    <tr>
      <td>{name}</td>
      <td align="right">{price}</td>
      <td><xsl:if test="@stock = 0"><i>sold out</i></xsl:if></td>
    </tr>
  </xsl:template>`),
    input: CATALOG,
  },
  {
    title: "Group to CSV",
    note: "Lines are grouped by a hash table, and the text method builds no tree.",
    query: stylesheet(`  <xsl:output method="text"/>

  <xsl:template match="/invoice" expand-text="yes">
    <xsl:text>product,quantity&#10;</xsl:text>
    <xsl:for-each-group select="line" group-by=".">
      <xsl:text>{.},{sum(current-group()/@quantity)}&#10;</xsl:text>
    </xsl:for-each-group>
  </xsl:template>`),
    input: INVOICE,
  },
  {
    title: "Import and keys",
    note: "This imports copy.xsl, a second file, and overrides it. A key is an index, built once.",
    query: stylesheet(`  <xsl:import href="copy.xsl"/>
  <xsl:key name="orders" match="order" use="@customer"/>

  <xsl:template match="customer">
    <customer name="{@name}" orders="{count(key('orders', @id))}"/>
  </xsl:template>

  <xsl:template match="order"/>`),
    input: SHOP,
    files: [
      {
        name: "copy.xsl",
        text: stylesheet(`  <xsl:output indent="yes"/>
  <xsl:strip-space elements="*"/>
  <xsl:mode on-no-match="shallow-copy"/>`),
      },
    ],
  },
];
