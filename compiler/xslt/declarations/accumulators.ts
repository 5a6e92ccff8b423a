import { expandedName, QName } from "../../../runtime/atomic/qname.js";
import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import { checked } from "../../analyze/bind/bindings.js";
import { dispatchOn, type PatternRule } from "../../analyze/patterns/index.js";
import { build, letIn, literal, newVariable, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ONE_NODE } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import { atomicType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { convertedTo, forEach, itemOf, runtimeFunction } from "../core/forms.js";
import { type Package, perPackage, prevailing } from "../core/package.js";
import { Routine } from "../core/routine.js";
import { detachedScope, type InstructionScope, withNewFocus } from "../core/scope.js";
import { declaredType, patternIn, patternScope, requiredExpression } from "../core/xpath.js";
import { selectOrContent } from "../instructions/sequence-constructor.js";
import { attributeSpan, attributeText, attributeTokens, declaredName, namesIn } from "../read/attributes.js";
import { childrenNamed, type XslElement } from "../read/element.js";

const accumulated = runtimeFunction(
  "accumulated($id as xs:string, $node as node(), $after as xs:boolean, $step as function(*)) as item()*",
  "accumulatedValue",
  { needs: ["context"], hasEffects: true },
);
const restricted = runtimeFunction(
  "with-accumulators($items as item()*, $ids as xs:string*) as item()*",
  "restrictAccumulators",
  { needs: ["context"], hasEffects: true, keepsItemsOf: 0 },
);
const linked = runtimeFunction("copied-from($copy as item(), $original as item()) as item()", "linkAccumulators", {
  needs: ["context"],
  hasEffects: true,
  keepsItemsOf: 0,
});

export interface Accumulator {
  /** Unique in the stylesheet. */
  readonly id: string;
  /** Takes a node, and whether the value is the one after its descendants. */
  readonly routine: Routine;
}

/** By `Q{uri}local`. */
export const accumulatorsOf = perPackage((owner): ReadonlyMap<string, Accumulator> => {
  const keyOf = (element: XslElement): string => expandedName(declaredName(element));
  const winners = [...prevailing(owner.declarationsOf("accumulator"), keyOf, "XTSE3350")];
  return new Map(winners.map(([key, { element }]) => [key, declareAccumulator(element, owner)]));
});

function declareAccumulator(element: XslElement, owner: Package): Accumulator {
  const { span } = element;
  const name = declaredName(element);
  const id = `${name} ${owner.stylesheet.program.functions.length}`;
  const [node, isAfter] = [newVariable("node"), newVariable("is-after")];
  const type = declaredType(element, owner) ?? ANY_SEQUENCE;
  const parameters = [
    { variable: node, declaredType: ONE_NODE },
    { variable: isAfter, declaredType: atomicType("boolean") },
  ];
  const routine = new Routine(owner.stylesheet, { name, span, parameters });
  owner.stylesheet.defer(() => {
    const args = [literal(id, span), reference(node, span), reference(isAfter, span), stepFunction(element, owner)];
    routine.declared.body = checked(accumulated(args, span), type, `the accumulator ${name}`);
  });
  return { id, routine };
}

/** From a node, a phase ("initial", "start" or "end") and the value so far, to the next value. */
function stepFunction(element: XslElement, owner: Package): Expression {
  const { span } = element;
  const [node, phase, value] = [newVariable("node", ONE_NODE), newVariable("phase"), newVariable("value")];
  const focus: InstructionScope["focus"] = (part, at) => (part === "item" ? reference(node, at) : literal(1, at));
  const scope = withNewFocus(detachedScope(owner), focus);
  const cases = ["start", "end"].map((name) => ({
    constants: [name],
    result: bindPhase(element, name, node, value, scope),
  }));
  const otherwise = requiredExpression(element, "initial-value", scope);
  const next = build({ kind: "ConstantSwitch", operand: reference(phase, span), cases, otherwise }, span);
  const body = convertedTo(next, declaredType(element, owner), `the accumulator ${declaredName(element)}`, "XPTY0004");
  const parameters = [
    { variable: node, declaredType: ONE_NODE },
    { variable: phase, declaredType: atomicType("string") },
    { variable: value, declaredType: ANY_SEQUENCE },
  ];
  return build({ kind: "InlineFunction", name: undefined, parameters, declaredResult: ANY_SEQUENCE, body }, span);
}

/** The last rule that matches gives the value. */
function bindPhase(
  element: XslElement,
  phase: string,
  node: Variable,
  value: Variable,
  scope: InstructionScope,
): Expression {
  const { span } = element;
  const type = declaredType(element, scope.owner) ?? ANY_SEQUENCE;
  const rules = childrenNamed(element, "accumulator-rule").filter(
    (rule) => (attributeText(rule, "phase") ?? "start") === phase,
  );
  const choices = rules.toReversed().flatMap((rule) =>
    patternIn(rule, "match", scope).alternatives.map((alternative): PatternRule => {
      const result = scope.locals.within(() => {
        const { variable } = scope.locals.declare(new QName("", "value"));
        return letIn(
          variable,
          checked(reference(value, span), type, "$value"),
          selectOrContent(rule, scope, "XTSE0010"),
          span,
        );
      });
      return { alternative, scope: patternScope(rule, node, scope), result };
    }),
  );
  return dispatchOn(node, choices, reference(value, span), span);
}

/** The ids that `use-accumulators` lists, or `undefined` for all. */
export function usedAccumulators(element: XslElement | undefined, owner: Package): string[] | undefined {
  if (element === undefined) return [];
  const attribute = "use-accumulators";
  const tokens = attributeTokens(element, attribute);
  if (tokens.length === 1 && tokens[0] === "#all") return undefined;
  const span = attributeSpan(element, attribute);
  const ids = namesIn(element, attribute, "XTSE3300").map((name) => {
    const accumulator = accumulatorsOf(owner).get(expandedName(name));
    if (accumulator === undefined) throw staticError("XTSE3300", `there is no accumulator ${name}`, span);
    return accumulator.id;
  });
  if (new Set(ids).size < ids.length) throw staticError("XTSE3300", "an accumulator is listed twice", span);
  return ids;
}

/** The items, whose trees then have only the accumulators that the element's `use-accumulators` lists. */
export function withAccumulators(items: Expression, element: XslElement | undefined, owner: Package): Expression {
  const values = usedAccumulators(element, owner);
  if (values === undefined || accumulatorsOf(owner).size === 0) return items;
  return restricted([items, build({ kind: "Literal", values }, items.span)], items.span);
}

/** A copy of each item, whose nodes have the accumulators' values of the original ones. */
export function copiesWithAccumulators(
  items: Expression,
  copy: (items: Expression) => Expression,
  owner: Package,
  span: Span,
): Expression {
  if (accumulatorsOf(owner).size === 0) return copy(items);
  return forEach(items, (focus) => linked([copy(itemOf(focus, span)), itemOf(focus, span)], span));
}
