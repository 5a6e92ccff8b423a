import { test } from "uvu";
import { gives, raises, serializes } from "../support/query.js";

test("integers move to bigint and back at 2^53", () => {
  gives("9007199254740991 + 1, -9007199254740991 - 2", [9007199254740992n, -9007199254740993n]);
  gives("9007199254740993 - 2, 94906267 * 94906267", [9007199254740991, 9007199515875289n]);
  gives("100000000000000000000 idiv 10000000000, 100000000000000000003 mod 10", [10000000000, 3]);
});

test("an integer is never negative zero", () => {
  serializes(
    "(0 * -3, -1 idiv 2, -4 mod 2, -(0), xs:integer(-0.5e0), xs:integer('-0')) ! (1e0 div .)",
    "INF INF INF INF INF INF",
  );
});

test("idiv truncates, and mod takes the sign of the dividend", () => {
  gives("7 idiv -2, -7 idiv 2, 7 mod -2, -7 mod 2, 7.5 idiv 2, -7.5 mod 2, 7.5e0 idiv 2", [-3, -3, 1, -1, 3, -1.5, 3]);
});

test("decimals of one scale or of two add, subtract and compare in their shortest form", () => {
  const query = `let $a := xs:decimal(?1), $b := xs:decimal(?2)
    return string-join(($a + $b, $a - $b, sum(($a, $b)), $a lt $b, $a eq $b), " ")`;
  const cases = [
    ["1.25", "0.75", "2 0.5 2 false false"],
    ["1.50", "1.5", "3 0 3 false true"],
    ["-0.", "0.00", "0 0 0 false true"],
    ["10.", "10.01", "20.01 -0.01 20.01 true false"],
    ["900719925474099.1", "0.2", "900719925474099.3 900719925474098.9 900719925474099.3 false false"],
  ];
  for (const [left, right, expected] of cases) gives(query, [expected], { input: [left, right] });
  gives("(0 + xs:decimal(.)) instance of xs:integer", [false], { input: "2" });
});

test("decimals are exact", () => {
  serializes("0.1 + 0.2, 1.10 * 1.10, 0.3 - 0.30, 19.99 * 3", "0.3 1.21 0 59.97");
  serializes("123456789012345678.9 + 0.000000001", "123456789012345678.900000001");
  serializes("99999999.99 * 99999999.99", "9999999998000000.0001");
});

test("a quotient has at least 18 places", () => {
  serializes("1 div 8, 2 div 3, -2 div 3, 10 div 0.04", "0.125 0.666666666666666667 -0.666666666666666667 250");
  serializes("1 div 3000000000000000000000", `0.${"0".repeat(21)}${"3".repeat(18)}`);
});

test("the result has the wider operand's type, whether or not that is known statically", () => {
  const kind =
    "typeswitch ($v) case xs:integer return 'i' case xs:decimal return 'c' case xs:float return 'f' default return 'd'";
  serializes(
    `for $a in (xs:byte(1), 1.0, xs:float(1), 1e0), $b in (1, xs:float(1)) let $v := $a + $b return ${kind}`,
    "i f c f f f d d",
  );
  gives("(function($a as xs:decimal) { $a * $a })(3) instance of xs:integer, (4 div 2) instance of xs:integer", [
    true,
    false,
  ]);
  gives("(+xs:byte(1)) instance of xs:byte, (<a>1</a> + 1) instance of xs:double", [false, true]);
});

test("floats keep single precision", () => {
  serializes("xs:float(16777216) + 1, xs:float(1) div 3, xs:float(3e38) * 2", "1.6777216E7 0.33333334 INF");
});

test("arithmetic errors", () => {
  for (const query of ["1 div 0", "1 idiv 0", "1 mod 0", "1.5 mod 0.0", "1e0 idiv 0"]) raises(query, "FOAR0001");
  raises("xs:double('INF') idiv 2", "FOAR0002");
  raises("fold-left(1 to 40, 3, function($n, $i) { $n * $n })", "FOAR0002");
  raises("(1, 'a') ! (. + 1)", "XPTY0004");
  serializes("1e0 div 0, -1 div 0e0, 1e0 mod 0", "INF -INF NaN");
});

test("rounding", () => {
  serializes("(2.5, -2.5, 2.4, -0.4) ! round(.), (2.5, 3.5, -2.5) ! round-half-to-even(.)", "3 -2 2 0 2 4 -2");
  serializes(
    "round(1250, -2), round-half-to-even(1250, -2), round(1.005, 2), round(12.5, -99999999999)",
    "1300 1200 1.01 0",
  );
  serializes(
    "round(1.005e0, 2), round(0.125e0, 2), round-half-to-even(0.125e0, 2), round(-0.001e0, 1)",
    "1 0.13 0.12 -0",
  );
  serializes(
    "floor(-1.5), ceiling(-1.5), ceiling(-0.5e0), floor(7), abs(-1.5), abs(-7), abs(-0e0)",
    "-2 -1 -0 7 1.5 7 0",
  );
  serializes(
    "round(123456789012345678901.5), floor(-123456789012345678901.5)",
    "123456789012345678902 -123456789012345678902",
  );
  gives("round(()), abs(())", []);
});

test("number gives NaN for what it cannot convert", () => {
  serializes(
    "(' 1.5 ', '0x10', '', 'Infinity', '-INF', true(), xs:anyURI('1')) ! number(), number(())",
    "1.5 NaN NaN NaN -INF 1 NaN NaN",
  );
});

test("math functions", () => {
  gives(
    "math:sqrt(9), math:pow(2, 10), math:exp10(-5), math:log10(1000), math:cos(0), math:sin(())",
    [3, 1024, 1e-5, 3, 1],
  );
  gives("math:pow(1, xs:double('NaN')), math:pow(-1, xs:double('INF')), math:atan2(0, -1) eq math:pi()", [1, 1, true]);
});

test("sum and avg", () => {
  serializes("sum(()), sum((), 'none'), sum((1, 2.5)), sum((<a>1</a>, 2)), avg((1, 2)), avg(())", "0 none 3.5 3 1.5");
  serializes("sum((9007199254740991, 2)), avg(('P1D', 'P2D') ! xs:dayTimeDuration(.))", "9007199254740993 P1DT12H");
  raises("sum(('1'))", "FORG0006");
  raises("sum((1, xs:dayTimeDuration('P1D')))", "FORG0006");
});

test("min and max", () => {
  serializes("min((3, 1, 2)), max((1, 2.5)), max(('a', 'b')), max((1, xs:double('NaN'), 3)), min(())", "1 2.5 b NaN");
  gives("max((3, 1e0)) instance of xs:double, max((xs:anyURI('b'), 'a')) instance of xs:string", [true, true]);
  gives("min((9, 10, 80) ! xs:int(.)), max((9, 10) ! xs:byte(.)) ! (., . instance of xs:byte)", [9, 10, true]);
  raises("max((1, 'a'))", "FORG0006");
  raises("min(xs:QName('a'))", "FORG0006");
});

test.run();
