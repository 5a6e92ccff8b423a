import type { NodeType } from "../../../runtime/types/sequence-type.js";
import { build, literal, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import type { Span } from "../../source/span.js";
import type { Reach } from "./facts.js";
import { along, anyOf, isContent, isParentless, mapped, parentOrTop, rootOf } from "./forms.js";

/** What the rest of a pattern asks of the node from which a term selects. */
export type Origin =
  /** That `//` reaches it from its root. */
  | { readonly kind: "any" }
  | { readonly kind: "same"; readonly node: Variable }
  /** `holds` may be large, so it is called once. Only a node of `type` can pass. */
  | { readonly kind: "passing"; readonly type: NodeType; readonly holds: (node: Variable) => Expression };

export const ANY_ORIGIN: Origin = { kind: "any" };

export function accepts(origin: Origin, node: Variable, span: Span): Expression {
  switch (origin.kind) {
    case "any": {
      const content = isContent(node, span);
      return content.kind === "Literal" && content.values[0] === true
        ? literal(true, span)
        : anyOf([content, isParentless(node, span)], span);
    }
    case "same": {
      const operands = { left: reference(node, span), right: reference(origin.node, span) };
      return build({ kind: "IdentityComparison", operator: "is", ...operands, whenEmpty: "false" }, span);
    }
    case "passing":
      return origin.holds(node);
  }
}

/** The nodes among which are all those from which a term of this reach selects `node`. */
export function candidates(reach: Reach, node: Variable, span: Span): Expression {
  switch (reach) {
    case "parent":
      return along(node, "parent", span);
    case "parent-or-top":
      return parentOrTop(node, span);
    case "above":
      return along(node, "ancestor-or-self", span);
    case "some-anywhere":
    case "anywhere":
      return mapped(rootOf(node, span), (root) => along(root, "descendant-or-self", span));
  }
}
