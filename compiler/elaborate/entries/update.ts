import type { Query } from "../../../runtime/query/query.js";
import type { MainModule } from "../../project/index.js";
import { LOCATE } from "../core/code.js";
import type { EntryPoints, Unit } from "../core/unit.js";
import { declaration, identifier, type Name, type Statement } from "../js/builders.js";
import { dataLiteral } from "../js/data.js";
import { layout } from "../js/members.js";
import { js } from "../js/template.js";
import { declareWriter, EVALUATE } from "./query.js";

export const UPDATE_QUERY = identifier("query");

const RUNNERS = { update: "runUpdate", serialize: "runSerializeUpdated", edit: "runEdit" } as const;

/** The exports of an updating main module. */
export function updateEntries(unit: Unit, { body, output }: MainModule, wanted?: ReadonlySet<string>): EntryPoints {
  const query = layout<Omit<Query, "toHost">>({
    evaluate: declareWriter(unit, EVALUATE, body),
    collect: unit.helper(unit.calls.constructs(body) ? "collectNodes" : "collectItem"),
    locate: LOCATE,
    output: Object.keys(output).length > 0 ? dataLiteral(output) : undefined,
  });
  const statements: Statement[] = [declaration("const", UPDATE_QUERY, query)];
  const exports = new Map<string, Name>();
  for (const [name, runner] of Object.entries(RUNNERS)) {
    if (wanted?.has(name) === false) continue;
    const entry = js`(input, options) => ${unit.helper(runner)}(${UPDATE_QUERY}, input, options)`;
    exports.set(name, identifier(name));
    statements.push(declaration("const", identifier(name), entry));
  }
  if (wanted === undefined) exports.set("default", identifier("update"));
  return { statements, exports };
}
