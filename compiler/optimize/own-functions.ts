import { callHelper } from "../expression/build.js";
import type { Expression } from "../expression/expression.js";
import { parseDeclaration } from "../library/catalog.js";
import { type BuiltIn, declare, type HelperName } from "../library/declare.js";
import { A_LENGTH, type Traits } from "../library/traits.js";
import type { Span } from "../source/span.js";

interface OwnDeclaration extends Traits {
  /** Without the function's name. */
  readonly signature: string;
  readonly helper: HelperName;
  readonly meaning: string;
}

const ON_NODES: Traits = { reads: "nothing", usesIdentity: "compares", neverFails: true };

function counting(axis: string, helper: HelperName): OwnDeclaration {
  const signature = "($nodes as item()*, $origin as node()) as xs:integer";
  return {
    signature,
    helper,
    meaning: `count($nodes intersect $origin/${axis}::node())`,
    ...ON_NODES,
    bounds: A_LENGTH,
  };
}

/** The functions that only the optimizer calls. */
const DECLARATIONS = {
  "whole-position": {
    signature: "($number as xs:numeric?) as xs:integer?",
    helper: "wholePosition",
    meaning: "$number[. eq floor(.) and abs(.) lt 1e300] ! xs:integer(.)",
    neverFails: true,
  },
  memory: { signature: "() as item()", helper: "createMemory", meaning: "[]", createsNodes: true, neverFails: true },
  remembers: {
    signature: "($memory as item(), $key as node()?) as xs:boolean",
    helper: "remembers",
    meaning: "false()",
    ...ON_NODES,
  },
  recall: { signature: "($memory as item()) as item()*", helper: "recall", meaning: "()", neverFails: true },
  remember: {
    signature: "($memory as item(), $key as node()?, $value as item()*) as item()*",
    helper: "remember",
    meaning: "$value",
    ...ON_NODES,
    keepsItemsOf: 2,
  },
  "count-preceding-sibling": counting("preceding-sibling", "countPrecedingSiblings"),
  "count-following-sibling": counting("following-sibling", "countFollowingSiblings"),
  "count-preceding": counting("preceding", "countPreceding"),
  "position-table": {
    signature: "($values as xs:anyAtomicType*) as item()",
    helper: "createPositionTable",
    meaning: "[$values]",
    neverFails: true,
  },
  "positions-in": {
    signature: "($table as item(), $wanted as xs:anyAtomicType) as xs:integer*",
    helper: "positionsIn",
    meaning: "index-of($table(1), $wanted)",
    needs: ["context"],
    bounds: A_LENGTH,
  },
  "matches-in-range": {
    signature:
      "($first as item(), $probe as xs:anyAtomicType*, $second as item()?, $other as xs:anyAtomicType*) as item()*",
    helper: "matchesInRange",
    meaning: "$first($probe)",
    reads: "nothing",
  },
} satisfies Record<string, OwnDeclaration>;

type OwnFunction = keyof typeof DECLARATIONS;

const parsed = new Map<OwnFunction, BuiltIn>();

export function callOwn(name: OwnFunction, args: readonly Expression[], span: Span): Expression {
  const { signature, helper, ...traits }: OwnDeclaration = DECLARATIONS[name];
  const callee = parsed.get(name) ?? parseDeclaration(declare(`fn:${name}${signature}`, helper, traits), name);
  parsed.set(name, callee);
  return callHelper(callee, args, span);
}
