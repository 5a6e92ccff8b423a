import { signatureOf } from "../../../expression/declarations.js";
import type { ExpressionOf } from "../../../expression/expression.js";
import { tailsOf } from "../../../expression/tails.js";
import type { Code } from "../../core/code.js";
import { qnameConstant } from "../../core/constants.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { bind, fromSequence, isMany, single, stored } from "../../core/evaluate.js";
import { boxed, item } from "../../core/value.js";
import { array, arrow, returning, UNDEFINED } from "../../js/builders.js";
import { lookupIn, offerFound } from "../values/lookups.js";
import { forEachTail } from "./function-writer.js";
import { resultOrTailCall } from "./functions.js";

export function pushInlineFunction(code: Code, inline: ExpressionOf<"InlineFunction">, consumer: Consumer): void {
  const parameters = inline.parameters.map(({ variable }) => code.name(variable.name));
  const body = code.nested(() => {
    inline.parameters.forEach(({ variable }, index) => {
      bind(code, variable, fromSequence(code, parameters[index], variable.type));
    });
    forEachTail(
      code,
      inline.body,
      (tail) => code.unit.calls.mayGoOn(tail),
      (tail) => code.emit(returning(resultOrTailCall(code, tail))),
    );
  });
  const steps = tailsOf(inline.body).some((tail) => code.unit.calls.mayGoOn(tail));
  const signature = signatureOf(inline);
  const name = inline.name === undefined ? UNDEFINED : qnameConstant(code.unit, inline.name);
  const created = code.call(
    steps ? "createSteppingFunction" : "createFunction",
    name,
    code.unit.data(signature, "SIGNATURE"),
    arrow(parameters, body),
  );
  consumer.accept(item(code.constant(consumer.name ?? "callable", created)));
}

export function pushDynamicCall(code: Code, call: ExpressionOf<"DynamicCall">, consumer: Consumer): void {
  const { args, span } = call;
  const callee = boxed(code, single(code, call.callee));
  const { item: calleeType } = call.callee.type;
  const mayBeContainer = calleeType.kind !== "function" || calleeType.signature === undefined;
  if (mayBeContainer && args.length === 1 && args[0].type.occurrence === "" && args[0].type.item.kind === "atomic") {
    const key = boxed(code, single(code, args[0]));
    const lookup = lookupIn(code, call.callee.type, callee, key) ?? code.call("callWithKey", callee, key);
    const found = calleeType.kind === "map" ? code.constant("found", lookup) : code.attempt(span, "found", lookup);
    offerFound(code, found, !isMany(call), consumer);
    return;
  }
  const result = code.call("callItem", callee, array(args.map((argument) => stored(code, argument))));
  offer(code, fromSequence(code, code.attempt(span, "result", result), call.type), consumer);
}

export function pushPartialApplication(
  code: Code,
  application: ExpressionOf<"PartialApplication">,
  consumer: Consumer,
): void {
  const callee = boxed(code, single(code, application.callee));
  const args = application.args.map((argument) => (argument === undefined ? UNDEFINED : stored(code, argument)));
  consumer.accept(item(code.attempt(application.span, "callable", code.call("applyPartially", callee, array(args)))));
}
