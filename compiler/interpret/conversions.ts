import { isAtomicTypeName } from "../../runtime/atomic/type-names.js";
import { inputNode } from "../../runtime/boundary/input-node.js";
import { castAtomic, castToList, isCastable } from "../../runtime/cast/cast.js";
import { effectiveBoolean } from "../../runtime/items/boolean-value.js";
import { type Item, isAtomic, isNode } from "../../runtime/items/item.js";
import { atomizeItem, type Loose } from "../../runtime/items/loose.js";
import { toSequence } from "../../runtime/items/sequence.js";
import { checkSequence } from "../../runtime/types/check.js";
import { coerceFunction, convertSequence } from "../../runtime/types/convert.js";
import { applyConversion } from "../../runtime/types/convert-atomic.js";
import { matchesType } from "../../runtime/types/match.js";
import { allowsMany } from "../../runtime/types/sequence-type.js";
import type { Expression } from "../expression/expression.js";
import { convertedSequence } from "../expression/properties/storage.js";
import type { ConversionShape } from "../expression/shapes/conversions.js";
import type { Frame } from "./frame.js";
import type { Rules } from "./rules.js";
import {
  atomicOf,
  atomicsOf,
  collect,
  drain,
  evaluate,
  expect,
  itemOf,
  iterate,
  type Rule,
  sequenceOf,
} from "./walk.js";

/** The rule for a conversion of each item by itself. */
function itemwise<E extends Expression & { readonly operand: Expression }>(
  convert: (item: Item, conversion: E) => Loose,
): Rule<E> {
  return {
    evaluate(conversion, frame) {
      if (allowsMany(conversion.operand.type.occurrence)) return collect(conversion, frame);
      const item = itemOf(conversion.operand, frame);
      return item === undefined ? undefined : convert(item, conversion);
    },
    iterate: (conversion, frame, sink) =>
      iterate(conversion.operand, frame, (item) => drain(convert(item, conversion), sink)),
  };
}

/** Looks at a node, or at two of anything else. */
export function truthOf(operand: Expression, frame: Frame): boolean {
  if (!allowsMany(operand.type.occurrence)) return effectiveBoolean(sequenceOf(operand, frame));
  const leading: Item[] = [];
  iterate(operand, frame, (item) => leading.push(item) === 2 || isNode(item));
  return effectiveBoolean(leading);
}

export const conversionRules: Rules<ConversionShape["kind"]> = {
  Atomize: itemwise(atomizeItem),
  Convert: itemwise((item, conversion) => applyConversion(expect(item, isAtomic), conversion)),
  Coerce: itemwise((item, { signature }) => coerceFunction(item, signature)),
  EffectiveBoolean: { evaluate: ({ operand }, frame) => truthOf(operand, frame) },
  Check: {
    evaluate(check, frame) {
      const { operand, required, code, role } = check;
      if (check.isProven) return evaluate(operand, frame);
      const whole = convertedSequence(check);
      if (whole !== undefined) return convertSequence(sequenceOf(whole, frame), required, role);
      const needsNode = operand.kind === "Input" && required.item.kind === "node";
      const value = needsNode ? inputNode(frame.context, code) : evaluate(operand, frame);
      checkSequence(toSequence(value), required, code, role);
      return value;
    },
  },
  InstanceOf: { evaluate: ({ operand, required }, frame) => matchesType(sequenceOf(operand, frame), required) },
  Cast: {
    evaluate({ operand, target, namespaces }, frame) {
      const value = atomicOf(operand, frame);
      if (value === undefined) return undefined;
      return isAtomicTypeName(target) ? castAtomic(value, target, namespaces) : castToList(value, target);
    },
  },
  Castable: {
    evaluate({ operand, target, namespaces, allowsEmpty }, frame) {
      const values = atomicsOf(operand, frame);
      return values.length === 0 ? allowsEmpty : values.length === 1 && isCastable(values[0], target, namespaces);
    },
  },
};
