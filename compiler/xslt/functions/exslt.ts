import { QName } from "../../../runtime/atomic/qname.js";
import { NUMERIC_DATE_PARTS, TEXTUAL_DATE_PARTS } from "../../../runtime/xslt/exslt/date-parts.js";
import { checked, sharing } from "../../analyze/bind/bindings.js";
import type { StaticFunction } from "../../analyze/bind/functions.js";
import { build, call, choice } from "../../expression/build.js";
import { ANY_NODE } from "../../expression/lattice/index.js";
import type { HelperName } from "../../library/declare.js";
import type { Traits } from "../../library/traits.js";
import { runtimeFunction, textNode } from "../core/forms.js";
import { declared, rewritten } from "./declared.js";

const asNodes = runtimeFunction("node-set($value as item()*) as node()*", "exsltNodeSet", {
  needs: ["context"],
  createsNodes: true,
});

const replaceAll = runtimeFunction(
  "replace($text as xs:string?, $searches as xs:anyAtomicType*, $replacements as xs:anyAtomicType*) as xs:string",
  "exsltReplace",
);

export const EXSLT_COMMON = "http://exslt.org/common";
/** Its `output` is `exsl:document`, as in libxslt. Without it, DocBook leaves `base.dir` out of all chunks but the first. */
export const SAXON_6 = "http://icl.com/saxon";
export const EXSLT_FUNCTIONS = "http://exslt.org/functions";

/** A temporary tree is a node already, so where the types show that, the call is its argument. */
function nodeSet(local: string): StaticFunction[] {
  const nodes = { item: ANY_NODE, occurrence: "*" } as const;
  return rewritten(`${local}($value as item()*) as node()*`, ([argument], _, span) =>
    sharing("value", argument, span, (value) => {
      const isNodes = build({ kind: "InstanceOf", operand: value(), required: nodes }, span);
      return choice(isNodes, checked(value(), nodes, "a node-set"), asNodes([value()], span));
    }),
  );
}

function common(): StaticFunction[][] {
  return [nodeSet("node-set"), declared("object-type($value as item()*) as xs:string", "exsltObjectType")];
}

function sets(): StaticFunction[][] {
  const pair = "($left as node()*, $right as node()*)";
  const selects: Traits = { keepsItemsOf: 0, neverFails: true };
  return [
    declared(`difference${pair} as node()*`, "exsltDifference", selects),
    declared(`intersection${pair} as node()*`, "exsltIntersection", selects),
    declared(`leading${pair} as node()*`, "exsltLeading", selects),
    declared(`trailing${pair} as node()*`, "exsltTrailing", selects),
    declared(`has-same-node${pair} as xs:boolean`, "exsltHasSameNode"),
    declared("distinct($nodes as node()*) as node()*", "exsltDistinct", selects),
  ];
}

function strings(): StaticFunction[][] {
  const text = "$text as xs:string?";
  const values = "as xs:anyAtomicType*";
  const encoding = "$encoding as xs:string? := ()";
  const createsNodes = true;
  return [
    declared(`tokenize(${text}, $delimiters as xs:string? := ()) as element(token)*`, "exsltTokenize", {
      createsNodes,
    }),
    declared(`split(${text}, $separator as xs:string? := ()) as element(token)*`, "exsltSplit", { createsNodes }),
    declared(`concat($values ${values}) as xs:string`, "exsltConcat"),
    rewritten(`replace(${text}, $searches ${values}, $replacements ${values}) as text()`, (args, _, span) =>
      textNode(replaceAll(args, span)),
    ),
    declared("padding($length as xs:double, $pattern as xs:string? := ()) as xs:string", "exsltPadding"),
    declared(`align(${text}, $padding as xs:string?, $alignment as xs:string? := ()) as xs:string`, "exsltAlign"),
    declared(`encode-uri(${text}, $escapes-reserved as xs:boolean?, ${encoding}) as xs:string`, "exsltEncodeUri"),
    declared(`decode-uri(${text}, ${encoding}) as xs:string`, "exsltDecodeUri"),
  ];
}

function math(): StaticFunction[][] {
  /** A function that XPath has too, as `id`. */
  const standard = (local: string, id: string, parameters = "$x as item()*"): StaticFunction[] =>
    rewritten(`${local}(${parameters}) as xs:double`, (args, _, span) =>
      call(
        id,
        args.map((argument) => call("number", [call("head", [argument], span)], span)),
        span,
      ),
    );
  const pair = "$x as item()*, $y as item()*";
  return [
    declared("min($nodes as node()*) as xs:double", "exsltMin"),
    declared("max($nodes as node()*) as xs:double", "exsltMax"),
    declared("lowest($nodes as node()*) as node()*", "exsltLowest", { keepsItemsOf: 0 }),
    declared("highest($nodes as node()*) as node()*", "exsltHighest", { keepsItemsOf: 0 }),
    declared("constant($name as xs:string, $precision as xs:double) as xs:double", "exsltConstant"),
    declared("random() as xs:double", "exsltRandom", { hasEffects: true }),
    standard("abs", "abs"),
    standard("power", "math:pow", pair),
    standard("atan2", "math:atan2", pair),
    ...["sqrt", "log", "exp", "sin", "cos", "tan", "asin", "acos", "atan"].map((local) =>
      standard(local, `math:${local}`),
    ),
  ];
}

function dates(): StaticFunction[][] {
  const date = "$date as xs:string? := fn:string(fn:current-dateTime())";
  const pair = "($left as xs:string?, $right as xs:string?) as xs:string";
  const part = (local: string, type: string, name: HelperName): StaticFunction[] =>
    declared(`${local}(${date}, $part as xs:string := "${local}") as ${type}`, name).filter(({ arity }) => arity < 2);
  const seconds = declared(`seconds(${date}) as xs:double`, "exsltSeconds");
  const [duration] = declared("duration($seconds as xs:double) as xs:string", "exsltDuration");
  return [
    rewritten("date-time() as xs:string", (_, __, span) => call("string", [call("current-dateTime", [], span)], span)),
    ...NUMERIC_DATE_PARTS.map((local) => part(local, "xs:double", "exsltDateNumber")),
    ...TEXTUAL_DATE_PARTS.map((local) => part(local, "xs:string", "exsltDateText")),
    declared(`leap-year(${date}) as xs:boolean`, "exsltLeapYear"),
    declared(`add${pair}`, "exsltAddToDate"),
    declared(`add-duration${pair}`, "exsltAddDuration"),
    declared(`difference${pair}`, "exsltDateDifference"),
    declared("sum($durations as xs:anyAtomicType*) as xs:string", "exsltSumDurations"),
    seconds,
    [duration],
    rewritten("duration() as xs:string", (_, scope, span) =>
      duration.call([seconds[0].call([], scope, span)], scope, span),
    ),
  ];
}

/** By namespace. The last two are where other processors keep `node-set`. */
const MODULES: ReadonlyMap<string, () => StaticFunction[][]> = new Map([
  [EXSLT_COMMON, common],
  ["http://exslt.org/sets", sets],
  ["http://exslt.org/strings", strings],
  ["http://exslt.org/math", math],
  ["http://exslt.org/dates-and-times", dates],
  ["urn:schemas-microsoft-com:xslt", () => [nodeSet("node-set")]],
  ["http://xml.apache.org/xalan", () => [nodeSet("nodeset")]],
]);

const functionsByNamespace = new Map<string, readonly StaticFunction[]>();

export function extensionFunctionsIn(namespace: string): readonly StaticFunction[] {
  const declare = MODULES.get(namespace);
  if (declare === undefined) return [];
  const functions =
    functionsByNamespace.get(namespace) ??
    declare()
      .flat()
      .map((each) => ({ ...each, name: new QName(namespace, each.name.local) }));
  functionsByNamespace.set(namespace, functions);
  return functions;
}
