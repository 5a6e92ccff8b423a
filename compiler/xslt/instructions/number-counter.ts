import { ELEMENT } from "../../../runtime/tree/tree.js";
import type { ElementName } from "../../../runtime/xslt/numbering/node-pattern.js";
import { matchesPattern, type PatternAlternative } from "../../analyze/patterns/index.js";
import { call, emptySequence, letClause, reference } from "../../expression/build.js";
import type { LetClause } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import { CapturingLocals } from "../core/capturing-locals.js";
import { runtimeFunction, sequence, withClauses } from "../core/forms.js";
import { dataLiteral, functionOfNode, MAKES_STATE, oncePerRun, TAKES_DATA } from "../core/runtime-arguments.js";
import { detachedScope, type InstructionScope } from "../core/scope.js";
import { patternIn, patternScope } from "../core/xpath.js";
import type { XslElement } from "../read/element.js";

const PATTERNS = "$count as item()?, $from as item()?";
const createCounter = runtimeFunction(`counter(${PATTERNS}) as item()`, "createCounter", MAKES_STATE);
const createRecentCounters = runtimeFunction("recent-counters() as item()", "createRecentCounters", MAKES_STATE);
const recentCounter = runtimeFunction(
  `recent-counter($counters as item(), $values as item()*, ${PATTERNS}) as item()`,
  "recentCounter",
);
const createNodePattern = runtimeFunction(
  "node-pattern($data as xs:string, $rest as function(*)?) as item()",
  "createNodePattern",
  { ...MAKES_STATE, prepare: TAKES_DATA },
);

/** The names of all that can match, if those are elements of known names; else none. */
function elementNames(alternatives: readonly PatternAlternative[]): ElementName[] {
  const names: ElementName[] = [];
  for (const type of alternatives.flatMap(({ types }) => types)) {
    if (type.kind !== "node" || type.nodeKind !== ELEMENT) return [];
    if (type.namespace === undefined || type.local === undefined) return [];
    names.push([type.namespace, type.local]);
  }
  return names;
}

function isNameAlone({ term, defaultPriority }: PatternAlternative): boolean {
  return term.kind === "step" && term.axis === "child" && defaultPriority === 0;
}

function nodePattern(element: XslElement, attribute: string, scope: InstructionScope): Expression {
  const { span } = element;
  const { alternatives } = patternIn(element, attribute, scope);
  const names = elementNames(alternatives);
  const rest =
    names.length > 0 && alternatives.every(isNameAlone)
      ? emptySequence(span)
      : functionOfNode(span, (node) => matchesPattern(alternatives, node, patternScope(element, node, scope)));
  return createNodePattern([dataLiteral(names, span), rest], span);
}

/** A counter lasts the whole run, or else for as long as the local variables in its patterns keep their values. */
export function counterOf(element: XslElement, { owner, locals }: InstructionScope): Expression {
  const { span } = element;
  const captured: LetClause[] = [];
  const capturing = new CapturingLocals(locals, (inner, outer) =>
    captured.push(letClause(inner, reference(outer.use(span), span))),
  );
  const scope = { ...detachedScope(owner), locals: capturing };
  const patterns = ["count", "from"].map((name) =>
    element.attributes.has(name) ? nodePattern(element, name, scope) : emptySequence(span),
  );
  if (captured.length === 0) return oncePerRun(owner, "counter", span, () => createCounter(patterns, span))(span);
  const counters = oncePerRun(owner, "counters", span, () => createRecentCounters([], span));
  const values = captured.flatMap(({ variable }) => [
    call("count", [reference(variable, span)], span),
    reference(variable, span),
  ]);
  return withClauses(captured, recentCounter([counters(span), sequence(values, span), ...patterns], span), span);
}
