import { ATTRIBUTE, ELEMENT, PROCESSING_INSTRUCTION } from "../../runtime/tree/tree.js";
import type { ItemType, NodeType } from "../../runtime/types/sequence-type.js";
import { mapped } from "../analyze/patterns/forms.js";
import { dispatchOn, matchesPattern, nodesOfTypes, type PatternAlternative } from "../analyze/patterns/index.js";
import { build, emptySequence } from "../expression/build.js";
import { type DispatchCase, dispatch } from "../expression/dispatching.js";
import type { Expression } from "../expression/expression.js";
import { ANY_NODE } from "../expression/lattice/index.js";
import type { Variable } from "../expression/module.js";
import type { Span } from "../source/span.js";
import { sequence } from "../xslt/core/forms.js";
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

function hasOnlyDefiniteTypes(choice: Choice): boolean {
  return choice.every(({ alternative }) => alternative.types.every(isDefinite));
}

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

/** For a node whose kind and name are known. */
function tryInTurn(choice: Choice, node: Variable, span: Span): Expression {
  const branches = choice.map(({ rule, alternative }) => ({
    condition: matchesPattern([alternative], node, rule.scopeFor(node)),
    result: callOn(rule.fire, node),
  }));
  return build({ kind: "Conditional", branches, otherwise: emptySequence(span) }, span);
}

function dispatchAmong(choice: Choice, node: Variable, span: Span): Expression {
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
export function walk(
  top: Variable,
  patterns: readonly (readonly BoundRule[])[],
  isInInput: boolean,
  functions: NodeFunctions,
  span: Span,
): Expression {
  const choices = patterns.map((rules) =>
    rules.flatMap((rule) => rule.context.alternatives.map((alternative) => ({ rule, alternative }))),
  );
  const caseOf = ({ type, choices: own }: Branch, node: Variable): DispatchCase => {
    const visitor = functions.declare(`visit-${type.local ?? "node"}`, type, isInInput, span, (named) =>
      sequence(
        [...own.values()].map((choice) => tryInTurn(choice, named, span)),
        span,
      ),
    );
    return { rules: [{ test: type, condition: undefined }], ifNoNode: undefined, result: callOn(visitor, node) };
  };
  const visit = (node: Variable): Expression => {
    const cases = branchesOf(choices.filter(hasOnlyDefiniteTypes)).map((branch) => caseOf(branch, node));
    const byName = cases.length === 0 ? [] : [dispatch(node, cases, emptySequence(span), span)];
    const visitors = choices
      .filter((choice) => !hasOnlyDefiniteTypes(choice))
      .map((choice) =>
        functions.declare("visit", ANY_NODE, isInInput, span, (any) => dispatchAmong(choice, any, span)),
      );
    return sequence([...byName, ...visitors.map((visitor) => callOn(visitor, node))], span);
  };
  const types = choices.flat().flatMap(({ alternative }) => alternative.types);
  if (types.length === 0) return emptySequence(span);
  const visitor = functions.declare("visit", ANY_NODE, isInInput, span, visit);
  return mapped(nodesOfTypes(types, top, span), (node) => callOn(visitor, node));
}
