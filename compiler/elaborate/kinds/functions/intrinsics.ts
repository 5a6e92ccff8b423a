import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { isAtomicOf } from "../../../expression/lattice/index.js";
import { isStored } from "../../../expression/properties/storage.js";
import type { Code } from "../../core/code.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { anyItem, holdMany, holdOptional, isMany, optional, single } from "../../core/evaluate.js";
import { MAP } from "../../core/runtime-objects.js";
import {
  bare,
  boxed,
  item,
  type NodeValue,
  nodeParts,
  orElse,
  stringValue,
  treeCall,
  type Value,
} from "../../core/value.js";
import { FALSE, type Js, literal, not, TRUE } from "../../js/builders.js";
import { js } from "../../js/template.js";
import { atMostOne } from "../conversions/checks.js";
import { effectiveBoolean } from "../conversions/conversions.js";
import { pushGroupTotal } from "../flwor/group-totals.js";
import { askIndex } from "../flwor/joins.js";
import { pushAggregate } from "../numbers/aggregates.js";
import { pushRoundedQuotient } from "../numbers/arithmetic.js";
import { pushDecimalFormula } from "../numbers/decimals.js";
import { containsInList, joinStrings, pushDistinctTexts } from "../text/string-intrinsics.js";
import { textOf } from "../text/text.js";
import { offerFound } from "../values/lookups.js";

type Call = ExpressionOf<"BuiltInCall">;

/** Elaborates a call in line, or declines where the types do not prove that equal to the helper. */
export type Intrinsic = (code: Code, call: Call, consumer: Consumer) => boolean;

function giving(compute: (code: Code, call: Call) => Value | undefined): Intrinsic {
  return (code, call, consumer) => {
    const value = compute(code, call);
    if (value !== undefined) consumer.accept(value);
    return value !== undefined;
  };
}

function exists(code: Code, operand: Expression): Js {
  if (operand.kind === "JoinProbe") return askIndex(code, operand, "has");
  if (isStored(operand)) return js`${holdMany(code, operand).code}.length > 0`;
  return anyItem(code, operand, 0, () => TRUE);
}

function string(code: Code, { args: [operand] }: Call): Value | undefined {
  const { kind } = operand.type.item;
  if (kind !== "node" && kind !== "atomic") return undefined;
  const held = optional(code, operand);
  if (kind === "node" && held.value.form !== "node") {
    return item(code.call("stringValueOf", held.value.code));
  }
  const text = (value: Value): Js => (value.form === "node" ? stringValue(value) : textOf(code, value, operand.type));
  return item(orElse(code, held, text, literal("")));
}

function number(code: Code, { args: [operand] }: Call): Value | undefined {
  if (!isAtomicOf(operand.type, "untypedAtomic")) return undefined;
  const read = (value: Value): Js =>
    value.form === "content"
      ? code.call("numberValue", value.tree, value.code)
      : code.call("numberOf", boxed(code, value));
  return {
    form: "double",
    code: code.constant("number", orElse(code, optional(code, operand), read, literal(Number.NaN))),
  };
}

/** A function of a node's name, which then needs no box. */
function ofName(read: (node: NodeValue) => Js, form: "item" | "anyURI" = "item"): Intrinsic {
  return giving((code, { args: [operand] }) => {
    if (operand.type.item.kind !== "node") return undefined;
    const [tree, handle] = nodeParts(code, holdOptional(code, operand));
    const node: NodeValue = { form: "node", tree, code: handle };
    const count = operand.type.occurrence === "" ? "one" : "optional";
    return {
      form,
      code: code.constant(
        "name",
        orElse(code, { count, value: node }, () => read(node), literal("")),
      ),
    };
  });
}

function requiringOne(helper: "zeroOrOne" | "exactlyOne"): Intrinsic {
  return (code, { args: [operand], span }, consumer) => {
    // The helper raises its own error, given a sequence of the offending length.
    const complain = (found: Js): void => {
      code.mark(span);
      code.run(code.call(helper, found));
    };
    offer(code, atMostOne(code, operand, helper === "exactlyOne", complain, consumer.name), consumer);
    return true;
  };
}

function aggregating(code: Code, call: Call, consumer: Consumer): boolean {
  return pushGroupTotal(code, call, consumer) || pushAggregate(code, call, consumer);
}

function rounding(mode: "halfUp" | "halfEven"): Intrinsic {
  return (code, call, consumer) =>
    pushDecimalFormula(code, call, consumer) || pushRoundedQuotient(code, call, consumer, mode);
}

function mapGet(code: Code, call: Call, consumer: Consumer): boolean {
  const [map, key] = call.args.map((argument) => boxed(code, single(code, argument)));
  offerFound(code, code.constant("found", MAP.call(map, "lookup", key)), !isMany(call), consumer);
  return true;
}

function mapPut(code: Code, { args: [map, key, value] }: Call): Value | undefined {
  if (value.type.occurrence !== "") return undefined;
  const args = [map, key, value].map((argument) => boxed(code, single(code, argument)));
  return item(code.constant("map", code.call("putEntry", ...args)));
}

function squareRoot(code: Code, { args: [operand] }: Call): Value | undefined {
  if (operand.type.occurrence !== "") return undefined;
  return { form: "double", code: js`Math.sqrt(${bare(code, single(code, operand), operand.type, "double")})` };
}

export const INTRINSICS: ReadonlyMap<string, Intrinsic> = new Map<string, Intrinsic>([
  ["true", giving(() => item(TRUE))],
  ["false", giving(() => item(FALSE))],
  ["boolean", giving((code, { args, span }) => item(effectiveBoolean(code, args[0], span)))],
  ["not", giving((code, { args, span }) => item(not(effectiveBoolean(code, args[0], span))))],
  ["exists", giving((code, { args }) => item(exists(code, args[0])))],
  ["empty", giving((code, { args }) => item(not(exists(code, args[0]))))],
  ["count", aggregating],
  ["sum", aggregating],
  ["avg", aggregating],
  ["min", aggregating],
  ["max", aggregating],
  ["round", rounding("halfUp")],
  ["round-half-to-even", rounding("halfEven")],
  ["name", ofName((node) => js`${treeCall(node, "name")}?.toString() ?? ""`)],
  ["local-name", ofName((node) => treeCall(node, "localName"))],
  ["namespace-uri", ofName((node) => treeCall(node, "namespaceUri"), "anyURI")],
  ["string", giving(string)],
  ["number", giving(number)],
  ["string-join", giving(joinStrings)],
  ["contains", giving(containsInList)],
  ["distinct-values", pushDistinctTexts],
  ["zero-or-one", requiringOne("zeroOrOne")],
  ["exactly-one", requiringOne("exactlyOne")],
  ["map:get", mapGet],
  ["map:put", giving(mapPut)],
  ["math:sqrt", giving(squareRoot)],
]);
