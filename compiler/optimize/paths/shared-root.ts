import { build } from "../../expression/build.js";
import { areEqual } from "../../expression/equality.js";
import type { Expression } from "../../expression/expression.js";
import { inputNode } from "../../expression/input-node.js";
import type { Module, Variable } from "../../expression/module.js";
import { uses } from "../../expression/properties/properties.js";
import { givesNodes, isExactlyOne } from "../patterns.js";
import type { Facts, Rewrite } from "../rewrite.js";

/** `//a[@id = /b/@id]`: the inner `/` → the outer one, so that the inner path no longer depends on the loop. */
export const sharedRoot: Rewrite<"Root"> = ({ origin, span }, { anchors }) => {
  const anchor = origin.kind === "Variable" ? anchors.get(origin.variable) : undefined;
  return anchor && build({ kind: "Root", origin: anchor }, span);
};

/** What a front end knows of its functions' parameters. */
export function declaredAnchors({ functions }: Module): Map<Variable, Expression> {
  const anchors = new Map<Variable, Expression>();
  for (const { parameters, span } of functions) {
    for (const { variable, isInInput } of parameters) if (isInInput) anchors.set(variable, inputNode(span));
  }
  return anchors;
}

/** A variable, or the input, that is one node in the same tree as all the nodes that the expression gives. */
export function anchorOf(expression: Expression, facts: Facts): Expression | undefined {
  const isOneNode = isExactlyOne(expression) && givesNodes(expression);
  switch (expression.kind) {
    case "Variable":
      return facts.anchors.get(expression.variable) ?? (isOneNode ? expression : undefined);
    case "Global":
      return isOneNode ? expression : undefined;
    case "Check":
      if (isOneNode && ["Input", "Global", "Variable"].includes(expression.operand.kind)) {
        return anchorOf(expression.operand, facts) ?? expression;
      }
      return anchorOf(expression.operand, facts);
    case "Root":
    case "AxisStep":
      return anchorOf(expression.origin, facts);
    case "DocumentOrder":
      return anchorOf(expression.operand, facts);
    case "Filter":
    case "Slice":
    case "LastItem":
      return anchorOf(expression.source, facts);
    case "SetOperation": {
      const left = anchorOf(expression.left, facts);
      const right = anchorOf(expression.right, facts);
      return expression.operator !== "union" || (left && right && areEqual(left, right)) ? left : undefined;
    }
    case "SimpleMap": {
      const anchor = anchorOf(expression.step, facts);
      return anchor === undefined || uses(anchor, expression.focus.item) ? undefined : anchor;
    }
    default:
      return undefined;
  }
}
