import { constantOf } from "../../../expression/constants.js";
import type { ExpressionOf } from "../../../expression/expression.js";
import { sizeOf } from "../../../expression/properties/properties.js";
import type { StaticType } from "../../../expression/static-type.js";
import type { Code } from "../../core/code.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { isMany, push } from "../../core/evaluate.js";
import { ARRAY, HOST_OBJECT, MAP } from "../../core/runtime-objects.js";
import { boxed, hostDataOf, item, type Value } from "../../core/value.js";
import { type Js, literal } from "../../js/builders.js";
import { js, jsStatement } from "../../js/template.js";
import { forEachLoosely } from "../conversions/conversions.js";
import { hostArrayOf, isHostObject, readHostData } from "./host-data.js";

/** Hands on what `MapItem.lookup` and its kin give. */
export function offerFound(code: Code, found: Js, isSingle: boolean, consumer: Consumer): void {
  if (isSingle) offer(code, { count: "optional", value: item(code.call("looseFirst", found)) }, consumer);
  else forEachLoosely(code, found, consumer);
}

/** The lookup of a key, if the type tells a map from an array. */
export function lookupIn(code: Code, { item: { kind } }: StaticType, container: Js, key: Js): Js | undefined {
  if (kind === "map") return MAP.call(container, "lookup", key);
  return kind === "array" ? code.call("lookupMember", container, key) : undefined;
}

function isName(key: Js): boolean {
  return key.type === "Literal" && typeof key.value === "string";
}

/** On a plain object, a constant name that the object cannot inherit is an ordinary property read. */
function isOwnName(name: Js): Js {
  return js`!(${name} in Object.prototype)`;
}

function foundIn(code: Code, type: StaticType, container: Js, key: Js): Js {
  const general = lookupIn(code, type, container, key) ?? code.call("lookupItem", container, key);
  if (type.item.kind === "array" || !isName(key)) return general;
  const isReadable = js`${HOST_OBJECT.get(container, "plainObject")} !== undefined && ${isOwnName(key)}`;
  return js`${isReadable} ? ${HOST_OBJECT.get(container, "itemOf")}(${HOST_OBJECT.get(container, "plainObject")}[${key}]) : ${general}`;
}

export function pushLookup(code: Code, lookup: ExpressionOf<"Lookup">, consumer: Consumer): void {
  const { source, key, span } = lookup;
  const weight = consumer.weight + 1;
  const accept = (value: Value): void => {
    const stableContainer = (): Js => code.stable("container", boxed(code, value));
    const host = hostDataOf(value);
    const name = constantOf(key);
    if (host !== undefined && typeof name === "string" && isMany(lookup)) {
      const property = { data: js`${host.data}[${literal(name)}]`, view: host.view };
      const isReadable = js`${isHostObject(host)} && ${isOwnName(literal(name))}`;
      const lookUp = (): Js => foundIn(code, source.type, stableContainer(), literal(name));
      const { data, view } = readHostData(code, span, isReadable, property, lookUp);
      forEachLoosely(code, data, consumer, view);
      return;
    }
    const container = stableContainer();
    const look = (each: Value): void => {
      const found = code.attempt(span, "found", foundIn(code, source.type, container, boxed(code, each)));
      offerFound(code, found, !isMany(lookup), consumer);
    };
    push(code, key, { accept: look, weight });
  };
  push(code, source, { accept, weight: weight + sizeOf(key) });
}

export function pushLookupAll(code: Code, lookup: ExpressionOf<"LookupAll">, consumer: Consumer): void {
  const { source, span } = lookup;
  const accept = (value: Value): void => {
    if (consumer.acceptMany === undefined) {
      forEachMember(code, lookup, value, consumer);
      return;
    }
    const all = code.attempt(span, "members", code.call("lookupAll", boxed(code, value)));
    offer(code, { count: "many", code: all, isArray: false }, consumer);
  };
  push(code, source, { accept, weight: consumer.weight + 1 });
}

function forEachMember(code: Code, lookup: ExpressionOf<"LookupAll">, value: Value, consumer: Consumer): void {
  const { span } = lookup;
  const index = code.name("index");
  const loop = (size: Js, visit: () => void): void => {
    code.emit(jsStatement`for (let ${index} = 0; ${index} < ${size}; ${index}++) { ${code.nested(visit)} }`);
  };
  // The query has built or checked what has a known type, so that is mostly not the caller's data.
  if (lookup.type.item.kind !== "item" || lookup.source.type.item.kind === "map") {
    const members = code.attempt(span, "members", code.call("membersOf", boxed(code, value)));
    loop(ARRAY.get(members, "size"), () =>
      forEachLoosely(code, code.constant("member", ARRAY.call(members, "lookup", index)), consumer),
    );
    return;
  }
  const host = hostDataOf(value);
  const container = host ? value.code : code.stable("container", boxed(code, value));
  const { data: list, view: listView } = hostArrayOf(code, container, host);
  const isList = js`${list} !== undefined`;
  const members = code.attempt(span, "members", js`${isList} ? undefined : ${code.call("membersOf", container)}`);
  loop(code.constant("size", js`${isList} ? ${list}.length : ${ARRAY.get(members, "size")}`), () => {
    const member = { data: js`${list}[${index}]`, view: listView };
    const { data, view } = readHostData(code, span, isList, member, () => ARRAY.call(members, "lookup", index));
    forEachLoosely(code, data, consumer, view);
  });
}
