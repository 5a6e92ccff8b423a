import { allowsEmpty, allowsMany, type ItemType, type SequenceType } from "../../../../runtime/types/sequence-type.js";
import { isItemSubtype } from "../../../../runtime/types/subtype.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { convertedSequence, isStored } from "../../../expression/properties/storage.js";
import type { StaticType } from "../../../expression/static-type.js";
import type { Span } from "../../../source/span.js";
import { CONTEXT, type Code } from "../../core/code.js";
import { before, type Consumer, loopOver, offer } from "../../core/consumer.js";
import { fromSequence, holdMany, holdOptional, isMany, push, search, stored } from "../../core/evaluate.js";
import { gatherSingle } from "../../core/gather.js";
import {
  asNode,
  boxed,
  type Held,
  isPresent,
  item,
  itemOf,
  type Single,
  sequenceOf,
  stableValue,
  type Value,
} from "../../core/value.js";
import { binary, type Js, literal, not, TRUE } from "../../js/builders.js";
import { js } from "../../js/template.js";
import { passesTest } from "../nodes/node-tests.js";
import { openAtomic } from "./open-atomics.js";

/** Whether a value, known to be of one item type, is of another. */
function isInstance(code: Code, value: Value, known: ItemType, required: ItemType): Js {
  if (isItemSubtype(known, required)) return TRUE;
  if (required.kind === "node") {
    const passes = (): Js =>
      passesTest(code, asNode(code, value), required, known.kind === "node" ? known : { kind: "node" });
    if (known.kind === "node" || value.form === "node") return passes();
    const isNode = code.call("isNode", boxed(code, value));
    return isItemSubtype({ kind: "node" }, required) ? isNode : code.shortCircuit(isNode, "&&", passes);
  }
  if (required.kind === "atomic") return code.call("isOfType", boxed(code, value), literal(required.name));
  return code.call("matchesItemType", boxed(code, value), code.unit.data(required, "TYPE"));
}

/** Emits the error for an operand that is this item, or a sequence of this length. */
type Complaint = (found: Js) => void;

/** The item of an operand that may have more or fewer than it must. */
export function atMostOne(
  code: Code,
  operand: Expression,
  isRequired: boolean,
  complain: Complaint,
  hint?: string,
): Single {
  const held = isMany(operand) ? onlyItem(code, operand, complain, hint) : holdOptional(code, operand, hint);
  if (!isRequired) return held;
  code.when(not(isPresent(code, held)), () => complain(js`[]`));
  return { count: "one", value: held.value };
}

function onlyItem(code: Code, operand: Expression, complain: Complaint, hint: string | undefined): Single {
  const type: StaticType = { ...operand.type, occurrence: "?" };
  const count = code.variable("count", literal(0));
  const { value } = gatherSingle(code, type, hint, (slot) => {
    const accept = (each: Value): void => {
      code.when(js`++${count} > 1`, () => complain(js`[0, 0]`));
      slot.accept(each);
    };
    push(code, operand, { accept, weight: 0 });
  });
  return { count: "optional", value: stableValue(code, value, hint ?? "value") };
}

function complaintOf(code: Code, { code: errorCode, role, required, span }: ExpressionOf<"Check">): Complaint {
  const helper = required.item.kind === "array" || required.item.kind === "map" ? "failContainerType" : "failType";
  return (found) => {
    code.mark(span);
    code.run(code.call(helper, literal(errorCode), literal(role), code.unit.data(required, "TYPE"), found));
  };
}

/** The input as a node. Asking for just that keeps the conversions of other JavaScript values out of a bundle. */
function inputNode(code: Code, errorCode: string, span: Span): Value {
  const tree = code.inputTree;
  const handle = code.call("inputHandle", CONTEXT, literal(errorCode));
  return { form: "node", tree, code: code.once("input", () => code.attempt(span, "start", handle)) };
}

function provenValue(code: Code, { operand, type }: ExpressionOf<"Check">): Held {
  if (allowsMany(type.occurrence)) return holdMany(code, operand);
  const count = type.occurrence === "" ? "one" : "optional";
  if (!isMany(operand)) return { count, value: holdOptional(code, operand).value };
  const held = holdMany(code, operand);
  if (count === "one") return { count, value: itemOf(code, held, literal(0)) };
  return fromSequence(code, sequenceOf(code, held), type);
}

export function pushCheck(code: Code, check: ExpressionOf<"Check">, consumer: Consumer): void {
  const { operand, required } = check;
  // A stylesheet's context item is checked at every use, and one check answers for those that it always precedes.
  const isRepeat = operand.kind === "Variable" && !isMany(operand) && code.hasPassed(operand.variable, required);
  const needed = isRepeat ? { ...check, isProven: true } : check;
  const open = needed.isProven ? undefined : openAtomic(code, needed, consumer.name);
  if (open === undefined) pushAnyCheck(code, needed, consumer);
  else offer(code, open, consumer);
}

function pushAnyCheck(code: Code, check: ExpressionOf<"Check">, consumer: Consumer): void {
  const { operand, required } = check;
  const complain = complaintOf(code, check);
  const checkItem = (value: Value, known = operand.type.item): void =>
    code.when(not(isInstance(code, value, known, required.item)), () => complain(boxed(code, value)));
  const whole = convertedSequence(check);

  if (check.isProven) {
    offer(code, provenValue(code, check), consumer);
  } else if (whole !== undefined) {
    const type = code.unit.data(required, "TYPE");
    const converted = code.call("convertSequence", stored(code, whole), type, literal(check.role));
    offer(code, { count: "many", code: code.attempt(check.span, "converted", converted), isArray: false }, consumer);
  } else if (operand.kind === "Input" && required.item.kind === "node") {
    const node = inputNode(code, check.code, check.span);
    checkItem(node, { kind: "node" });
    consumer.accept(node);
  } else if (required.occurrence === "0") {
    push(code, operand, { accept: (value) => complain(boxed(code, value)), weight: 0 });
  } else if (!allowsMany(required.occurrence) || !isMany(operand)) {
    const held = atMostOne(code, operand, !allowsEmpty(required.occurrence), complain, consumer.name);
    if (!isItemSubtype(operand.type.item, required.item)) code.when(isPresent(code, held), () => checkItem(held.value));
    if (operand.kind === "Variable") code.notePassed(operand.variable, required);
    offer(code, held, consumer);
  } else if (isStored(operand) && operand.type.item.kind === "item" && required.item.kind !== "item") {
    // The runtime remembers what a shared sequence has matched.
    const held = holdMany(code, operand);
    const type = code.unit.data(required, "TYPE");
    code.mark(check.span);
    code.run(code.call("checkSequence", held.code, type, literal(check.code), literal(check.role)));
    offer(code, held, consumer);
  } else if (isStored(operand) || required.occurrence === "+") {
    const held = holdMany(code, operand);
    if (required.occurrence === "+") code.when(js`${held.code}.length === 0`, () => complain(js`[]`));
    if (!isItemSubtype(operand.type.item, required.item)) loopOver(code, held, undefined, (value) => checkItem(value));
    offer(code, held, consumer);
  } else {
    const accept = (value: Value): void => {
      const stable = stableValue(code, value, consumer.name ?? "item");
      checkItem(stable);
      consumer.accept(stable);
    };
    push(code, operand, before(consumer, accept, 1));
  }
}

function hasLength(length: Js, { occurrence }: SequenceType): Js {
  if (occurrence === "*") return TRUE;
  if (occurrence === "0") return binary(length, "===", literal(0));
  return binary(length, occurrence === "" ? "===" : occurrence === "?" ? "<=" : ">=", literal(1));
}

export function pushInstanceOf(
  code: Code,
  { operand, required }: ExpressionOf<"InstanceOf">,
  consumer: Consumer,
): void {
  const matches = (value: Value): Js => isInstance(code, value, operand.type.item, required.item);
  if (!isMany(operand) && required.occurrence !== "0") {
    const held = holdOptional(code, operand);
    const result = allowsEmpty(required.occurrence)
      ? code.shortCircuit(not(isPresent(code, held)), "||", () => matches(held.value))
      : code.shortCircuit(isPresent(code, held), "&&", () => matches(held.value));
    consumer.accept(item(result));
    return;
  }
  const held = holdMany(code, operand);
  const allMatch = (): Js =>
    isItemSubtype(operand.type.item, required.item)
      ? TRUE
      : not(search(code, (found) => loopOver(code, held, undefined, (value) => code.when(not(matches(value)), found))));
  consumer.accept(item(code.shortCircuit(hasLength(js`${held.code}.length`, required), "&&", allMatch)));
}

export function pushCoerce(code: Code, { operand, signature, span }: ExpressionOf<"Coerce">, consumer: Consumer): void {
  const coerce = (value: Value): Js =>
    code.call("coerceFunction", boxed(code, value), code.unit.data(signature, "SIGNATURE"));
  push(
    code,
    operand,
    before(consumer, (value) => consumer.accept(item(code.attempt(span, "coerced", coerce(value)))), 1),
  );
}
