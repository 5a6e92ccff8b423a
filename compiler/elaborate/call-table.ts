import type { CallTable } from "../../runtime/run/call-chain.js";
import type { Unit } from "./core/unit.js";
import { CALL_TABLE } from "./core/unit.js";
import { declaration, type Js, type Statement } from "./js/builders.js";
import { dataLiteral } from "./js/data.js";
import { layout } from "./js/members.js";
import { js, jsStatement } from "./js/template.js";

/** Declares `locate`. `placing` is code that gives `error` the place numbered `at`. */
export function declareLocator(unit: Unit, placing: Js): Statement[] {
  const declarations = unit.conventions.chain?.declarations;
  if (declarations === undefined) return [jsStatement`const locate = (error) => ${placing};`];
  const table = layout<CallTable>({
    declarations: dataLiteral(declarations),
    callers: dataLiteral(Object.fromEntries(unit.callers)),
    place: js`(error, at) => ${placing}`,
  });
  return [
    declaration("const", CALL_TABLE, table),
    jsStatement`const locate = (error) => ${unit.helper("placeInChain")}(error, at, ${CALL_TABLE});`,
  ];
}
