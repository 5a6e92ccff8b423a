import type { ExpressionOf } from "../../../expression/expression.js";
import { CONTEXT, type Code } from "../../core/code.js";
import { collationConstant } from "../../core/constants.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { holdOptional, isMany, push, single, storedArray } from "../../core/evaluate.js";
import { JOIN_INDEX } from "../../core/runtime-objects.js";
import { boxed, empty, isPresent, item, type Value } from "../../core/value.js";
import { FALSE, type Js, literal } from "../../js/builders.js";
import { js } from "../../js/template.js";
import { withFocus } from "../nodes/paths.js";

export function pushJoinIndex(code: Code, join: ExpressionOf<"JoinIndex">, consumer: Consumer): void {
  const { source, focus, key } = join;
  const collation = collationConstant(code.unit, join.collation);
  const namespaces = code.unit.data(join.namespaces, "NAMESPACES");
  const index = code.constant(
    "index",
    code.call("createJoinIndex", literal(join.operator), collation, namespaces, CONTEXT),
  );
  const addKey = (value: Value): void =>
    code.run(
      value.form === "content"
        ? JOIN_INDEX.call(index, "addContent", value.tree, value.code)
        : JOIN_INDEX.call(index, "addKey", boxed(code, value)),
    );
  withFocus(code, { source, focus, body: key, weight: 1 }, (value) => {
    code.run(
      value.form === "node"
        ? JOIN_INDEX.call(index, "addNode", value.tree, value.code)
        : JOIN_INDEX.call(index, "addItem", boxed(code, value)),
    );
    push(code, key, { accept: addKey, weight: 0 });
  });
  consumer.accept(item(index));
}

/** Lists the matches, counts them, or says whether there is one. */
export function askIndex(
  code: Code,
  { index, probe, span }: ExpressionOf<"JoinProbe">,
  question: "probe" | "count" | "has",
): Js {
  const table = code.stable("index", single(code, index).code);
  const none = question === "probe" ? empty(code) : question === "count" ? literal(0) : FALSE;
  const answer = code.variable(question === "count" ? "count" : "matches", none);
  const ask = (suffix: "" | "One" | "Double" | "Content" | "Untyped", ...args: Js[]): void => {
    code.mark(span);
    code.assign(answer, JOIN_INDEX.call(table, `${question}${suffix}`, ...args));
  };
  const askFor = (value: Value): void => {
    if (value.form === "double") ask("Double", value.code);
    else if (value.form === "content") ask("Content", value.tree, value.code);
    else if (value.form === "untypedAtomic") ask("Untyped", value.code);
    else ask("One", boxed(code, value));
  };
  code.when(js`!${JOIN_INDEX.get(table, "isEmpty")}`, () => {
    if (isMany(probe)) {
      ask("", storedArray(code, probe));
    } else {
      const held = holdOptional(code, probe);
      code.when(isPresent(code, held), () => askFor(held.value));
    }
  });
  return answer;
}

export function pushJoinProbe(code: Code, probe: ExpressionOf<"JoinProbe">, consumer: Consumer): void {
  offer(code, { count: "many", code: askIndex(code, probe, "probe"), isArray: true }, consumer);
}
