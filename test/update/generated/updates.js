import fc from "fast-check";
import { prepare } from "xqc";
import { XQueryError } from "xqc/runtime";

const CONTENT = [
  "<n/>",
  "<n k='é語'>a&#10;<m/></n>",
  "(<n/>, <!--n-->)",
  "<q:n xmlns:q='w'><m/></q:n>",
  "<n xmlns='u'/>",
];
const TEXT = ["'v'", "''", "']]'", "'&gt;'", `"&apos;&quot;&lt;&amp;語😀"`, "' &#10;&#13;&#9;'"];
const NAMES = ["'z'", "QName('u', 'z')", "QName('w', 'q:z')", "QName('v', 'p:z')"];
const ATTRIBUTES = [...NAMES, "'k'"].map((name) => `attribute { ${name} } { 'é語"' }`);

const each = (templates, hole, values) => templates.flatMap((text) => values.map((value) => text.replace(hole, value)));

const BESIDE = ["insert nodes … before $n", "insert nodes … after $n", "replace node $n with …"];
const INTO = ["insert nodes … into $n", "insert nodes … as first into $n"];
const ANY_CONTENT = [...CONTENT, ...CONTENT, "$n", "($n/../*)[1]", ...TEXT];

/** For each kind of target `$n`, what can be done to it. */
const UPDATES = [
  ["/*//*", ["delete node $n"]],
  ["/*//*", each(BESIDE, "…", ANY_CONTENT)],
  ["//*", each(INTO, "…", [...ANY_CONTENT, ...ATTRIBUTES])],
  ["//*", each(["rename node $n as …"], "…", NAMES)],
  ["/*//(* | text() | @*)", each(["replace value of node $n with …"], "…", TEXT)],
  ["/*//node()", ["delete node $n", ...each(BESIDE, "…", ["<n/>", "'t'"])]],
  ["//@*", ["delete node $n", ...each(["rename node $n as …"], "…", NAMES), ...each([BESIDE[2]], "…", ATTRIBUTES)]],
  [
    "//(comment() | processing-instruction())",
    ["delete node $n", ...each(["replace value of node $n with …"], "…", ["''", "'a&#10;b'"])],
  ],
  ["//processing-instruction()", ["rename node $n as 'z'"]],
  ["/node()", [...each(BESIDE.slice(0, 2), "…", ["<!--n-->"]), "replace node $n with $n"]],
  ["(/)", each(INTO, "…", ["<?n?>"])],
];

const update = fc.tuple(fc.constantFrom(...UPDATES), fc.nat(999), fc.nat(20)).map(([[path, texts], which, place]) => {
  const targets = place > 17 ? path : `let $all := ${path} return $all[${place} mod max((count($all), 1)) + 1]`;
  return `for $n in (${targets}) return ${texts[which % texts.length]}`;
});

export const updatingQueries = fc.array(update, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(",\n"));

const DESCRIPTION = `
  declare variable $keepsSpace external := true();
  declare function local:name($n) { name($n) || "{" || namespace-uri($n) || "}" };
  for $n in //node()[$keepsSpace or not(self::text()) or normalize-space()]
  return string-join((
    count($n/ancestor::node()), local:name($n), $n[not(self::*)] ! serialize(.), sort($n/@* ! (local:name(.) || .)),
    $n/self::* ! sort(in-scope-prefixes(.) ! (. || "=" || namespace-uri-for-prefix(., $n)))
  ), " ")`;

const describer = prepare(DESCRIPTION);

/** A line a node, with all that the data model has of it. */
export const describeTree = (root, keepsSpace = true) => describer.all(root, { variables: { keepsSpace } });

/** `{ value }`, or `{ error }` with the code. */
export function outcomeOf(action) {
  try {
    return { value: action() };
  } catch (error) {
    if (error instanceof XQueryError) return { error: error.code };
    throw error;
  }
}

export const SETTINGS = {
  numRuns: Number(process.env.XQC_CASES ?? 300),
  seed: Number(process.env.XQC_SEED ?? 1),
  includeErrorInReport: true,
};
