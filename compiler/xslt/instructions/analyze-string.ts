import { checked } from "../../analyze/bind/bindings.js";
import { call, choice, emptySequence, letClause, literal, newVariable, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { atomicType } from "../../resolve/types.js";
import { staticError } from "../../source/static-error.js";
import { convertedTo, forEach, itemOf, memberOf, runtimeFunction, withClauses } from "../core/forms.js";
import { type InstructionScope, withHidden, withNewFocus } from "../core/scope.js";
import { optionalTemplate, requiredExpression, requiredTemplate } from "../core/xpath.js";
import { childrenNamed, isBackwardsCompatible, type XslElement } from "../read/element.js";
import { bindChildren } from "./sequence-constructor.js";

/** Each is `[text, captured]`, where only a match has captured substrings. */
const substrings = runtimeFunction(
  "substrings($text as xs:string?, $pattern as xs:string, $flags as xs:string) as array(xs:string*)*",
  "analyzedSubstrings",
  { prepare: { helper: "prepareSubstrings", from: ["pattern", "flags"] } },
);

export function bindAnalyzeString(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const [matching] = childrenNamed(element, "matching-substring");
  const [other] = childrenNamed(element, "non-matching-substring");
  if (matching === undefined && other === undefined) {
    throw staticError(
      "XTSE1130",
      "xsl:analyze-string needs xsl:matching-substring or xsl:non-matching-substring",
      span,
    );
  }
  const selected = requiredExpression(element, "select", scope);
  const input = isBackwardsCompatible(element) ? call("string", [call("head", [selected], span)], span) : selected;
  const args = [
    convertedTo(input, atomicType("string", "?"), "the input of xsl:analyze-string", "XPTY0004"),
    requiredTemplate(element, "regex", scope),
    optionalTemplate(element, "flags", scope) ?? literal("", span),
  ];
  return forEach(substrings(args, span), (focus) => {
    const [text, captured] = [newVariable("substring"), newVariable("captured")];
    const clauses = [
      letClause(text, checked(memberOf(itemOf(focus, span), 1), atomicType("string"), "a substring")),
      letClause(captured, memberOf(itemOf(focus, span), 2)),
    ];
    const inner = withHidden(withNewFocus(scope, { ...focus, item: text }), {
      captured: (at) => reference(captured, at),
    });
    const [onMatch, onOther] = [matching, other].map((part) =>
      part ? bindChildren(part, inner) : emptySequence(span),
    );
    return withClauses(clauses, choice(call("exists", [reference(captured, span)], span), onMatch, onOther), span);
  });
}
