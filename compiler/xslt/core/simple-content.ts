import { build, call, isEmptyLiteral, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { runtimeFunction } from "./forms.js";

const joinContent = runtimeFunction(
  "simple-content($content as item()*, $separator as xs:string) as xs:string",
  "simpleContent",
  { joinsContent: true, reads: "text" },
);

/** The one string that a sequence gives to an attribute, a text node or the like (XSLT 3.0 §5.7.2). */
export function simpleContent(content: Expression, separator: Expression): Expression {
  const { span } = content;
  const isConstant = separator.kind === "Literal";
  const text = textOfTextNodes(content, isConstant && separator.values[0] === "");
  return text ?? joinContent([content, separator], span);
}

function joined(parts: readonly Expression[], { span }: Expression): Expression {
  return build({ kind: "JoinedText", parts, whenEmpty: "string" }, span);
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
