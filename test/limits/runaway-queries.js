const MANY = "1 to 1000000000";
const stored = (item) =>
  `count(reverse(for $i in ${MANY} return ${item})[string-length(serialize(., map { "method": "adaptive" })) > $n])`;
const forever = (start, step) =>
  `declare function local:f($all, $i) { if ($i lt $n) then $all else local:f(${step}, $i + 1) }; local:f(${start}, 0)`;
const MEGABYTE = `string-join((1 to 100000) ! "abcdefghij")`;

/** Queries that would fill any memory. `$n` is 0, and keeps the optimizer from seeing that. */
export const RUNAWAY_QUERIES = {
  "a range as the result": MANY,
  "stored doubles": stored("$i * 0.5e0"),
  "stored decimals": stored("$i * 0.5"),
  "stored strings": stored(`"item number " || $i`),
  "stored long strings": `let $text := ${MEGABYTE} return ${stored("upper-case($text || $i)")}`,
  "stored nodes": stored(`<a b="{$i}">{$i}</a>`),
  "stored maps": stored(`map { "a": $i, "b": string($i) }`),
  "stored arrays": stored("array { $i to $i + 1000 }"),
  "stored functions": stored("function () { $i }"),
  "tuples to sort": `for $i in ${MANY} order by -$i return $i`,
  "tuples to group": `for $i in ${MANY} group by $key := string($i) return count($i)`,
  "distinct values": `distinct-values((${MANY}) ! string())`,
  "a merged map": `map:merge((${MANY}) ! map:entry(., .))`,
  "a constructed tree": `<a>{(${MANY}) ! <b c="{.}"/>}</a>`,
  "a constructed text": `<a>{${MANY}}</a>`,
  "string-join": `string-join((${MANY}) ! "some words")`,
  replace: `let $text := ${MEGABYTE} return replace($text, ".", $text)`,
  "a doubling string": forever(`"€"`, "upper-case($all || $all)"),
  "a doubling sequence": forever("1", "($all, $all)"),
  "a doubling array": forever("[1]", "array:join(($all, $all))"),
  "a doubling tree": forever("<a/>", "<a>{$all, $all}</a>"),
  "a growing string": forever(`""`, `$all || "x"`),
  "a growing sequence": forever("()", "($all, string($i))"),
  "a growing map": forever("map {}", "map:put($all, $i, $i)"),
  "a growing array": forever("[]", "array:append($all, [$i])"),
  "a chain of arrays": forever("[]", "[$all]"),
  "a chain of maps": forever("map {}", "map:entry($i, $all)"),
  "a chain of functions": forever("true#0", "function () { $all }"),
  "endless recursion": "declare function local:f($i) { 1 + local:f($i + 1) }; local:f($n)",
  "endless recursion of a function item": "let $f := function ($f) { 1 + $f($f) } return $f($f)",
};
