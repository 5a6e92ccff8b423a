import { type AtomicTypeName, derivesFrom, isAtomicTypeName } from "../../../../runtime/atomic/type-names.js";
import { selectCaster } from "../../../expression/casters.js";
import type { ExpressionOf } from "../../../expression/expression.js";
import { mayBeAtomicOf } from "../../../expression/lattice/index.js";
import type { StaticType } from "../../../expression/static-type.js";
import type { HelperName } from "../../../library/declare.js";
import type { Span } from "../../../source/span.js";
import type { Code } from "../../core/code.js";
import { before, type Consumer, offer } from "../../core/consumer.js";
import { holdMany, push } from "../../core/evaluate.js";
import { atomicTypeOf, bare, boxed, fromBare, item, itemOf, treeCall, type Value } from "../../core/value.js";
import { type Js, literal, logical } from "../../js/builders.js";
import { js, jsStatement } from "../../js/template.js";

/** The casts that read a node's value where it lies in the source. */
const IN_PLACE_READERS: Readonly<Partial<Record<AtomicTypeName, HelperName>>> = {
  decimal: "decimalValue",
  integer: "integerValue",
};

function isText(type: AtomicTypeName): boolean {
  return type === "untypedAtomic" || type === "anyURI" || derivesFrom(type, "string");
}

/** The type by whose bare form a caster takes its operand. */
function bareTypeOf(type: AtomicTypeName): AtomicTypeName {
  return isText(type) ? "string" : derivesFrom(type, "integer") ? "integer" : type;
}

/** A cast that the types let us do without the general table, if they do. */
function castDirectly(
  code: Code,
  value: Value,
  type: StaticType,
  target: AtomicTypeName,
  span: Span,
): Value | undefined {
  const source = atomicTypeOf(type);
  const as = (result: Js): Value => fromBare(result, { kind: "atomic", name: target });
  if (source === target && (type.exact || value.form !== "item")) return value;
  if (isText(source) && (target === "string" || target === "untypedAtomic"))
    return as(bare(code, value, type, "string"));
  if (target === "integer" && derivesFrom(source, "integer")) return as(bare(code, value, type, "integer"));
  if (target === "double" && type.bounds !== undefined) return as(value.code);
  if (target === "double" && source === "float") return as(bare(code, value, type, "float"));
  if (target === "double" && value.form === "content")
    return as(code.attempt(span, "number", treeCall(value, "doubleValue")));
  const reader = IN_PLACE_READERS[target];
  if (reader !== undefined && value.form === "content") {
    return as(code.attempt(span, target, code.call(reader, value.tree, value.code)));
  }
  const caster = selectCaster(source, target);
  if (caster === undefined) return undefined;
  const result = code.call(caster, bare(code, value, type, bareTypeOf(source)));
  const neverFails = target === "string" || derivesFrom(source, "decimal");
  return as(neverFails ? result : code.attempt(span, target, result));
}

export function pushCast(
  code: Code,
  { operand, target, namespaces, span }: ExpressionOf<"Cast">,
  consumer: Consumer,
): void {
  const cast = (value: Value): void => {
    if (!isAtomicTypeName(target)) {
      const list = code.attempt(span, "list", code.call("castToList", boxed(code, value), literal(target)));
      offer(code, { count: "many", code: list, isArray: true }, consumer);
      return;
    }
    const scope = namespaces === undefined ? [] : [code.unit.data(namespaces, "NAMESPACES")];
    consumer.accept(
      castDirectly(code, value, operand.type, target, span) ??
        item(code.attempt(span, target, code.call("castAtomic", boxed(code, value), literal(target), ...scope))),
    );
  };
  push(code, operand, { accept: cast, weight: consumer.weight + 1 });
}

export function pushCastable(code: Code, castable: ExpressionOf<"Castable">, consumer: Consumer): void {
  const values = holdMany(code, castable.operand);
  const first = boxed(code, itemOf(code, values, literal(0)));
  const namespaces = code.unit.data(castable.namespaces, "NAMESPACES");
  const isCastable = js`${values.code}.length === 1 && ${code.call("isCastable", first, literal(castable.target), namespaces)}`;
  consumer.accept(item(castable.allowsEmpty ? logical(js`${values.code}.length === 0`, "||", isCastable) : isCastable));
}

/** The cast that converts every value of the operand's type, if one does. */
function castForAll({ operand, target, promotes }: ExpressionOf<"Convert">): AtomicTypeName | undefined {
  const source = atomicTypeOf(operand.type);
  if (source === "untypedAtomic") return target === "numeric" ? "double" : target;
  const isPromoted =
    (target === "double" && derivesFrom(source, "numeric")) ||
    (target === "float" && derivesFrom(source, "decimal")) ||
    (target === "string" && source === "anyURI");
  return promotes && isPromoted ? target : undefined;
}

export function pushConvert(code: Code, conversion: ExpressionOf<"Convert">, consumer: Consumer): void {
  const { operand, target, promotes, castCode, span } = conversion;
  const cast = castForAll(conversion);
  const convert = (value: Value): Value =>
    (cast && castDirectly(code, value, operand.type, cast, span)) ??
    item(
      code.attempt(span, "value", code.call("convertAtomic", boxed(code, value), literal(target), literal(promotes))),
    );
  const isRecoded = castCode !== undefined && target !== "string" && mayBeAtomicOf(operand.type, "untypedAtomic");
  const accept = (value: Value): void =>
    consumer.accept(isRecoded ? failingWith(code, castCode, () => convert(value)) : convert(value));
  push(code, operand, { ...before(consumer, accept, 1), name: undefined });
}

function failingWith(code: Code, castCode: string, cast: () => Value): Value {
  const result = code.variable("value");
  const [body, value] = code.nestedWith(() => {
    const converted = cast();
    code.assign(result, converted.code);
    return converted;
  });
  const thrown = code.name("error");
  const mismatch = code.call("asMismatch", thrown, literal(castCode));
  code.emit(jsStatement`try { ${body} } catch (${thrown}) { throw ${mismatch}; }`);
  return { ...value, code: result };
}
