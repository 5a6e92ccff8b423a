// One rule set as a schema, and as the stylesheet that a Schematron compiler would make of it for an XSLT processor.
import { escapeAttribute } from "../../../runtime/tree/markup/escape.js";
import { NAMESPACES, type PatternModel } from "./rules.js";

const PREFIXES = Object.entries(NAMESPACES);

const messageOf = (id: string): string =>
  `[${id}] An invoice shall meet this rule, whose message is about as long as those of a published rule set.`;

function eachRule(
  { id, rules }: PatternModel,
  writeCheck: (test: string, id: string) => string,
  writeRule: (context: string, checks: string, index: number) => string,
): string {
  const texts = rules.map(({ context, tests }, index) => {
    const checks = tests.map((test, number) => writeCheck(escapeAttribute(test), `${id}-${index + 1}-${number + 1}`));
    return writeRule(escapeAttribute(context), checks.join("\n"), index);
  });
  return texts.join("\n");
}

export function schemaText(patterns: readonly PatternModel[]): string {
  const check = (test: string, id: string): string =>
    `<assert id="${id}" flag="fatal" test="${test}">${messageOf(id)}</assert>`;
  const rule = (context: string, checks: string): string => `<rule context="${context}">\n${checks}\n</rule>`;
  return `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
${PREFIXES.map(([prefix, uri]) => `<ns prefix="${prefix}" uri="${uri}"/>`).join("\n")}
${patterns.map((pattern) => `<pattern id="${pattern.id}">\n${eachRule(pattern, check, rule)}\n</pattern>`).join("\n")}
</schema>`;
}

/** A mode for the pattern, with a template for each rule. */
function modeText(pattern: PatternModel): string {
  const descend = `<xsl:apply-templates mode="${pattern.id}" select="*"/>`;
  const check = (test: string, id: string): string => `<xsl:choose><xsl:when test="${test}"/><xsl:otherwise>
<svrl:failed-assert test="${test}" id="${id}" flag="fatal" location="{path()}"><svrl:text>${messageOf(id)}</svrl:text></svrl:failed-assert>
</xsl:otherwise></xsl:choose>`;
  const rule = (context: string, checks: string, index: number): string =>
    `<xsl:template match="${context}" mode="${pattern.id}" priority="${1000 - index}">
<svrl:fired-rule context="${context}"/>\n${checks}\n${descend}</xsl:template>`;
  return `${eachRule(pattern, check, rule)}
<xsl:template match="*" mode="${pattern.id}" priority="-1">${descend}</xsl:template>`;
}

export function stylesheetText(patterns: readonly PatternModel[]): string {
  const walks = patterns.map(
    ({ id }) => `<svrl:active-pattern id="${id}" name="${id}"/><xsl:apply-templates mode="${id}" select="*"/>`,
  );
  return `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:svrl="http://purl.oclc.org/dsdl/svrl" exclude-result-prefixes="#all"
  ${PREFIXES.map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`).join(" ")}>
<xsl:template match="/"><svrl:schematron-output>
${PREFIXES.map(([prefix, uri]) => `<svrl:ns-prefix-in-attribute-values prefix="${prefix}" uri="${uri}"/>`).join("\n")}
${walks.join("\n")}
</svrl:schematron-output></xsl:template>
${patterns.map(modeText).join("\n")}
</xsl:stylesheet>`;
}
