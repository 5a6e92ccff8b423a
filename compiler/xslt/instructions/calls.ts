import { expandedName } from "../../../runtime/atomic/qname.js";
import { checked } from "../../analyze/bind/bindings.js";
import {
  build,
  call,
  choice,
  emptySequence,
  failure,
  isEmptyLiteral,
  letClause,
  literal,
  newVariable,
  reference,
} from "../../expression/build.js";
import type { Clause } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import { ONE_NODE } from "../../expression/lattice/index.js";
import { didYouMean } from "../../resolve/suggestions.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { along, forEach, isEvidentlyNodes, itemAt, withClauses } from "../core/forms.js";
import type { HiddenValues } from "../core/hidden.js";
import { focusOn, focusValues, type InstructionScope } from "../core/scope.js";
import { optionalExpression } from "../core/xpath.js";
import { type Rule, referredMode } from "../declarations/mode.js";
import { applyCurrentMode, applyMode, applyRange } from "../declarations/mode-dispatch.js";
import { type PassedParameter, parameterList, passedParameters, withAdded } from "../declarations/parameters.js";
import { allRules, importedRanks, laterRanks, type RankRange } from "../declarations/rules.js";
import type { Template } from "../declarations/template.js";
import { originalAt } from "../packages/original.js";
import { attributeSpan, attributeText, flagOf, nameIn } from "../read/attributes.js";
import { isBackwardsCompatible, type XslElement } from "../read/element.js";
import { sorted } from "./sorting.js";

/** Evaluates the lists of parameters once, and gives `invoke` the hidden values that hold them. */
function passing(
  passed: readonly PassedParameter[],
  hidden: HiddenValues,
  span: Span,
  invoke: (hidden: HiddenValues) => Expression,
): Expression {
  const clauses: Clause[] = [];
  const shared = (name: string, value: Expression): ((at: Span) => Expression) => {
    const variable = newVariable(name);
    clauses.push(letClause(variable, value));
    return (at) => reference(variable, at);
  };
  const [ordinary, tunnelled] = [false, true].map((isTunnel) =>
    parameterList(
      passed.filter((parameter) => parameter.isTunnel === isTunnel),
      span,
    ),
  );
  const parameters = isEmptyLiteral(ordinary) ? emptySequence : shared("parameters", ordinary);
  const tunnel = isEmptyLiteral(tunnelled)
    ? hidden.tunnel
    : shared("tunnel", withAdded(hidden.tunnel(span), tunnelled));
  return withClauses(clauses, invoke({ ...hidden, parameters, tunnel }), span);
}

export function bindApplyTemplates(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const { owner } = scope;
  const selected =
    optionalExpression(element, "select", scope) ??
    along(checked(scope.focus("item", span), ONE_NODE, "the context item of xsl:apply-templates", "XTTE0510"), "child");
  const token = attributeText(element, "mode") ?? "#default";
  const mode = token === "#current" ? undefined : referredMode(token, element, owner, attributeSpan(element, "mode"));
  const isNodes = isEvidentlyNodes(selected);
  const items = sorted(selected, element, scope);
  return passing(passedParameters(element, scope), scope.hidden, span, (hidden) =>
    forEach(items, (focus) => {
      const from = { ...hidden, ...focusValues(focusOn(focus)) };
      return mode === undefined ? applyCurrentMode(owner, from, isNodes, span) : applyMode(mode, from, isNodes, span);
    }),
  );
}

export function bindCallTemplate(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const template = calledTemplate(element, scope);
  const passed = passedParameters(element, scope);
  const ordinary = passed.filter(({ isTunnel }) => !isTunnel);
  checkArguments(element, template, ordinary);
  const tunnelled = passed.filter(({ isTunnel }) => isTunnel);
  return passing(tunnelled, scope.hidden, span, (hidden) =>
    template.call(({ name }) => ordinary.find((given) => given.name.equals(name))?.value, hidden, span),
  );
}

function calledTemplate(element: XslElement, { owner }: InstructionScope): Template {
  const name = nameIn(element);
  const original = originalAt(element, name, element.span);
  const template = original?.kind === "template" ? original.value : owner.templates.get(expandedName(name));
  if (template !== undefined) return template;
  const hint = didYouMean(
    name.toString(),
    [...owner.templates.values()].map((known) => String(known.name)),
  );
  throw staticError("XTSE0650", `there is no template named ${name}`, attributeSpan(element, "name"), hint);
}

function checkArguments(element: XslElement, template: Template, passed: readonly PassedParameter[]): void {
  const declared = template.ordinary();
  const stray = passed.find(({ name }) => !declared.some((parameter) => parameter.name.equals(name)));
  if (stray !== undefined && !isBackwardsCompatible(element)) {
    const hint = didYouMean(
      stray.name.toString(),
      declared.map(({ name }) => name.toString()),
    );
    throw staticError(
      "XTSE0680",
      `the template ${template.name} has no parameter $${stray.name}`,
      stray.element.span,
      hint,
    );
  }
  const missing = declared.find(
    (parameter) => flagOf(parameter.element, "required") && !passed.some(({ name }) => name.equals(parameter.name)),
  );
  if (missing === undefined) return;
  throw staticError("XTSE0690", `the template ${template.name} needs the parameter $${missing.name}`, element.span);
}

export function bindNextMatch(element: XslElement, scope: InstructionScope): Expression {
  return applyOtherRules(element, scope, laterRanks);
}

export function bindApplyImports(element: XslElement, scope: InstructionScope): Expression {
  for (let outer = element.parent; outer !== undefined; outer = outer.parent) {
    if (outer.xslName !== "override") continue;
    throw staticError("XTSE3460", "an overriding template has no imports", element.span, "use xsl:next-match");
  }
  return applyOtherRules(element, scope, ({ template, level }) => importedRanks(template.owner, level));
}

function applyOtherRules(
  element: XslElement,
  scope: InstructionScope,
  rangeAfter: (rule: Rule) => RankRange,
): Expression {
  const { span } = element;
  const { owner, hidden } = scope;
  const passed = passedParameters(element, scope);
  const rules = allRules(owner.stylesheet);
  const rank = hidden.rule(span);
  const noRule = failure("XTDE0560", `${element.name} needs a current template rule`, span);
  if (isEmptyLiteral(rank) || rules.length === 0) return noRule;
  const end = (part: keyof RankRange): Expression => {
    if (rank.kind === "Literal") return literal(rangeAfter(rules[Number(rank.values[0]) - 1])[part], span);
    return itemAt(build({ kind: "Literal", values: rules.map((rule) => rangeAfter(rule)[part]) }, span), rank);
  };
  const applied = passing(passed, hidden, span, (from) => applyRange(owner, [end("first"), end("last")], from, span));
  const hasRule = build({ kind: "Logical", operator: "and", operands: [rank, hidden.item(span)].map(isPresent) }, span);
  return choice(hasRule, applied, noRule);
}

function isPresent(value: Expression): Expression {
  return call("exists", [value], value.span);
}
