import { type AtomicTypeName, derivesFrom } from "../../runtime/atomic/type-names.js";
import type { HelperName } from "../library/declare.js";

type Casters = Readonly<Partial<Record<AtomicTypeName, HelperName>>>;

const FROM_TEXT: Casters = {
  double: "parseDouble",
  float: "parseSingle",
  decimal: "parseDecimal",
  integer: "parseInteger",
  boolean: "parseBoolean",
  dateTime: "parseDateTime",
  date: "parseDate",
  time: "parseTime",
  dayTimeDuration: "parseDayTimeDuration",
  yearMonthDuration: "parseYearMonthDuration",
};

const FROM_FLOATING: Casters = { integer: "truncateDouble", decimal: "doubleToDecimal" };

/** Each source type comes before its supertypes. */
const CASTERS: readonly (readonly [source: AtomicTypeName, casters: Casters])[] = [
  ["untypedAtomic", FROM_TEXT],
  ["string", FROM_TEXT],
  ["integer", { double: "integerToDouble", float: "numericToFloat", decimal: "toDecimal", string: "atomicToString" }],
  [
    "decimal",
    {
      double: "decimalToDouble",
      float: "numericToFloat",
      decimal: "toDecimal",
      integer: "truncateDecimal",
      string: "atomicToString",
    },
  ],
  ["double", { ...FROM_FLOATING, float: "doubleToFloat", string: "doubleToString" }],
  ["float", { ...FROM_FLOATING, string: "floatToString" }],
  ["numeric", { double: "numericToDouble", float: "numericToFloat", string: "atomicToString" }],
  ["anyAtomicType", { string: "atomicToString" }],
];

/** A helper that casts a bare value of one static type to a bare value of another, where there is a direct one. */
export function selectCaster(from: AtomicTypeName, to: AtomicTypeName): HelperName | undefined {
  return CASTERS.find(([source]) => derivesFrom(from, source))?.[1][to];
}
