import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { isAtomicOf } from "../../../expression/lattice/index.js";
import { isStored } from "../../../expression/properties/storage.js";
import type { StaticType } from "../../../expression/static-type.js";
import { argumentOf } from "../../../optimize/patterns.js";
import type { Span } from "../../../source/span.js";
import type { Code } from "../../core/code.js";
import type { Consumer } from "../../core/consumer.js";
import { anyItem, isMany, optional, push, stored } from "../../core/evaluate.js";
import { BOX, SEQUENCE_VIEW } from "../../core/runtime-objects.js";
import { asNode, atomicTypeOf, bare, boxed, isPresent, item, stringValue, type Value } from "../../core/value.js";
import { type Js, TRUE } from "../../js/builders.js";
import { js, jsStatement } from "../../js/template.js";
import { hasCharacters } from "../text/empty-text.js";
import { hostValue } from "../values/host-data.js";

export function pushAtomize(code: Code, { operand, type, span }: ExpressionOf<"Atomize">, consumer: Consumer): void {
  const { kind } = operand.type.item;
  if (kind === "atomic") {
    push(code, operand, consumer);
    return;
  }
  const result = atomicTypeOf(type);
  const atomizeNode = (value: Value): Value => {
    const node = asNode(code, value);
    if (result === "untypedAtomic") return { ...node, form: "content" };
    return item(result === "string" ? stringValue(node) : code.call("typedValue", node.tree, node.code));
  };
  const accept = (value: Value): void => {
    if (kind === "node" || value.form === "node") {
      consumer.accept(atomizeNode(value));
    } else if (value.form !== "item") {
      consumer.accept(value);
    } else if (value.host !== undefined) {
      const { data, view } = value.host;
      const isScalar = js`typeof ${data} !== "object"`;
      const atomized = js`${isScalar} ? ${data} : ${code.placed(span, code.call("atomizeItem", value.code))}`;
      const ownView = code.constant("view", js`${isScalar} ? ${view} : undefined`);
      forEachLoosely(code, code.constant("atomized", atomized), consumer, ownView);
    } else {
      const each = code.stable("item", value.code);
      const isAtomic = js`typeof ${each} !== "object" || ${BOX.get(each, "type")} !== undefined`;
      const atomized = js`${isAtomic} ? ${each} : ${code.placed(span, code.call("atomizeItem", each))}`;
      forEachLoosely(code, code.constant("atomized", atomized), consumer);
    }
  };
  const { acceptOptional } = consumer;
  const acceptOptionalNode = (value: Value): void => {
    if (acceptOptional && value.form === "node") acceptOptional({ ...value, form: "content" });
    else code.when(isPresent(code, { count: "optional", value }), () => accept(value));
  };
  const isLazy = result === "untypedAtomic" && !isMany(operand);
  push(code, operand, { accept, acceptOptional: isLazy ? acceptOptionalNode : undefined, weight: consumer.weight + 1 });
}

/**
 * Loops over what a lookup gives: nothing, a sequence, or (mostly) one item that is in no sequence.
 * `view` is as in `HostData`.
 */
export function forEachLoosely(code: Code, found: Js, consumer: Consumer, view?: Js): void {
  const hasItems = js`Array.isArray(${found}) || ${SEQUENCE_VIEW.getIfAny(found, "kind")} === "view"`;
  const isSequence = code.constant("isSequence", view ? js`${view} === undefined && ${hasItems}` : hasItems);
  const length = code.constant("length", js`${isSequence} ? ${found}.length : ${found} === undefined ? 0 : 1`);
  const index = code.name("index");
  const body = code.nested(() => {
    const each = js`${isSequence} ? ${code.call("itemAt", found, index)} : ${found}`;
    const data = code.constant(consumer.name ?? "item", each);
    consumer.accept(view ? hostValue({ data, view }) : item(data));
  });
  code.emit(jsStatement`for (let ${index} = 0; ${index} < ${length}; ${index}++) { ${body} }`);
}

function truthOf(code: Code, value: Value, type: StaticType): Js | undefined {
  if (isAtomicOf(type, "boolean")) return value.code;
  if (isAtomicOf(type, "integer")) return js`${bare(code, value, type, "integer")} !== 0`;
  if (value.form === "double" || value.form === "float") return js`Boolean(${value.code})`;
  const isText = isAtomicOf(type, "string") || isAtomicOf(type, "untypedAtomic");
  return isText ? js`${bare(code, value, type, "string")} !== ""` : undefined;
}

export function pushEffectiveBoolean(
  code: Code,
  { operand, span }: ExpressionOf<"EffectiveBoolean">,
  consumer: Consumer,
): void {
  consumer.accept(item(effectiveBoolean(code, operand, span)));
}

export function effectiveBoolean(code: Code, operand: Expression, span: Span): Js {
  if (operand.type.item.kind === "node") return anyItem(code, operand, 0, () => TRUE);
  if (argumentOf(operand, "normalize-space") !== undefined) return hasCharacters(code, operand);
  if (isMany(operand)) {
    const items = isStored(operand) ? stored(code, operand) : leadingItems(code, operand);
    return code.attempt(span, "holds", code.call("effectiveBoolean", items));
  }
  const held = optional(code, operand);
  return code.shortCircuit(
    isPresent(code, held),
    "&&",
    () =>
      truthOf(code, held.value, operand.type) ??
      code.attempt(span, "holds", code.call("effectiveBooleanOfItem", boxed(code, held.value))),
  );
}

/** As many items as decide an effective boolean value: a node, or two of anything else. */
function leadingItems(code: Code, operand: Expression): Js {
  const items = code.constant("leading", js`[]`);
  code.escapable("decided", (exit) => {
    const accept = (value: Value): void => {
      const first = code.stable("item", boxed(code, value));
      code.when(js`${items}.push(${first}) === 2 || ${code.call("isNode", first)}`, exit);
    };
    push(code, operand, { accept, weight: 0 });
  });
  return items;
}
