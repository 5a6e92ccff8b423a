import type { Expression } from "../../expression/expression.js";
import type { Code } from "../core/code.js";
import { type Consumer, offer } from "../core/consumer.js";
import type { Kinds } from "../core/kinds.js";
import type { Many } from "../core/value.js";
import { pushGeneralComparison, pushValueComparison } from "./comparisons/comparisons.js";
import { pushCompareToInteger, pushCompareToString, pushRangeTest } from "./comparisons/constant-comparisons.js";
import { pushEquivalence, pushIdentity } from "./comparisons/identity.js";
import { pushChoice, storeChoice } from "./control/conditionals.js";
import { pushDispatch } from "./control/dispatch.js";
import { pushLogical, pushQuantified } from "./control/logic.js";
import { pushTryCatch } from "./control/try-catch.js";
import { pushCast, pushCastable, pushConvert } from "./conversions/casts.js";
import { pushCheck, pushCoerce, pushInstanceOf } from "./conversions/checks.js";
import { pushAtomize, pushEffectiveBoolean } from "./conversions/conversions.js";
import { pushFlwor, storeFlwor } from "./flwor/flwor.js";
import { pushJoinIndex, pushJoinProbe } from "./flwor/joins.js";
import { pushBuiltInCall } from "./functions/built-in-call.js";
import { pushFold } from "./functions/fold.js";
import { pushDynamicCall, pushInlineFunction, pushPartialApplication } from "./functions/function-items.js";
import { valueFunction, writerFunction } from "./functions/functions.js";
import { pushUserCall } from "./functions/user-call.js";
import { pushAxisStep, pushRoot } from "./nodes/axes.js";
import { pushComputedName, pushConstructor } from "./nodes/constructors.js";
import { pushDocumentOrder, pushMixedPath, pushSetOperation } from "./nodes/node-sets.js";
import { pushFilter, pushLastItem, pushSimpleMap, pushSlice, storeSlice } from "./nodes/paths.js";
import { pushArithmetic, pushUnary } from "./numbers/arithmetic.js";
import { pushContentText } from "./text/content-text.js";
import { pushJoinedText } from "./text/text.js";
import { globalValue } from "./values/globals.js";
import { pushLinked } from "./values/links.js";
import { pushLookup, pushLookupAll } from "./values/lookups.js";
import { pushArrayConstructor, pushMapConstructor } from "./values/maps.js";
import { pushFailure, pushInput, pushLiteral, pushVariable } from "./values/primaries.js";
import { pushRange, pushSequence, storeRange, storeSequence } from "./values/sequences.js";

type Elaboration<E> = (code: Code, expression: E, consumer: Consumer) => void;

type ByKind = { [E in Expression as E["kind"]]: E };

const ELABORATIONS: { readonly [Kind in keyof ByKind]: Elaboration<ByKind[Kind]> } = {
  Literal: pushLiteral,
  Sequence: pushSequence,
  Range: pushRange,
  Variable: pushVariable,
  Global: (code, reference, consumer) => offer(code, globalValue(code, reference), consumer),
  Input: pushInput,
  Linked: pushLinked,
  Failure: pushFailure,
  Root: pushRoot,
  AxisStep: pushAxisStep,
  Path: pushMixedPath,
  SimpleMap: pushSimpleMap,
  DocumentOrder: pushDocumentOrder,
  Filter: pushFilter,
  Slice: pushSlice,
  LastItem: pushLastItem,
  SetOperation: pushSetOperation,
  JoinIndex: pushJoinIndex,
  JoinProbe: pushJoinProbe,
  Logical: pushLogical,
  Arithmetic: pushArithmetic,
  Unary: pushUnary,
  ValueComparison: pushValueComparison,
  GeneralComparison: pushGeneralComparison,
  CompareToIntegerConstant: pushCompareToInteger,
  CompareToStringConstant: pushCompareToString,
  RangeTest: pushRangeTest,
  EquivalenceComparison: pushEquivalence,
  IdentityComparison: pushIdentity,
  Conditional: pushChoice,
  ConstantSwitch: pushChoice,
  Dispatch: pushDispatch,
  Flwor: pushFlwor,
  Fold: pushFold,
  Quantified: pushQuantified,
  TryCatch: pushTryCatch,
  Atomize: (code, atomize, consumer) =>
    pushContentText(code, atomize, consumer) || pushAtomize(code, atomize, consumer),
  EffectiveBoolean: pushEffectiveBoolean,
  Convert: pushConvert,
  Coerce: pushCoerce,
  Check: pushCheck,
  InstanceOf: pushInstanceOf,
  Cast: pushCast,
  Castable: pushCastable,
  BuiltInCall: (code, call, consumer) => pushContentText(code, call, consumer) || pushBuiltInCall(code, call, consumer),
  UserCall: pushUserCall,
  DynamicCall: pushDynamicCall,
  InlineFunction: pushInlineFunction,
  PartialApplication: pushPartialApplication,
  MapConstructor: pushMapConstructor,
  ArrayConstructor: pushArrayConstructor,
  Lookup: pushLookup,
  LookupAll: pushLookupAll,
  DocumentConstructor: pushConstructor,
  ElementConstructor: pushConstructor,
  AttributeConstructor: pushConstructor,
  LeafConstructor: pushConstructor,
  NodeCopy: pushConstructor,
  Walk: pushConstructor,
  ComputedName: pushComputedName,
  JoinedText: pushJoinedText,
};

function elaborateKind<Kind extends keyof ByKind>(
  code: Code,
  expression: ByKind[Kind] & { readonly kind: Kind },
  consumer: Consumer,
): void {
  ELABORATIONS[expression.kind](code, expression, consumer);
}

function storeKind(code: Code, expression: Expression): Many | undefined {
  switch (expression.kind) {
    case "Range":
      return storeRange(code, expression);
    case "Sequence":
      return storeSequence(code, expression);
    case "Slice":
      return storeSlice(code, expression);
    case "Flwor":
      return storeFlwor(code, expression);
    case "Conditional":
    case "ConstantSwitch":
      return storeChoice(code, expression);
    default:
      return undefined;
  }
}

export const KINDS: Kinds = { push: elaborateKind, store: storeKind, valueFunction, writerFunction };
