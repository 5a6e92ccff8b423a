import { letClause, literal, newVariable, reference } from "../../expression/build.js";
import type { Clause } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import { wholeSpan } from "../../source/origins.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import type { SourceText } from "../../xml-source/nodes.js";
import { sequence, textNode, withClauses } from "../core/forms.js";
import type { InstructionScope } from "../core/scope.js";
import { bindValueTemplate, optionalExpression } from "../core/xpath.js";
import { forbidAttributes, forbidFlag, variableValue } from "../declarations/variable-values.js";
import { declaredName } from "../read/attributes.js";
import { childrenExcept, isXsl, type XslElement, type XslNode } from "../read/element.js";
import { conditionalContent } from "./conditional-content.js";
import { endsIteration } from "./iterate.js";
import { bindInstruction } from "./table.js";

/** A child of a sequence constructor: a variable, or something that gives items. */
export type Step = { readonly clause: Clause } | { readonly node: XslNode; readonly value: Expression };

/** Binds a sequence constructor. `parent` is the element that holds the nodes. */
export function bindSequence(nodes: readonly XslNode[], parent: XslElement, outer: InstructionScope): Expression {
  const { span } = parent;
  const { iteration } = outer;
  const scope = iteration === undefined ? outer : { ...outer, iteration: undefined };
  const members = nodes.filter((node) => !isXsl(node, "fallback"));
  const last = members.at(-1);
  const tail = iteration !== undefined && last?.kind === "element" && endsIteration(last) ? last : undefined;
  return scope.locals.within(() => {
    const steps = members.map((node) => bindStep(node, parent, node === tail ? outer : scope));
    const isConditional = members.some((node) => isXsl(node, "on-empty") || isXsl(node, "on-non-empty"));
    const content = isConditional ? conditionalContent(steps, span) : inOrder(steps, parent);
    if (iteration === undefined || tail !== undefined) return content;
    return sequence([content, iteration.next(new Map(), span)], span);
  });
}

function bindStep(node: XslNode, parent: XslElement, scope: InstructionScope): Step {
  if (node.kind === "text") return { node, value: textNode(textOf(node, parent, scope)) };
  if (node.xslName !== "variable") return { node, value: bindInstruction(node, scope) };
  forbidAttributes(node, ["visibility"]);
  forbidFlag(node, "static");
  const value = variableValue(node, scope);
  return { clause: letClause(scope.locals.declare(declaredName(node)).variable, value) };
}

export function textOf({ value }: SourceText, parent: XslElement, scope: InstructionScope): Expression {
  return parent.inherited.expandsText
    ? bindValueTemplate(value, parent, scope, false)
    : literal(value.text, wholeSpan(value));
}

/** Past this many variables between instructions, nesting them would overflow the compiler's stack. */
const MOST_NESTED_VARIABLES = 100;

/** One `let` for each step, and then all the instructions' items. */
function flattened(steps: readonly Step[], span: Span): Expression {
  const parts: Expression[] = [];
  const clauses = steps.map((step) => {
    if ("clause" in step) return step.clause;
    const variable = newVariable("part");
    parts.push(reference(variable, span));
    return letClause(variable, step.value);
  });
  return withClauses(clauses, sequence(parts, span), span);
}

/** Each run of variables is a `let` around all that follows it. */
function inOrder(steps: readonly Step[], { span }: XslElement): Expression {
  const runs = steps.filter((step, index) => index > 0 && "clause" in step && !("clause" in steps[index - 1]));
  if (runs.length > MOST_NESTED_VARIABLES) return flattened(steps, span);
  let values: Expression[] = [];
  let clauses: Clause[] = [];
  const rest = (): Expression => withClauses(clauses.toReversed(), sequence(values.toReversed(), span), span);
  for (const step of steps.toReversed()) {
    if ("clause" in step) {
      clauses.push(step.clause);
      continue;
    }
    if (clauses.length > 0) {
      values = [rest()];
      clauses = [];
    }
    values.push(step.value);
  }
  return rest();
}

/** The value of an element that has either `select` or content. Having both is the error `code`. */
export function selectOrContent(
  element: XslElement,
  scope: InstructionScope,
  code: string,
  content: readonly XslNode[] = element.children,
): Expression {
  const selected = optionalExpression(element, "select", scope);
  if (selected === undefined) return bindSequence(content, element, scope);
  if (content.every((node) => isXsl(node, "fallback"))) return selected;
  throw staticError(code, `${element.name} cannot have both select and content`, element.span);
}

/** Binds all the children but those of some names. */
export function bindChildren(element: XslElement, scope: InstructionScope, ...except: readonly string[]): Expression {
  return bindSequence(except.length === 0 ? element.children : childrenExcept(element, ...except), element, scope);
}
