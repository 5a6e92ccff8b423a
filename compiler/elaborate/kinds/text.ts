import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { isAtomicOf } from "../../expression/lattice/index.js";
import type { StaticType } from "../../expression/static-type.js";
import type { Code } from "../core/code.js";
import { type Consumer, offer } from "../core/consumer.js";
import { holdOptional, isMany, push } from "../core/evaluate.js";
import { bare, isPresent, item, orElse, type Single, type Value } from "../core/value.js";
import { array, binary, FALSE, type Js, literal, logical, TRUE } from "../js/builders.js";
import { js } from "../js/template.js";

/** An atomic value cast to xs:string. */
export function textOf(code: Code, value: Value, type: StaticType): Js {
  if (value.form === "double") return code.call("doubleToString", value.code);
  if (value.form === "float") return code.call("floatToString", value.code);
  if (value.form !== "item" || isAtomicOf(type, "string")) return bare(code, value, type, "string");
  return type.bounds === undefined ? code.call("atomicToString", value.code) : js`String(${value.code})`;
}

/** An operand's values with spaces between. If there is none, it may be absent or (with `isAlwaysText`) "". */
function spacedText(code: Code, part: Expression, isAlwaysText: boolean): Single {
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
