import { type Declaration, declare } from "./declare.js";

const SEARCH = "$text as xs:string?, $pattern as xs:string";
const FLAGS = `$flags as xs:string := ""`;

export const regexFunctions: readonly Declaration[] = [
  declare(`fn:matches(${SEARCH}, ${FLAGS}) as xs:boolean`, "matches", {
    prepare: { helper: "prepareMatch", from: ["pattern", "flags"] },
  }),
  declare(`fn:replace(${SEARCH}, $replacement as xs:string, ${FLAGS}) as xs:string`, "replace", {
    prepare: { helper: "prepareReplacement", from: ["pattern", "replacement", "flags"] },
  }),
  declare("fn:tokenize($text as xs:string?) as xs:string*", "tokenizeOnWhitespace"),
  declare(`fn:tokenize(${SEARCH}, ${FLAGS}) as xs:string*`, "tokenize", {
    prepare: { helper: "prepareSeparator", from: ["pattern", "flags"] },
  }),
  declare(`fn:analyze-string(${SEARCH}, ${FLAGS}) as element(fn:analyze-string-result)`, "analyzeString", {
    needs: ["context"],
    prepare: { helper: "prepareAnalysis", from: ["pattern", "flags"] },
    createsNodes: true,
  }),
];
