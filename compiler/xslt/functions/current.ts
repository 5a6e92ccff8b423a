import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import { checked } from "../../analyze/bind/bindings.js";
import { call, choice, failure } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { atomicType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { ONE_ITEM, runtimeFunction } from "../core/forms.js";
import { HIDDEN_TYPES } from "../core/hidden.js";
import { contextFunction, type FunctionSite, type XsltFunction } from "./xslt-function.js";

const capturedGroup = runtimeFunction(
  "regex-group($number as xs:integer, $captured as xs:string*) as xs:string",
  "capturedGroup",
  { neverFails: true },
);

function current(_: readonly Expression[], { scope }: FunctionSite, span: Span): Expression {
  return checked(scope.hidden.item(span), ONE_ITEM, "the current item", "XTDE1360");
}

/** No group is empty, so an empty one is none at all. */
function currentGroup(_: readonly Expression[], { scope }: FunctionSite, span: Span): Expression {
  if (scope.isPattern) throw staticError("XTSE1060", "a pattern cannot use current-group()", span);
  return checked(scope.hidden.group(span), { ...ANY_SEQUENCE, occurrence: "+" }, "the current group", "XTDE1061");
}

function currentGroupingKey(_: readonly Expression[], { scope }: FunctionSite, span: Span): Expression {
  const { hidden, isPattern } = scope;
  if (isPattern) throw staticError("XTSE1070", "a pattern cannot use current-grouping-key()", span);
  const absent = failure("XTDE1071", "there is no current grouping key here", span);
  return choice(call("exists", [hidden.groupingKey(span)], span), hidden.groupingKey(span), absent);
}

export const CURRENT_FUNCTIONS: readonly XsltFunction[] = [
  contextFunction("current", { parameters: [], result: ONE_ITEM }, current),
  contextFunction("current-group", { parameters: [], result: ANY_SEQUENCE }, currentGroup),
  contextFunction("current-grouping-key", { parameters: [], result: HIDDEN_TYPES.groupingKey }, currentGroupingKey),
  contextFunction(
    "regex-group",
    { parameters: [atomicType("integer")], result: atomicType("string") },
    ([number], { scope }, span) => capturedGroup([number, scope.hidden.captured(span)], span),
  ),
];
