import { ANY_SEQUENCE } from "../../runtime/types/sequence-type.js";
import { globalName } from "../expression/declarations.js";
import type { ExpressionOf } from "../expression/expression.js";
import type { GlobalVariable } from "../expression/module.js";
import type { StaticType } from "../expression/static-type.js";
import { CONTEXT, Code } from "./code.js";
import { qnameConstant } from "./constants.js";
import { fromSequence, packed, packHeld, unpacked } from "./evaluate.js";
import { functionDeclaration, type Js, literal, type Name, returning } from "./js/builders.js";
import { js } from "./js/template.js";
import type { Unit } from "./unit.js";
import type { Held } from "./value.js";

/** `undefined` means "not yet computed", so an optional value is kept as a sequence. */
function storageOf({ type }: GlobalVariable): StaticType {
  return type.occurrence === "" ? type : { ...type, occurrence: "*" };
}

function suppliedValue(code: Code, global: GlobalVariable): Js {
  const type = code.unit.data(global.declaredType ?? ANY_SEQUENCE, "TYPE");
  const supplied =
    global.name === undefined
      ? code.call("externalContextItem", CONTEXT, type)
      : code.call("externalVariable", CONTEXT, qnameConstant(code.unit, global.name), type);
  return code.attempt(global.span, "supplied", supplied);
}

function initializerOf(unit: Unit, global: GlobalVariable): Name {
  return unit.declareFunction(global, "value", `compute-${global.name?.local ?? "context-item"}`, (name) => {
    const code = new Code(unit, global.span);
    const storage = storageOf(global);
    if (global.isExternal) {
      const supplied = suppliedValue(code, global);
      code.when(js`${supplied} !== undefined`, () => {
        code.emit(returning(packHeld(code, fromSequence(code, supplied, storage), storage)));
      });
    }
    if (global.value === undefined) {
      code.mark(global.span);
      code.run(code.call("failMissingVariable", literal(globalName(global))));
    } else {
      code.emit(returning(packed(code, global.value, storage)));
    }
    return functionDeclaration(name, [CONTEXT], code.finish());
  });
}

export function globalValue(code: Code, { global }: ExpressionOf<"Global">): Held {
  const index = literal(code.unit.globalIndex(global));
  const initializer = initializerOf(code.unit, global);
  const initialize = global.isLifted
    ? code.call("initializeInvariant", CONTEXT, index, initializer)
    : code.call("initializeGlobal", CONTEXT, index, literal(globalName(global)), initializer);
  const value = code.once(global, () =>
    code.constant(global.name?.local ?? "item", js`context.globals[${index}] ?? ${initialize}`),
  );
  return global.type.occurrence === "" ? unpacked(value, global.type) : fromSequence(code, value, global.type);
}
