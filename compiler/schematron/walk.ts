import { ATTRIBUTE, ELEMENT, PROCESSING_INSTRUCTION } from "../../runtime/tree/tree.js";
import type { ItemType, NodeType } from "../../runtime/types/sequence-type.js";
import { along, isOfType, mapped } from "../analyze/patterns/forms.js";
import { dispatchOn, type PatternAlternative } from "../analyze/patterns/index.js";
import { build, emptySequence } from "../expression/build.js";
import type { Expression } from "../expression/expression.js";
import { ANY_NODE } from "../expression/lattice/index.js";
import type { UserFunction, Variable } from "../expression/module.js";
import type { Span } from "../source/span.js";
import { callOn, type NodeFunctions } from "./node-function.js";
import type { BoundRule } from "./rules.js";

interface Candidate {
  readonly rule: BoundRule;
  readonly alternative: PatternAlternative;
}

/** Rules in order, of which only the first that matches a node fires. */
type Choice = readonly Candidate[];

/** What all the patterns have for nodes of one kind and name. */
interface Branch {
  readonly type: NodeType;
  readonly choices: Map<Choice, Candidate[]>;
}

const NAMED_KINDS: readonly number[] = [ELEMENT, ATTRIBUTE, PROCESSING_INSTRUCTION];

/** Two such types have the same nodes, or none in common. */
function isDefinite(type: ItemType): type is NodeType {
  if (type.kind !== "node" || type.nodeKind === undefined) return false;
  return !NAMED_KINDS.includes(type.nodeKind) || (type.namespace !== undefined && type.local !== undefined);
}

const hasOnlyDefiniteTypes = (choice: Choice): boolean =>
  choice.every(({ alternative }) => alternative.types.every(isDefinite));

function branchesOf(choices: readonly Choice[]): Branch[] {
  const branches = new Map<string, Branch>();
  for (const choice of choices) {
    for (const candidate of choice) {
      for (const { nodeKind, namespace, local } of candidate.alternative.types.filter(isDefinite)) {
        const key = `${nodeKind} ${namespace} ${local}`;
        const branch = branches.get(key) ?? { type: { kind: "node", nodeKind, namespace, local }, choices: new Map() };
        branches.set(key, branch);
        const candidates: Candidate[] = branch.choices.get(choice) ?? [];
        branch.choices.set(choice, candidates);
        if (candidates.at(-1) !== candidate) candidates.push(candidate);
      }
    }
  }
  return [...branches.values()];
}

function fireFirst(choice: Choice, node: Variable, span: Span): Expression {
  const rules = choice.map(({ rule, alternative }) => ({
    alternative,
    scope: rule.scopeFor(node),
    result: callOn(rule.fire, node),
  }));
  return dispatchOn(node, rules, emptySequence(span), span);
}

/**
 * One walk of a tree for several patterns. A node goes straight to the rules for its name, whichever patterns they are
 * in. Only a pattern that has a wildcard is asked about every node.
 */
export function declareWalk(
  patterns: readonly (readonly BoundRule[])[],
  isInInput: boolean,
  functions: NodeFunctions,
  span: Span,
): UserFunction {
  const sequence = (operands: readonly Expression[]): Expression => build({ kind: "Sequence", operands }, span);
  const visitor = (type: NodeType, choices: readonly Choice[]): UserFunction =>
    functions.declare(`visit-${type.local ?? "node"}`, type, isInInput, span, (node) =>
      sequence(choices.map((choice) => fireFirst(choice, node, span))),
    );
  const choices = patterns.map((rules) =>
    rules.flatMap((rule) => rule.context.alternatives.map((alternative) => ({ rule, alternative }))),
  );
  const types = choices.flat().flatMap(({ alternative }) => alternative.types);
  const visit = (node: Variable): Expression => {
    const branches = branchesOf(choices.filter(hasOnlyDefiniteTypes)).map((branch) => ({
      condition: isOfType(node, branch.type, span),
      result: callOn(visitor(branch.type, [...branch.choices.values()]), node),
    }));
    const byName =
      branches.length === 0 ? [] : [build({ kind: "Conditional", branches, otherwise: sequence([]) }, span)];
    const open = choices.filter((choice) => !hasOnlyDefiniteTypes(choice));
    return sequence([...byName, ...open.map((choice) => callOn(visitor(ANY_NODE, [choice]), node))]);
  };
  return functions.declare("walk", ANY_NODE, isInInput, span, (top) =>
    types.length === 0
      ? emptySequence(span)
      : mapped(along(top, "descendant-or-self", span), (node) =>
          sequence([visit(node), mapped(along(node, "attribute", span), visit)]),
        ),
  );
}
