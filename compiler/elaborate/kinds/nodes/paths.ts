import { UNNAMED_ITEM } from "../../../expression/build.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { isAtomicOf } from "../../../expression/lattice/index.js";
import type { Focus } from "../../../expression/module.js";
import { sizeOf, uses } from "../../../expression/properties/properties.js";
import { isStored } from "../../../expression/properties/storage.js";
import type { Code } from "../../core/code.js";
import { type Consumer, loopOver, offer } from "../../core/consumer.js";
import { bind, holdMany, ifHolds, isMany, optional, push, stored, withValue } from "../../core/evaluate.js";
import { gatherSingle } from "../../core/gather.js";
import { bare, item, itemOf, type Many, one, sequenceOf, type Value, variableValue } from "../../core/value.js";
import { type Js, literal } from "../../js/builders.js";
import { js } from "../../js/template.js";
import { optionalInteger } from "../values/sequences.js";

interface FocusLoop {
  readonly source: Expression;
  readonly focus: Focus;
  /** What is evaluated with the focus. */
  readonly body: Expression;
  readonly weight: number;
  readonly name?: string;
  readonly needsPosition?: boolean;
}

/** Loops over a source with the focus set. It counts only if the position is used, and stores only if the size is. */
export function withFocus(code: Code, loop: FocusLoop, visit: (value: Value, position: Js) => void): void {
  const { source, focus, body } = loop;
  const name = loop.name ?? (focus.item.name === UNNAMED_ITEM ? undefined : focus.item.name);
  const enter = (value: Value, position: Js | undefined): void => {
    const stable = variableValue(code, value, name ?? "item");
    const place = position === undefined ? literal(0) : code.constant("position", position);
    bind(code, focus.item, one(stable));
    bind(code, focus.position, one(item(place)));
    visit(stable, place);
  };
  const needsPosition = loop.needsPosition || uses(body, focus.position);
  if (uses(body, focus.size)) {
    const held = holdMany(code, source);
    bind(code, focus.size, one(item(js`${held.code}.length`)));
    loopOver(code, held, name, (value, index) => enter(value, needsPosition ? js`${index} + 1` : undefined));
    return;
  }
  const counter = needsPosition ? code.variable("counter", literal(0)) : undefined;
  const weight = loop.weight + sizeOf(body);
  push(code, source, { accept: (value) => enter(value, counter && js`++${counter}`), weight, name });
}

export function pushSimpleMap(
  code: Code,
  { source, focus, step }: ExpressionOf<"SimpleMap" | "Path">,
  consumer: Consumer,
): void {
  withFocus(code, { source, focus, body: step, weight: consumer.weight }, () =>
    push(code, step, repeated(consumer, source)),
  );
}

/** The consumer as the body of a loop over `source` sees it, with other code around it. */
export function repeated(consumer: Consumer, source: Expression): Consumer {
  // An absent value from one turn of a loop must not replace a present one from another.
  return isMany(source) ? { ...consumer, acceptOptional: undefined } : consumer;
}

export function pushFilter(code: Code, { source, focus, predicate }: ExpressionOf<"Filter">, consumer: Consumer): void {
  const isBoolean = predicate.type.occurrence === "" && isAtomicOf(predicate.type, "boolean");
  const loop = {
    source,
    focus,
    body: predicate,
    weight: consumer.weight,
    name: consumer.name,
    needsPosition: !isBoolean,
  };
  withFocus(code, loop, (value, position) => {
    const keep = (): void => consumer.accept(value);
    if (isBoolean) {
      ifHolds(code, predicate, keep);
    } else {
      const holds = code.call("predicateHolds", stored(code, predicate), position);
      code.when(code.attempt(predicate.span, "holds", holds), keep);
    }
  });
}

export function pushSlice(code: Code, slice: ExpressionOf<"Slice">, consumer: Consumer): void {
  const { source, from, to } = slice;
  const integer = (operand: Expression, value: Value): Js =>
    code.stable("position", bare(code, value, operand.type, "integer"));
  if (isStored(source) && to !== "from") {
    offer(code, sliceOfStored(code, slice), consumer);
    return;
  }
  const weight = consumer.weight + sizeOf(source);
  withValue(code, from, weight, (fromValue) => {
    const first = integer(from, fromValue);
    if (isStored(source)) pushItemAt(code, holdMany(code, source), first, consumer);
    else if (to === "from") pushPositions(code, source, first, first, consumer);
    else if (to === "end") pushPositions(code, source, first, undefined, consumer);
    else withValue(code, to, weight, (toValue) => pushPositions(code, source, first, integer(to, toValue), consumer));
  });
}

function pushItemAt(code: Code, held: Many, position: Js, consumer: Consumer): void {
  const constant = position.type === "Literal" && typeof position.value === "number" ? position.value : 0;
  if (constant >= 1 && !held.isArray && consumer.acceptOptional !== undefined) {
    const found = code.call("itemIfAny", held.code, literal(constant - 1));
    offer(code, { count: "optional", value: item(found) }, consumer);
    return;
  }
  const isInRange =
    constant >= 1 ? js`${held.code}.length >= ${position}` : js`${position} >= 1 && ${position} <= ${held.code}.length`;
  const index = constant >= 1 ? literal(constant - 1) : js`${position} - 1`;
  code.when(isInRange, () => consumer.accept(itemOf(code, held, index)));
}

function pushPositions(code: Code, source: Expression, first: Js, last: Js | undefined, consumer: Consumer): void {
  const isFromStart = first.type === "Literal" && first.value === 1;
  const counter = isFromStart && last === first ? undefined : code.variable("counter", literal(0));
  code.escapable("slice", (exit) => {
    const accept = (value: Value): void => {
      if (counter === undefined) {
        consumer.accept(value);
        exit();
        return;
      }
      const isSelected =
        last === undefined ? js`++${counter} >= ${first}` : js`++${counter} >= ${first} && ${counter} <= ${last}`;
      code.when(last === first ? js`++${counter} === ${first}` : isSelected, () => consumer.accept(value));
      if (last !== undefined) code.when(js`${counter} >= ${last}`, exit);
    };
    push(code, source, { accept, weight: consumer.weight + 1, name: consumer.name, mostItems: last });
  });
}

function sliceOfStored(code: Code, { source, from, to }: ExpressionOf<"Slice">): Many {
  const sequence = sequenceOf(code, holdMany(code, source));
  const first = optionalInteger(code, from);
  const last = to === "end" ? literal(Infinity) : to === "from" ? first : optionalInteger(code, to);
  return { count: "many", code: code.call("sliceByPositions", sequence, first, last), isArray: false };
}

export function storeSlice(code: Code, slice: ExpressionOf<"Slice">): Many | undefined {
  return isStored(slice.source) ? sliceOfStored(code, slice) : undefined;
}

export function pushLastItem(code: Code, { source, type }: ExpressionOf<"LastItem">, consumer: Consumer): void {
  if (!isMany(source)) {
    offer(code, optional(code, source, consumer.name), consumer);
  } else if (isStored(source)) {
    const held = holdMany(code, source);
    code.when(js`${held.code}.length > 0`, () => consumer.accept(itemOf(code, held, js`${held.code}.length - 1`)));
  } else {
    const last = gatherSingle(code, type, consumer.name ?? "last", (slot) =>
      push(code, source, { accept: slot.accept, weight: 0 }),
    );
    offer(code, last, consumer);
  }
}
