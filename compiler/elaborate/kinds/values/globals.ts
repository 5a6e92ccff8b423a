import { keysOf } from "../../../../runtime/boundary/externals.js";
import { ANY_SEQUENCE, allowsEmpty } from "../../../../runtime/types/sequence-type.js";
import { globalName } from "../../../expression/declarations.js";
import type { ExpressionOf } from "../../../expression/expression.js";
import type { GlobalVariable } from "../../../expression/module.js";
import type { StaticType } from "../../../expression/static-type.js";
import { CONTEXT, Code } from "../../core/code.js";
import { fromSequence, packed, packHeld, unpacked } from "../../core/evaluate.js";
import { DYNAMIC_CONTEXT } from "../../core/runtime-objects.js";
import type { Unit } from "../../core/unit.js";
import type { Held } from "../../core/value.js";
import { functionDeclaration, type Js, literal, type Name, returning } from "../../js/builders.js";
import { js } from "../../js/template.js";
import { convertedFromHost } from "../functions/boundary.js";

/** `undefined` means "not yet computed", so an optional value is kept as a sequence. */
function storageOf({ type }: GlobalVariable): StaticType {
  return type.occurrence === "" ? type : { ...type, occurrence: "*" };
}

/** Calls `use` in the branch where the caller has supplied a value, with that value as a sequence. */
function whenSupplied(code: Code, global: GlobalVariable, use: (sequence: Js) => void): void {
  const { name, span, declaredType: type = ANY_SEQUENCE } = global;
  const lookUp =
    name === undefined
      ? code.call("externalContextItem", CONTEXT, code.unit.data(type, "TYPE"))
      : code.call(
          "suppliedVariable",
          CONTEXT,
          code.unit.data(keysOf(name), "KEYS"),
          literal(allowsEmpty(type.occurrence)),
        );
  const supplied = code.attempt(span, "supplied", lookUp);
  code.when(js`${supplied} !== undefined`, () => {
    if (name === undefined) use(supplied);
    else use(code.attempt(span, "value", convertedFromHost(code, supplied, type, `the variable $${name}`)));
  });
}

function initializerOf(unit: Unit, global: GlobalVariable): Name {
  return unit.declareFunction(global, "value", `compute-${global.name?.local ?? "context-item"}`, (name) => {
    const code = new Code(unit, global.span);
    const storage = storageOf(global);
    if (global.isExternal) {
      whenSupplied(code, global, (supplied) => {
        code.emit(returning(packHeld(code, fromSequence(code, supplied, storage), storage)));
      });
    }
    if (global.value === undefined) {
      code.mark(global.span);
      code.run(code.call("failUnsupplied", CONTEXT, literal(globalName(global))));
    } else {
      code.emit(returning(packed(code, global.value, storage)));
    }
    return functionDeclaration(name, [CONTEXT], code.finish());
  });
}

export function globalValue(code: Code, { global }: ExpressionOf<"Global">): Held {
  const index = literal(code.unit.globalIndex(global));
  const initializer = initializerOf(code.unit, global);
  const errorCode = global.circularityCode === undefined ? [] : [literal(global.circularityCode)];
  const initialize = global.isLifted
    ? code.call("initializeInvariant", CONTEXT, index, initializer)
    : code.call("initializeGlobal", CONTEXT, index, literal(globalName(global)), initializer, ...errorCode);
  const value = code.once(global, () =>
    code.constant(
      global.name?.local ?? "item",
      js`${DYNAMIC_CONTEXT.get(CONTEXT, "globals")}[${index}] ?? ${initialize}`,
    ),
  );
  return global.type.occurrence === "" ? unpacked(value, global.type) : fromSequence(code, value, global.type);
}
