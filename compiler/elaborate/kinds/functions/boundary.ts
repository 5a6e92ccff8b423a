import { readerNameOf } from "../../../../runtime/boundary/atomic-readers.js";
import type { SequenceType } from "../../../../runtime/types/sequence-type.js";
import type { HelperName } from "../../../library/declare.js";
import { CONTEXT, type Code } from "../../core/code.js";
import type { Unit } from "../../core/unit.js";
import { type Js, literal } from "../../js/builders.js";
import { pureCalls } from "../../js/print.js";

/** A JavaScript value as a sequence of its declared type, by the smallest conversion that covers that type. */
export function convertedFromHost(code: Code, value: Js, type: SequenceType, role: string): Js {
  const { unit } = code;
  const { item } = type;
  const args = [value, unit.data(type, "TYPE"), literal(role), CONTEXT];
  if (item.kind === "atomic") return code.call("atomicsFromHost", ...args, unit.helper(readerNameOf(item.name)));
  return code.call(item.kind === "node" ? "nodesFromHost" : "fromHost", ...args);
}

/** A function by which a call enters the module, under the module's conventions. Its first parameter is the context. */
export function entryOf(unit: Unit, work: Js): Js {
  const { hasExactNumbers, hasDecimalStrings, timeLimit } = unit.conventions;
  let entry = work;
  const wrap = (helper: HelperName, ...args: Js[]): void => {
    entry = unit.call(helper, entry, ...args);
    pureCalls.add(entry);
  };
  if (hasExactNumbers) wrap("withExactNumbers");
  if (hasDecimalStrings) wrap("withDecimalStrings");
  if (timeLimit) wrap("withTimeLimit", literal(timeLimit.milliseconds), literal(timeLimit.mayBacktrack));
  return entry;
}
