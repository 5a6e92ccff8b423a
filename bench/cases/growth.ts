// Queries whose obvious evaluation takes quadratic time, each for any size of input.
import { times } from "./random.js";

export interface Shape {
  readonly name: string;
  /** On the document of `siblingsXml`, with its size as `$n`. */
  readonly query: string;
  result(n: number): number;
}

export function siblingsXml(n: number): string {
  const siblings = times(
    n,
    (index) => `<a v="${index}" ref="c${n - 1 - index}" from="${10 * index}" to="${10 * index + 15}"/>`,
  );
  return `<r>${siblings.join("")}<all>${times(n, (index) => `<c id="c${index}"/>`).join("")}</all></r>`;
}

const triangle = (n: number): number => (n * (n - 1)) / 2;

const textOf = (letter: string): string => `string-join((1 to $n) ! (if (. mod 10 = 0) then "𠮷" else "${letter}"))`;

export const SHAPES: readonly Shape[] = [
  {
    name: "Substring of two strings",
    query: `let $a := ${textOf("я")}, $b := ${textOf("ж")}
      return count((1 to $n)[substring($a, ., 1) = substring($b, ., 1)])`,
    result: (n) => n / 10,
  },
  {
    name: "Recursion on substring",
    query: `declare function local:count($text, $sum) {
      if (string-length($text) lt 1) then $sum else local:count(substring($text, 2), $sum + string-length($text))
    };
    local:count(${textOf("я")}, 0)`,
    result: (n) => triangle(n + 1),
  },
  { name: "`count(preceding-sibling::*)`", query: "sum(//a/count(preceding-sibling::*))", result: triangle },
  { name: "`count(preceding::a)`", query: "sum(//a/count(preceding::a))", result: triangle },
  { name: "`sum(../a/@v)`", query: "count(//a[@v * $n < sum(../a/@v)])", result: (n) => n / 2 },
  { name: "`. is ../a[last()]`", query: "count(//a[. is ../a[last()]])", result: () => 1 },
  { name: "`/r/a[$i]`", query: "sum(for $i in 1 to $n return xs:integer(/r/a[$i]/@v))", result: triangle },
  {
    name: "`root($o)//c[@id = $o/@ref]`",
    query: "count(for $o in //a return root($o)//c[@id = $o/@ref])",
    result: (n) => n,
  },
  {
    name: "`index-of($all, .)`",
    query: "let $all := //a/@ref return sum($all ! index-of($all, .))",
    result: (n) => triangle(n + 1),
  },
  {
    name: "Replacing the head",
    query: `declare function local:add($items as xs:integer*, $left as xs:integer) as xs:integer {
      if ($left = 0) then head($items) else local:add((head($items) + 1, tail($items)), $left - 1)
    };
    local:add(//a/xs:integer(@v), $n)`,
    result: (n) => n,
  },
  {
    name: "Join on a range",
    query: `count(for $x in (1 to $n) ! (10 * . - 8), $a in //a
      where xs:integer($a/@from) le $x and $x lt xs:integer($a/@to) return $a)`,
    result: (n) => 2 * n - 1,
  },
];
