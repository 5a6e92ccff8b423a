import type { AtomicTypeName } from "../../../runtime/atomic/type-names.js";
import type { Tree } from "../../../runtime/tree/tree.js";
import type { ItemType } from "../../../runtime/types/sequence-type.js";
import type { StaticType } from "../../expression/static-type.js";
import { binary, FALSE, type Js, TRUE, UNDEFINED } from "../js/builders.js";
import type { Method } from "../js/members.js";
import { js } from "../js/template.js";
import type { Code } from "./code.js";
import { BOX, NODE, TREE } from "./runtime-objects.js";

/** The types whose items are objects, but whose values generated code holds as bare numbers and strings. */
const BOXES = { double: "boxDouble", float: "boxFloat", untypedAtomic: "boxUntyped", anyURI: "boxAnyUri" } as const;

export type BareForm = keyof typeof BOXES;

/** One item in generated code: as the runtime's `Item`, as a bare number or string, or by tree and handle. */
export type Value = PlainValue | NodeValue;

export interface PlainValue {
  readonly form: "item" | BareForm;
  readonly code: Js;
  /** What `code` makes the item of, for a consumer that can do without the item. */
  readonly host?: HostData;
}

/** With a `view`, `data` is a string, number, array or plain object of the caller's. With `undefined`, it is an item. */
export interface HostData {
  readonly data: Js;
  readonly view: Js;
}

/** A node, or ("content") its untyped value, which is read only when and as it is needed. */
export interface NodeValue {
  readonly form: "node" | "content";
  readonly tree: Js;
  readonly code: Js;
}

export type Form = Value["form"];

/** A sequence that has been evaluated. An optional value that is absent is `NONE` if a handle, else `undefined`. */
export type Held = Single | Many;

export interface Single {
  readonly count: "one" | "optional";
  readonly value: Value;
}

export interface Many {
  readonly count: "many";
  /** A `Sequence`; or with `tree`, an array of handles. */
  readonly code: Js;
  readonly tree?: Js;
  readonly isArray: boolean;
}

export function item(code: Js): PlainValue {
  return { form: "item", code };
}

export function one(value: Value): Single {
  return { count: "one", value };
}

export function hasTree(value: Value): value is NodeValue {
  return value.form === "node" || value.form === "content";
}

export function atomicTypeOf(type: StaticType): AtomicTypeName {
  return type.item.kind === "atomic" ? type.item.name : "anyAtomicType";
}

/** How one JavaScript value holds an item of this type. */
export function plainFormOf(type: ItemType): PlainValue["form"] {
  if (type.kind !== "atomic") return "item";
  const { name } = type;
  return name === "double" || name === "float" || name === "untypedAtomic" || name === "anyURI" ? name : "item";
}

/** A value from its bare form, as a helper of that declared type returns it. */
export function fromBare(code: Js, type: ItemType): Value {
  return { form: plainFormOf(type), code };
}

export function boxed(code: Code, value: Value): Js {
  switch (value.form) {
    case "item":
      return value.code;
    case "node":
      return code.call("boxNode", value.tree, value.code);
    case "content":
      return code.call("boxUntyped", stringValue(value));
    default:
      return code.call(BOXES[value.form], value.code);
  }
}

export function treeCall(node: NodeValue, method: Method<Tree>, ...args: Js[]): Js {
  return TREE.call(node.tree, method, node.code, ...args);
}

export function stringValue(node: NodeValue): Js {
  return treeCall(node, "stringValue");
}

/** The value as one JavaScript value in a form that its type allows. */
export function inForm(code: Code, value: Value, form: PlainValue["form"]): Js {
  if (form === "item") return boxed(code, value);
  if (hasTree(value)) return stringValue(value);
  return value.form === "item" ? BOX.get(value.code, "value") : value.code;
}

/** The bare value that a helper declared to take `wanted` expects, from a value whose static type is `type`. */
export function bare(code: Code, value: Value, type: StaticType, wanted: AtomicTypeName): Js {
  if (wanted === "string") {
    if (value.form !== "item") return inForm(code, value, "untypedAtomic");
    return type.exact && atomicTypeOf(type) === "string" ? value.code : code.call("bareString", value.code);
  }
  if (wanted === "integer") {
    return type.exact && atomicTypeOf(type) === "integer" ? value.code : code.call("bareInteger", value.code);
  }
  return inForm(code, value, plainFormOf({ kind: "atomic", name: wanted }));
}

/** `bare`, for an operand of a comparison. Integers are mostly numbers, and for those this makes no call. */
export function bareOperand(code: Code, value: Value, type: StaticType, wanted: AtomicTypeName): Js {
  const general = bare(code, value, type, wanted);
  const isTested = wanted === "integer" && general !== value.code && value.code.type === "Identifier";
  return isTested ? js`typeof ${value.code} === "number" ? ${value.code} : ${general}` : general;
}

/** A value that is known to be a node, by tree and handle, both free to use again. */
export function asNode(code: Code, value: Value, hint = "node"): NodeValue {
  if (hasTree(value))
    return { form: value.form, tree: code.stable("tree", value.tree), code: code.stable(hint, value.code) };
  const box = code.stable("item", value.code);
  return {
    form: "node",
    tree: code.constant("tree", NODE.get(box, "tree")),
    code: code.constant(hint, NODE.get(box, "handle")),
  };
}

export function stableValue(code: Code, value: Value, hint: string): Value {
  return hasTree(value) ? asNode(code, value, hint) : { form: value.form, code: code.stable(hint, value.code) };
}

/** The value of a variable. The caller's data stays as it is, since most uses only look into it. */
export function variableValue(code: Code, value: Value, hint: string): Value {
  return hostDataOf(value) === undefined ? stableValue(code, value, hint) : value;
}

export function hostDataOf(value: Value): HostData | undefined {
  return hasTree(value) ? undefined : value.host;
}

export function absent(code: Code, form: Form): Js {
  return form === "node" || form === "content" ? code.none : UNDEFINED;
}

export function isPresent(code: Code, { count, value }: Single): Js {
  if (count === "one") return TRUE;
  return value.code === UNDEFINED ? FALSE : binary(value.code, "!==", absent(code, value.form));
}

/** `convert(value)`, or `otherwise` if there is no value. */
export function orElse(code: Code, held: Single, convert: (value: Value) => Js, otherwise: Js = UNDEFINED): Js {
  if (held.value.code === UNDEFINED) return otherwise;
  const converted = convert(held.value);
  const isUnchanged = converted === held.value.code && otherwise === absent(code, held.value.form);
  if (held.count === "one" || isUnchanged) return converted;
  return js`${isPresent(code, held)} ? ${converted} : ${otherwise}`;
}

/** The tree and handle of an optional node, in whichever form it is held. */
export function nodeParts(code: Code, held: Single): [tree: Js, handle: Js] {
  if (hasTree(held.value)) return [held.value.tree, held.value.code];
  const stable = { count: held.count, value: stableValue(code, held.value, "node") };
  return [
    orElse(code, stable, (node) => NODE.get(node.code, "tree")),
    orElse(code, stable, (node) => NODE.get(node.code, "handle"), code.none),
  ];
}

export function sequenceOf(code: Code, held: Held): Js {
  if (held.count !== "many") {
    return orElse(code, held, (value) => js`[${boxed(code, value)}]`, held.count === "one" ? UNDEFINED : empty(code));
  }
  return held.tree === undefined ? held.code : code.call("nodeSequence", held.tree, held.code);
}

export function empty(code: Code): Js {
  return code.unit.helper("EMPTY");
}

/** The item at an index from 0, which is in range. */
export function itemOf(code: Code, held: Many, index: Js): Value {
  const element = held.isArray ? js`${held.code}[${index}]` : code.call("itemAt", held.code, index);
  return held.tree === undefined ? item(element) : { form: "node", tree: held.tree, code: element };
}

export function treeOf(held: Held): Js | undefined {
  if (held.count === "many") return held.tree;
  return hasTree(held.value) ? held.value.tree : undefined;
}

/** The same sequence, held in other variables. */
export function withParts(held: Held, code: Js, tree: Js | undefined): Held {
  if (held.count === "many") return { ...held, code, tree };
  const { count, value } = held;
  return { count, value: hasTree(value) ? { ...value, code, tree: tree ?? value.tree } : { form: value.form, code } };
}
