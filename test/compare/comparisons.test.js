import { test } from "uvu";
import { gives, raises } from "../support/query.js";

const untyped = (...texts) => `(${texts.map((text) => `xs:untypedAtomic("${text}")`).join(", ")})`;

test("strings compare by code point, not by code unit", () => {
  gives(`"\u{1F600}" gt "\uFFFD", compare("\uFFFD", "\u{10000}")`, [true, -1]);
  gives(`for $s in ("\u{1F600}", "\uFFFD", "a") order by $s return $s`, ["a", "\uFFFD", "\u{1F600}"]);
});

test("an untyped value is a double against a number, and otherwise takes the other's type", () => {
  gives("<a>1.5</a> = 1, <a>1.0</a> = 1, <a>1.0</a> = <a>1</a>", [false, true, false]);
  gives("<a>2024-01-01</a> = xs:date('2024-01-01'), <a>1</a> = true()", [true, true]);
  gives("declare namespace p = 'urn:p'; <a>p:x</a> = QName('urn:p', 'q:x')", [true]);
  raises("<a>x</a> = 1", "FORG0001");
});

test("numbers are promoted to their common type", () => {
  gives("9007199254740993 eq 9007199254740992, 9007199254740993 eq 9007199254740992e0", [false, true]);
  gives("0.1 eq xs:float(0.1), 0.1e0 eq xs:float(0.1), -0e0 eq 0", [true, false, true]);
});

test("long sequences compare as each pair would", () => {
  const numbers = "(1, 2.5, 3e0, xs:float(4), 9007199254740993, xs:double('NaN'))";
  gives(`${numbers} = (5, 6, 7, 8, 9007199254740992, xs:double('NaN'))`, [false]);
  gives(`${numbers} = ${untyped(5, 6, 7, 8, " 2.50 ")}`, [true]);
  gives(`${numbers} < (1, 0, -1, 1.0, xs:double('NaN')), ${numbers} <= (1, 0, -1, 1.0, -2)`, [false, true]);
  gives("(1, 1.0, 1e0, 1, 1) != (1, 1, 1, 1, 1), (1, 1, 1, 1, 1) != (1, 1, 1, 1, 2)", [false, true]);
  gives(`${untyped(5, 6, 7, 8, "01")} = ("1", "2", "3", "4", 1)`, [true]);
  raises(`(1, 2, 3, 4, 5) = (6, 7, 8, 9, "a")`, "XPTY0004");
  raises(`${untyped(5, 6, 7, 8, "x")} = (1, 2, 3, 4, true())`, "FORG0001");
});

test("some types have equality but no order", () => {
  gives("xs:duration('P12M') eq xs:yearMonthDuration('P1Y')", [true]);
  raises("xs:duration('P1M') lt xs:duration('P2M')", "XPTY0004");
  raises("xs:gYear('2000') lt xs:gYear('2001')", "XPTY0004");
});

test("distinct-values and index-of never fail on mixed types", () => {
  gives("distinct-values((1, 1.0, 1e0, '1', xs:untypedAtomic('1'), true()))", [1, "1", true]);
  gives("count(distinct-values((0.1, xs:double('NaN'), xs:float(0.1), xs:float('NaN'))))", [2]);
  gives("count(distinct-values((9007199254740993, 9007199254740992)))", [2]);
  gives("index-of((1, 'a', 1e0, xs:double('NaN')), 1), index-of(xs:double('NaN'), xs:double('NaN'))", [1, 3]);
});

test("dates are equal when their instants are", () => {
  const times = "(xs:dateTime('2024-01-01T01:00:00+01:00'), xs:dateTime('2024-01-01T00:00:00'))";
  gives(`count(distinct-values(${times}))`, [1], { timezone: 0 });
  gives(`count(distinct-values(${times}))`, [2], { timezone: 60 });
});

test("group by keeps apart the empty sequence, NaN and values of other types", () => {
  const keys = "[(), 1, 'a', xs:double('NaN'), 1.0, (), xs:float('NaN'), xs:untypedAtomic('a'), '1']";
  gives(`for $i in 1 to 9 group by $k := ${keys}($i) return string-join($i)`, ["16", "25", "38", "47", "9"]);
  gives("for $i in 1 to 7 group by $a := $i mod 2, $b := $i mod 3 return sum($i)", [8, 2, 3, 4, 5, 6]);
});

test("order by puts NaN next to the empty sequence", () => {
  const sorted = (modifiers) => `for $i in 1 to 4 order by [2, xs:double('NaN'), (), 1.5]($i) ${modifiers} return $i`;
  gives(sorted("empty least"), [3, 2, 4, 1]);
  gives(sorted("empty greatest"), [4, 1, 2, 3]);
  gives(sorted("descending empty greatest"), [3, 2, 1, 4]);
  raises("for $k in (1, 'a') order by $k return $k", "XPTY0004");
});

test.run();
