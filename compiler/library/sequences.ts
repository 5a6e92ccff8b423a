import { type Declaration, declare } from "./declare.js";

const TOTAL = { neverFails: true };
const SELECTS = { keepsItemsOf: 0 };
const TOTAL_SELECTS = { neverFails: true, keepsItemsOf: 0 };

export const sequenceFunctions: readonly Declaration[] = [
  declare("fn:true() as xs:boolean", "alwaysTrue", TOTAL),
  declare("fn:false() as xs:boolean", "alwaysFalse", TOTAL),
  declare("fn:boolean($input as item()*) as xs:boolean", "effectiveBoolean"),
  declare("fn:not($input as item()*) as xs:boolean", "not"),
  declare("fn:data($input as item()* := .) as xs:anyAtomicType*", "atomizeSequence"),
  declare("fn:count($input as item()*) as xs:integer", "count", TOTAL),
  declare("fn:exists($input as item()*) as xs:boolean", "exists", TOTAL),
  declare("fn:empty($input as item()*) as xs:boolean", "empty", TOTAL),
  declare("fn:head($input as item()*) as item()?", "firstItem", TOTAL_SELECTS),
  declare("fn:tail($input as item()*) as item()*", "tail", TOTAL_SELECTS),
  declare("fn:reverse($input as item()*) as item()*", "reverseSequence", TOTAL_SELECTS),
  declare("fn:unordered($input as item()*) as item()*", "unordered", TOTAL_SELECTS),
  declare("fn:subsequence($input as item()*, $start as xs:double) as item()*", "subsequenceFrom", TOTAL_SELECTS),
  declare(
    "fn:subsequence($input as item()*, $start as xs:double, $length as xs:double) as item()*",
    "subsequence",
    TOTAL_SELECTS,
  ),
  declare(
    "fn:insert-before($input as item()*, $position as xs:integer, $insert as item()*) as item()*",
    "insertBefore",
  ),
  declare("fn:remove($input as item()*, $position as xs:integer) as item()*", "removeAt", SELECTS),
  declare("fn:zero-or-one($input as item()*) as item()?", "zeroOrOne", SELECTS),
  declare("fn:one-or-more($input as item()*) as item()+", "oneOrMore", SELECTS),
  declare("fn:exactly-one($input as item()*) as item()", "exactlyOne", SELECTS),
];
