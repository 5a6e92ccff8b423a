import { FUNCTION_NAMESPACE } from "../../runtime/text/namespaces.js";
import type { Axis } from "../expression/shapes/paths.js";
import type { Span } from "../source/span.js";
import type { Syntax } from "./tree/expressions.js";
import type { Name, NodeTest } from "./tree/types.js";

/** Builds the syntax that stands for one part of a pattern. */
export class PatternWriter {
  constructor(private readonly span: Span) {}

  step(axis: Axis, test: NodeTest = { kind: "node" }, predicates: readonly Syntax[] = []): Syntax {
    return { kind: "Step", axis, test, predicates, span: this.span };
  }

  call(local: string, ...args: Syntax[]): Syntax {
    return { kind: "Call", name: this.name(FUNCTION_NAMESPACE, local), args, span: this.span };
  }

  chain(first: Syntax, kind: "map" | "predicate" | "intersect" | "except", ...operands: Syntax[]): Syntax {
    const { span } = this;
    if (operands.length === 0) return first;
    return { kind: "Chain", first, links: operands.map((operand) => ({ kind, operand, span })), span };
  }

  sequence(operands: readonly Syntax[]): Syntax {
    return { kind: "Sequence", operands, span: this.span };
  }

  get self(): Syntax {
    return this.step("self");
  }

  /** Whether the context node is neither an attribute nor a namespace node. */
  get isContent(): Syntax {
    const operands = [this.step("self", { kind: "attribute" }), this.step("self", { kind: "namespace-node" })];
    return this.call("not", { kind: "Or", operands, span: this.span });
  }

  /** Whether `//` from its root reaches the context node. */
  get isReached(): Syntax {
    return { kind: "Or", operands: [this.isContent, this.call("empty", this.step("parent"))], span: this.span };
  }

  get wholeTree(): Syntax {
    return this.chain(this.call("root", this.self), "map", this.step("descendant-or-self"));
  }

  /** Those of the `origins` from which `selection` selects the context node. */
  selecting(origins: Syntax, selection: Syntax): Syntax {
    const { span } = this;
    const name = this.name(FUNCTION_NAMESPACE, "candidate");
    const right: Syntax = { kind: "Variable", name, span };
    const isCandidate: Syntax = { kind: "NodeComparison", operator: "is", left: this.self, right, span };
    const result = this.chain(origins, "predicate", this.finds(this.chain(selection, "predicate", isCandidate)));
    return {
      kind: "Flwor",
      clauses: [{ kind: "let", variable: { name, type: undefined }, value: this.self }],
      result,
      span,
    };
  }

  /** Whether there are such nodes. A dynamic error in a pattern means no match (XSLT 3.0 §5.5.4). */
  finds(nodes: Syntax): Syntax {
    const { span } = this;
    const anyError = { prefix: "*", local: "*", uri: undefined, span };
    const handler: Syntax = { kind: "Literal", value: false, span };
    return { kind: "Try", body: this.call("exists", nodes), catches: [{ tests: [anyError], handler }], span };
  }

  private name(uri: string, local: string): Name {
    return { prefix: "", local, uri, span: this.span };
  }
}
