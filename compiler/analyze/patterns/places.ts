import { QName } from "../../../runtime/atomic/qname.js";
import { LOCAL_NAMESPACE } from "../../../runtime/text/namespaces.js";
import { build, call, callHelper, choice, literal, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { GlobalVariable, Variable } from "../../expression/module.js";
import { propertiesOf } from "../../expression/properties/properties.js";
import { parseDeclaration } from "../../library/catalog.js";
import { type BuiltIn, type Declaration, declare } from "../../library/declare.js";
import type { Span } from "../../source/span.js";
import type { Scope } from "../bind/scope.js";
import type { Place } from "./predicates.js";

// Matching each of N siblings would select all N each time. So a selection is kept for the run, in a table by origin.
// The table only ever saves work: the result is the same however the optimizer shares or moves these calls.

function helper(declaration: Declaration): BuiltIn {
  return parseDeclaration(declaration, declaration.helper);
}
const TRAITS = { neverFails: true } as const;

const NEW_TABLE = helper(
  declare("fn:place-table() as function(*)", "newPlaceTable", { ...TRAITS, needs: ["context"], createsNodes: true }),
);
const HAS_PLACES = helper(
  declare("fn:has-places($table as function(*), $origin as node()) as xs:boolean", "hasPlaces", TRAITS),
);
const WITH_PLACES = helper(
  declare(
    "fn:with-places($table as function(*), $origin as node(), $nodes as node()*) as function(*)",
    "withPlaces",
    TRAITS,
  ),
);
const POSITION = helper(
  declare(
    "fn:position-in($table as function(*), $origin as node(), $node as node()) as xs:integer",
    "positionIn",
    TRAITS,
  ),
);
const SIZE = helper(declare("fn:size-in($table as function(*), $origin as node()) as xs:integer", "sizeIn", TRAITS));

/** The place of `node` among what `select` gives for `origin`. The position is 0 if it is not among them. */
export function placeIn(select: () => Expression, origin: Variable, node: Variable, scope: Scope): Place {
  let shared: GlobalVariable | undefined;
  return (part) => {
    const nodes = select();
    const { span } = nodes;
    const from = (): Expression => reference(origin, span);
    const filled = (table: Expression): Expression => callHelper(WITH_PLACES, [table, from(), nodes], span);
    const read = (table: Expression): Expression =>
      part === "size"
        ? callHelper(SIZE, [table, from()], span)
        : callHelper(POSITION, [table, from(), reference(node, span)], span);
    const dependsOnOriginAlone = [...propertiesOf(nodes).freeVariables].every((variable) => variable === origin);
    if (!dependsOnOriginAlone) return part === "size" ? call("count", [nodes], span) : read(filled(newTable(span)));
    shared ??= declareTable(scope, span);
    const global = shared;
    const table = (): Expression => build({ kind: "Global", global }, span);
    return read(choice(callHelper(HAS_PLACES, [table(), from()], span), table(), filled(table())));
  };
}

/** The place of an item that stands alone. */
export function solePlace(span: Span): Place {
  return () => literal(1, span);
}

function newTable(span: Span): Expression {
  return callHelper(NEW_TABLE, [], span);
}

function declareTable({ module }: Scope, span: Span): GlobalVariable {
  const value = newTable(span);
  const name = new QName(LOCAL_NAMESPACE, `places.${module.program.globals.length + 1}`, "local");
  const global = { name, declaredType: undefined, isExternal: false, isLifted: true, value, type: value.type, span };
  module.program.globals.push(global);
  return global;
}
