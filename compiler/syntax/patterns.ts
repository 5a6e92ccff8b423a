import type { Axis } from "../expression/shapes/paths.js";
import type { Span } from "../source/span.js";
import { staticError } from "../source/static-error.js";
import { PatternWriter } from "./pattern-writer.js";
import type { Link, Syntax, SyntaxOf } from "./tree/expressions.js";

// A node matches the XSLT 3.0 pattern P if it is in `root(.)//(P)`. Here P is turned around, into an expression that
// goes from a node up to its *origins*: the nodes from which P selects it.

/** "all" the origins, or "any": something if and only if `//` reaches one of them. */
type Need = "all" | "any";

const UPWARD: Partial<Record<Axis, Axis>> = {
  self: "self",
  child: "parent",
  attribute: "parent",
  namespace: "parent",
  descendant: "ancestor",
  "descendant-or-self": "ancestor-or-self",
};

const ROOTING_FUNCTIONS = ["doc", "id", "element-with-id", "root"];

const BOOLEAN_KINDS = [
  "ValueComparison",
  "GeneralComparison",
  "NodeComparison",
  "And",
  "Or",
  "Quantified",
  "InstanceOf",
  "Castable",
];

const BOOLEAN_FUNCTIONS = [
  "not",
  "exists",
  "empty",
  "boolean",
  "contains",
  "starts-with",
  "ends-with",
  "matches",
  "lang",
];

const POSITIONAL_FUNCTIONS = /\b(position|last|function-lookup)\b/;

/** Whether a predicate is certain not to depend on a position, by its form. */
function isPlain(predicate: Syntax): boolean {
  const { file, start, end } = predicate.span;
  if (POSITIONAL_FUNCTIONS.test(file.text.slice(start, end))) return false;
  if (predicate.kind === "Call")
    return predicate.name.prefix === "" && BOOLEAN_FUNCTIONS.includes(predicate.name.local);
  const last = predicate.kind === "Chain" ? predicate.links.at(-1) : undefined;
  return (
    BOOLEAN_KINDS.includes(predicate.kind) ||
    predicate.kind === "Step" ||
    (last?.kind === "path" && last.operand.kind === "Step")
  );
}

function notAPattern(what: string, span: Span): never {
  throw staticError("XTSE0340", `${what} is not allowed in a pattern`, span);
}

/** The context node, if it is of a kind that the axis has and passes the test. */
function passingTest({ axis, test, span }: SyntaxOf<"Step">): Syntax {
  const write = new PatternWriter(span);
  if (axis === "attribute" && test.kind === "name" && test.name.prefix !== "*" && test.name.local !== "*") {
    return write.step("self", { kind: "attribute", name: test.name });
  }
  if (axis === "attribute" || axis === "namespace") {
    const node = write.step("self", { kind: axis === "attribute" ? "attribute" : "namespace-node" });
    // A name test takes its kind from its axis, so it is put to the few nodes on that axis.
    return write.chain(node, "predicate", write.selecting(write.step("parent"), write.step(axis, test)));
  }
  const isAnyKind = test.kind === "node" || test.kind === "attribute" || test.kind === "namespace-node";
  return write.step("self", test, isAnyKind && !includesSelf(axis) ? [write.isContent] : []);
}

function includesSelf(axis: Axis): boolean {
  return axis === "self" || axis === "descendant-or-self";
}

function isLastCall(predicate: Syntax | undefined): boolean {
  if (predicate?.kind !== "Call" || predicate.args.length > 0) return false;
  return predicate.name.prefix === "" && predicate.name.uri === undefined && predicate.name.local === "last";
}

/** A step's predicates as conditions on the node alone, if they need not be evaluated from its origin. */
function ownPredicates({ axis, test, predicates, span }: SyntaxOf<"Step">): readonly Syntax[] | undefined {
  if (predicates.every(isPlain)) return predicates;
  const earlier = predicates.slice(0, -1);
  if (axis !== "child" || !isLastCall(predicates.at(-1)) || !earlier.every(isPlain)) return undefined;
  const write = new PatternWriter(span);
  return [...earlier, write.call("empty", write.step("following-sibling", test, earlier))];
}

/** `isParent` says that the context node is known to be a parent, and so no attribute. */
function originsOfStep(step: SyntaxOf<"Step">, need: Need, isParent: boolean): Syntax {
  const { axis, span } = step;
  const write = new PatternWriter(span);
  let origins = write.step(UPWARD[axis] ?? notAPattern(`the ${axis} axis`, span));
  if (includesSelf(axis) && !isParent) {
    // An attribute is its own only origin on descendant-or-self.
    const above = write.chain(write.step("self", undefined, [write.isContent]), "map", write.step("ancestor"));
    if (axis !== "self") origins = write.sequence([write.self, above]);
    if (need === "any") origins = write.chain(origins, "predicate", write.isReached);
  }
  const predicates = ownPredicates(step);
  if (predicates === undefined) return write.chain(passingTest(step), "map", write.selecting(origins, step));
  const conditions = predicates.length === 0 ? [] : [write.finds(write.step("self", undefined, predicates))];
  return write.chain(write.chain(passingTest(step), "predicate", ...conditions), "map", origins);
}

function originsOfChain(first: Syntax, links: readonly Link[], span: Span, need: Need, isParent: boolean): Syntax {
  const last = links.at(-1);
  if (last === undefined) return originsOf(first, need, isParent);
  const write = new PatternWriter(span);
  const earlier = links.slice(0, -1);
  const asNeeded = (all: Syntax): Syntax => (need === "all" ? all : write.chain(all, "predicate", write.isReached));
  switch (last.kind) {
    case "path": {
      const goesUp = last.operand.kind === "Step" && (isParent || !includesSelf(last.operand.axis));
      const above = originsOfChain(first, earlier, span, need, goesUp);
      return write.chain(originsOf(last.operand, "all", isParent), "map", above);
    }
    case "intersect":
    case "except": {
      const left = originsOfChain(first, earlier, span, "all", isParent);
      return asNeeded(write.chain(left, last.kind, originsOf(last.operand, "all", isParent)));
    }
    case "predicate": {
      if (!isPlain(last.operand)) {
        const origins = originsOfChain(first, earlier, span, "all", isParent);
        return asNeeded(write.selecting(origins, { kind: "Chain", first, links, span }));
      }
      const passing = write.step("self", undefined, [write.finds(write.step("self", undefined, [last.operand]))]);
      return write.chain(passing, "map", originsOfChain(first, earlier, span, need, isParent));
    }
    default:
      return notAPattern("this operator", last.span);
  }
}

function originsOf(pattern: Syntax, need: Need, isParent: boolean): Syntax {
  const { span } = pattern;
  const write = new PatternWriter(span);
  const fromAnywhere = (selected: Syntax): Syntax =>
    need === "any" ? selected : write.chain(selected, "map", write.wholeTree);
  switch (pattern.kind) {
    case "Step":
      return originsOfStep(pattern, need, isParent);
    case "Chain":
      return originsOfChain(pattern.first, pattern.links, span, need, isParent);
    case "Union":
      return write.sequence(pattern.operands.map((operand) => originsOf(operand, need, isParent)));
    case "ContextItem":
      return write.step("self", undefined, need === "any" ? [write.isReached] : []);
    case "Root":
      return fromAnywhere(write.step("self", { kind: "document-node" }));
    case "Variable":
      return fromAnywhere(write.chain(write.self, "intersect", pattern));
    case "Call":
      if (!ROOTING_FUNCTIONS.includes(pattern.name.local)) notAPattern(`${pattern.name.local}()`, span);
      return fromAnywhere(write.step("self", undefined, [write.finds(write.chain(write.self, "intersect", pattern))]));
    default:
      return pattern.kind === "Sequence" && pattern.operands.length === 1
        ? originsOf(pattern.operands[0], need, isParent)
        : notAPattern("this expression", span);
  }
}

/** The expression that says whether the context node matches. */
export function patternTest(pattern: Syntax): Syntax {
  const { span } = pattern;
  if (pattern.kind === "Union") return { kind: "Or", operands: pattern.operands.map(patternTest), span };
  return new PatternWriter(span).call("exists", originsOf(pattern, "any", false));
}

/** The expression that gives every match in the context node's tree. */
export function patternMatches(pattern: Syntax): Syntax {
  const write = new PatternWriter(pattern.span);
  const { file, start, end } = pattern.span;
  const text = file.text.slice(start, end);
  // Nodes that no step or variable can select need no test.
  const axes = [
    /namespace|\$/.test(text) ? ["namespace" as const] : [],
    /@|attribute|\$/.test(text) ? ["attribute" as const] : [],
  ].flat();
  const nodes = write.chain(
    write.wholeTree,
    "map",
    write.sequence([write.self, ...axes.map((axis) => write.step(axis))]),
  );
  return write.chain(nodes, "predicate", patternTest(pattern));
}
