import { LANGUAGES, type Language, type Workspace, workspaceOf } from "../../workspace.js";
import type { Example, ExampleText } from "./example.js";
import { SCHEMATRON_EXAMPLES, schema } from "./schematron.js";
import { XPATH_EXAMPLES } from "./xpath.js";
import { XQUERY_EXAMPLES } from "./xquery.js";
import { stylesheet, XSLT_EXAMPLES } from "./xslt.js";

const TEXTS: Readonly<Record<Language, readonly ExampleText[]>> = {
  xpath: XPATH_EXAMPLES,
  xquery: XQUERY_EXAMPLES,
  xslt: XSLT_EXAMPLES,
  schematron: SCHEMATRON_EXAMPLES,
};

export const EXAMPLES: readonly Example[] = LANGUAGES.flatMap((language) =>
  TEXTS[language].map(({ title, note, ...rest }) => ({ title, note, workspace: workspaceOf({ ...rest, language }) })),
);

export const FIRST_EXAMPLE: Workspace = workspaceOf(XQUERY_EXAMPLES[0]);

/** Something to start from that works on any document. */
export const STARTERS: Readonly<Record<Language, string>> = {
  xpath: "distinct-values(//*/name())",
  xquery: 'for $element in //*\ngroup by $name := name($element)\nreturn $name || ": " || count($element)',
  xslt: stylesheet('  <xsl:mode on-no-match="shallow-copy"/>\n\n  <xsl:template match="comment()"/>'),
  schematron: schema(`  <pattern>
    <rule context="*">
      <report role="warning" test="empty((node(), @*))"><name/> is empty.</report>
    </rule>
  </pattern>`),
};
