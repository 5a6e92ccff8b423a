import { TEXT } from "../../../runtime/tree/tree.js";
import { atomized } from "../../analyze/bind/bindings.js";
import { build, call, isEmptyLiteral, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { runtimeFunction } from "./forms.js";

const joinContent = runtimeFunction(
  "simple-content($content as item()*, $separator as xs:string) as xs:string",
  "simpleContent",
);

/** The one string that a sequence gives to an attribute, a text node or the like (XSLT 3.0 §5.7.2). */
export function simpleContent(content: Expression, separator: Expression): Expression {
  const { span } = content;
  const isConstant = separator.kind === "Literal";
  const text = textOfTextNodes(content, isConstant && separator.values[0] === "");
  if (text !== undefined) return text;
  if (!hasNoAdjacentText(content)) return joinContent([content, separator], span);
  if (isConstant && separator.values[0] === " ") return joined([content], content);
  return call("string-join", [atomized(content), separator], span);
}

function joined(parts: readonly Expression[], { span }: Expression): Expression {
  return build({ kind: "JoinedText", parts, whenEmpty: "string" }, span);
}

/** Whether its form shows that no two text nodes meet in it, and that an empty one cannot matter. */
function hasNoAdjacentText(content: Expression): boolean {
  if (content.kind === "Path") return hasNoAdjacentText(content.step) && content.step.kind !== "BuiltInCall";
  if (content.kind === "Filter") return hasNoAdjacentText(content.source);
  if (content.kind === "AxisStep") return content.test.kind === "none" || (content.test.nodeKind ?? TEXT) !== TEXT;
  if (content.kind !== "BuiltInCall") return ["Literal", "Arithmetic", "JoinedText", "Cast"].includes(content.kind);
  const { item, occurrence } = content.callee.result;
  return item.kind === "atomic" || occurrence === "" || occurrence === "?";
}

/** Instructions that make only text nodes, as the string that those hold, so that no node is built. */
function textOfTextNodes(content: Expression, hasNoSeparator: boolean): Expression | undefined {
  const { span } = content;
  const textOf = (part: Expression): Expression | undefined =>
    textOfTextNodes(part, hasNoSeparator) ??
    (hasNoSeparator ? joinContent([part, literal("", span)], span) : undefined);
  const allTexts = (parts: readonly Expression[]): Expression[] | undefined => {
    const texts = parts.map(textOf);
    return texts.every((text) => text !== undefined) ? texts : undefined;
  };
  if (isEmptyLiteral(content)) return literal("", span);
  if (content.kind === "LeafConstructor") return content.nodeKind === "text" ? content.value : undefined;
  if (content.kind === "Sequence") {
    const parts = allTexts(content.operands);
    return parts && joined(parts, content);
  }
  if (content.kind === "Conditional") {
    const [otherwise, ...results] =
      allTexts([content.otherwise, ...content.branches.map(({ result }) => result)]) ?? [];
    if (otherwise === undefined) return undefined;
    const branches = content.branches.map(({ condition }, index) => ({ condition, result: results[index] }));
    return build({ ...content, branches, otherwise }, span);
  }
  if (content.kind === "Flwor" && content.clauses.every(({ kind }) => kind === "let")) {
    const result = textOf(content.result);
    return result && build({ ...content, result }, span);
  }
  if (content.kind !== "SimpleMap") return undefined;
  const step = textOfTextNodes(content.step, hasNoSeparator);
  return step && call("string-join", [build({ ...content, step }, span), literal("", span)], span);
}
