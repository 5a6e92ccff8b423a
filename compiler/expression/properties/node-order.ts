import { allowsMany } from "../../../runtime/types/sequence-type.js";
import type { Expression, ExpressionOf } from "../expression.js";
import type { GlobalVariable, Variable } from "../module.js";
import type { Axis } from "../shapes/paths.js";

/** What is known of a sequence of nodes. */
export interface NodeOrder {
  /** In document order, and so distinct too. */
  readonly isOrdered: boolean;
  readonly isDistinct: boolean;
  /** None is an ancestor of another. */
  readonly arePeers: boolean;
}

/** The order of the variables whose values are known. */
export type VariableOrders = ReadonlyMap<Variable | GlobalVariable, NodeOrder>;

const UNKNOWN: NodeOrder = { isOrdered: false, isDistinct: false, arePeers: false };
const ORDERED_PEERS: NodeOrder = { isOrdered: true, isDistinct: true, arePeers: true };
const ORDERED: NodeOrder = { isOrdered: true, isDistinct: true, arePeers: false };
const DISTINCT_PEERS: NodeOrder = { isOrdered: false, isDistinct: true, arePeers: true };
const DISTINCT: NodeOrder = { isOrdered: false, isDistinct: true, arePeers: false };

const AXIS_ORDERS: Readonly<Record<Axis, NodeOrder>> = {
  self: ORDERED_PEERS,
  parent: ORDERED_PEERS,
  child: ORDERED_PEERS,
  attribute: ORDERED_PEERS,
  namespace: ORDERED_PEERS,
  "following-sibling": ORDERED_PEERS,
  descendant: ORDERED,
  "descendant-or-self": ORDERED,
  following: ORDERED,
  "preceding-sibling": DISTINCT_PEERS,
  preceding: DISTINCT,
  ancestor: DISTINCT,
  "ancestor-or-self": DISTINCT,
};

export function nodeOrderOf(expression: Expression, variables: VariableOrders): NodeOrder {
  if (!allowsMany(expression.type.occurrence)) return ORDERED_PEERS;
  switch (expression.kind) {
    case "Variable":
      return variables.get(expression.variable) ?? UNKNOWN;
    case "Global":
      return variables.get(expression.global) ?? UNKNOWN;
    case "AxisStep":
      return AXIS_ORDERS[expression.axis];
    case "DocumentOrder":
      return nodeOrderOf(expression.operand, variables).arePeers ? ORDERED_PEERS : ORDERED;
    case "SetOperation":
      return expression.operator === "union" ? ORDERED : nodeOrderOf(expression.left, variables);
    case "Check":
      return nodeOrderOf(expression.operand, variables);
    case "Filter":
    case "Slice":
      return nodeOrderOf(expression.source, variables);
    case "BuiltInCall": {
      const { givesPeers, givesDocumentOrder, keepsOrder, keepsItemsOf = 0 } = expression.callee;
      if (givesPeers) return ORDERED_PEERS;
      if (givesDocumentOrder) return ORDERED;
      return keepsOrder ? nodeOrderOf(expression.args[keepsItemsOf], variables) : UNKNOWN;
    }
    case "Flwor":
      return expression.clauses.every(({ kind }) => kind === "let" || kind === "where")
        ? nodeOrderOf(expression.result, variables)
        : UNKNOWN;
    case "SimpleMap":
      return orderOfMap(expression, variables);
    default:
      return UNKNOWN;
  }
}

function orderOfMap({ source, focus, step }: ExpressionOf<"SimpleMap">, variables: VariableOrders): NodeOrder {
  const inner = nodeOrderOf(step, variables);
  if (!allowsMany(source.type.occurrence)) return inner;
  const reach = reachOf(step, focus.item);
  if (reach === "anywhere") return UNKNOWN;
  const outer = nodeOrderOf(source, variables);
  return {
    isOrdered: outer.isOrdered && inner.isOrdered && (outer.arePeers || reach === "self" || reach === "attributes"),
    isDistinct: outer.isDistinct && inner.isDistinct && (outer.arePeers || reach !== "subtree"),
    arePeers: reach === "attributes" || (outer.arePeers && inner.arePeers),
  };
}

/** Where nodes lie from an origin; each but the last is within its subtree. "level" is at one depth below it. */
export type Reach = "self" | "attributes" | "level" | "subtree" | "anywhere";

const AXIS_REACHES: Readonly<Partial<Record<Axis, Reach>>> = {
  self: "self",
  attribute: "attributes",
  child: "level",
  descendant: "subtree",
  "descendant-or-self": "subtree",
};

function reachOf(expression: Expression, origin: Variable): Reach {
  switch (expression.kind) {
    case "Variable":
      return expression.variable === origin ? "self" : "anywhere";
    case "AxisStep":
      return followedBy(reachOf(expression.origin, origin), AXIS_REACHES[expression.axis] ?? "anywhere");
    case "SimpleMap":
      return followedBy(reachOf(expression.source, origin), reachOf(expression.step, expression.focus.item));
    case "Check":
    case "DocumentOrder":
      return reachOf(expression.operand, origin);
    case "Filter":
    case "Slice":
    case "LastItem":
      return reachOf(expression.source, origin);
    case "SetOperation":
      return eitherOf(reachOf(expression.left, origin), reachOf(expression.right, origin));
    default:
      return "anywhere";
  }
}

function followedBy(first: Reach, second: Reach): Reach {
  if (first === "anywhere" || second === "anywhere") return "anywhere";
  if (first === "self" || second === "self") return first === "self" ? second : first;
  return first === "subtree" || second === "subtree" ? "subtree" : "level";
}

function eitherOf(left: Reach, right: Reach): Reach {
  if (left === "anywhere" || right === "anywhere") return "anywhere";
  // Two levels may differ.
  return left === right && left !== "level" ? left : "subtree";
}
