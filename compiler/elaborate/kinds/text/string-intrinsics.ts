import { constantOf } from "../../../expression/constants.js";
import type { ExpressionOf } from "../../../expression/expression.js";
import { isStringLike } from "../../../expression/lattice/index.js";
import { isStored } from "../../../expression/properties/storage.js";
import { isByCodePoints } from "../../../library/static-arguments.js";
import { argumentOf } from "../../../optimize/patterns.js";
import type { Code } from "../../core/code.js";
import { before, type Consumer } from "../../core/consumer.js";
import { holdOptional, push, single } from "../../core/evaluate.js";
import { TEXT_SET } from "../../core/runtime-objects.js";
import { asNode, bare, item, orElse, stableValue, stringValue, type Value } from "../../core/value.js";
import { array } from "../../js/builders.js";
import { textOf } from "./text.js";

type Call = ExpressionOf<"BuiltInCall">;

/** Gathers the values as bare strings, so that none is boxed. */
export function joinStrings(code: Code, { args: [values, separator], span }: Call): Value | undefined {
  if (isStored(values) && argumentOf(values, "distinct-values") === undefined) return undefined;
  const nodes = values.kind === "Atomize" && values.operand.type.item.kind === "node" ? values.operand : undefined;
  const texts = code.constant("texts", array([]));
  const accept = (value: Value): void => {
    const text = nodes ? stringValue(asNode(code, value)) : textOf(code, value, values.type);
    code.run(code.appending(texts, text));
  };
  push(code, nodes ?? values, { accept, weight: 0 });
  const between = bare(code, single(code, separator), separator.type, "string");
  return item(code.attempt(span, "joined", code.call("joinTexts", texts, between)));
}

/** A shorter text is searched as quickly as a set. */
const SHORTEST_CODE_LIST = 100;

/** A long constant text that starts with a separator, such as `" EUR GBP USD … "`, is searched as a table of its members. */
export function containsInList(code: Code, { args: [text, part, collation], site }: Call): Value | undefined {
  const list = constantOf(text);
  if (!isByCodePoints(collation, site) || typeof list !== "string" || list.length < SHORTEST_CODE_LIST)
    return undefined;
  // It starts with a member, so it shows no separator.
  if (/^[\p{L}\p{N}]/u.test(list)) return undefined;
  const constant = code.unit.hoist(`list ${list}`, "CODE_LIST", () => code.call("codeList", code.unit.text(list)));
  const wanted = orElse(code, holdOptional(code, part), (value) => bare(code, value, part.type, "string"));
  return item(code.constant("isListed", code.call("listContains", constant, wanted)));
}

/** Hands on each text when it is first met, so that the others are neither stored nor boxed. */
export function pushDistinctTexts(code: Code, { args: [values, collation], site }: Call, consumer: Consumer): boolean {
  if (!isStringLike(values.type) || !isByCodePoints(collation, site)) return false;
  const seen = code.constant("seen", code.call("createTextSet"));
  const accept = (each: Value): void => {
    const value = stableValue(code, each, "text");
    const isNew =
      value.form === "content"
        ? TEXT_SET.call(seen, "addContent", value.tree, value.code)
        : TEXT_SET.call(seen, "add", bare(code, value, values.type, "string"));
    code.when(code.constant("isNew", isNew), () => consumer.accept(value));
  };
  push(code, values, before(consumer, accept, 1));
  return true;
}
