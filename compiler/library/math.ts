import { type Declaration, declare, type HelperName } from "./declare.js";

function unary(name: string, helper: HelperName): Declaration {
  return declare(`math:${name}($value as xs:double?) as xs:double?`, helper, {
    neverFails: true,
    typeRule: "oneForOne",
  });
}

export const mathFunctions: readonly Declaration[] = [
  declare("math:pi() as xs:double", "mathPi", { neverFails: true }),
  unary("exp", "mathExp"),
  unary("exp10", "mathExp10"),
  unary("log", "mathLog"),
  unary("log10", "mathLog10"),
  unary("sqrt", "mathSqrt"),
  unary("sin", "mathSin"),
  unary("cos", "mathCos"),
  unary("tan", "mathTan"),
  unary("asin", "mathAsin"),
  unary("acos", "mathAcos"),
  unary("atan", "mathAtan"),
  declare("math:atan2($y as xs:double, $x as xs:double) as xs:double", "mathAtan2", { neverFails: true }),
  declare("math:pow($base as xs:double?, $exponent as xs:numeric) as xs:double?", "mathPow", {
    neverFails: true,
    typeRule: "oneForOne",
  }),
];
