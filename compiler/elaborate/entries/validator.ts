import type { Validator } from "../../../runtime/schematron/evaluate.js";
import type { Schema } from "../../../runtime/schematron/schema.js";
import type { Expression } from "../../expression/expression.js";
import { LOCATE } from "../core/code.js";
import { type EntryPoints, LONG_TEXT, type Unit } from "../core/unit.js";
import { binary, declaration, identifier, type Js, literal, type Name } from "../js/builders.js";
import { dataLiteral } from "../js/data.js";
import { layout } from "../js/members.js";
import { js } from "../js/template.js";
import { declareWriter, EVALUATE } from "./query.js";

export const VALIDATOR = identifier("validator");

const RUNNERS = { validate: "runValidate", test: "runValidityTest", serialize: "runSvrl" } as const;

/** The text of a test may hold a long code list, which the module has already. */
function sharingLiterals(unit: Unit, text: string): Js {
  if (text.length < LONG_TEXT) return literal(text);
  const pieces: Js[] = [];
  let start = 0;
  for (const { 2: quoted, index } of text.matchAll(/(["'])(.*?)\1/g)) {
    if (quoted.length < LONG_TEXT) continue;
    pieces.push(literal(text.slice(start, index + 1)), unit.text(quoted));
    start = index + 1 + quoted.length;
  }
  return [...pieces, literal(text.slice(start))].reduce((left, right) => binary(left, "+", right));
}

/** The exports of a Schematron schema. */
export function validatorEntries(unit: Unit, body: Expression, schema: Schema): EntryPoints {
  const validator = layout<Validator>({
    evaluate: declareWriter(unit, EVALUATE, body),
    locate: LOCATE,
    schema: dataLiteral(schema, (text) => sharingLiterals(unit, text)),
  });
  const statements = [declaration("const", VALIDATOR, validator)];
  const exports = new Map<string, Name>();
  for (const [name, runner] of Object.entries(RUNNERS)) {
    const entry = js`(input, options) => ${unit.helper(runner)}(${VALIDATOR}, input, options)`;
    statements.push(declaration("const", identifier(name), entry));
    exports.set(name, identifier(name));
  }
  return { statements, exports: exports.set("default", identifier("validate")) };
}
