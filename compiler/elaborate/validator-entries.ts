import type { Schema } from "../../runtime/schematron/schema.js";
import type { Expression } from "../expression/expression.js";
import { LOCATE } from "./code.js";
import { declaration, identifier, type Name, object } from "./js/builders.js";
import { dataLiteral } from "./js/data.js";
import { js } from "./js/template.js";
import { declareWriter, EVALUATE } from "./query-entries.js";
import type { EntryPoints, Unit } from "./unit.js";

export const VALIDATOR = identifier("validator");

const RUNNERS = { validate: "runValidate", test: "runValidityTest", serialize: "runSvrl" } as const;

/** The exports of a Schematron schema. */
export function validatorEntries(unit: Unit, body: Expression, schema: Schema): EntryPoints {
  const validator = object({
    evaluate: declareWriter(unit, EVALUATE, body),
    locate: LOCATE,
    schema: dataLiteral(schema),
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
