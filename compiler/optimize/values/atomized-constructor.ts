import { XML_NAMESPACE } from "../../../runtime/text/namespaces.js";
import { ELEMENT, TEXT } from "../../../runtime/tree/tree.js";
import { build, call, literal } from "../../expression/build.js";
import { constantOf } from "../../expression/constants.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import { givesAtomic } from "../patterns.js";

/** `data(<a>{E}</a>)` and `string(<a>{E}</a>)` → the text of E, without building the node. */
export function atomizedConstructor(consumer: ExpressionOf<"Atomize" | "BuiltInCall">): Expression | undefined {
  if (consumer.kind === "BuiltInCall") {
    const [operand] = consumer.args;
    const text = consumer.callee.id === "string" ? textOf(operand) : undefined;
    return text && call("string", [text], consumer.span);
  }
  const operand = textOf(consumer.operand);
  if (operand === undefined) return undefined;
  const allowsEmpty = operand.type.occurrence !== "";
  return build({ kind: "Cast", operand, target: "untypedAtomic", allowsEmpty, namespaces: undefined }, consumer.span);
}

/** The string value of a constructor's node, where building the node cannot itself fail or change the text. */
function textOf(node: Expression): Expression | undefined {
  switch (node.kind) {
    case "LeafConstructor":
      return node.nodeKind === "text" ? node.value : undefined;
    case "AttributeConstructor":
      return hasPlainName(node.name) ? node.value : undefined;
    case "ElementConstructor":
      return hasPlainName(node.name) ? textOfContent(node.content, node) : undefined;
    case "DocumentConstructor":
      // The elaborator writes the text of a temporary tree as it comes, where this would still build its parts.
      if (node.site.isXslt)
        return node.content.kind === "LeafConstructor" ? textOfContent([node.content], node) : undefined;
      return textOfContent([node.content], node);
    default:
      return undefined;
  }
}

function hasPlainName(name: Expression): boolean {
  const constant = constantOf(name);
  return typeof constant === "object" && constant.kind === "qname" && constant.namespace !== XML_NAMESPACE;
}

function textOfContent(content: readonly Expression[], { span }: Expression): Expression | undefined {
  const parts = content.map(textOfPart);
  if (!parts.every((part) => part !== undefined)) return undefined;
  return parts.length === 0 ? literal("", span) : build({ kind: "JoinedText", parts, whenEmpty: "string" }, span);
}

function textOfPart(part: Expression): Expression | undefined {
  if (givesAtomic(part, "anyAtomicType")) return part;
  const { item } = part.type;
  if (item.kind !== "node" || (item.nodeKind !== ELEMENT && item.nodeKind !== TEXT)) return undefined;
  const values = build({ kind: "Atomize", operand: part }, part.span);
  return isAtMostOne(part.type) ? values : call("string-join", [values, literal("", part.span)], part.span);
}
