// A large vocabulary, as publishers have them: a document with 240 names, and a stylesheet of 300 rules for it.
import { phrase } from "./prose.js";
import { Random, times } from "./random.js";

const BLOCKS = 80;
const INLINES = 160;
const SPECIAL_RULES = 60;
const PARTS = 700;

function inline(random: Random): string {
  // Few names are common, and most are rare.
  const name = `inline${random.below(1 + random.below(INLINES))}`;
  const role = random.below(4) === 0 ? ` role="r${random.below(3)}"` : "";
  return `${phrase(random, "en", 2, 8)} <${name}${role}>${phrase(random, "en", 1, 3)}</${name}> `;
}

function block(random: Random, depth: number): string {
  const name = `block${random.below(1 + random.below(BLOCKS))}`;
  const content = times(1 + random.below(4), () => (depth < 3 ? block(random, depth + 1) : inline(random)));
  return `<${name} id="b${random.below(1_000_000)}">${content.join("")}</${name}>\n`;
}

export function manualXml(): string {
  const random = new Random(1004);
  return `<manual>\n${times(PARTS, () => block(random, 1)).join("")}</manual>\n`;
}

const APPLY = "<xsl:apply-templates/>";

/** Real rules differ in more than their names, so these come in several forms. */
const BLOCK_BODIES = [
  (name: string) => `<div class="${name}" id="{@id}">${APPLY}</div>`,
  (name: string) => `<section class="${name}"><xsl:call-template name="anchor"/>${APPLY}</section>`,
  (name: string) => `<div class="${name}"><xsl:if test="count(*) > 2"><b>long</b></xsl:if>${APPLY}</div>`,
  (name: string) => `<aside class="${name} in-{name(..)}"><div>${APPLY}</div></aside>`,
  (name: string) => `<div class="${name}"><xsl:copy-of select="@id"/>${APPLY}</div>`,
];

const INLINE_BODIES = [
  (name: string) => `<span class="${name}">${APPLY}</span>`,
  (name: string) => `<code title="${name}"><xsl:value-of select="."/></code>`,
  (name: string) => `<em class="${name}"><xsl:if test="@role">[<xsl:value-of select="@role"/>]</xsl:if>${APPLY}</em>`,
  (name: string) =>
    `<xsl:call-template name="quote"><xsl:with-param name="by" select="'${name}'"/></xsl:call-template>`,
];

const SPECIAL_PATTERNS = [
  (index: number) => `inline${index}[@role = 'r1']`,
  (index: number) => `block${index % 7}/inline${index}`,
  (index: number) => `block${index % 5}//inline${index}[1]`,
];

const rule = (pattern: string, body: string): string => `<xsl:template match="${pattern}">${body}</xsl:template>`;

export function manyRulesStylesheet(): string {
  const bodyOf = (bodies: typeof BLOCK_BODIES, index: number, name: string): string =>
    bodies[index % bodies.length](name);
  const rules = [
    ...times(BLOCKS, (index) => rule(`block${index}`, bodyOf(BLOCK_BODIES, index, `b${index}`))),
    ...times(INLINES, (index) => rule(`inline${index}`, bodyOf(INLINE_BODIES, index, `i${index}`))),
    ...times(SPECIAL_RULES, (index) =>
      rule(SPECIAL_PATTERNS[index % SPECIAL_PATTERNS.length](index), bodyOf(INLINE_BODIES, index + 1, `s${index}`)),
    ),
  ];
  return `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" encoding="UTF-8" indent="no"/>
  ${rule("/manual", `<article>${APPLY}</article>`)}
  <xsl:template name="anchor"><a id="{@id}"/></xsl:template>
  <xsl:template name="quote"><xsl:param name="by"/><q class="{$by}">${APPLY}</q></xsl:template>
  ${rules.join("\n  ")}
</xsl:stylesheet>
`;
}
