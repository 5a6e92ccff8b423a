import { FUNCTION_NAMESPACE } from "../../runtime/namespaces.js";
import type { Axis } from "../expression/shapes/paths.js";
import type { Span } from "../source/span.js";
import { staticError } from "../source/static-error.js";
import type { Link, Syntax, SyntaxOf } from "./tree/expressions.js";
import type { Name, NodeTest } from "./tree/types.js";

// A node matches the XSLT 3.0 pattern P if it is in `root(.)//(P)`. Here P is turned around, into an expression that
// goes from a node up to its *origins*: the nodes from which P selects it.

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

/** Builds the syntax that stands for one part of a pattern. */
class Writer {
  constructor(private readonly span: Span) {}

  step(axis: Axis, test: NodeTest = { kind: "node" }, predicates: readonly Syntax[] = []): Syntax {
    return { kind: "Step", axis, test, predicates, span: this.span };
  }

  call(local: string, ...args: Syntax[]): Syntax {
    return { kind: "Call", name: this.name(FUNCTION_NAMESPACE, local), args, span: this.span };
  }

  chain(first: Syntax, kind: "map" | "predicate" | "intersect" | "except", ...operands: Syntax[]): Syntax {
    const { span } = this;
    return { kind: "Chain", first, links: operands.map((operand) => ({ kind, operand, span })), span };
  }

  sequence(operands: readonly Syntax[]): Syntax {
    return { kind: "Sequence", operands, span: this.span };
  }

  get self(): Syntax {
    return this.step("self");
  }

  get isAttributeOrNamespace(): Syntax {
    const operands = [this.step("self", { kind: "attribute" }), this.step("self", { kind: "namespace-node" })];
    return { kind: "Or", operands, span: this.span };
  }

  get wholeTree(): Syntax {
    return this.chain(this.call("root", this.self), "map", this.step("descendant-or-self"));
  }

  /** Those of the `candidates` from which `selection` selects the context node. */
  selecting(candidates: Syntax, selection: Syntax): Syntax {
    const { span } = this;
    const name = this.name(FUNCTION_NAMESPACE, "candidate");
    const isCandidate: Syntax = {
      kind: "NodeComparison",
      operator: "is",
      left: this.self,
      right: { kind: "Variable", name, span },
      span,
    };
    const result = this.chain(
      candidates,
      "predicate",
      this.call("exists", this.chain(selection, "predicate", isCandidate)),
    );
    return {
      kind: "Flwor",
      clauses: [{ kind: "let", variable: { name, type: undefined }, value: this.self }],
      result,
      span,
    };
  }

  /** A dynamic error in a pattern means no match (XSLT 3.0 §5.5.4). */
  orNothing(body: Syntax): Syntax {
    const { span } = this;
    const anyError = { prefix: "*", local: "*", uri: undefined, span };
    return { kind: "Try", body, catches: [{ tests: [anyError], handler: this.sequence([]) }], span };
  }

  private name(uri: string, local: string): Name {
    return { prefix: "", local, uri, span: this.span };
  }
}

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
  const write = new Writer(span);
  if (axis === "attribute" || axis === "namespace") {
    const node = write.step("self", { kind: axis === "attribute" ? "attribute" : "namespace-node" });
    // A name test takes its kind from its axis, so it is put to the few nodes on that axis.
    return write.chain(node, "predicate", write.selecting(write.step("parent"), write.step(axis, test)));
  }
  const isAnyKind = test.kind === "node" || test.kind === "attribute" || test.kind === "namespace-node";
  const mayBeAttribute = axis === "self" || axis === "descendant-or-self" || !isAnyKind;
  return write.step("self", test, mayBeAttribute ? [] : [write.call("not", write.isAttributeOrNamespace)]);
}

function originsOfStep(step: SyntaxOf<"Step">): Syntax {
  const { axis, predicates, span } = step;
  const write = new Writer(span);
  const upward = UPWARD[axis] ?? notAPattern(`the ${axis} axis`, span);
  // An attribute is its own only origin on descendant-or-self.
  const above = write.chain(
    write.step("self", undefined, [write.call("not", write.isAttributeOrNamespace)]),
    "map",
    write.step("ancestor"),
  );
  const origins = axis === "descendant-or-self" ? write.sequence([write.self, above]) : write.step(upward);
  if (predicates.length === 0) return write.chain(passingTest(step), "map", origins);
  const selected = predicates.every(isPlain)
    ? [write.orNothing(write.chain(write.self, "predicate", ...predicates)), origins]
    : [write.orNothing(write.selecting(origins, step))];
  return write.chain(passingTest(step), "map", ...selected);
}

function originsOfChain(first: Syntax, links: readonly Link[], span: Span): Syntax {
  const last = links.at(-1);
  if (last === undefined) return originsOf(first);
  const write = new Writer(span);
  const earlier = originsOfChain(first, links.slice(0, -1), span);
  switch (last.kind) {
    case "path":
      return write.chain(originsOf(last.operand), "map", earlier);
    case "intersect":
    case "except":
      return write.chain(earlier, last.kind, originsOf(last.operand));
    case "predicate":
      return write.orNothing(write.selecting(earlier, { kind: "Chain", first, links, span }));
    default:
      return notAPattern("this operator", last.span);
  }
}

function originsOf(pattern: Syntax): Syntax {
  const { span } = pattern;
  const write = new Writer(span);
  const fromAnywhere = (selected: Syntax): Syntax => write.chain(selected, "map", write.wholeTree);
  switch (pattern.kind) {
    case "Step":
      return originsOfStep(pattern);
    case "Chain":
      return originsOfChain(pattern.first, pattern.links, span);
    case "Union":
      return write.sequence(pattern.operands.map(originsOf));
    case "ContextItem":
      return write.self;
    case "Root":
      return fromAnywhere(write.step("self", { kind: "document-node" }));
    case "Variable":
      return fromAnywhere(write.chain(write.self, "intersect", pattern));
    case "Call":
      if (!ROOTING_FUNCTIONS.includes(pattern.name.local)) notAPattern(`${pattern.name.local}()`, span);
      return fromAnywhere(write.orNothing(write.chain(write.self, "intersect", pattern)));
    default:
      return pattern.kind === "Sequence" && pattern.operands.length === 1
        ? originsOf(pattern.operands[0])
        : notAPattern("this expression", span);
  }
}

/** The expression that says whether the context node matches. */
export function patternTest(pattern: Syntax): Syntax {
  const write = new Writer(pattern.span);
  // `//` reaches an attribute only if it is the root.
  const isReached: Syntax = {
    kind: "Or",
    operands: [write.call("not", write.isAttributeOrNamespace), write.call("empty", write.step("parent"))],
    span: pattern.span,
  };
  return write.call("exists", write.chain(originsOf(pattern), "predicate", isReached));
}

/** The expression that gives every match in the context node's tree. */
export function patternMatches(pattern: Syntax): Syntax {
  const write = new Writer(pattern.span);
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
