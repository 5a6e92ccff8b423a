import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { isAtomicOf } from "../../../expression/lattice/index.js";
import type { StaticType } from "../../../expression/static-type.js";
import type { Span } from "../../../source/span.js";
import type { Code } from "../../core/code.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { holdOptional, isMany, push } from "../../core/evaluate.js";
import {
  atomicTypeOf,
  bare,
  boxed,
  hasTree,
  isPresent,
  item,
  one,
  orElse,
  type Single,
  stringValue,
  type Value,
} from "../../core/value.js";
import { array, binary, FALSE, type Js, literal, logical, TRUE } from "../../js/builders.js";
import { js } from "../../js/template.js";

/** An atomic value cast to xs:string. */
export function textOf(code: Code, value: Value, type: StaticType): Js {
  if (value.form === "double") return code.call("doubleToString", value.code);
  if (value.form === "float") return code.call("floatToString", value.code);
  if (value.form !== "item" || isAtomicOf(type, "string")) return bare(code, value, type, "string");
  return type.bounds === undefined ? code.call("atomicToString", value.code) : js`String(${value.code})`;
}

/** The text of at most one item, without its typed value. Only an array can give none, or several. */
function textOfItem(code: Code, operand: Expression, span: Span): Single | undefined {
  const { kind } = operand.type.item;
  if (kind !== "node" && kind !== "item") return undefined;
  const held = holdOptional(code, operand);
  if (kind === "node") {
    const textOfNode = (node: Value): Js => (hasTree(node) ? stringValue(node) : code.call("stringValueOf", node.code));
    return { count: held.count, value: item(code.stable("text", orElse(code, held, textOfNode))) };
  }
  const text = code.call(
    "spacedTextOf",
    orElse(code, held, (value) => boxed(code, value)),
  );
  return { count: "optional", value: item(code.attempt(span, "text", text)) };
}

/** An operand's values with spaces between. If there is none, it may be absent or (with `isAlwaysText`) "". */
function spacedText(code: Code, part: Expression, isAlwaysText: boolean): Single {
  if (part.kind === "Atomize" && !isMany(part.operand) && atomicTypeOf(part.type) === "anyAtomicType") {
    const text = textOfItem(code, part.operand, part.span);
    if (text !== undefined && !isAlwaysText) return text;
    if (text !== undefined) return one(item(orElse(code, text, (value) => value.code, literal(""))));
  }
  if (!isMany(part)) {
    const held = holdOptional(code, part);
    const text = orElse(code, held, (value) => textOf(code, value, part.type), isAlwaysText ? literal("") : undefined);
    return { count: isAlwaysText ? "one" : held.count, value: item(text) };
  }
  const text = code.variable("text");
  const accept = (value: Value): void => code.assign(text, code.call("addWord", text, textOf(code, value, part.type)));
  push(code, part, { accept, weight: 0 });
  return { count: "optional", value: item(text) };
}

/** With more parts than this, one `+` after another would nest too deeply to print. */
const LONGEST_SUM = 16;

export function pushJoinedText(
  code: Code,
  { parts, whenEmpty, span }: ExpressionOf<"JoinedText">,
  consumer: Consumer,
): void {
  const texts = parts.map((part) => spacedText(code, part, whenEmpty === "string"));
  if (whenEmpty === "empty" && texts.length <= 1) {
    if (texts.length === 1) offer(code, texts[0], consumer);
    return;
  }
  const strings = texts.map(({ count, value }) => (count === "one" ? value.code : js`${value.code} ?? ""`));
  const sum = (): Js =>
    strings.length > LONGEST_SUM
      ? js`${array(strings)}.join("")`
      : strings.reduce((left, right) => binary(left, "+", right));
  const joined =
    strings.length > 1 ? code.attempt(span, "text", code.call("limitString", sum())) : (strings[0] ?? literal(""));
  const hasValues = texts.reduce((any: Js, text) => logical(any, "||", isPresent(code, text)), FALSE);
  code.when(whenEmpty === "string" ? TRUE : hasValues, () => consumer.accept(item(joined)));
}
