import { signatureOf } from "../../../expression/declarations.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import type { UserFunction } from "../../../expression/module.js";
import { appendsCallTo } from "../../../expression/tails.js";
import { CONTEXT, type Code, OUT } from "../../core/code.js";
import { qnameConstant } from "../../core/constants.js";
import { fromSequence, isMany, packed, packHeld, push, single, stored } from "../../core/evaluate.js";
import { NODE_COLLECTOR } from "../../core/runtime-objects.js";
import type { Unit } from "../../core/unit.js";
import { boxed, type Held, sequenceOf } from "../../core/value.js";
import { array, call, type Js, literal, member, type Name, returning, UNDEFINED } from "../../js/builders.js";
import { writer } from "../nodes/constructors.js";
import { FunctionWriter, forEachTail } from "./function-writer.js";
import { argumentsOf, settled } from "./user-call.js";

function callHost(code: Code, declared: UserFunction, args: readonly Held[]): Js {
  const signature = signatureOf(declared);
  const result = code.call(
    "callExternal",
    CONTEXT,
    qnameConstant(code.unit, declared.name),
    code.unit.data(signature, "SIGNATURE"),
    array(args.map((held) => sequenceOf(code, held))),
  );
  return packHeld(
    code,
    fromSequence(code, code.attempt(declared.span, "result", result), declared.resultType),
    declared.resultType,
  );
}

/** What a trampolined function returns: a sequence, or the call that gives it. A function item has no `caller`. */
export function resultOrTailCall(code: Code, tail: Expression, caller?: UserFunction): Js {
  if (!code.unit.calls.mayGoOn(tail)) return code.lastUse(stored(code, tail));
  if (tail.kind === "UserCall") return goOn(code, caller, tail, valueFunction(code.unit, tail.callee), [CONTEXT]);
  const callee = boxed(code, single(code, tail.callee));
  const args = array(tail.args.map((argument) => stored(code, argument)));
  code.mark(tail.span);
  return code.call("tailCallItem", callee, args);
}

/** Makes a tail call to a trampolined function, or hands it to the trampoline. */
function goOn(
  code: Code,
  caller: UserFunction | undefined,
  tail: ExpressionOf<"UserCall">,
  target: Name,
  leading: readonly Js[],
): Js {
  const args = [...leading, ...argumentsOf(code, tail)];
  if (caller === undefined || code.unit.calls.callsDirectly(caller, tail.callee)) return call(target, args);
  // A closure would put the arguments on the heap in every call of the caller, whichever branch it takes.
  return code.call("tailCall", call(member(target, "bind"), [UNDEFINED, ...args]));
}

/** Calls the form that writes the result, and gives that as the other form does. */
function collectedResult(code: Code, declared: UserFunction, parameters: readonly Name[]): Js {
  const { trampolined, constructing } = code.unit.calls;
  const collector = code.call(constructing.has(declared) ? "collectNodes" : "collectItems", CONTEXT, literal(Infinity));
  const out = code.constant("collector", collector);
  const writing = call(writerFunction(code.unit, declared), [CONTEXT, out, ...parameters]);
  const items = NODE_COLLECTOR.get(out, "items");
  code.run(settled(code, declared, writing));
  return trampolined.has(declared)
    ? items
    : packHeld(code, fromSequence(code, items, declared.resultType), declared.resultType);
}

/** The function that returns the result: packed by its type, or if trampolined, as a sequence or a tail call. */
export function valueFunction(unit: Unit, declared: UserFunction): Name {
  return unit.declareFunction(declared, "value", declared.name.local, (name) => {
    const target = new FunctionWriter(unit, declared);
    const { code } = target;
    const isTrampolined = unit.calls.trampolined.has(declared);
    const resultOf = (tail: Expression): Js =>
      isTrampolined ? resultOrTailCall(code, tail, declared) : code.lastUse(packed(code, tail, declared.resultType));
    const jumps = (tail: Expression): boolean => target.isSelfCall(tail) || (isTrampolined && unit.calls.mayGoOn(tail));
    return target.declaration(name, [CONTEXT], () => {
      const args = target.bindParameters();
      if (declared.body === undefined) {
        code.emit(returning(callHost(code, declared, args)));
        return;
      }
      if (unit.calls.collectsFromWriter(declared)) {
        code.emit(returning(collectedResult(code, declared, target.parameters)));
        return;
      }
      forEachTail(code, declared.body, jumps, (tail) => {
        if (tail.kind === "UserCall" && target.isSelfCall(tail)) target.repeat(tail);
        else code.emit(returning(resultOf(tail)));
      });
    });
  });
}

/** The function that writes the result to an `Output`. If trampolined, it may return a call that writes the rest. */
export function writerFunction(unit: Unit, declared: UserFunction): Name {
  return unit.declareFunction(declared, "writer", `write-${declared.name.local}`, (name) => {
    const target = new FunctionWriter(unit, declared);
    const { code } = target;
    const { trampolined, constructing } = unit.calls;
    const goesOn = (tail: Expression): boolean =>
      tail.kind === "UserCall" &&
      [declared, tail.callee].every((each) => trampolined.has(each) && constructing.has(each));
    const jumps = (tail: Expression): boolean =>
      target.isSelfCall(tail) || appendsCallTo(declared, tail) || goesOn(tail);
    const mayStop = unit.calls.mayStop(declared);
    const finish = (tail: Expression): void => {
      if (tail.kind === "UserCall" && target.isSelfCall(tail)) {
        target.repeat(tail);
      } else if (tail.kind === "Sequence" && appendsCallTo(declared, tail)) {
        for (const operand of tail.operands.slice(0, -1)) push(code, operand, writer(code, OUT, operand.span, mayStop));
        forEachTail(code, tail.operands[tail.operands.length - 1], jumps, finish);
      } else if (tail.kind === "UserCall" && goesOn(tail)) {
        code.emit(returning(goOn(code, declared, tail, writerFunction(unit, tail.callee), [CONTEXT, OUT])));
      } else {
        // A callee that writes for itself stops for itself.
        const isLong = isMany(tail) && !(tail.kind === "UserCall" && constructing.has(tail.callee));
        push(code, tail, writer(code, OUT, tail.span, mayStop && isLong));
        code.emit(returning());
      }
    };
    return target.declaration(name, [CONTEXT, OUT], () => {
      target.bindParameters();
      if (declared.body !== undefined) forEachTail(code, declared.body, jumps, finish);
    });
  });
}
