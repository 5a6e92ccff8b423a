import fc from "fast-check";

/** Each ‹hole› is filled from the list of its name. The first entry of a list has no hole that leads back to it. */
const GRAMMAR = {
  name: ["a", "b", "c", "a", "b", "*"],
  test: ["‹name›", "‹name›", "‹name›", "node()", "text()", "comment()", "processing-instruction()"],
  attribute: ["@k", "@n", "@*"],
  axis: [
    "parent",
    "ancestor",
    "ancestor-or-self",
    "self",
    "descendant",
    "descendant-or-self",
    "following-sibling",
    "preceding-sibling",
    "following",
    "preceding",
  ],
  step: ["‹name›", "‹name›", "‹name›[‹predicate›]"],
  inner: [
    "‹test›",
    "‹name›",
    "‹attribute›",
    "‹attribute›",
    ".",
    "..",
    "../‹attribute›",
    "ancestor::‹name›/‹attribute›",
    ".//‹test›",
    "‹step›/‹inner›",
    "‹axis›::‹test›",
    "‹axis›::‹test›[1]",
    "(‹inner› | ‹inner›)",
    "‹test›[last()]",
    "(/r/@k)",
    "(‹records›)",
  ],
  predicate: [
    "@k",
    "@k = 'a'",
    "@n > 1",
    "1",
    "2",
    "last()",
    "‹inner›",
    "not(‹inner›)",
    "‹inner› = '1'",
    "count(‹inner›) > 1",
    "‹inner› = ‹inner›",
    "lang('en')",
    "has-children()",
    "(‹inner›)[1] << (‹inner›)[last()]",
  ],
  records: [
    "/r/‹step›",
    "//‹step›",
    "/r/‹step›",
    "/*/‹step›",
    "/r//‹step›",
    "r/‹step›",
    "‹records›/‹step›",
    "‹records›/‹step›",
    "‹records›//‹step›",
    "(‹records›)[‹predicate›]",
    "//(‹step› | ‹step›)",
  ],
  value: [
    "‹inner›",
    "‹inner›",
    "string()",
    "name()",
    "count(‹inner›)",
    "string-join(‹inner›, '-')",
    "<x>{‹inner›}</x>",
    "map { 'v': ‹inner› }",
    "array { ‹inner› }",
    "data(‹inner›)",
    "sort(‹inner›)",
    "deep-equal(‹inner›, ‹inner›)",
    "local:depth(.)",
    "local:text(function() { (‹inner›)[1] })",
    "(‹inner›) ! map { '1': 1, 'a': 2 }(.)",
    "serialize(‹name›)",
    "path()",
    "fold-left(‹inner›, '', function($text, $x) { $text || $x/(‹inner›)[1] })",
    "fold-left(1 to 3, ., function($nodes, $i) { $nodes/‹inner› }) ! name()",
    "sort(‹inner›, (), function($x) { string(($x/‹inner›)[1]) })",
  ],
  each: [
    "‹records›",
    "‹records›/‹inner›",
    "‹records› ! (‹value›)",
    "‹records›/(‹value›)",
    "for $x in ‹records› let $y := $x/‹inner› where $x[‹predicate›] return ($y, $x/(‹value›))",
    "for $x in ‹records›, $y in $x/‹step› return ($x/‹attribute›, $y/(‹value›))",
    "for $x in ‹records› where $x/@k return $x//‹step›",
    "for $x at $i in ‹records› return ($i, $x/(‹value›))",
    "for $x in ‹records› order by $x/@k return $x/(‹value›)",
    "let $d := (/) for $x in $d//‹step› return $x/(‹value›)",
    "let $keys := (<k>a</k>, <k>1</k>) return ‹records›[@k = $keys]",
    "(‹records›)[position() le 2]/‹inner›",
    "(‹records›)[2] ! (‹value›)",
  ],
  query: [
    "‹each›",
    "‹each›",
    "‹each›",
    "count((‹each›))",
    "exists((‹each›))",
    "empty((‹each›))",
    "head((‹each›))",
    "subsequence((‹each›), 2, 2)",
    "sum(‹records›/@n)",
    "avg(‹records›/@n)",
    "min(‹records›/@n)",
    "max(‹records›/string())",
    "<w i='1'><h/>{‹each›}t{1}</w>",
    "(0, (‹each›), 9)",
    "<w n='{count((‹each›))}'/>",
    "count(‹records›) + count(‹records›)",
    "let $n := <n/> return <w>{$n, (‹each›)}</w>",
  ],
  patternStep: [
    "‹test›",
    "‹name›",
    "‹name›[‹predicate›]",
    "‹test›[‹predicate›][‹predicate›]",
    "‹name›[@k][last()]",
    "‹attribute›",
    "‹attribute›[. = '1']",
    "attribute::node()",
    "descendant::‹test›",
    "descendant::‹name›[‹predicate›]",
    "self::‹test›",
    "descendant-or-self::‹test›",
    "(‹relative› | ‹relative›)",
    "(‹relative›)[‹predicate›]",
  ],
  relative: ["‹patternStep›", "‹patternStep›", "‹relative›/‹patternStep›", "‹relative›//‹patternStep›"],
  pattern: [
    "‹relative›",
    "‹relative›",
    "/‹relative›",
    "//‹relative›",
    "/r/‹relative›",
    "/",
    "root()/r/‹relative›",
    "‹pattern› | ‹pattern›",
    "(‹pattern›) except (‹pattern›)",
    "(‹pattern›) intersect (‹pattern›)",
  ],
};

const DECLARATIONS = {
  "local:depth": "declare function local:depth($e) { 1 + max((0, $e/* ! local:depth(.))) };",
  "local:text": "declare function local:text($f as function() as xs:string?) { $f() };",
};

/** Text made from a list of choices, so that shrinking the list shrinks the text. */
function textOf(start) {
  return fc.array(fc.noBias(fc.nat(9999)), { minLength: 6, maxLength: 30, size: "max" }).map((choices) => {
    let next = 0;
    const expand = (name) => {
      const options = GRAMMAR[name];
      return options[(choices[next++] ?? 0) % options.length].replace(/‹(\w+)›/g, (_, hole) => expand(hole));
    };
    return expand(start);
  });
}

const declare = (query, [name, declaration]) => (query.includes(name) ? `${declaration} ${query}` : query);

export const recordQueries = textOf("query").map((query) => Object.entries(DECLARATIONS).reduce(declare, query));
export const patterns = textOf("pattern");

const attributes = fc
  .tuple(
    fc.constantFrom("", ' k="a"', ' k="1"'),
    fc.constantFrom("", ' n="1"', ' n="2.5"'),
    fc.constantFrom("", "", "", ' xml:lang="en"'),
  )
  .map((parts) => parts.join(""));

function content(depth) {
  const leaf = fc.constantFrom("1", "a", "&amp;", "<![CDATA[c]]>", "<!--1-->", "<?a 1?>");
  if (depth === 0) return leaf;
  const element = fc
    .tuple(fc.constantFrom("a", "b", "c", "a", "b"), attributes, content(depth - 1))
    .map(([name, attributeText, inner]) => `<${name}${attributeText}>${inner}</${name}>`);
  const parts = fc.array(fc.oneof(leaf, element, element, element), { minLength: depth > 2 ? 2 : 0, maxLength: 3 });
  return parts.map((texts) => texts.join(""));
}

export const documents = fc.noBias(content(4)).map((inner) => `<!--c--><r k="a">${inner}</r>`);

/** XQC_CASES and XQC_SEED give a longer or another run. */
export function settingsFor(share) {
  const numRuns = Math.ceil(Number(process.env.XQC_CASES ?? 1000) * share);
  return { numRuns, seed: Number(process.env.XQC_SEED ?? 1), includeErrorInReport: true };
}
