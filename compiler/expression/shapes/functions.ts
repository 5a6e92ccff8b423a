import type { QName } from "../../../runtime/atomic/qname.js";
import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import type { BuiltIn, CallSite } from "../../library/declare.js";
import { testsExistence } from "../../library/traits.js";
import { mapVariables } from "../clause-facts.js";
import type { Expression } from "../expression.js";
import { identityOf } from "../identity.js";
import {
  type Detail,
  equalOnlyToItself,
  type FactsTable,
  failsIf,
  harmless,
  mapEach,
  mapInTurn,
  mayFail,
  noDetails,
  type Transform,
} from "../kind-facts.js";
import { isNonEmpty } from "../lattice/index.js";
import type { Parameter, UserFunction } from "../module.js";
import { ANY_BEHAVIOUR, builtInBehaviour, CAN_FAIL } from "../properties/behaviour.js";
import { CUT_SHORT, DEFERRED, DRAINED, EAGER, forEachOf, NEEDED, SCOPED } from "../roles.js";
import { mapList, withFields } from "../updating.js";

export type FunctionShape =
  | BuiltInCall
  | UserCall
  | DynamicCall
  | InlineFunction
  | PartialApplication
  | MapConstructor
  | ArrayConstructor
  | Lookup
  | LookupAll;

/** One argument a parameter, defaults filled in. Once type-checked, each has its parameter's type. */
export interface BuiltInCall {
  readonly kind: "BuiltInCall";
  readonly callee: BuiltIn;
  readonly args: readonly Expression[];
  readonly site: CallSite;
}

/** Once type-checked, each argument has its parameter's type. */
export interface UserCall {
  readonly kind: "UserCall";
  readonly callee: UserFunction;
  readonly args: readonly Expression[];
}

/** Once type-checked, `callee` is one function, map or array. It converts its own arguments. */
export interface DynamicCall {
  readonly kind: "DynamicCall";
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

/**
 * A function item; `name#arity` is one that has a name and whose body is the call. The parameters' variables hold
 * the arguments as they were passed: once type-checked, the body converts them, and its own result.
 */
export interface InlineFunction {
  readonly kind: "InlineFunction";
  readonly name: QName | undefined;
  readonly parameters: readonly Parameter[];
  readonly declaredResult: SequenceType;
  readonly body: Expression;
}

/** A dynamic call with `?` (`undefined`) among its arguments. A static one applies to the named function's item. */
export interface PartialApplication {
  readonly kind: "PartialApplication";
  readonly callee: Expression;
  readonly args: readonly (Expression | undefined)[];
}

/** Once type-checked, each key is one atomic value. */
export interface MapConstructor {
  readonly kind: "MapConstructor";
  readonly entries: readonly { readonly key: Expression; readonly value: Expression }[];
}

/** `[a, b]` has a member an operand; `array { a }` has one operand, and a member an item. */
export interface ArrayConstructor {
  readonly kind: "ArrayConstructor";
  readonly isCurly: boolean;
  readonly operands: readonly Expression[];
}

/** `source?key`; a unary lookup has the context item as its source. Once type-checked, the keys are atomized. */
export interface Lookup {
  readonly kind: "Lookup";
  readonly source: Expression;
  readonly key: Expression;
}

/** `source?*`. */
export interface LookupAll {
  readonly kind: "LookupAll";
  readonly source: Expression;
}

export const FUNCTION_FACTS: FactsTable<FunctionShape> = {
  BuiltInCall: { operands: builtInArguments, details: builtInDetails, behaviour: builtInBehaviour },
  UserCall: {
    operands: ({ args }, map) => ({ args: mapEach(args, map, EAGER | DRAINED) }),
    details: ({ callee }) => [identityOf(callee)],
    behaviour: ({ callee }) => callee.behaviour ?? ANY_BEHAVIOUR,
  },
  DynamicCall: {
    operands: ({ callee, args }, map) => ({ callee: map(callee, EAGER), args: mapEach(args, map, NEEDED) }),
    details: noDetails,
    behaviour: ({ callee }) => (isContainer(callee) ? CAN_FAIL : ANY_BEHAVIOUR),
  },
  InlineFunction: {
    operands: ({ body }, map) => ({ body: map(body, DEFERRED | SCOPED) }),
    binds: ({ parameters }, map) => ({ parameters: mapVariables(parameters, map) }),
    details: equalOnlyToItself,
    behaviour: harmless,
    reads: "nothing",
  },
  PartialApplication: {
    operands: ({ callee, args }, map) => ({
      callee: map(callee, EAGER),
      args: mapList(args, (argument) => argument && map(argument, NEEDED)),
    }),
    details: equalOnlyToItself,
    behaviour: mayFail,
  },
  MapConstructor: {
    operands: ({ entries }, map) => ({
      entries: mapList(entries, (entry) =>
        withFields(entry, { key: map(entry.key, EAGER), value: map(entry.value, EAGER) }),
      ),
    }),
    details: noDetails,
    behaviour: mayFail,
    reads: "nothing",
  },
  ArrayConstructor: {
    operands: ({ operands }, map) => ({ operands: mapInTurn(operands, map) }),
    details: ({ isCurly }) => [isCurly],
    behaviour: harmless,
    reads: "nothing",
  },
  Lookup: {
    operands: ({ source, key }, map) => ({ source: map(source, NEEDED), key: map(key, forEachOf(source)) }),
    details: noDetails,
    behaviour: ({ source }) => failsIf(source.type.item.kind !== "map"),
    reads: "nothing",
  },
  LookupAll: {
    operands: ({ source }, map) => ({ source: map(source, EAGER) }),
    details: noDetails,
    behaviour: ({ source }) => failsIf(!isContainer(source)),
    reads: "nothing",
  },
};

function isContainer({ type: { item } }: Expression): boolean {
  return item.kind === "map" || item.kind === "array";
}

/** A back end may skip the later arguments where the first is empty, and any but a variable where it needs none. */
function builtInArguments({ callee, args }: BuiltInCall, map: Transform): Pick<BuiltInCall, "args"> {
  const reading = testsExistence(callee) ? CUT_SHORT : 0;
  const isEager = (argument: Expression, index: number): boolean =>
    index === 0 || (argument.kind === "Variable" && isNonEmpty(args[0].type));
  return {
    args: mapList(args, (argument, index) => map(argument, reading | (isEager(argument, index) ? EAGER : NEEDED))),
  };
}

function builtInDetails({ callee, site }: BuiltInCall): readonly Detail[] {
  const needs = [...(callee.needs ?? []), ...(callee.prepare?.needs ?? [])];
  return [identityOf(callee), ...needs.map((need) => need !== "context" && JSON.stringify(site[need]))];
}
