import { type Atomic, atomicToString, typeOfAtomic } from "../../../runtime/atomic/atomic.js";
import { expandedName, type QName } from "../../../runtime/atomic/qname.js";
import { array, type Js, literal, UNDEFINED } from "../js/builders.js";
import { constantCase } from "../js/names.js";
import { js } from "../js/template.js";
import type { Unit } from "./unit.js";
import { item, type PlainValue } from "./value.js";

export function nameTestConstant(unit: Unit, namespace: string, local: string): Js {
  return unit.hoist(`test Q{${namespace}}${local}`, constantCase(local), () =>
    unit.call("nameTest", unit.text(namespace), literal(local)),
  );
}

export function qnameConstant(unit: Unit, name: QName): Js {
  const parts = name.prefix === "" ? [name.namespace, name.local] : [name.namespace, name.local, name.prefix];
  return unit.hoist(`name ${name.prefix} ${expandedName(name)}`, `${constantCase(name.local)}_NAME`, () =>
    unit.call("qname", ...parts.map(unit.text)),
  );
}

/** For a collation that is known to exist. */
export function collationConstant(unit: Unit, uri: string | undefined): Js {
  if (uri === undefined) return UNDEFINED;
  return unit.hoist(`collation ${uri}`, "COLLATION", () => unit.call("resolveCollation", literal(uri)));
}

export function atomicConstant(unit: Unit, value: Atomic): PlainValue {
  if (typeof value !== "object") return item(literal(value));
  if (value.kind === "double" || value.kind === "float") return { form: value.kind, code: literal(value.value) };
  if (value.type === "untypedAtomic" || value.type === "anyURI") {
    return { form: value.type, code: literal(atomicToString(value)) };
  }
  return item(boxedConstant(unit, value));
}

function boxedConstant(unit: Unit, value: Atomic): Js {
  if (typeof value !== "object") return literal(value);
  if (value.kind === "qname") return qnameConstant(unit, value);
  const type = typeOfAtomic(value);
  const text = atomicToString(value);
  return unit.hoist(`atomic ${type} ${text}`, constantCase(type), () => {
    if (value.kind === "decimal") return unit.call("decimal", literal(value.unscaled), literal(value.scale));
    if (value.kind === "double") return unit.call("boxDouble", literal(value.value));
    if (type === "untypedAtomic") return unit.call("boxUntyped", literal(text));
    return unit.call("castAtomic", literal(text), literal(type));
  });
}

/** An engine reads a longer list of these more quickly as JSON than as code. */
const SHORTEST_TABLE = 100;
const JSON_TYPES = ["number", "string", "boolean"];

export function sequenceConstant(unit: Unit, values: readonly Atomic[]): Js {
  return unit.hoist(values, "VALUES", () => {
    const isData = values.length >= SHORTEST_TABLE && values.every((value) => JSON_TYPES.includes(typeof value));
    if (isData) return js`JSON.parse(${literal(JSON.stringify(values))})`;
    return array(values.map((value) => boxedConstant(unit, value)));
  });
}
