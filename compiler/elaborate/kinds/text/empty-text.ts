import type { Expression } from "../../../expression/expression.js";
import { argumentOf } from "../../../optimize/patterns.js";
import type { Code } from "../../core/code.js";
import { holdOptional } from "../../core/evaluate.js";
import { bare, orElse } from "../../core/value.js";
import { FALSE, type Js, not } from "../../js/builders.js";
import { js } from "../../js/template.js";

/** Whether a string is there and not empty. For `normalize-space`, its argument's first letter decides. */
export function hasCharacters(code: Code, text: Expression): Js {
  const spaced = argumentOf(text, "normalize-space");
  const source = spaced ?? text;
  const test = (string: Js): Js => (spaced ? not(code.call("isAllWhitespace", string)) : js`${string} !== ""`);
  return orElse(code, holdOptional(code, source), (value) => test(bare(code, value, source.type, "string")), FALSE);
}
