import { toHost } from "../../runtime/boundary/to-host.js";
import type { Sequence } from "../../runtime/items/sequence.js";
import { DynamicContext } from "../../runtime/run/context.js";
import { collectNodes } from "../../runtime/run/node-collector.js";
import type { Query } from "../../runtime/run/query.js";
import type { Expression } from "../expression/expression.js";
import type { Module } from "../expression/module.js";
import { write } from "./constructors.js";
import { newFrame } from "./frame.js";
import { placeAt, sequenceOf } from "./walk.js";

export function interpretModule(module: Module, body: Expression): Query {
  return {
    evaluate: (context, out) => write(body, newFrame(context, body), out),
    collect: collectNodes,
    toHost,
    locate: (error) => placeAt(error, body.span),
    givesNodes: body.type.item.kind === "node",
    output: module.output,
  };
}

/** The value of an expression that depends on no variable, input or option. */
export function evaluateConstant(expression: Expression): Sequence {
  return sequenceOf(expression, newFrame(new DynamicContext(undefined, {}), expression));
}
