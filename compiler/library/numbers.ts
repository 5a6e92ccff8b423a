import { type Declaration, declare } from "./declare.js";

export const numberFunctions: readonly Declaration[] = [
  declare("fn:abs($value as xs:numeric?) as xs:numeric?", "absNumeric", {
    neverFails: true,
    variants: { integer: "absInteger", decimal: "absDecimal", double: "absDouble" },
    typeRule: "absolute",
    isCheap: true,
  }),
  declare("fn:floor($value as xs:numeric?) as xs:numeric?", "floorNumeric", {
    neverFails: true,
    variants: { integer: "wholeInteger", decimal: "floorDecimal", double: "floorDouble" },
    typeRule: "rounded",
  }),
  declare("fn:ceiling($value as xs:numeric?) as xs:numeric?", "ceilingNumeric", {
    neverFails: true,
    variants: { integer: "wholeInteger", decimal: "ceilingDecimal", double: "ceilingDouble" },
    typeRule: "rounded",
  }),
  declare("fn:round($value as xs:numeric?, $precision as xs:integer := 0) as xs:numeric?", "roundNumeric", {
    neverFails: true,
    variants: { integer: "roundInteger", decimal: "roundDecimal", double: "roundDouble" },
    typeRule: "rounded",
    rounding: "halfUp",
  }),
  declare(
    "fn:round-half-to-even($value as xs:numeric?, $precision as xs:integer := 0) as xs:numeric?",
    "roundNumericToEven",
    {
      neverFails: true,
      variants: { integer: "roundIntegerToEven", decimal: "roundDecimalToEven", double: "roundDoubleToEven" },
      typeRule: "rounded",
      rounding: "halfEven",
    },
  ),
  declare("fn:number($value as xs:anyAtomicType? := .) as xs:double", "numberOf", { neverFails: true }),
];
