import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import { conformed } from "../../analyze/check/conversions.js";
import { newVariable, reference } from "../../expression/build.js";
import type { Clause } from "../../expression/clause.js";
import { withOccurrence } from "../../expression/lattice/index.js";
import { writtenFunction } from "../../expression/properties/behaviour.js";
import { rename } from "../../expression/substitute.js";
import { flwor } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

const BOOLEAN: SequenceType = { item: { kind: "atomic", name: "boolean" }, occurrence: "" };

/** `for-each(S, function($x) { B })` → `for $x in S return B`, and `filter` likewise → `for $x in S where B return $x`. */
export const inlineCallback: Rewrite<"BuiltInCall"> = ({ callee, args, span }) => {
  const callback = callee.id === "for-each" || callee.id === "filter" ? writtenFunction(args[1]) : undefined;
  if (callback?.parameters.length !== 1) return undefined;
  const [source] = args;
  const parameter = callback.parameters[0].variable;
  const variable = newVariable(parameter.name, withOccurrence(source.type, ""));
  const body = rename(callback.body, parameter, variable);
  const loop: Clause = { kind: "for", variable, position: undefined, allowingEmpty: false, source };
  if (callee.id === "for-each") return flwor([loop], body, span);
  const condition = conformed(body, BOOLEAN, "the result of a function item");
  return flwor([loop, { kind: "where", condition }], reference(variable, span), span);
};
