import { TEXT } from "../../../runtime/tree/tree.js";
import { build, call } from "../../expression/build.js";
import { constantOf } from "../../expression/constants.js";
import type { Expression } from "../../expression/expression.js";
import { isAtMostOne, isAtomized, isNodes } from "../../expression/lattice/index.js";
import { CREATES_NODES } from "../../expression/properties/behaviour.js";
import { propertiesOf } from "../../expression/properties/properties.js";
import { mapChildren } from "../../expression/traverse.js";
import type { Rewrite } from "../rewrite.js";

/** XSLT's simple content of E → `string-join(E, S)`, where E's type shows that no two text nodes can meet in it. */
export const plainContent: Rewrite<"BuiltInCall"> = ({ callee, args: [content, separator], span }) => {
  if (!callee.joinsContent || !hasNoAdjacentText(content)) return undefined;
  const values = valuesOf(content);
  if (constantOf(separator) !== " " && !(isOneValue(content) && separator.kind === "Literal"))
    return call("string-join", [values, separator], span);
  return build({ kind: "JoinedText", parts: [values], whenEmpty: "string" }, span);
};

function valuesOf(content: Expression): Expression {
  if (isAtomized(content.type)) return content;
  return content.kind === "Sequence"
    ? mapChildren(content, valuesOf)
    : build({ kind: "Atomize", operand: content }, content.span);
}

function hasNoText(content: Expression): boolean {
  if (content.kind === "Sequence") return content.operands.every(hasNoText);
  const { item } = content.type;
  return isAtomized(content.type) || (item.kind === "node" && (item.nodeKind ?? TEXT) !== TEXT);
}

function isOneValue({ type }: Expression): boolean {
  return isAtMostOne(type) && (isAtomized(type) || isNodes(type));
}

function hasNoAdjacentText(content: Expression): boolean {
  const { type } = content;
  if (isAtomized(type)) return true;
  // Nodes that are made for their text alone are better not made at all.
  if (propertiesOf(content).behaviour & CREATES_NODES) return false;
  return isOneValue(content) || hasNoText(content);
}
