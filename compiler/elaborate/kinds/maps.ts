import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { sizeOf } from "../../expression/properties/properties.js";
import type { StaticType } from "../../expression/static-type.js";
import type { Code } from "../code.js";
import { type Consumer, offer } from "../consumer.js";
import { isMany, optional, push, single, stored } from "../evaluate.js";
import { array, type Js } from "../js/builders.js";
import { js, jsStatement } from "../js/template.js";
import { boxed, item, orElse, type Value } from "../value.js";
import { forEachLoosely } from "./conversions.js";

/** A map's value or an array's member: one item need not be in a sequence. */
function memberOf(code: Code, expression: Expression): Js {
  return isMany(expression)
    ? stored(code, expression)
    : orElse(code, optional(code, expression), (value) => boxed(code, value));
}

export function pushMapConstructor(
  code: Code,
  { entries, span }: ExpressionOf<"MapConstructor">,
  consumer: Consumer,
): void {
  const keys: Js[] = [];
  const values: Js[] = [];
  for (const { key, value } of entries) {
    keys.push(boxed(code, single(code, key)));
    values.push(memberOf(code, value));
  }
  consumer.accept(item(code.attempt(span, consumer.name ?? "map", code.call("createMap", array(keys), array(values)))));
}

export function pushArrayConstructor(
  code: Code,
  { isCurly, operands }: ExpressionOf<"ArrayConstructor">,
  consumer: Consumer,
): void {
  const created = isCurly
    ? code.call("arrayOfItems", stored(code, operands[0]))
    : code.call("createArray", array(operands.map((operand) => memberOf(code, operand))));
  consumer.accept(item(code.constant(consumer.name ?? "array", created)));
}

/** Hands on what `MapItem.lookup` and its kin give. */
export function offerFound(code: Code, found: Js, isSingle: boolean, consumer: Consumer): void {
  if (isSingle) offer(code, { count: "optional", value: item(code.call("looseFirst", found)) }, consumer);
  else forEachLoosely(code, found, consumer);
}

/** The lookup of a key, if the type tells a map from an array. */
export function lookupIn(code: Code, { item: { kind } }: StaticType, container: Js, key: Js): Js | undefined {
  if (kind === "map") return js`${container}.lookup(${key})`;
  return kind === "array" ? code.call("lookupMember", container, key) : undefined;
}

/** On a view of a plain object, a constant name that the object cannot inherit is an ordinary property read. */
function readingProperty(container: Js, name: Js, general: Js): Js {
  if (name.type !== "Literal" || typeof name.value !== "string") return general;
  const isReadable = js`${container}.plainObject !== undefined && !(${name} in Object.prototype)`;
  return js`${isReadable} ? ${container}.itemOf(${container}.plainObject[${name}]) : ${general}`;
}

export function pushLookup(code: Code, lookup: ExpressionOf<"Lookup">, consumer: Consumer): void {
  const { source, key, span } = lookup;
  const { kind } = source.type.item;
  const look = (container: Js, value: Value): void => {
    const name = boxed(code, value);
    const general = lookupIn(code, source.type, container, name) ?? code.call("lookupItem", container, name);
    const found = code.attempt(span, "found", kind === "array" ? general : readingProperty(container, name, general));
    offerFound(code, found, !isMany(lookup), consumer);
  };
  const weight = consumer.weight + 1;
  const accept = (value: Value): void => {
    const container = code.stable("container", boxed(code, value));
    push(code, key, { accept: (each) => look(container, each), weight });
  };
  push(code, source, { accept, weight: weight + sizeOf(key) });
}

export function pushLookupAll(code: Code, { source, span }: ExpressionOf<"LookupAll">, consumer: Consumer): void {
  const accept = (value: Value): void => {
    if (consumer.acceptMany !== undefined) {
      const all = code.attempt(span, "members", code.call("lookupAll", boxed(code, value)));
      offer(code, { count: "many", code: all, isArray: false }, consumer);
      return;
    }
    const members = code.attempt(span, "members", code.call("membersOf", boxed(code, value)));
    const index = code.name("index");
    const body = code.nested(() =>
      forEachLoosely(code, code.constant("member", js`${members}.lookup(${index})`), consumer),
    );
    code.emit(jsStatement`for (let ${index} = 0; ${index} < ${members}.size; ${index}++) { ${body} }`);
  };
  push(code, source, { accept, weight: consumer.weight + 1 });
}
