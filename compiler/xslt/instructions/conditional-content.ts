import { choice, emptySequence, letClause, newVariable, reference } from "../../expression/build.js";
import type { Clause } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { runtimeFunction, sequence, withClauses } from "../core/forms.js";
import type { InstructionScope } from "../core/scope.js";
import { isXsl, type XslElement } from "../read/element.js";
import { bindChildren, type Step } from "./sequence-constructor.js";

const isVacuous = runtimeFunction("is-vacuous($items as item()*) as xs:boolean", "isVacuous", { neverFails: true });
const populated = runtimeFunction("where-populated($items as item()*) as item()*", "populatedItems", {
  neverFails: true,
  keepsItemsOf: 0,
});

export function bindWherePopulated(element: XslElement, scope: InstructionScope): Expression {
  return populated([bindChildren(element, scope)], element.span);
}

/** A sequence constructor with `xsl:on-empty` or `xsl:on-non-empty`, which wait for all the rest (XSLT 3.0 §8.4). */
export function conditionalContent(steps: readonly Step[], span: Span): Expression {
  const clauses: Clause[] = [];
  const ordinary: Expression[] = [];
  const whenPopulated: Expression[] = [];
  let whenEmpty: Expression | undefined;
  for (const step of steps) {
    if (whenEmpty !== undefined) throw staticError("XTSE0010", "xsl:on-empty must come last", whenEmpty.span);
    if ("clause" in step) clauses.push(step.clause);
    else if (isXsl(step.node, "on-empty")) whenEmpty = step.value;
    else if (isXsl(step.node, "on-non-empty")) whenPopulated.push(step.value);
    else {
      const variable = newVariable("part");
      clauses.push(letClause(variable, step.value));
      ordinary.push(reference(variable, span));
      whenPopulated.push(reference(variable, span));
    }
  }
  const items = ordinary.length === 0 ? emptySequence(span) : sequence(ordinary, span);
  return withClauses(
    clauses,
    choice(isVacuous([items], span), whenEmpty ?? items, sequence(whenPopulated, span)),
    span,
  );
}
