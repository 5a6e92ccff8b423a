import type { ExpressionOf } from "../../expression/expression.js";
import { isStored } from "../../expression/properties/storage.js";
import { constantCollation } from "../../library/static-arguments.js";
import type { Code } from "../code.js";
import { holdOptional, push, single } from "../evaluate.js";
import { array, literal } from "../js/builders.js";
import { asNode, bare, item, orElse, stringValue, type Value } from "../value.js";
import { textOf } from "./text.js";

type Call = ExpressionOf<"BuiltInCall">;

/** Gathers the values as bare strings, so that none is boxed. */
export function joinStrings(code: Code, { args: [values, separator], span }: Call): Value | undefined {
  if (isStored(values)) return undefined;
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

export function containsInList(code: Code, { args: [text, part, collation], site }: Call): Value | undefined {
  const [list] = text.kind === "Literal" ? text.values : [];
  const known = constantCollation(collation, site);
  const isByCodePoints = known !== undefined && known.uri === undefined;
  if (!isByCodePoints || typeof list !== "string" || list.length < SHORTEST_CODE_LIST) return undefined;
  // It starts with a member, so it shows no separator.
  if (/^[\p{L}\p{N}]/u.test(list)) return undefined;
  const constant = code.unit.hoist(`list ${list}`, "CODE_LIST", () => code.call("codeList", literal(list)));
  const wanted = orElse(code, holdOptional(code, part), (value) => bare(code, value, part.type, "string"));
  return item(code.constant("isListed", code.call("listContains", constant, wanted)));
}
